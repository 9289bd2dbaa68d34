namespace Backstop.ClearingFund.Rules;

/// <summary>Who meets a repayment. The shortfall is a default loss (GSD Rule 41, Section 4; GSD Rule 43, Section 6).</summary>
public sealed record CrossRepayment(Money FromHeld, IReadOnlyDictionary<string, Money> FromMembers)
{
    public required Money Amount { get; init; }

    public required IReadOnlyDictionary<string, Money> RepaymentDeposits { get; init; }

    /// <summary>What the members' deposits gave, which may be less than their shares.</summary>
    public Money Collected { get; init; }

    public Money Shortfall => Amount - FromHeld - Collected;

    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("To be repaid", Amount),
        Working.Of("Less what was still held", FromHeld),
        Working.Of("Less what the repayment deposits gave", Collected),
        Working.Of("Shortfall", Shortfall),
    ];

    public Money RepaymentDepositLeft(string member) => RepaymentDeposits[member] - FromMembers[member];
}
