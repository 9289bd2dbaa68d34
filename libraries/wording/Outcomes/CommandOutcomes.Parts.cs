namespace Backstop.Wording;

// Commands that can be done in part.
public static partial class CommandOutcomes
{
    private static Outcome Trades(DecidedCommand command, IReadOnlyList<Notice> own)
    {
        var refusals = own.OfType<Refused>().Where(refusal => refusal is { Command: nameof(TradeSubmitted), Trade: not null }).ToList();
        var (refused, before) = (refusals.Count, command.RepeatedTrades);
        var taken = Math.Max(command.Trades - refused - before, 0);
        var counts = $"{taken:N0} taken{(before > 0 ? $", {before:N0} taken before" : "")}{(refused > 0 ? $", {refused:N0} refused" : "")}";
        var summary = $"{counts}, of {Sentences.Count(command.Trades, "trade")}.";
        return new(refused == 0 ? Standing.Done : taken + before == 0 ? Standing.Refused : Standing.PartlyDone, summary)
        {
            Summary = refusals is [var only] ? $"{summary} {only.Detail}" : summary,
            Next = refused > 0 ? "Correct the refused trades, and send them again under the same ids." : null,
            Reason = refused > 0 && taken + before == 0 ? refusals[0].Reason : null,
            Taken = taken + before,
            Refused = refused,
            Repeat = taken == 0 && before > 0,
        };
    }

    /// <returns>Null if no account was margined, or tried.</returns>
    private static Outcome? Margin(IReadOnlyList<Notice> run)
    {
        var (figured, failed) = (run.OfType<MarginCalculated>().Count(), run.OfType<MarginNotCalculated>().ToList());
        var summary = $"{figured:N0} of {Sentences.Count(figured + failed.Count, "account")} margined."
            + (run.Any(each => each is MarginRequirementSet or MarginCalculated { Intraday: false }) ? "" : " No requirement changed.");
        return failed.Count == 0
            ? figured == 0 ? null : new(Standing.Done, summary)
            : new(figured == 0 ? Standing.Refused : Standing.PartlyDone, $"{summary} {Said(failed)}")
            {
                Next = "Mend that, then run margin again.",
            };
    }

    private static Outcome? Financing(IReadOnlyList<Notice> own)
    {
        var financed = own.OfType<CclfTransactionOpened>().Sum(repo => repo.PurchasePrice);
        Outcome? whole = financed.IsZero ? null : new(Standing.Done, $"All {financed.Display()} is financed.");
        return First<CclfShortfall>(own) is not { } left ? whole : new(
            own.Any(each => each is CclfEventDeclared or CclfFinancingRequired) ? Standing.PartlyDone : Standing.Refused,
            $"{financed.Display()} of {(financed + left.Amount).Display()} was financed. Every member was then at its limit.")
        {
            Next = "Liquidity shows what is still short. When members have room again, finance it with FinanceCclfDeliveries.",
        };
    }

    /// <summary>A deposit meets what is owed only as far as it goes.</summary>
    private static Outcome Applied(DepositApplied deposit) => deposit.StillOwed is { } owed
        ? new(
            Standing.PartlyDone,
            $"{deposit.Amount.Display()} of {(deposit.Amount + owed).Display()} is met from {deposit.Member}'s {deposit.Division} " +
            $"deposit, which is used up. It still owes {owed.Display()}.")
        : new(Standing.Done, Sentences.Of(deposit));
}
