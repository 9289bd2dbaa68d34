namespace Backstop.ClearingFund.Rules;

/// <summary>The accounts of the fund's ledger.</summary>
public static class FundAccounts
{
    /// <summary>The cash that the fund holds.</summary>
    public const string Cash = "Cash";

    /// <summary>The cash that the fund owes each member.</summary>
    public const string CashDeposit = "CashDeposit";
}

public static class CashDeposits
{
    public const string Deposited = "CashDeposited";
    public const string Applied = "DepositApplied";

    public static Decision<LedgerEntry> Deposit(Division division, string member, Money amount, Money balance) =>
        Refusal.UnlessPositive(amount, "deposit")
        ?? (balance + amount > Money.Limit
            ? new Refusal(
                "AmountTooLarge",
                $"This would take {member}'s deposit beyond {Money.Limit.Display()}. Check the units: amounts are dollars.")
            : (Decision<LedgerEntry>)new LedgerEntry(
                division,
                Deposited,
                member,
                LedgerLine.Debit(FundAccounts.Cash, Parties.Corporation, amount),
                LedgerLine.Credit(FundAccounts.CashDeposit, member, amount)));

    /// <summary>A deposit meets a claim as far as it goes, and what is unused stays for the next (Rule 4, Section 6).</summary>
    public static (Money Amount, LedgerEntry Entry) Apply(Division division, string member, string claim, Money claimed, Money balance)
    {
        var amount = Money.Min(claimed, balance).AtLeastZero();
        return (amount, new(
            division,
            Applied,
            claim,
            LedgerLine.Debit(FundAccounts.CashDeposit, member, amount),
            LedgerLine.Credit(FundAccounts.Cash, Parties.Corporation, amount)));
    }
}
