namespace Backstop.Contracts;

/// <summary>
/// Gives the dates of NSCC's Credit Facility, or of its renewal, and so starts the Regular and Special cycles for its term. It replaces
/// any facility that it overlaps and that has yet to take effect.
/// </summary>
[MessageUrn("backstop:SetCreditFacility"), EntityName("backstop.command.SetCreditFacility"), HandledBy(ServiceName.Liquidity)]
public sealed record SetCreditFacility : Command
{
    public required DateOnly EffectiveDate { get; init; }

    public required DateOnly MaturityDate { get; init; }
}

[MessageUrn("backstop:CreditFacilitySet"), EntityName("backstop.notice.CreditFacilitySet")]
public sealed record CreditFacilitySet : Notice
{
    public required DateOnly EffectiveDate { get; init; }

    public required DateOnly MaturityDate { get; init; }

    public required DateOnly FirstCalculationDate { get; init; }

    public required DateOnly SecondCalculationDate { get; init; }

    public required DateOnly ResetDate { get; init; }

    /// <summary>When the Regular deposits go back, unless the facility is renewed.</summary>
    public required DateOnly ReturnOn { get; init; }
}

[MessageUrn("backstop:SupplementalObligationEstimated"), EntityName("backstop.notice.SupplementalObligationEstimated")]
public sealed record SupplementalObligationEstimated : Notice
{
    public required DateOnly AsOf { get; init; }

    public required string Member { get; init; }

    public required Money Obligation { get; init; }
}

/// <summary>Regular deposits and Commitments have fallen by more than the threshold.</summary>
[MessageUrn("backstop:InterimCalculationScheduled"), EntityName("backstop.notice.InterimCalculationScheduled")]
public sealed record InterimCalculationScheduled : Notice
{
    public required Money Decrease { get; init; }

    public required DateOnly CalculationDate { get; init; }
}

/// <summary>For all members, at the start of the month.</summary>
[MessageUrn("backstop:ExpirationPeriodAnnounced"), EntityName("backstop.notice.ExpirationPeriodAnnounced")]
[ForAllMembers]
public sealed record ExpirationPeriodAnnounced : Notice
{
    public required DateOnly FirstDay { get; init; }

    public required DateOnly LastDay { get; init; }

    public required DateOnly CalculationDate { get; init; }

    public required DateOnly DueOn { get; init; }

    public required DateOnly ReturnOn { get; init; }
}

/// <summary>Makes an interim Regular calculation now, or this month's Special calculation if it has called for nothing yet.</summary>
[MessageUrn("backstop:RecalculateSupplementalDeposits"), EntityName("backstop.command.RecalculateSupplementalDeposits")]
[HandledBy(ServiceName.Liquidity)]
public sealed record RecalculateSupplementalDeposits : Command
{
    /// <summary>Regular or Special.</summary>
    public required SupplementalBasis Basis { get; init; }
}

/// <summary>For an operator: a need is not covered, and the Corporation may send <see cref="MakeLiquidityCall"/>.</summary>
[MessageUrn("backstop:LiquidityCallAdvised"), EntityName("backstop.notice.LiquidityCallAdvised")]
[ForStaffOnly]
public sealed record LiquidityCallAdvised : Notice
{
    public required SupplementalBasis Basis { get; init; }

    public required DateOnly Date { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>A Regular or Special Activity Liquidity Call, or under the daily rule an intraday call.</summary>
[MessageUrn("backstop:MakeLiquidityCall"), EntityName("backstop.command.MakeLiquidityCall"), HandledBy(ServiceName.Liquidity)]
public sealed record MakeLiquidityCall : Command
{
    /// <summary>The day whose need is not covered.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>If absent, the member whose need rose most; under the daily rule, every provider.</summary>
    public string? Member { get; init; }
}

/// <summary>Which text of Rule 4(A) applies from a date. Until one is chosen it is the periodic one.</summary>
[MessageUrn("backstop:ChooseSupplementalEdition"), EntityName("backstop.command.ChooseSupplementalEdition")]
[HandledBy(ServiceName.Liquidity)]
public sealed record ChooseSupplementalEdition : Command
{
    public required SupplementalEdition Edition { get; init; }

    public required DateOnly From { get; init; }
}

[MessageUrn("backstop:SupplementalEditionChosen"), EntityName("backstop.notice.SupplementalEditionChosen")]
public sealed record SupplementalEditionChosen : Notice
{
    public required SupplementalEdition Edition { get; init; }

    public required DateOnly From { get; init; }
}

/// <summary>NSCC's Qualifying Liquid Resources under the daily rule, from a date until the next.</summary>
[MessageUrn("backstop:SetQualifyingResources"), EntityName("backstop.command.SetQualifyingResources"), HandledBy(ServiceName.Liquidity)]
public sealed record SetQualifyingResources : Command
{
    public required DateOnly From { get; init; }

    public required Money Amount { get; init; }

    /// <summary>Whether NSCC collects only the largest obligation when two or more are over the threshold.</summary>
    public bool ProRata { get; init; }
}

[MessageUrn("backstop:QualifyingResourcesSet"), EntityName("backstop.notice.QualifyingResourcesSet")]
public sealed record QualifyingResourcesSet : Notice
{
    public required DateOnly From { get; init; }

    public required Money Amount { get; init; }

    public required bool ProRata { get; init; }
}

public sealed record ExposureOnDay
{
    public required DateOnly Date { get; init; }

    /// <summary>The member's own, over the look-back that ends on this day.</summary>
    public required Money PeakExposure { get; init; }

    /// <summary>Its share, or its family's, of all providers' exposures. Zero if it would not be a provider.</summary>
    public required decimal Percent { get; init; }
}

/// <summary>A member's monthly information.</summary>
[MessageUrn("backstop:SupplementalLiquidityReport"), EntityName("backstop.notice.SupplementalLiquidityReport")]
public sealed record SupplementalLiquidityReport : Notice
{
    /// <summary>Its first day.</summary>
    public required DateOnly Month { get; init; }

    public required string Member { get; init; }

    public string? Family { get; init; }

    /// <summary>The Corporation's largest Regular Activity Peak Liquidity Need in the month.</summary>
    public required Money PeakNeed { get; init; }

    public required IReadOnlyList<ExposureOnDay> Days { get; init; }
}

/// <summary>For an operator: a calculation fell due and could not be made. What was in force stays so.</summary>
[MessageUrn("backstop:LiquidityCalculationFailed"), EntityName("backstop.notice.LiquidityCalculationFailed")]
public sealed record LiquidityCalculationFailed : Notice
{
    public required Division Division { get; init; }

    public required string Calculation { get; init; }

    public required DateOnly AsOf { get; init; }

    /// <summary>The code of the refusal that a command would have got.</summary>
    public required string Reason { get; init; }

    public required string Detail { get; init; }
}
