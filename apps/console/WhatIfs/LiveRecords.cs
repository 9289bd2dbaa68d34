using Backstop.LossAllocation.Rules;
using Backstop.LossAllocation.Service;

namespace Backstop.WebConsole;

/// <summary>Makes suppositions from the services' views of the book as it stands. It only reads.</summary>
public sealed class LiveRecords(ServiceViews views, Pulse pulse)
{
    private DateTimeOffset? now;

    public static Refusal NoCapitalRequirement(DateOnly firstDay) => new(
        "CapitalRequirementMissing",
        $"The capital requirement at {CorporateContribution.QuarterEndBefore(firstDay).Iso()} has not been set. An operator must send it.");

    public async Task<DateOnly> Today() => NewYork.DayOf(await Now());

    /// <summary>The Period of an event that has been announced; or else the one that an event on that day would join or open.</summary>
    public Task<PeriodSoFar> SoFar(Division division, DateOnly day, string? eventId = null) =>
        views.Need<PeriodSoFar>(ServiceName.LossAllocation, "so-far", new { division, day, Event = eventId });

    public Task<CorporateContribution?> Contribution(DateOnly firstDay) =>
        views.Find<CorporateContribution>(ServiceName.LossAllocation, "contribution", new { firstDay });

    public async Task<Decision<Supposition>> Supposing(IReadOnlyList<WhatIfLoss> losses)
    {
        var today = await Today();
        var defaults = losses.OrderBy(loss => loss.Day ?? today).Select((loss, index) => Supposed(loss, index, today)).ToList();
        if (defaults.Find(each => each.Losses.Count == 0 || each.Day < today) is { } wrong)
        {
            return wrong.Day < today
                ? new Refusal("DateInThePast", $"{wrong.Day.Iso()} has passed. Name today or a later day.")
                : new Refusal("MissingField", "Give each row a GSD loss, an MBSD loss or both.");
        }

        var periods = new List<PeriodSoFar>();
        foreach (var division in defaults.SelectMany(each => each.Losses.Keys).Distinct().Order())
        {
            var own = defaults.FindAll(each => each.Losses.ContainsKey(division));
            var soFar = await SoFar(division, own[0].Day);
            var earlier = await EarlierEvent(soFar, own, today);
            periods.Add(earlier is null ? soFar : await SoFar(division, today, earlier.Id));
        }

        return await Suppose([.. defaults.Select(each => Further(each, periods, today)).OrderBy(each => each.Day)], periods);
    }

    /// <summary>A further loss in an event that has been announced.</summary>
    public async Task<Decision<Supposition>> Determining(string eventId, IReadOnlyList<LossTerms> terms)
    {
        if (NamedDivisions.UnlessEachOnce([.. terms.Select(part => part.Division)]) is { } refusal)
        {
            return refusal;
        }

        var periods = new List<PeriodSoFar>();
        foreach (var division in terms.Select(each => each.Division).Order())
        {
            periods.Add(await SoFar(division, await Today(), eventId));
            if (LossEvent.Named(eventId, division, periods[^1].Events).Refusal is { } unknown)
            {
                return unknown;
            }
        }

        var defaulter = periods[0].Events.First(each => each.Id == eventId).Defaulter;
        var day = periods.Min(soFar => soFar.Period.FirstDay);
        var supposed = new SupposedDefault(defaulter ?? eventId, day, terms.ToDictionary(part => part.Division, part => part.Amount));
        return await Suppose([supposed with { Event = eventId, HasDefaulter = defaulter is not null, Terms = terms }], periods);
    }

    private static SupposedDefault Supposed(WhatIfLoss loss, int index, DateOnly today)
    {
        var amounts = new[] { (Division: Division.GSD, Amount: loss.GsdLoss), (Division: Division.MBSD, Amount: loss.MbsdLoss) }
            .Where(each => each.Amount is not null).ToDictionary(each => each.Division, each => each.Amount!.Value);
        var name = loss.Defaulter is { } member ? $"{member}'s supposed default" : $"supposed loss {index + 1}";
        return new(loss.Defaulter ?? name, loss.Day ?? today, amounts) { Event = name, HasDefaulter = loss.Defaulter is not null };
    }

    /// <summary>A further loss of a defaulter belongs to its event. It, or one with none, can fall after the Period's end.</summary>
    private static SupposedDefault Further(SupposedDefault supposed, List<PeriodSoFar> periods, DateOnly today)
    {
        var own = periods.FindAll(soFar => supposed.Losses.ContainsKey(soFar.Period.Division));
        var known = own.SelectMany(soFar => soFar.Events.Where(each => each.Period == soFar.Period.FirstDay))
            .FirstOrDefault(each => supposed.HasDefaulter && each.Defaulter == supposed.Member);
        var isFurther = supposed.Day == today && (known is not null || !supposed.HasDefaulter);
        return supposed with
        {
            Event = known?.Id ?? supposed.Event,
            Day = isFurther ? own.Select(soFar => soFar.Period.LastDay).Append(today).Min() : supposed.Day,
        };
    }

    /// <summary>
    /// The event whose Period the losses belong to, if not today's: that of a member that has defaulted already; or for losses
    /// with no defaulter, when no Period is open, one whose rounds go on, since that is what a member must decide about.
    /// </summary>
    private async Task<LossEvent?> EarlierEvent(PeriodSoFar soFar, List<SupposedDefault> losses, DateOnly today)
    {
        var division = soFar.Period.Division;
        foreach (var earlier in soFar.Events.OrderByDescending(each => each.Period).Where(each => each.Defaulter is not null))
        {
            if (losses.Exists(each => each.Defaulter == earlier.Defaulter)
                && (await views.Need<IReadOnlyList<MembershipView>>(ServiceName.Membership, "members", new { Member = earlier.Defaulter }))
                    .Any(each => each.Division == division && !each.IsCurrent))
            {
                return earlier;
            }
        }

        return soFar.IsOpened || losses.Exists(each => each.HasDefaulter || each.Day != today)
            ? null
            : await views.Find<LossEvent>(ServiceName.LossAllocation, "unfinished", new { division });
    }

    private async Task<DateTimeOffset> Now() =>
        now ??= await pulse.Now() ?? throw ProblemException.Unavailable("ServiceDown", "No service answers.");

    private async Task<Decision<Supposition>> Suppose(IReadOnlyList<SupposedDefault> defaults, List<PeriodSoFar> periods)
    {
        var firstDay = periods.Min(soFar => soFar.Period.FirstDay);
        if (await Contribution(firstDay) is not { } contribution)
        {
            return NoCapitalRequirement(firstDay);
        }

        var deposits = await views.Need<IReadOnlyList<DepositSummary>>(ServiceName.ClearingFund, "deposits");
        var uncharged = await views.Need<UnchargedLosses>(ServiceName.LossAllocation, "uncharged");

        // The other Division matters only for its held losses, which draw first on the one Corporate Contribution.
        var others = uncharged.Periods.Where(other => periods.TrueForAll(each => each.Period != other.Period)
            && (other.Losses.Any(loss => loss.IsHeld) || periods.Exists(each => each.Period.Division == other.Period.Division)));
        var divisions = new List<SupposedDivision>();
        foreach (var soFar in periods.Concat(others))
        {
            divisions.Add(await DivisionOf(soFar, [.. deposits.Where(each => each.Division == soFar.Period.Division)]));
        }

        return new Supposition(divisions[..periods.Count], defaults, contribution)
        {
            OtherPeriods = divisions[periods.Count..],
            Held = uncharged.Held,
            Now = await Now(),
            Rulebook = RulebookChange.Applied(await views.Need<IReadOnlyList<RulebookChange>>(ServiceName.LossAllocation, "rulebook")),
        };
    }

    private async Task<SupposedDivision> DivisionOf(PeriodSoFar soFar, List<DepositSummary> deposits)
    {
        var (division, day, _) = soFar.Period;
        var roster = await views.Need<IReadOnlyList<RosterMember>>(ServiceName.Membership, "roster", new { division, day });
        var rfds = await views.Need<IReadOnlyList<RequiredDepositRow>>(
            ServiceName.ClearingFund, "required-deposits", new { division, From = day.AddYears(-1), To = day });
        return new(
            division,
            [.. roster.Select(RuleTerms.Of)],
            [.. rfds.Select(RuleTerms.Of)],
            deposits.ToDictionary(each => each.Member, each => each.Worth))
        {
            SoFar = soFar,
            Affiliates = deposits.ToDictionary(each => each.Member, each => each.Affiliates),
        };
    }
}
