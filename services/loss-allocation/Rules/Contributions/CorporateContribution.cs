namespace Backstop.LossAllocation.Rules;

/// <summary>A Division's loss after the defaulter's resources, and the sum of its Average RFDs.</summary>
public sealed record ContributionNeed(Division Division, Money AverageRfds, Money Loss);

/// <summary>The Corporation's own money in the waterfall. There is one for both Divisions (Rule 4, Section 7a).</summary>
/// <param name="QuarterEnd">The quarter end whose capital requirement it rests on.</param>
/// <param name="CapitalRequirement">The General Business Risk Capital Requirement then.</param>
/// <param name="Percent">The part of it that is contributed: 50 as filed. The figures are all in the kernel's <c>Parameters</c>.</param>
public sealed record CorporateContribution(DateOnly QuarterEnd, Money CapitalRequirement, decimal Percent)
{
    public Money Used { get; init; }

    public DateOnly? FirstDrawnOn { get; init; }

    /// <summary>A Period that begins by this day gets only what is left. Later draws do not move it.</summary>
    /// <remarks>"The Corporation shall notify Members": each draw is announced, as <c>CorporateContributionReduced</c>.</remarks>
    public DateOnly? ReducedUntil { get; init; }

    public Money Whole => CapitalRequirement.Percent(Percent);

    public Money Remaining => Whole - Used;

    public IReadOnlyList<Working> Workings =>
    [
        Working.Of($"General Business Risk Capital Requirement at {QuarterEnd.Iso()}", CapitalRequirement),
        Working.Of($"Corporate Contribution: {Percent} percent of that", Whole),
        Working.Of("Less what has been used", Used),
        Working.Of("Left", Remaining),
    ];

    public static DateOnly QuarterEndBefore(DateOnly day) => new DateOnly(day.Year, day.Month - ((day.Month - 1) % 3), 1).AddDays(-1);

    public static Refusal? CheckCapitalRequirement(DateOnly quarterEnd, Money amount) =>
        Refusal.IfNegative(amount, "capital requirement")
        ?? BusinessCalendar.UnlessCovered(quarterEnd)
        ?? (QuarterEndBefore(quarterEnd.AddDays(1)) == quarterEnd
            ? null
            : new Refusal(
                "NotAQuarterEnd",
                $"{quarterEnd.Iso()} does not end a calendar quarter. Name March 31, June 30, September 30 or December 31."));

    /// <summary>
    /// What a Period gets: the rest of a contribution first drawn no more than 250 Business Days before it began, or else a
    /// fresh one. Where a loss is in two Divisions' Periods, give the earlier first day.
    /// </summary>
    /// <returns>Null if a fresh one is due and its capital requirement has not been set.</returns>
    public static CorporateContribution? For(
        DateOnly firstDay,
        IEnumerable<CorporateContribution> drawn,
        IReadOnlyDictionary<DateOnly, Money> capitalRequirements,
        Rulebook rulebook)
    {
        var quarterEnd = QuarterEndBefore(firstDay);
        return Governing(firstDay, drawn)
            ?? (capitalRequirements.TryGetValue(quarterEnd, out var capital)
                ? new(quarterEnd, capital, rulebook.Value(Parameters.ContributionPercent, firstDay))
                : null);
    }

    /// <summary>Of those that have been drawn on, the one whose rest a Period gets.</summary>
    public static CorporateContribution? Governing(DateOnly firstDay, IEnumerable<CorporateContribution> drawn) =>
        drawn.Where(contribution => firstDay <= contribution.ReducedUntil).MinBy(contribution => contribution.FirstDrawnOn);

    /// <summary>
    /// A loss in one Division gets "up to the amount then available". One that "occurs simultaneously at both Divisions" splits
    /// that by their Average RFDs. Our reading: what one Division does not need goes to the other.
    /// </summary>
    public (Money Part, IReadOnlyList<Working> Workings) PartFor(Division division, IReadOnlyList<ContributionNeed> needs)
    {
        var stakes = needs.Select(need => new CappedStake($"{need.Division}", Weight: need.AverageRfds, Cap: need.Loss));
        var part = Split.Capped(Remaining, stakes).Shares[$"{division}"];
        var own = needs.Single(need => need.Division == division);
        Working[] rest = needs.SingleOrDefault(need => need != own) is not { } other
            ? [Working.Of("Applied: the lesser of the last two", part)]
            :
            [
                Working.Of($"{other.Division}'s loss after the defaulter's resources", other.Loss),
                Working.Of($"Sum of {division}'s Average RFDs", own.AverageRfds),
                Working.Of("Sum of both Divisions' Average RFDs", own.AverageRfds + other.AverageRfds),
                Working.Of("Applied: what is left, in that proportion, plus what the other does not need, and at most the loss", part),
            ];
        return (part, [.. Workings, Working.Of($"{division}'s loss after the defaulter's resources", own.Loss), .. rest]);
    }

    public CorporateContribution Draw(Money amount, DateOnly on, Rulebook rulebook) => amount.IsZero ? this : this with
    {
        Used = Used + amount,
        FirstDrawnOn = FirstDrawnOn ?? on,
        ReducedUntil = ReducedUntil ?? rulebook.Ficc.After(on, rulebook.Value(Parameters.ContributionReducedDays, on)),
    };
}
