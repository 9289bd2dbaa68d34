namespace Backstop.ClearingFund.Rules;

/// <summary>The accounts of the fund's ledger.</summary>
public static class FundAccounts
{
    /// <summary>The cash that the fund holds.</summary>
    public const string Cash = "Cash";

    /// <summary>The cash that the fund owes each member.</summary>
    public const string CashDeposit = "CashDeposit";

    /// <summary>For each defaulter: its interest and coupons.</summary>
    public const string WithheldIncome = "WithheldIncome";

    /// <summary>For each security: the par that the fund holds.</summary>
    public const string SecuritiesHeld = "SecuritiesHeld";

    /// <summary>For each security and member: the par that is pledged.</summary>
    public const string PledgedPar = "PledgedPar";

    /// <summary>The letters of credit that the fund holds.</summary>
    public const string LettersHeld = "LettersHeld";

    /// <summary>For each letter of credit and member: what is undrawn.</summary>
    public const string LetterDeposit = "LetterDeposit";

    /// <summary>For each claim: the value of the deposits that were applied to it.</summary>
    public const string DepositsApplied = "DepositsApplied";

    /// <summary>The other side of <see cref="DepositsApplied"/>.</summary>
    public const string ClaimsMet = "ClaimsMet";

    /// <summary>For each use: what has yet to come back.</summary>
    public const string UsedForLiquidity = "UsedForLiquidity";

    /// <summary>For each use: what was raised by pledging the fund.</summary>
    public const string Borrowed = "Borrowed";

    /// <summary>For each source of a loss: what was declared. Loss-allocation's ledger has it too.</summary>
    public const string LossesDeclared = "LossesDeclared";

    /// <summary>The other side of <see cref="LossesDeclared"/>.</summary>
    public const string DueFromLossAllocation = "DueFromLossAllocation";

    /// <summary>For each member: its indemnity shares, loans and reimbursements.</summary>
    public const string Debts = "Debts";

    /// <summary>For each claim: what the Corporation has paid out, and members have yet to pay it.</summary>
    public const string Advanced = "Advanced";

    /// <summary>For each cross-guaranty or cross-margining payment: what is held. It is no part of the fund's cash.</summary>
    public const string CrossPaymentsHeld = "CrossPaymentsHeld";

    /// <summary>The other side of <see cref="CrossPaymentsHeld"/>.</summary>
    public const string CrossPaymentCash = "CrossPaymentCash";

    /// <summary>The party under which one member's security or letter of credit is kept.</summary>
    public static string Holding(string member, string asset) => $"{asset} of {member}";

    /// <summary>A loss that arose in the fund is handed over to loss allocation.</summary>
    public static LedgerEntry LossDeclared(Division division, string lossEvent, string source, Money amount) => new(
        division,
        "FundLossDeclared",
        lossEvent,
        LedgerLine.Debit(DueFromLossAllocation, source, amount),
        LedgerLine.Credit(LossesDeclared, source, amount));
}
