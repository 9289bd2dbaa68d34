namespace Backstop.Contracts.Views;

/// <summary>Both facilities. For one member, it holds that member's lines and nothing about the whole.</summary>
public sealed record LiquidityView
{
    /// <summary>GSD: each day's largest Liquidity Need against the CCLF then in force.</summary>
    public IReadOnlyList<CoverageDay> CclfCoverage { get; init; } = [];

    /// <summary>NSCC: each day's Daily Liquidity Need against its resources.</summary>
    public IReadOnlyList<CoverageDay> NsccCoverage { get; init; } = [];

    public DateOnly? CclfEffectiveOn { get; init; }

    public IReadOnlyList<TierLine> Tiers { get; init; } = [];

    public required IReadOnlyList<CclfLine> Cclf { get; init; }

    public required IReadOnlyList<RepoLine> Repos { get; init; }

    public required IReadOnlyList<AttestationLine> Attestations { get; init; }

    public required IReadOnlyList<SupplementalLine> Supplemental { get; init; }

    /// <summary>The CCLF's shortfall: what is left of each delivery that it has not financed.</summary>
    public IReadOnlyList<UnfinancedLine> Unfinanced { get; init; } = [];

    /// <summary>The NSCC deposits that have been asked for and not paid in full, soonest due first.</summary>
    public IReadOnlyList<Matter> Calls { get; init; } = [];
}

public sealed record UnfinancedLine(string Event, string Member, string Security, Money Par, Money Amount, IReadOnlyList<Remedy> Remedies);

/// <param name="Date">The day.</param>
/// <param name="Need">The largest need of a member or family.</param>
/// <param name="Resources">Null where none are recorded for the day.</param>
public sealed record CoverageDay(DateOnly Date, Money Need, Money? Resources = null);

/// <summary>One Liquidity Tier, or neighbouring tiers in which the same needs count.</summary>
public sealed record TierLine(long First, long Last, Money Above, Money UpTo, long Counts, Money Amount);

/// <param name="Member">Who.</param>
/// <param name="Regular">Its Individual Regular Amount.</param>
/// <param name="Supplemental">Its Individual Supplemental Amount.</param>
/// <param name="InUse">The Purchase Price of its open repos.</param>
public sealed record CclfLine(string Member, Money Regular, Money Supplemental, Money InUse)
{
    /// <summary>It has left or defaulted, so it will finance nothing more.</summary>
    public bool HasLeft { get; init; }

    public Money Total => Regular + Supplemental;
}

public sealed record RepoLine(string Transaction, string Event, string Member, string Security, Money Outstanding, decimal Rate)
{
    public required DateOnly PurchaseDate { get; init; }

    public required DateOnly TerminationDate { get; init; }

    public DateOnly? NextRepurchaseDate { get; init; }

    /// <summary>The par that the buyer still holds.</summary>
    public Money Par { get; init; }

    public IReadOnlyList<Remedy> Remedies { get; init; } = [];
}

public sealed record AttestationLine(string Member, DateOnly? DueOn = null, bool IsOverdue = false, DateTimeOffset? LastAttestedAt = null);

/// <summary>An NSCC member's deposits on one basis.</summary>
public sealed record SupplementalLine(string Member, SupplementalBasis Basis, Money Held, Money Owed, DateOnly? NextReturnOn = null)
{
    /// <summary>The part of what is owed that is late.</summary>
    public Money Overdue { get; init; }
}
