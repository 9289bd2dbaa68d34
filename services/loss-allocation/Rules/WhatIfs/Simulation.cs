using PeriodKey = (Backstop.Kernel.Division Division, System.DateOnly FirstDay);

namespace Backstop.LossAllocation.Rules;

/// <summary>Plays a supposition through the waterfall and the rounds, with the same rules and in the same order as the service.</summary>
public sealed class Simulation
{
    /// <summary>What is left after so many rounds is reported as still waiting.</summary>
    public const int MostRounds = 12;

    private readonly IReadOnlyDictionary<PeriodKey, (SupposedDivision Given, TierOnePeriod TierOne)> start;
    private readonly Dictionary<PeriodKey, TierOnePeriod> periods = [];
    private readonly Dictionary<PeriodKey, DateTimeOffset> nextRounds = [];
    private readonly List<WaterfallResult> waterfalls = [];
    private readonly List<WaterfallResult> held = [];
    private readonly List<RoundAllocation> allocations = [];
    private readonly OrderedDictionary<string, Loss> losses = [];
    private readonly Dictionary<(string Id, Division Division), LossEvent> events = [];
    private readonly Dictionary<Division, Dictionary<string, Money>> deposits = [];
    private readonly Dictionary<DateOnly, CorporateContribution> drawn = [];

    private Simulation(Supposition supposition, IReadOnlyDictionary<PeriodKey, (SupposedDivision Given, TierOnePeriod TierOne)> start)
    {
        Supposition = supposition;
        this.start = start;
        foreach (var (period, (given, tierOne)) in start)
        {
            periods[period] = tierOne with { Withdrawals = [.. tierOne.Withdrawals.Where(notice => notice.Member != supposition.Voiding)] };
            deposits[period.Division] = new(given.Deposits);
            foreach (var loss in given.SoFar?.Losses ?? [])
            {
                losses.Add(loss.Id, loss);
            }
        }

        var at = supposition.Now;
        foreach (var period in start.Keys.Order())
        {
            Allocate(period, at);
        }

        // A loss is determined at the opening of its day, or now if that has passed, and never before an earlier loss.
        void Reach(DateOnly day)
        {
            var opening = NewYork.Opening(supposition.Rulebook.Ficc.OnOrAfter(day));
            at = opening > at ? opening : at;
            OpenRoundsUpTo(at);
        }

        foreach (var (real, terms, contribution) in supposition.Held)
        {
            Reach(real.Max(loss => loss.Period));
            var inputs = real.Select(loss => Input(loss, terms.Single(part => part.Division == loss.Division)));
            held.AddRange(Determine([.. inputs], contribution ?? new(default, Money.Zero, 0), at));
        }

        foreach (var supposed in supposition.Defaults)
        {
            Reach(supposed.Day);
            var inputs = supposed.Losses.Keys.Order()
                .Select((division, index) => Input(LossOf(supposed, division, index), supposed.TermsIn(division)));
            waterfalls.AddRange(Determine([.. inputs], supposition.Contribution, at));
        }

        OpenRoundsUpTo(DateTimeOffset.MaxValue);
    }

    public Supposition Supposition { get; }

    /// <summary>Each supposed loss as it left the waterfall for Tier One.</summary>
    public IReadOnlyList<WaterfallResult> Waterfalls => waterfalls;

    /// <summary>The same, for the real losses that were held.</summary>
    public IReadOnlyList<WaterfallResult> Held => held;

    public IReadOnlyList<RoundAllocation> Allocations => allocations;

    /// <summary>Each supposed loss at the end, with what is unallocated or still waits.</summary>
    public IEnumerable<Loss> Losses => waterfalls.Select(result => losses[result.Loss.Id]);

    /// <summary>The charges for the supposed losses. Those for real ones are in <see cref="Held"/> and <see cref="Allocations"/>.</summary>
    public IEnumerable<Charge> Charges => waterfalls.SelectMany(result => result.Charges)
        .Concat(allocations.Where(part => waterfalls.Exists(result => result.Loss.Id == part.Loss.Id)).SelectMany(part => part.Charges))
        .Select(notice => notice.Charge);

    public static Decision<Simulation> Run(Supposition supposition)
    {
        if (supposition.Check() is { } refusal)
        {
            return refusal;
        }

        var own = supposition.Divisions.Where(given => supposition.Defaults.Any(supposed => supposed.Losses.ContainsKey(given.Division)));
        var start = new Dictionary<PeriodKey, (SupposedDivision, TierOnePeriod)>();
        foreach (var division in own.Concat(supposition.OtherPeriods).GroupBy(given => given.Division))
        {
            // A member that has withdrawn has one cap for all Periods, so each Period has all of the Division's charges.
            var charges = division.SelectMany(given => given.SoFar?.Charges ?? []).Distinct().ToList();
            foreach (var given in division)
            {
                var period = given.SoFar?.Period ?? supposition.PeriodIn(division.Key);
                var (figures, missing) = given.FiguresIn(period, supposition.Rulebook);
                if (missing.Count > 0 && !supposition.OtherPeriods.Contains(given))
                {
                    return new Refusal(
                        "RfdMissing", $"These are missing: {string.Join("; ", missing)}. Add them to the required deposits.");
                }

                start[(division.Key, period.FirstDay)] = (given, new(period.FirstDay, figures)
                {
                    Rounds = [.. given.SoFar?.Rounds ?? []],
                    Charges = [.. charges],
                    Withdrawals = given.SoFar?.Withdrawals ?? [],
                });
            }
        }

        return new Simulation(supposition, start);
    }

    /// <summary>The Period that the supposed losses fall in.</summary>
    public TierOnePeriod TierOneIn(Division division) => periods[(division, Supposition.PeriodIn(division).FirstDay)];

    /// <summary>Runs again with other losses or withdrawals. The members' figures stay as they are.</summary>
    public Simulation Again(Supposition changed) => new(changed, start);

    /// <summary>All that a member would be charged from now on, for the supposed losses and any that were held or waiting.</summary>
    public Money BillOf(string member, Division division) =>
        held.Concat(waterfalls).SelectMany(result => result.Charges).Concat(allocations.SelectMany(allocation => allocation.Charges))
            .Select(notice => notice.Charge).Where(charge => charge.Member == member && charge.Division == division)
            .Sum(charge => charge.Amount);

    /// <summary>The Periods' whole Tier One history at the end, real and supposed.</summary>
    public DivisionRecord RecordOf(Division division) => new(
        PeriodsOf(division).ToDictionary(period => period.FirstDay, period => periods[period].Members),
        [.. losses.Values.Where(loss => loss.Division == division)],
        TierOneIn(division).Charges,
        TierOneIn(division).Withdrawals);

    private List<PeriodKey> PeriodsOf(Division division) => [.. start.Keys.Where(period => period.Division == division)];

    private Loss LossOf(SupposedDefault supposed, Division division, int index) =>
        new LossEvent(supposed.Event, division, TierOneIn(division).FirstDay, supposed.Defaulter).NextLoss(
            supposed.Losses[division], losses.Values.Select(loss => loss.Number).DefaultIfEmpty().Max() + index + 1, losses.Values);

    private WaterfallInput Input(Loss loss, LossTerms terms)
    {
        var (given, tierOne) = start[(loss.Division, loss.Period)];
        var lossEvent = events.GetValueOrDefault((loss.Event, loss.Division))
            ?? given.SoFar?.Events.FirstOrDefault(known => known.Id == loss.Event)
            ?? new(loss.Event, loss.Division, loss.Period, loss.Defaulter);
        var fromDeposit = loss.Defaulter is { } defaulter ? TakeDeposits(given, defaulter, terms, lossEvent) : Money.Zero;
        return new(loss, terms, lossEvent, fromDeposit, tierOne.Members.Sum(member => member.AverageRfd), given.Counterparties);
    }

    /// <summary>The defaulter's own deposit; then, after its other resources, its affiliates' in proportion (Rule 4, Section 6).</summary>
    private Money TakeDeposits(SupposedDivision given, string defaulter, LossTerms terms, LossEvent lossEvent)
    {
        var left = deposits[terms.Division];
        var own = Money.Min(terms.AfterOffMarket, left.GetValueOrDefault(defaulter));
        left[defaulter] = left.GetValueOrDefault(defaulter) - own;

        var affiliates = given.Affiliates.GetValueOrDefault(defaulter, []).ToDictionary(member => member, member => left[member]);
        var shares = MarginAffiliates.Shares(terms.AfterOffMarket - own - lossEvent.OtherResourcesFor(terms), affiliates);
        foreach (var (affiliate, share) in shares)
        {
            left[affiliate] -= share;
        }

        return own + shares.Values.Sum();
    }

    /// <summary>The loss gets the untouched Corporate Contribution, unless an earlier loss here has drawn on one.</summary>
    private IReadOnlyList<WaterfallResult> Determine(List<WaterfallInput> inputs, CorporateContribution untouched, DateTimeOffset at)
    {
        var contribution = CorporateContribution.Governing(inputs.Min(input => input.Loss.Period), drawn.Values.Append(untouched));
        var (results, after) = Waterfall.Run(inputs, contribution ?? untouched, at, at, Supposition.Rulebook);
        if (after.ReducedUntil is { } until)
        {
            drawn[until] = after;
        }

        foreach (var (loss, lossEvent, _, _) in results)
        {
            losses[loss.Id] = loss;
            events[(loss.Event, loss.Division)] = lossEvent;
            Allocate((loss.Division, loss.Period), at);
        }

        return results;
    }

    private void OpenRoundsUpTo(DateTimeOffset time)
    {
        while (nextRounds.Count > 0 && nextRounds.MinBy(next => (next.Value, next.Key)) is var (period, at) && at <= time)
        {
            Allocate(period, at);
        }
    }

    private void Allocate(PeriodKey period, DateTimeOffset at)
    {
        var own = losses.Values.Where(loss => (loss.Division, loss.Period) == period);
        var result = TierOne.Allocate(periods[period], own, at, at, Supposition.Rulebook);
        allocations.AddRange(result.Allocations);
        foreach (var loss in result.Losses)
        {
            losses[loss.Id] = loss;
        }

        periods[period] = result.Period;
        Withdrawal[] withdrawals = [.. result.Period.Withdrawals, .. Leaving(period.Division, at)];
        foreach (var key in PeriodsOf(period.Division))
        {
            periods[key] = periods[key] with { Charges = result.Period.Charges, Withdrawals = withdrawals };
        }

        nextRounds.Remove(period);
        if (result.NextRoundAt is { } next && result.Period.Rounds.Count < MostRounds)
        {
            nextRounds[period] = next;
        }
    }

    /// <summary>Each withdraws in the earliest round that is open to it, and is still a member when the supposed Period begins.</summary>
    private IEnumerable<Withdrawal> Leaving(Division division, DateTimeOffset at) => (
        from member in Supposition.Withdrawing
        from period in PeriodsOf(division).Select(key => periods[key])
        where period.Members.Any(account => account.Member == member)
            && !period.Withdrawals.Any(given => given.Member == member && given.AppliesTo(period.FirstDay))
        from round in period.Rounds
        where round.WindowIsOpen(at)
        orderby round.OpenedAt, round.Period
        let date = PeriodsOf(division).Select(key => key.FirstDay.AddDays(1)).Append(round.WithdrawBy).Max()
        select Withdrawal.From(Guid.Empty, member, round, at, date, period.Members)).DistinctBy(given => given.Member);
}
