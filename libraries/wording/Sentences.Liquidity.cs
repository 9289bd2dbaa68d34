namespace Backstop.Wording;

public static partial class Sentences
{
    /// <summary>Such as "Special call".</summary>
    public static string Kind(SupplementalBasis basis) => basis switch
    {
        SupplementalBasis.RegularCall => "Regular call",
        SupplementalBasis.SpecialCall => "Special call",
        SupplementalBasis.RegularPrefund => "Regular prefund",
        SupplementalBasis.SpecialPrefund => "Special prefund",
        _ => $"{basis} deposit",
    };

    private static string? Liquidity(Notice notice) =>
        CclfCycle(notice) ?? CclfEvents(notice) ?? NsccCycles(notice) ?? NsccDeposits(notice);

    private static string? CclfCycle(Notice notice) => notice switch
    {
        CclfSized { EffectiveOn: { } from } n =>
            $"The CCLF is {n.Total.Display()} from {from.Iso()}. {string.Join(' ', n.Warnings)}".TrimEnd(),
        CclfSized n => $"{Study(n.AsOf)} the CCLF would be {n.Total.Display()}. {string.Join(' ', n.Warnings)}".TrimEnd(),
        CclfAmountSet { EffectiveOn: { } from } n => $"{n.Member}'s CCLF amount is {n.Total.Display()} from {from.Iso()}.",
        CclfAmountSet n => $"{Study(n.AsOf)} {n.Member}'s CCLF amount would be {n.Total.Display()}.",
        CclfScheduleSet n =>
            $"The CCLF is to be reset every {Count(n.EveryMonths, "month")} from {n.FirstReset.Iso()}" +
            $"{(n.Attest ? ", with attestations" : "")}. " +
            $"That begins with a reset at {NewYork.Display(n.NextAt)}, on the needs up to {n.AsOf.Iso()}.",
        CclfResetScheduled n => $"The CCLF is next reset on {n.ResetOn.Iso()}.",
        CclfReviewed n => $"On review the CCLF comes to {n.Total.Display()}. It stays at {n.InForce.Display()} until {n.NextReset.Iso()}.",
        CclfAmountReviewed n =>
            $"On review {n.Member}'s CCLF amount comes to {n.Total.Display()}. Nothing changes until {n.NextReset.Iso()}.",
        CclfIncreaseAnnounced n =>
            $"Important Notice: the CCLF, now {n.InForce.Display()}, rises to {n.Total.Display()} on {n.EffectiveOn.Iso()}.",
        CclfIncreaseAdvised n => $"The need on {n.Date.Iso()} calls for a CCLF of {n.Total.Display()}. An operator may send IncreaseCclf.",
        CclfFundingReport n => $"Funding report for {n.Member}: its CCLF amount is {n.Total.Display()} of {n.AggregateTotal.Display()}.",
        CclfReportsPaused n => $"Funding reports are paused: the last liquidity needs are for {n.LastNeedsOn.Iso()}.",
        CclfAttestationRequested n => $"{n.Member} must attest to its CCLF amount by {n.DueOn.Iso()}.",
        CclfAttested n => $"{n.Member} attests to its CCLF amount{(n.Late ? ", late" : "")}{(n.Form is null ? "" : $", by {n.Form}")}.",
        CclfAttestationOverdue n => $"{n.Member} has not given the attestation that was due on {n.DueOn.Iso()}.",
        LiquidityCalculationFailed n => $"ALERT: {n.Division}: {n.Calculation} as of {n.AsOf.Iso()} failed ({n.Reason}). {n.Detail}",
        _ => null,
    };

    private static string? CclfEvents(Notice notice) => notice switch
    {
        CclfEventDeclared n => n.Statement,
        CclfFinancingRequired n => $"CCLF: FICC needs {n.Amount.Display()} to pay for {n.Member}'s delivery of {n.Security}.",
        CclfFinancingIntended n => $"CCLF: FICC will ask {n.Member} to finance {n.Amount.Display()} of others' deliveries.",
        CclfTransactionOpened n =>
            $"CCLF: {n.Member} finances {n.PurchasePrice.Display()} of {(n.Direct ? "its own " : "")}{n.Security}, " +
            $"until {n.TerminationDate.Iso()} at the latest (repo {n.Transaction}).",
        CclfDeliverySettled n => $"CCLF: {n.Amount.Display()} of {n.Member}'s delivery of {n.Security} counts as settled.",
        CclfShortfall n => $"CCLF: every member is at its limit, and {n.Amount.Display()} for {n.Event} is not financed.",
        LiquidatingTradeRecorded n => $"CCLF: FICC sells {n.Par.Display()} par of {n.Security}, to settle on {n.SettlementDate.Iso()}.",
        CclfTerminationNotice n => $"CCLF: {n.Member} must deliver {n.Par.Display()} par of {n.Security} on {n.RepurchaseDate.Iso()}.",
        CclfRepurchased n => $"CCLF: FICC repays {n.Member} {n.PurchasePrice.Display()}, with {n.PriceDifferential.Display()} of interest.",
        CclfBuyerDefaulted n => $"CCLF: {n.Member} is in default as the buyer in {n.Transaction}, with {n.Outstanding.Display()} open.",
        CclfCloseOutAllowed n => $"CCLF: {n.Member} may close out {n.Transaction}, with {n.Outstanding.Display()} open.",
        CclfTransactionClosedOut n => $"CCLF: {n.Member} closes out {n.Transaction}, on which FICC owes {n.RepurchasePrice.Display()}.",
        CclfEventEnded n => $"CCLF: no repo for {n.Event} is open any more.",
        _ => null,
    };

    private static string? NsccCycles(Notice notice) => notice switch
    {
        CreditFacilitySet n =>
            $"NSCC: the Credit Facility runs from {n.EffectiveDate.Iso()} to {n.MaturityDate.Iso()}, and resets on {n.ResetDate.Iso()}.",
        SupplementalObligationEstimated n => $"NSCC: {n.Member}'s Regular obligation is estimated at {n.Obligation.Display()}.",
        SupplementalLiquiditySized n =>
            $"NSCC: {Kind(n.Basis)}s as of {n.AsOf.Iso()}{Part(n.Tranche)} come to {n.Deposits.Display()}."
            + string.Concat(n.Warnings.Select(warning => $" {warning}")),
        SupplementalDepositRequired n =>
            $"NSCC: {n.Member}'s obligation of {n.Obligation.Display()} takes a {Kind(n.Basis)} of {n.Deposit.Display()}.",
        InterimCalculationScheduled n =>
            $"NSCC: deposits and Commitments are down by {n.Decrease.Display()}, so they are recalculated as of {n.CalculationDate.Iso()}.",
        ExpirationPeriodAnnounced n => $"NSCC: this month's options expiration runs from {n.FirstDay.Iso()} to {n.LastDay.Iso()}.",
        LiquidityCallAdvised n =>
            $"NSCC: {n.Amount.Display()} of the need on {n.Date.Iso()} is not covered. An operator may call on {n.Member}.",
        SupplementalEditionChosen n => $"NSCC: the {n.Edition} edition of Rule 4(A) applies from {n.From.Iso()}.",
        QualifyingResourcesSet n => $"NSCC: Qualifying Liquid Resources are {n.Amount.Display()} from {n.From.Iso()}.",
        SupplementalLiquidityReport n => $"NSCC: {n.Member} gets its report for {n.Month:yyyy-MM}.",
        _ => null,
    };

    private static string? NsccDeposits(Notice notice) => notice switch
    {
        SupplementalDepositDue n => $"NSCC: {n.Member} must pay {n.Amount.Display()} by {NewYork.Display(n.DueAt)} ({Kind(n.Basis)}).",
        SupplementalDemandReduced n => $"NSCC: {n.Member} no longer owes {n.Amount.Display()} that it was asked for.",
        SupplementalReturnScheduled n => $"NSCC: {n.Member} is to get back {n.Amount.Display()} on {n.ReturnOn.Iso()}.",
        SupplementalDepositReceived n =>
            $"NSCC: {n.Member} {(n.Debited ? "is debited" : "pays")} {n.Amount.Display()} ({Kind(n.Basis)}), " +
            $"held until {n.ReturnOn.Iso()}.{(n.Outstanding.IsPositive ? $" Its notice has {n.Outstanding.Display()} unpaid." : "")}",
        SupplementalDepositOverdue n => $"NSCC: {n.Member} has not paid {n.Amount.Display()} that was due on {n.DueOn.Iso()}.",
        SupplementalDepositReturned n => $"NSCC: {n.Member} gets back {n.Amount.Display()} ({Kind(n.Basis)}).",
        DefaulterHoldsSupplementalDeposit n => $"NSCC: {n.Member} has {n.Amount.Display()} on deposit, which an operator may apply.",
        SupplementalDepositApplied n => $"NSCC: {n.Amount.Display()} of {n.Member}'s {Kind(n.Basis)} is applied to its default.",
        SupplementalBalanceChanged n => $"NSCC: the Clearing Fund holds {n.Balance.Display()} of supplemental liquidity for {n.Member}.",
        _ => null,
    };

    private static string Study(DateOnly asOf) => $"In a study as of {asOf.Iso()}, which binds nobody,";

    private static string Part(Tranche? tranche) => tranche switch
    {
        Tranche.First => " (first tranche)",
        Tranche.Second => " (second tranche)",
        Tranche.Interim => " (interim)",
        _ => "",
    };
}
