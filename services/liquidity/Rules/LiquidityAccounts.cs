namespace Backstop.Liquidity.Rules;

/// <summary>The accounts of the liquidity service's ledger, and the entries that it makes.</summary>
public static class LiquidityAccounts
{
    /// <summary>What each member is owed back under Rule 4(A).</summary>
    public const string SupplementalDeposit = "SupplementalDeposit";

    public const string HeldByClearingFund = "HeldByClearingFund";

    /// <summary>The Purchase Price that FICC owes each buyer.</summary>
    public const string CclfRepo = "CclfRepo";

    /// <summary>What FICC has paid for deliveries with its buyers' money.</summary>
    public const string CclfFinanced = "CclfFinanced";

    public const string CclfPriceDifferential = "CclfPriceDifferential";

    /// <summary>What FICC has paid each buyer, or owes it on a close-out.</summary>
    public const string CclfRepaid = "CclfRepaid";

    public static LedgerEntry Supplemental(Guid id, string member, SupplementalMovement movement, Money amount)
    {
        var change = movement is SupplementalMovement.Paid or SupplementalMovement.Debited ? amount : -amount;
        return new(
            Division.NSCC,
            $"{SupplementalDeposit}{movement}",
            id.ToString(),
            LedgerLine.Debit(HeldByClearingFund, Parties.Corporation, change),
            LedgerLine.Credit(SupplementalDeposit, member, change));
    }

    public static LedgerEntry Opened(Repo repo) => new(
        Division.GSD,
        "CclfTransactionOpened",
        repo.Id,
        LedgerLine.Debit(CclfFinanced, Parties.Corporation, repo.PurchasePrice),
        LedgerLine.Credit(CclfRepo, repo.Buyer, repo.PurchasePrice));

    public static LedgerEntry Ended(string kind, Repo repo, Repurchase part) => new(
        Division.GSD,
        kind,
        repo.Id,
        LedgerLine.Debit(CclfRepo, repo.Buyer, part.PurchasePrice),
        LedgerLine.Debit(CclfPriceDifferential, Parties.Corporation, part.Differential),
        LedgerLine.Credit(CclfRepaid, repo.Buyer, part.Price));
}
