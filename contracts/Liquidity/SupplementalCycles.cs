namespace Backstop.Contracts;

/// <summary>
/// Gives the dates of NSCC's Credit Facility, or of its renewal, and so starts the Regular and Special cycles for its term. It replaces
/// any facility that it overlaps and that has yet to take effect.
/// </summary>
/// <remarks>Whether it came after its Effective Date is judged by the day that it was submitted.</remarks>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record SetCreditFacility : Command
{
    public required DateOnly EffectiveDate { get; init; }

    public required DateOnly MaturityDate { get; init; }
}

/// <summary>Answers <see cref="SetCreditFacility"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CreditFacilitySet : Notice
{
    public required DateOnly EffectiveDate { get; init; }

    public required DateOnly MaturityDate { get; init; }

    public required DateOnly FirstCalculationDate { get; init; }

    public required DateOnly SecondCalculationDate { get; init; }

    public required DateOnly ResetDate { get; init; }

    /// <summary>When the Regular deposits go back, unless the facility is renewed.</summary>
    public required DateOnly ReturnOn { get; init; }
}

/// <summary>The estimate that comes before the first tranche.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalObligationEstimated : Notice
{
    public required DateOnly AsOf { get; init; }

    public required string Member { get; init; }

    public required Money Obligation { get; init; }
}

/// <summary>Regular deposits and Commitments have fallen by more than the threshold.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record InterimCalculationScheduled : Notice
{
    public required Money Decrease { get; init; }

    public required DateOnly CalculationDate { get; init; }
}

/// <summary>The dates of a month's Special cycle, given as the month opens.</summary>
[Notice(ReadBy.AllMembers)]
public sealed partial record ExpirationPeriodAnnounced : Notice
{
    public required DateOnly FirstDay { get; init; }

    public required DateOnly LastDay { get; init; }

    public required DateOnly CalculationDate { get; init; }

    public required DateOnly DueOn { get; init; }

    public required DateOnly ReturnOn { get; init; }
}

/// <summary>Makes an interim Regular calculation now, or this month's Special calculation if it has called for nothing yet.</summary>
/// <remarks>A Special one needs a Period that is outside the transition and the daily rule.</remarks>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecalculateSupplementalDeposits : Command
{
    /// <summary>Regular or Special.</summary>
    public required SupplementalBasis Basis { get; init; }
}

/// <summary>For an operator: a need is not covered, and the Corporation may send <see cref="MakeLiquidityCall"/>.</summary>
/// <remarks>It is issued for a need dated on or after the last Business Day.</remarks>
[Notice(ReadBy.Staff)]
public sealed partial record LiquidityCallAdvised : Notice
{
    public required SupplementalBasis Basis { get; init; }

    public required DateOnly Date { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>A Regular or Special Activity Liquidity Call, or under the daily rule an intraday call.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record MakeLiquidityCall : Command
{
    /// <summary>The day whose need is not covered.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>If absent, the member whose need rose most; under the daily rule, every provider.</summary>
    public string? Member { get; init; }
}

/// <summary>Which text of Rule 4(A) applies from a date. Until one is chosen it is the periodic one.</summary>
/// <remarks>Under the daily edition no periodic calculation is made, and deposits already held go back on their dates.</remarks>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ChooseSupplementalEdition : Command
{
    public required SupplementalEdition Edition { get; init; }

    public required DateOnly From { get; init; }
}

/// <summary>Answers <see cref="ChooseSupplementalEdition"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record SupplementalEditionChosen : Notice
{
    public required SupplementalEdition Edition { get; init; }

    public required DateOnly From { get; init; }
}

/// <summary>NSCC's Qualifying Liquid Resources under the daily rule, from a date until the next.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record SetQualifyingResources : Command
{
    public required DateOnly From { get; init; }

    public required Money Amount { get; init; }

    /// <summary>Whether NSCC collects only the largest obligation when two or more are over the threshold.</summary>
    public bool ProRata { get; init; }
}

/// <summary>Answers <see cref="SetQualifyingResources"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record QualifyingResourcesSet : Notice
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
/// <remarks>It comes on the month's first Business Day. One that failed is not made again.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalLiquidityReport : Notice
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
[Notice(ReadBy.Staff)]
public sealed partial record LiquidityCalculationFailed : Notice
{
    public required Division Division { get; init; }

    public required string Calculation { get; init; }

    public required DateOnly AsOf { get; init; }

    /// <summary>The code of the refusal that a command would have got.</summary>
    public required string Reason { get; init; }

    public required string Detail { get; init; }
}
