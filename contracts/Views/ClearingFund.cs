namespace Backstop.Contracts.Views;

/// <summary>A member's deposit in one Division.</summary>
/// <param name="Statement">As it would be issued now.</param>
/// <param name="History">Its Required Fund Deposit, over all its accounts, on each day that it changed.</param>
public sealed record DepositView(FundStatement Statement, IReadOnlyList<DatedAmount> History);

public sealed record DatedAmount(DateOnly Date, Money Amount);

/// <param name="Division">Where.</param>
/// <param name="Member">Whose.</param>
/// <param name="Required">Null if it has no Required Fund Deposit.</param>
/// <param name="ActualDeposit">What counts towards that.</param>
/// <param name="Worth">All that the deposit could meet in a default. Concentration limits play no part in it.</param>
/// <param name="Affiliates">Its Permitted Margin Affiliates.</param>
public sealed record DepositSummary(
    Division Division, string Member, Money? Required = null, Money ActualDeposit = default, Money Worth = default,
    IReadOnlyList<string>? Affiliates = null);
