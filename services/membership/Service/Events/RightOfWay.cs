namespace Backstop.Membership.Service;

/// <summary>
/// A notice to leave, or the close of a trading day, waits for the trade queue's backlog. A default, and the questions that other
/// services need answered, go past it unless the two bear on each other. Nothing passes a message that is not named here.
/// </summary>
internal sealed class RightOfWay : IRightOfWay
{
    public IReadOnlyList<Type> Urgent { get; } =
    [
        typeof(CeaseToAct), typeof(DeclareNonDefaultLoss), typeof(CatchUp), typeof(AskRosters), typeof(ConfirmWithdrawals),
        typeof(CheckFundEvent),
    ];

    public async Task<bool> MayPass(Db db, Waiting urgent, IReadOnlyList<Waiting> ahead)
    {
        var leavers = await db.MembersWithExits();
        var reviews = ahead.Select(other => other.Message).OfType<ReviewTrade>().Select(review => review.Trade).ToArray();
        var trades = (await db.Trades(reviews)).ToDictionary(stored => stored.Trade.Id, stored => stored.Trade);
        foreach (var other in ahead)
        {
            var isClear = other.Message switch
            {
                ReviewTrade review => trades.TryGetValue(review.Trade, out var trade) && await PassesTrade(db, urgent, trade, leavers),
                CloseTradingDay or CountTrades => PassesTradeRecords(urgent, other) && urgent.Asker != ServiceName.ClearingFund,
                AskOpenTrades or SetTradeStatus or NotifySettlement or CancelTrade or ReviewSettlement => PassesTradeRecords(urgent, other),
                CatchUp or AskRosters or ConfirmWithdrawals => true,
                _ => LeaverIn(other.Message, leavers) is { } leaver && await PassesLeaver(db, urgent, other, leaver, leavers),
            };
            if (!isClear)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>These look at members as of their own stamp, and change none.</summary>
    private static bool PassesTradeRecords(Waiting urgent, Waiting other) =>
        urgent.Message is not CeaseToAct cease || other.SubmittedAt < urgent.SubmittedAt || !cease.Divisions.Contains(Division.MBSD);

    /// <summary>A referred trade is judged as of its own stamp, and can matter to others only by voiding a notice.</summary>
    private static async Task<bool> PassesTrade(Db db, Waiting urgent, Trade trade, IReadOnlyList<Member> leavers)
    {
        string[] parties = [trade.Buyer, trade.Seller];
        var sponsors = await db.Query<string>(
            "select jsonb_array_elements_text(standing -> 'sponsors') from members where division = @Division and member = any(@parties)",
            new { trade.Division, parties });
        var involved = parties.Concat(sponsors).Append(trade.Margin?.Broker).ToHashSet();
        var mayVoid = leavers.Any(member =>
            member.Division == trade.Division && involved.Contains(member.Id) && QueuedTrades.Voidable(member, trade.SubmittedAt).Any());
        return urgent.Message switch
        {
            CeaseToAct cease => !involved.Contains(cease.Member) || (!mayVoid && trade.SubmittedAt < urgent.SubmittedAt),
            DeclareNonDefaultLoss or CheckFundEvent => true,
            _ => !mayVoid,
        };
    }

    private static async Task<bool> PassesLeaver(Db db, Waiting urgent, Waiting other, Leaver leaver, IReadOnlyList<Member> leavers)
    {
        var notices = leavers.Where(member => (member.Division, member.Id) == (leaver.Division, leaver.Member))
            .SelectMany(member => QueuedTrades.Voidable(member, other.SubmittedAt)).ToList();

        // No notice takes effect before the date that it asks for.
        bool StaysThrough(DateOnly day) => (leaver.From is null || leaver.From > day) && notices.All(notice => notice.DesiredDate > day);

        return urgent.Message switch
        {
            CeaseToAct cease => !cease.Divisions.Contains(leaver.Division) || !await AreTied(db, leaver, cease.Member),
            AskRosters ask => ask.Days.All(asked => asked.Division != leaver.Division || StaysThrough(asked.Day)),

            // Loss-allocation hears of no termination. The others hear when one takes effect, or a withdrawal supersedes it.
            CatchUp => urgent.Asker == ServiceName.LossAllocation
                || (StaysThrough(NewYork.DayOf(urgent.SubmittedAt)) && other.Message is not CheckWithdrawal),
            ConfirmWithdrawals => other.Message is not CheckWithdrawal,
            _ => true,
        };
    }

    /// <summary>The same member, or two that both have a part in sponsorships, through which one's leaving can touch the other.</summary>
    private static async Task<bool> AreTied(Db db, Leaver leaver, string defaulter) => leaver.Member == defaulter || await db.One<bool>(
        """
        select count(distinct id) = 2 from unnest(array[@Member, @defaulter]) as id
        join members on division = @Division and standing -> 'sponsors' <> '[]'
            and (member = id or jsonb_exists(standing -> 'sponsors', id))
        """,
        new { leaver.Division, leaver.Member, defaulter });

    /// <returns>Null if it is no step in a member's leaving.</returns>
    private static Leaver? LeaverIn(Message message, IReadOnlyList<Member> leavers) => message switch
    {
        GiveTerminationNotice notice => new(notice.Division, notice.Member, notice.DesiredDate),
        CheckWithdrawal notice => new(notice.Division, notice.Member, notice.EffectiveDate),
        AcceptTermination accept => new(accept.Division, accept.Member),
        CheckLeaver check => new(check.Division, check.Member),
        SagaStep step when leavers.FirstOrDefault(member => member.Exits.Any(exit => exit.Id == step.Saga)) is { } member =>
            new(member.Division, member.Id),
        _ => null,
    };

    /// <summary>Its date is that in a notice that is not yet recorded.</summary>
    private sealed record Leaver(Division Division, string Member, DateOnly? From = null);
}
