namespace Backstop.Cli.Story;

/// <summary>How the timeline shortens the liquidity facilities' many notices.</summary>
internal static class LiquidityStory
{
    /// <summary>Routine reports, and notices that another line already tells.</summary>
    public static bool IsLeftOut(Notice notice) => notice
        is CclfFundingReport or CclfReportsPaused or CclfFinancingIntended or CclfTerminationNotice
        or SupplementalLiquidityReport or SupplementalBalanceChanged or SupplementalDepositRequired or ExpirationPeriodAnnounced
        or SupplementalLiquiditySized { Basis: not SupplementalBasis.Regular, Obligations.IsZero: true, Warnings: [] };

    /// <summary>Notices of one time with the same key become one line. Null for one that stands alone.</summary>
    public static object? Likeness(Notice notice) => notice switch
    {
        CclfAmountReviewed or SupplementalObligationEstimated or CclfAttestationOverdue => notice.GetType(),
        CclfAttestationRequested n => (n.GetType(), n.DueOn),
        CclfTransactionOpened { Direct: false } n => (n.GetType(), n.Event, n.Security),
        CclfRepurchased n => (n.GetType(), n.Event),
        CclfCloseOutAllowed n => (n.GetType(), n.Event),
        SupplementalDepositDue n => (n.GetType(), n.Basis, n.DueAt),
        SupplementalDepositReceived { Debited: false } n => (n.GetType(), n.Basis, n.ReturnOn),
        SupplementalDepositReturned n => (n.GetType(), n.Basis),
        _ => null,
    };

    public static string? Together(List<Notice> like)
    {
        string Members<T>(Func<T, string> member) => like.Cast<T>().Select(member).Distinct().ToList() is var ids && ids.Count == 1
            ? ids[0]
            : Sentences.Count(ids.Count, "member");
        string Total<T>(Func<T, Money> amount) => like.Cast<T>().Sum(amount).Display();

        return like[0] switch
        {
            CclfAmountReviewed => $"On review the CCLF amounts of {Members<CclfAmountReviewed>(each => each.Member)} are higher.",
            CclfAttestationRequested n => $"{Members<CclfAttestationRequested>(each => each.Member)} must attest by {n.DueOn.Iso()}.",
            CclfAttestationOverdue => $"Attestations are overdue from {Members<CclfAttestationOverdue>(each => each.Member)}.",
            CclfTransactionOpened n =>
                $"CCLF: another {Total<CclfTransactionOpened>(each => each.PurchasePrice)} of {n.Security} is financed by "
                + $"{Members<CclfTransactionOpened>(each => each.Member)}, by unused capacity.",
            CclfRepurchased =>
                $"CCLF: FICC repays {Total<CclfRepurchased>(each => each.PurchasePrice)} to " +
                $"{Members<CclfRepurchased>(each => each.Member)}, "
                + $"with {Total<CclfRepurchased>(each => each.PriceDifferential)} of interest.",
            CclfCloseOutAllowed =>
                $"CCLF: {Members<CclfCloseOutAllowed>(each => each.Member)} may close out " +
                $"{Total<CclfCloseOutAllowed>(each => each.Outstanding)} of repos.",
            SupplementalObligationEstimated =>
                $"NSCC: the Regular obligations of {Members<SupplementalObligationEstimated>(each => each.Member)} are estimated at "
                + $"{Total<SupplementalObligationEstimated>(each => each.Obligation)}.",
            SupplementalDepositDue n =>
                $"NSCC: {Members<SupplementalDepositDue>(each => each.Member)} must pay " +
                $"{Total<SupplementalDepositDue>(each => each.Amount)} "
                + $"by {NewYork.Display(n.DueAt)} ({Sentences.Kind(n.Basis)}).",
            SupplementalDepositReceived n =>
                $"NSCC: {Total<SupplementalDepositReceived>(each => each.Amount)} is paid by "
                + $"{Members<SupplementalDepositReceived>(each => each.Member)} ({Sentences.Kind(n.Basis)}), " +
                    $"held until {n.ReturnOn.Iso()}.",
            SupplementalDepositReturned n =>
                $"NSCC: {Total<SupplementalDepositReturned>(each => each.Amount)} goes back to "
                + $"{Members<SupplementalDepositReturned>(each => each.Member)} ({Sentences.Kind(n.Basis)}).",
            _ => null,
        };
    }
}
