namespace Backstop.ClearingFund.Rules;

/// <summary>
/// NSCC Rule 4(A), Section 30: Supplemental Deposits are part of the Clearing Fund, but separate from every other deposit. They
/// have their own account, so nothing that reads a member's deposit can count them in a pro rata charge.
/// </summary>
public static class SupplementalCash
{
    public const string Account = "SupplementalDeposit";

    /// <summary>The fund owes it to the member, so its balance in the ledger is a credit.</summary>
    public static Money Held(Money ledgerBalance) => -ledgerBalance;

    /// <summary>Negative when cash leaves the fund.</summary>
    public static Money Change(SupplementalMovement movement, Money amount) =>
        movement is SupplementalMovement.Paid or SupplementalMovement.Debited ? amount : -amount;

    public static LedgerEntry Entry(Guid id, string member, SupplementalMovement movement, Money amount) => new(
        Division.NSCC,
        $"{Account}{movement}",
        id.ToString(),
        LedgerLine.Debit(FundAccounts.Cash, Parties.Corporation, Change(movement, amount)),
        LedgerLine.Credit(Account, member, Change(movement, amount)));
}
