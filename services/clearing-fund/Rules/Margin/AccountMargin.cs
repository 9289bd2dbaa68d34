namespace Backstop.ClearingFund.Rules;

/// <summary>An account's Total Required Fund Deposit. Each component includes the Corporation's adjustment of it.</summary>
public sealed record AccountMargin
{
    public required Money MarkToMarket { get; init; }

    public required Money ValueAtRisk { get; init; }

    public required Money CashObligation { get; init; }

    public required Money EndOfDayCharge { get; init; }

    public required Money GrossPositions { get; init; }

    public required Money MinimumCharge { get; init; }

    public required Money CoverageComponent { get; init; }

    public required Money SpecialCharge { get; init; }

    public required Money Differential { get; init; }

    public required Money Required { get; init; }

    /// <summary>The model's own VaR, without the index charge or an adjustment. With <see cref="Risk"/>, it is back-tested.</summary>
    public required Money ModelVar { get; init; }

    public required RiskProfile Risk { get; init; }

    public required IReadOnlyList<Working> Workings { get; init; }

    /// <summary>An account that had no margin before changes by the whole figure.</summary>
    public Money ChangeSince(AccountMargin? before, Func<AccountMargin, Money> figure) =>
        figure(this) - (before is null ? Money.Zero : figure(before));
}
