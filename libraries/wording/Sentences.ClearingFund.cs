namespace Backstop.Wording;

public static partial class Sentences
{
    private static string? ClearingFund(Notice notice) =>
        FundDeposits(notice) ?? FundCalls(notice) ?? FundReturns(notice) ?? FundUses(notice);

    private static string? FundDeposits(Notice notice) => notice switch
    {
        SecurityPledged n =>
            $"{n.Division}: {n.Member} pledges {n.Par.Display()} par of {n.Security}, which counts for {n.Value.Display()}.",
        LetterOfCreditDeposited n =>
            $"{n.Division}: {n.Member} deposits the letter of credit {n.Letter}, for {n.Amount.Display()} until {n.Expires.Iso()}.",
        CollateralPriceMissing n => $"{n.Security} has no price for {n.Date.Iso()}. Its last price stands, if it has had one.",
        CollateralPriceStale n => $"{n.Division}: {n.Security} counts at a stale price, {n.Price} from {n.PricedOn.Iso()}.",
        CollateralRefusalSet n =>
            $"{n.Division}: {n.Class} securities{(n.Issuer is null ? "" : $" of {n.Issuer}")} are " +
            $"{(n.Refused ? "refused" : "taken again")} (by {n.By}).",
        FundIncomeCredited n =>
            $"{n.Division}: {n.Member} gets {n.Amount.Display()} {(n.Security is null ? "of interest" : $"on {n.Security}")}" +
            (n.Withheld.IsZero ? "." : $", of which {n.Withheld.Display()} is withheld for its default."),
        DepositFormSet n =>
            $"{n.Division}: {n.Member}'s least cash is {Proportion(n.CashPercent)}, and its least cash and Treasuries " +
            $"{Proportion(n.CashAndTreasuriesPercent)} (by {n.By}).",
        FundStatement n => $"{n.Division}: {n.Member}'s statement shows {n.ActualDeposit.Display()} on deposit, " + n switch
        {
            { Required: null } => "and no Required Fund Deposit.",
            { Deficit.IsPositive: true } => $"a deficit of {n.Deficit.Display()}.",
            { CashTest.Met: false } or { CashAndTreasuriesTest.Met: false } => "enough in amount but not in form.",
            _ => $"an excess of {n.Excess.Display()}. It can take back {n.ReturnableCash.Display()} in cash.",
        } + " It covers the Clearing Fund only: loss allocations and credits are on the member's full statement.",
        _ => null,
    };

    private static string? FundCalls(Notice notice) => notice switch
    {
        DepositCalled n => $"{n.Division}: {n.Member} must deposit {n.Amount.Display()} " + n.Kind switch
        {
            DepositCallKind.Replenishment => "at once, to replenish its deposit",
            DepositCallKind.Initial => $"before it joins, by {NewYork.Display(n.DueAt)}",
            _ => $"by {NewYork.Display(n.DueAt)}",
        }
            + (n.InCashOrTreasuries > n.InCash ? $", at least {n.InCashOrTreasuries.Display()} in cash or Treasuries" : "")
            + (n.InCash.IsPositive ? $", at least {n.InCash.Display()} in cash" : "") + $" (call {n.Call}).",
        DepositCallMet n => $"{n.Division}: {n.Member}'s call {n.Call} is met{(n.Late ? ", late" : "")}.",
        DepositCallMissed n => $"{n.Division}: {n.Member} has missed call {n.Call}, with {n.Amount.Display()} still to deposit.",
        IntradayCallOrdered n => $"{n.Division}: an intraday call on {n.Member} is ordered (by {n.By}).",
        DepositDeadlineExtended n => $"{n.Division}: {n.Member}'s call {n.Call} is now due by {NewYork.Display(n.DueAt)} (by {n.By}).",
        FundDecisionNeeded n => $"{n.Division}: decision {n.Decision} waits for an operator. {n.Question} {n.Reason}",
        FundDecisionMade n =>
            $"{n.Division}: decision {n.Decision} is {(n.Approved ? "approved" : "declined")} (by {n.By}). {n.Note}".TrimEnd(),
        FundDecisionLapsed n => $"{n.Division}: decision {n.Decision} is no longer needed.",
        FundDecisionsListed n =>
            $"The Clearing Fund's queue has {Count(n.Decisions.Count(each => each.DecidedAt is null), "decision")} waiting.",
        _ => null,
    };

    private static string? FundReturns(Notice notice) => notice switch
    {
        ExcessReturned n => $"{n.Division}: {n.Member} takes back an excess: {Listed(n.Cash, n.Securities, n.Letters)}.{Rest(n)}",
        CollateralSubstituted n =>
            $"{n.Division}: in a substitution, {n.Member} takes back {Listed(n.Cash, n.Securities, n.Letters)}.{Rest(n)}",
        MemberFlagged n => $"{n.Division}: {n.Member} is {(n.Flagged ? "" : "no longer ")}flagged for " +
            $"{(n.Reason == FlagReason.ActivityChange ? "a change in its activity" : "owing a payment")} (by {n.By}).",
        DefaultersDepositReleased n => $"{n.Division}: {n.Member}'s default needs no more of its deposit.",
        DepositReturnWaiting n => $"{n.Division}: the return of {n.Member}'s deposit waits. {string.Join(' ', n.WaitsFor)}",
        DepositReturnScheduled n =>
            $"{n.Division}: counting from {n.CountedFrom.Iso()}, {n.Member} gets its cash and securities back on " +
            $"{n.CashAndSecuritiesOn.Iso()}, and any letters of credit on {n.LettersOn.Iso()}.",
        DepositReturned n => $"{n.Division}: {n.Member}, which has left, gets back {Listed(n.Cash, n.Securities, n.Letters)}." +
            (n.Retained.IsZero ? "" : $" Repayment deposits of {n.Retained.Display()} stay."),
        _ => null,
    };

    private static string? FundUses(Notice notice) => notice switch
    {
        FundUsed n => $"{n.Division}: {n.Amount.Display()} of the fund is used for liquidity ({n.Use})" +
            (n.Borrowed.IsZero ? "" : $", {n.Borrowed.Display()} of it by pledge to {n.Lender ?? "a lender"}") +
            $". What is unpaid at the close of {n.RepayBy.Iso()} is a loss.",
        FundUseRepaid n =>
            $"{n.Division}: {n.Amount.Display()} of {n.Use} is {(n.AfterLoss ? "restored" : "repaid")}, leaving {n.Outstanding.Display()}.",
        FundLossDeclared n => $"{n.Division}: {n.Source} leaves a loss of {n.Amount.Display()} (event {n.Event}).",
        FundDebtCharged n => $"{n.Division}: {n.Member} owes {n.Amount.Display()} " + n.Kind switch
        {
            FundDebtKind.IndemnityShare => $"of the indemnity claim {n.Claim}.",
            FundDebtKind.BrokerLoan => $"on the loan {n.Claim}, which is secured on its deposit{(n.By is null ? "" : $" (by {n.By})")}.",
            _ => $"as the cross-margining reimbursement {n.Claim}.",
        },
        FundDebtPaid n => $"{n.Division}: {n.Member} pays {n.Amount.Display()} on {n.Claim}" +
            $"{(n.By is null ? "" : $" from its deposit (by {n.By})")}, leaving {n.Outstanding.Display()}.",
        CrossPaymentReceived n =>
            $"{n.Division}: {n.Amount.Display()} is received for {n.Event} under a " +
            $"{(n.Agreement == CrossAgreement.CrossGuaranty ? "cross-guaranty" : "cross-margining")} agreement ({n.Payment}).",
        RepaymentDepositSet { Amount.IsZero: true } n => $"{n.Division}: {n.Member} no longer needs a repayment deposit for {n.Payment}.",
        RepaymentDepositSet n => $"{n.Division}: {n.Member} must keep a repayment deposit of {n.Amount.Display()} for {n.Payment}.",
        CrossPaymentReleased n => $"{n.Division}: {n.Payment} will not have to be repaid (by {n.By})." +
            (n.Recovered.IsZero ? "" : $" The {n.Recovered.Display()} that was held is a recovery."),
        CrossPaymentRepaid n =>
            $"{n.Division}: {n.Amount.Display()} of {n.Payment} is repaid (by {n.By}): {n.FromHeld.Display()} was held, " +
            $"{n.FromDeposits.Display()} comes from repayment deposits, and {n.Shortfall.Display()} is short.",
        _ => null,
    };

    private static string Rest(IReturn paid) => paid.Declined is { } declined ? $" {declined.Detail}" : "";

    private static string Proportion(decimal? percent) => percent is null ? "the rule's" : $"{percent} percent";

    public static string Listed(Money cash, IReadOnlyList<SecurityPar>? securities, IReadOnlyList<string>? letters) =>
        string.Join(" and ",
        [
            .. cash.IsZero ? [] : new[] { $"{cash.Display()} in cash" },
            .. (securities ?? []).Select(each => $"{each.Par.Display()} par of {each.Security}"),
            .. (letters ?? []).Select(letter => $"the letter of credit {letter}"),
        ]) is { Length: > 0 } listed ? listed : "nothing";
}
