using static Backstop.Kernel.LedgerLine;
using static Backstop.LossAllocation.Rules.Accounts;

namespace Backstop.LossAllocation.Rules;

/// <summary>The ledger's entries. Their kinds are stored, so none may be renamed.</summary>
public static class Entries
{
    public static LedgerEntry LossDetermined(Loss loss) =>
        new(loss.Division, "LossDetermined", loss.Id, Debit(Held, loss.Id, loss.Amount), Credit(Losses, loss.Id, loss.Amount));

    /// <summary>Members' parts pass through Waiting; each notice then moves its amount to the member.</summary>
    public static LedgerEntry WaterfallApplied(Loss loss, IEnumerable<ExplainedCharge> charges) => new(
        loss.Division, "WaterfallApplied", loss.Id,
        Credit(Held, loss.Id, loss.Amount),
        Debit(DepositsApplied, loss.Id, loss.FromDeposit),
        Debit(OtherResources, loss.Id, loss.FromOtherResources),
        Debit(Accounts.CorporateContribution, loss.Id, loss.Contribution),
        Debit(Accounts.VoluntaryContribution, loss.Id, loss.Voluntary),
        Debit(Waiting, loss.Id, loss.Waiting + charges.Sum(explained => explained.Charge.Amount)));

    /// <summary>The charges are all for one loss.</summary>
    public static LedgerEntry NoticesIssued(IReadOnlyList<Charge> charges) => new(charges[0].Division, "NoticesIssued", charges[0].Loss,
    [
        Credit(Waiting, charges[0].Loss, charges.Sum(charge => charge.Amount)),
        .. charges.Select(charge => Debit(Receivable, charge.Member, charge.Amount)),
    ]);

    public static LedgerEntry LossUnallocated(Loss loss, Money amount) =>
        new(loss.Division, "LossUnallocated", loss.Id, Debit(Unallocated, loss.Id, amount), Credit(Waiting, loss.Id, amount));

    /// <summary>In cash, unless a claim on the member's deposit paid it.</summary>
    public static LedgerEntry PaymentRecorded(Charge charge, Money amount, string? depositClaim) => new(
        charge.Division, "PaymentRecorded", charge.Id.ToString(),
        depositClaim is null ? Debit(Cash, Parties.Corporation, amount) : Debit(DepositsApplied, depositClaim, amount),
        Credit(Receivable, charge.Member, amount));

    public static LedgerEntry UnpaidChargedToDefault(Loss loss) => new(
        loss.Division, "UnpaidChargedToDefault", loss.Id,
        Debit(ChargedToDefault, loss.Id, loss.Amount),
        Credit(Receivable, loss.Defaulter!, loss.Amount));

    public static LedgerEntry NoticeCancelled(Charge charge, Money creditTakenBack) => new(
        charge.Division, "NoticeCancelled", charge.Loss,
        Debit(Waiting, charge.Loss, charge.Amount - creditTakenBack),
        Debit(RecoveryCredits, charge.Member, creditTakenBack),
        Credit(Receivable, charge.Member, charge.Amount - charge.Paid),
        Credit(Cash, Parties.Corporation, charge.Paid));

    public static LedgerEntry ReapplicationPaid(Division division, string member, Money paid) =>
        new(division, "ReapplicationPaid", member, Debit(Cash, Parties.Corporation, paid), Credit(Reapplications, member, paid));

    public static LedgerEntry NetAmountDetermined(Division division, NetAmount net, string depositClaim) => new(
        division, "NetAmountDetermined", net.Member,
        Debit(CloseOuts, net.Member, net.CloseOut),
        Debit(DepositsApplied, depositClaim, net.Deposit),
        Credit(Receivable, net.Member, net.Allocations),
        Credit(NetAmounts, net.Member, net.Amount));

    /// <summary>A memorandum under the key that both services use. The loss or the recovery has its own entry.</summary>
    public static LedgerEntry CameFromClearingFund(Division division, string key, Money amount) =>
        new(division, FromClearingFund, key, Debit(FromClearingFund, key, amount), Credit(FromClearingFundPassedOn, key, amount));
}
