namespace Backstop.Liquidity.Rules;

/// <summary>
/// One term of NSCC's Credit Facility. The First Calculation Date is 60 days before the Effective Date (Rule 4(A), Section 3), the
/// second is six months after that (Section 7), and the Reset Date is six months after the Effective Date (Section 2). There is a
/// transition if the rule began to apply after the Effective Date. The id differs each time that dates are given.
/// </summary>
public sealed record CreditFacility(
    Guid Id,
    DateOnly EffectiveDate,
    DateOnly MaturityDate,
    DateOnly FirstCalculationDate,
    DateOnly SecondCalculationDate,
    DateOnly ResetDate,
    DateOnly? TransitionOn)
{
    private const int LongestTermInYears = 5;

    /// <summary>Not in a term of six months or less, nor if the transition came too late for it to be given 30 days' notice.</summary>
    public bool HasSecondTranche => ResetDate < MaturityDate && (TransitionOn is null || TransitionOn < SecondCalculationDate);

    public static Decision<CreditFacility> Set(
        Guid id, DateOnly effective, DateOnly maturity, IReadOnlyList<CreditFacility> earlier, DateOnly today, Rulebook rulebook)
    {
        if ((BusinessCalendar.UnlessCovered(effective) ?? BusinessCalendar.UnlessCovered(maturity)) is { } outOfRange)
        {
            return outOfRange;
        }

        if (maturity <= effective || maturity <= today || maturity > effective.AddYears(LongestTermInYears))
        {
            return new Refusal(
                "InvalidMaturityDate",
                $"A facility from {effective.Iso()} cannot mature on {maturity.Iso()}. Give a day after that and after today, " +
                $"within {LongestTermInYears} years.");
        }

        var begun = earlier.Where(facility => facility.EffectiveDate <= today).MaxBy(facility => facility.EffectiveDate);
        if (effective <= begun?.EffectiveDate)
        {
            return new Refusal(
                "FacilityInEffect", $"A facility took effect on {begun.EffectiveDate.Iso()}. Give a later Effective Date for its renewal.");
        }

        var first = effective.AddDays(-rulebook.Value(Parameters.SldFirstTrancheDays, effective));
        var months = rulebook.Value(Parameters.SldTrancheMonths, effective);
        DateOnly? transitionOn = begun is null && today > effective ? today : null;
        return BusinessCalendar.UnlessCovered(first) is { } tooEarly
            ? tooEarly
            : new CreditFacility(id, effective, maturity, first, first.AddMonths(months), effective.AddMonths(months), transitionOn);
    }

    /// <summary>A renewal ends the facility before it, matured or not.</summary>
    public static CreditFacility? InForce(IEnumerable<CreditFacility> facilities, DateOnly day) =>
        facilities.Where(term => term.EffectiveDate <= day).MaxBy(term => term.EffectiveDate) is { } latest && day <= latest.MaturityDate
            ? latest
            : null;

    /// <summary>New dates for a facility that has yet to take effect are known by their overlap with the old.</summary>
    public bool Replaces(CreditFacility other, DateOnly today) =>
        other.EffectiveDate > today && other.EffectiveDate < MaturityDate && EffectiveDate < other.MaturityDate;

    /// <summary>False once other dates have been given for it, or its renewal has taken effect.</summary>
    public bool StandsAmong(IReadOnlyList<CreditFacility> all, DateOnly today) =>
        all.Contains(this) && !all.Any(other => other.EffectiveDate > EffectiveDate && other.EffectiveDate <= today);

    /// <summary>Section 18: ten Business Days after the Maturity Date.</summary>
    public DateOnly ReturnOn(Rulebook rulebook) => ReturnAfter(MaturityDate, rulebook);

    /// <summary>The Special Transition Rule gives members 30 days' notice, so no obligation falls due in them.</summary>
    public bool IsInTransitionOn(DateOnly day, Rulebook rulebook) =>
        TransitionOn is { } began && day < began.AddDays(rulebook.Value(Parameters.SldTransitionDays, began));

    /// <summary>A decrease on one of these days needs no interim calculation, since a tranche is set the next morning.</summary>
    public bool IsRecalculatedAfter(DateOnly day) => day == EffectiveDate || (HasSecondTranche && day == ResetDate);

    /// <summary>Sections 5, 9 and 13: the day whose Commitments count.</summary>
    public DateOnly CommitmentsOn(Tranche tranche, DateOnly asOf) =>
        tranche == Tranche.Second || (tranche == Tranche.Interim && asOf >= ResetDate) ? ResetDate : EffectiveDate;

    /// <summary>
    /// A deposit is due five Business Days after its notice (Sections 6 and 14), or after the Reset Date (Section 10). An excess
    /// goes back ten Business Days after the Effective Date, the Reset Date or the interim calculation (Section 15).
    /// </summary>
    public AdjustmentDates DatesFor(Tranche tranche, DateOnly asOf, DateOnly noticeOn, Rulebook rulebook)
    {
        var paymentDays = rulebook.Value(Parameters.SldRegularPaymentDays, noticeOn);
        var dueOn = rulebook.Nscc.After(noticeOn, paymentDays);
        if (tranche == Tranche.Second && rulebook.Nscc.After(ResetDate, paymentDays) is var afterReset && afterReset > noticeOn)
        {
            dueOn = afterReset;
        }

        while (IsInTransitionOn(dueOn, rulebook))
        {
            dueOn = rulebook.Nscc.After(dueOn, 1);
        }

        var from = tranche switch
        {
            Tranche.First => EffectiveDate,
            Tranche.Second => ResetDate,
            _ => asOf,
        };
        return new(dueOn, ReturnAfter(from, rulebook), ReturnOn(rulebook));
    }

    private static DateOnly ReturnAfter(DateOnly day, Rulebook rulebook) =>
        rulebook.Nscc.After(day, rulebook.Value(Parameters.SldRegularReturnDays, day));
}
