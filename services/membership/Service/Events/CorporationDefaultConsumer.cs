namespace Backstop.Membership.Service;

/// <summary>A Corporation Default ends every open trade at once (GSD Rule 22B; MBSD Rule 17A).</summary>
internal sealed class CorporationDefaultConsumer(UnitOfWork work) : IConsumer<DeclareCorporationDefault>
{
    public async Task Consume(ConsumeContext<DeclareCorporationDefault> context)
    {
        var division = context.Message.Division;
        if (work.Refuses(LossEvents.CheckDivisions([division], isDefault: false)) || work.DeferUntilTradesAreIn())
        {
            return;
        }

        // Holding every member keeps the trade queue out.
        await work.Db.AllMembersForUpdate();
        var at = work.SubmittedAt;
        if (await work.Db.Execute(
            "insert into corporation_defaults values (@division, @at) on conflict do nothing", new { division, at }) == 0)
        {
            work.Refuse(new("NoChange", $"A Corporation Default has already been declared in {division}. There is nothing to do."));
            return;
        }

        await TradeReview.ReferAgain(work, await work.Db.TradesAfter(division, null, at));

        // Past its settlement date, a GSD trade counts as settled and an MBSD trade is a fail. A sponsor closes out for those it sponsors.
        var ended = await work.Db.Query<(string Buyer, string Seller)>(
            """
            update trades set closed_at = @at
            where division = @division and not referred and (settlement_date >= @today or division = 'MBSD')
                and (closed_at is null or closed_at > @at)
            returning coalesce(buyer_sponsor, buyer), coalesce(seller_sponsor, seller)
            """,
            new { division, at, today = NewYork.DayOf(at) });
        work.Issue(new CorporationDefaultDeclared { Division = division, TradesEnded = ended.Count, Rule = Citations.CorporationDefault });
        var byMember = ended.SelectMany(trade => new[] { trade.Buyer, trade.Seller }.Distinct()).CountBy(member => member);
        foreach (var (member, trades) in byMember.OrderBy(count => count.Key, StringComparer.Ordinal))
        {
            work.Issue(new CloseOutRequired { Division = division, Member = member, Trades = trades, Rule = Citations.CorporationDefault });
        }
    }
}
