namespace Backstop.Contracts.Views;

/// <summary>A member's deposit in one Division.</summary>
/// <param name="Statement">As it would be issued now.</param>
/// <param name="History">Its Required Fund Deposit, over all its accounts, on each day that it changed.</param>
public sealed record DepositView(FundStatement Statement, IReadOnlyList<DatedAmount> History)
{
    /// <summary>Its calls and debts, and any deficit that has yet to be called.</summary>
    public IReadOnlyList<Matter> Matters { get; init; } = [];

    /// <summary>In MBSD: the trading day whose margin can be run again.</summary>
    public DateOnly? LastClosedDay { get; init; }
}

public sealed record DatedAmount(DateOnly Date, Money Amount);

public sealed record DepositSummary(Division Division, string Member)
{
    /// <summary>Null if it has no Required Fund Deposit.</summary>
    public Money? Required { get; init; }

    /// <summary>What counts towards that.</summary>
    public required Money ActualDeposit { get; init; }

    /// <summary>All that the deposit could meet in a default. Concentration limits play no part in it.</summary>
    public required Money Worth { get; init; }

    /// <summary>Its Permitted Margin Affiliates.</summary>
    public required IReadOnlyList<string> Affiliates { get; init; }
}
