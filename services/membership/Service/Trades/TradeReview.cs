namespace Backstop.Membership.Service;

[MessageUrn("backstop:membership:ReviewTrade")]
internal sealed record ReviewTrade(string Trade) : Step;

[MessageUrn("backstop:membership:ReviewSettlement")]
internal sealed record ReviewSettlement(TradeSettled Command) : Step;

/// <summary>Decides referred trades. Each is a deadline at its own submission time, so it takes its true place among the notices.</summary>
internal sealed class TradeReview(UnitOfWork work) : IConsumer<ReviewTrade>, IConsumer<ReviewSettlement>
{
    public static Decision<TakenTrade> Judge(
        Trade trade, Func<Trade, Func<string, Member?>> parties, IReadOnlyList<Division> corporationDefaults) =>
        TradeEligibility.Judge(trade, parties(trade), corporationDefaults.Contains(trade.Division));

    public static void Refuse(UnitOfWork work, Trade trade, string? reference, Refusal refusal) =>
        work.Refuse(new(nameof(TradeSubmitted), trade.Division, Member: null, reference) { Trade = trade.Id }, refusal);

    /// <summary>Refers those of some taken trades that would no longer simply be taken.</summary>
    public static async Task ReferAgain(UnitOfWork work, IReadOnlyList<StoredTrade> trades)
    {
        if (trades.Count == 0)
        {
            return;
        }

        var parties = await work.Db.PartiesTo(trades.Select(stored => stored.Trade));
        var defaults = await work.Db.CorporationDefaults();
        var affected = trades.Where(taken => Judge(taken.Trade, parties, defaults) is not { IsRefused: false, Value.Undoes: [] }).ToList();
        await work.Db.Execute(
            "update trades set referred = true where id = any(@ids)", new { ids = affected.Select(stored => stored.Trade.Id).ToArray() });
        affected.ForEach(stored => work.Schedule(stored.Trade.SubmittedAt, new ReviewTrade(stored.Trade.Id), stored.CausedBy));
    }

    public async Task Consume(ConsumeContext<ReviewTrade> context)
    {
        var stored = (await work.Db.Trades(context.Message.Trade)).Single();
        var verdict = Judge(stored.Trade, await work.Db.PartiesTo([stored.Trade]), await work.Db.CorporationDefaults());
        if (stored.Trade.Division == Division.MBSD)
        {
            await work.CountTowardsTheirDays(verdict.IsRefused ? [.. RefusedTrade.Of(stored.Trade)] : []);
        }

        if (verdict.IsRefused)
        {
            await work.Db.Execute("delete from trades where id = @Id", new { stored.Trade.Id });
            Refuse(work, stored.Trade, stored.Reference, verdict.Refusal);
            return;
        }

        var trade = verdict.Value.Trade;
        await work.Db.Execute(
            "update trades set referred = false, buyer_sponsor = @BuyerSponsor, seller_sponsor = @SellerSponsor where id = @Id",
            new { trade.Id, trade.BuyerSponsor, trade.SellerSponsor });
        foreach (var undone in verdict.Value.Undoes)
        {
            await Undo(trade, undone);
        }
    }

    /// <summary>The trade was not there when its settlement came; another replica may have had it in hand.</summary>
    public async Task Consume(ConsumeContext<ReviewSettlement> context)
    {
        var command = context.Message.Command;
        if (!work.DeferUntilTradesAreIn() && await work.Db.Settle(command.Trade, work.SubmittedAt) is null)
        {
            work.Refuse(
                new(nameof(TradeSettled), Division: null, Member: null, command.Reference) { Trade = command.Trade },
                new("UnknownTrade", $"No trade {command.Trade} has been taken. Check the id."));
        }
    }

    private async Task Undo(Trade trade, UndoneNotice undone)
    {
        var (id, notice, bar) = undone;
        var isWithdrawal = notice.Kind == ExitKind.Withdrawal;
        var detail = isWithdrawal
            ? $"Trade {trade.Id} was submitted after the withdrawal notice, without approval."
            : $"Trade {trade.Id} settles on {trade.SettlementDate.Iso()}, on or after the Termination Date of {notice.Date.Iso()}.";
        if (bar is not null)
        {
            // The notice gets the refusal that it would have had. Others are told only if they had been told that it stood.
            work.Refuse(
                new(isWithdrawal ? nameof(WithdrawFromLossAllocation) : nameof(GiveTerminationNotice), trade.Division, id, null, notice.Id),
                bar);
            detail = notice.AwaitsAcceptance ? null : $"Trade {trade.Id} was submitted before the notice, and settles after its date.";
        }

        await work.Save(TerminationSteps.Void(work, (await work.Db.MemberForUpdate(trade.Division, id))!, notice, detail));
    }
}
