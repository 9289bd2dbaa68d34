using PeriodKey = (Backstop.Kernel.Division Division, System.DateOnly FirstDay);

namespace Backstop.LossAllocation.Rules;

/// <summary>Plays a supposition through the waterfall and the rounds, with the same rules and in the same order as the service.</summary>
public sealed class Simulation
{
    /// <summary>What is left after so many rounds is reported as still waiting.</summary>
    public const int MostRounds = 12;

    private readonly Supposition supposition;
    private readonly IReadOnlyDictionary<PeriodKey, (SupposedDivision Given, TierOneBook Book)> start;
    private readonly Dictionary<PeriodKey, TierOneBook> books = [];
    private readonly Dictionary<PeriodKey, DateTimeOffset> nextRounds = [];
    private readonly List<WaterfallResult> waterfalls = [];
    private readonly List<WaterfallResult> held = [];
    private readonly List<RoundAllocation> allocations = [];
    private readonly OrderedDictionary<string, Loss> losses = [];
    private readonly Dictionary<(string Id, Division Division), LossEvent> events = [];
    private readonly Dictionary<Division, Dictionary<string, Money>> deposits = [];
    private readonly Dictionary<DateOnly, CorporateContribution> drawn = [];

    private Simulation(Supposition supposition, IReadOnlyDictionary<PeriodKey, (SupposedDivision Given, TierOneBook Book)> start)
    {
        (this.supposition, this.start) = (supposition, start);
        foreach (var (period, (given, book)) in start)
        {
            books[period] = book with { Withdrawals = [.. book.Withdrawals.Where(each => each.Member != supposition.Voiding)] };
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
        DateTimeOffset Reach(DateOnly day)
        {
            var opening = NewYork.Opening(supposition.Rulebook.Ficc.OnOrAfter(day));
            OpenRoundsUpTo(at = opening > at ? opening : at);
            return at;
        }

        foreach (var (real, terms, contribution) in supposition.Held)
        {
            var when = Reach(real.Max(loss => loss.Period));
            var inputs = real.Select(loss => Input(loss, terms.Single(each => each.Division == loss.Division)));
            held.AddRange(Determine([.. inputs], contribution ?? new(default, Money.Zero, 0), when));
        }

        foreach (var supposed in supposition.Defaults)
        {
            var when = Reach(supposed.Day);
            var inputs = supposed.Losses.Keys.Order()
                .Select((division, index) => Input(LossOf(supposed, division, index), supposed.TermsIn(division)));
            waterfalls.AddRange(Determine([.. inputs], supposition.Contribution, when));
        }

        OpenRoundsUpTo(DateTimeOffset.MaxValue);
    }

    public Supposition Supposition => supposition;

    /// <summary>Each supposed loss as it left the waterfall for Tier One.</summary>
    public IReadOnlyList<WaterfallResult> Waterfalls => waterfalls;

    /// <summary>The same, for the real losses that were held.</summary>
    public IReadOnlyList<WaterfallResult> Held => held;

    public IReadOnlyList<RoundAllocation> Allocations => allocations;

    /// <summary>Each supposed loss at the end, with what is unallocated or still waits.</summary>
    public IEnumerable<Loss> Losses => waterfalls.Select(result => losses[result.Loss.Id]);

    /// <summary>The charges for the supposed losses. Those for real ones are in <see cref="Held"/> and <see cref="Allocations"/>.</summary>
    public IEnumerable<Charge> Charges => waterfalls.SelectMany(result => result.Charges)
        .Concat(allocations.Where(each => waterfalls.Exists(result => result.Loss.Id == each.Loss.Id)).SelectMany(each => each.Charges))
        .Select(each => each.Charge);

    public static Decision<Simulation> Run(Supposition supposition)
    {
        if (supposition.Check() is { } refusal)
        {
            return refusal;
        }

        var own = supposition.Divisions.Where(each => supposition.Defaults.Any(supposed => supposed.Losses.ContainsKey(each.Division)));
        var start = new Dictionary<PeriodKey, (SupposedDivision, TierOneBook)>();
        foreach (var division in own.Concat(supposition.OtherPeriods).GroupBy(each => each.Division))
        {
            // A member that has withdrawn has one cap for all Periods, so each book has all of the Division's charges.
            var charges = division.SelectMany(each => each.SoFar?.Charges ?? []).Distinct().ToList();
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

    /// <summary>That of the Period which the supposed losses fall in.</summary>
    public TierOneBook BookOf(Division division) => books[(division, supposition.PeriodIn(division).FirstDay)];

    /// <summary>Runs again with other losses or withdrawals. The members' figures stay as they are.</summary>
    public Simulation Again(Supposition changed) => new(changed, start);

    /// <summary>All that a member would be charged from now on, for the supposed losses and any that were held or waiting.</summary>
    public Money BillOf(string member, Division division) =>
        held.Concat(waterfalls).SelectMany(result => result.Charges).Concat(allocations.SelectMany(allocation => allocation.Charges))
            .Where(each => each.Charge.Member == member && each.Charge.Division == division).Sum(each => each.Charge.Amount);

    /// <summary>The Periods' whole Tier One history at the end, real and supposed.</summary>
    public DivisionRecord RecordOf(Division division) => new(
        PeriodsOf(division).ToDictionary(period => period.FirstDay, period => books[period].Members),
        [.. losses.Values.Where(loss => loss.Division == division)],
        BookOf(division).Charges,
        BookOf(division).Withdrawals);

    private List<PeriodKey> PeriodsOf(Division division) => [.. start.Keys.Where(period => period.Division == division)];

    private Loss LossOf(SupposedDefault supposed, Division division, int index) => new()
    {
        Id = $"{supposed.Event}/{division}/{losses.Values.Count(each => (each.Event, each.Division) == (supposed.Event, division)) + 1}",
        Number = losses.Values.Select(each => each.Number).DefaultIfEmpty().Max() + index + 1,
        Division = division,
        Event = supposed.Event,
        Period = BookOf(division).Period,
        Defaulter = supposed.Defaulter,
        Amount = supposed.Losses[division],
    };

    private WaterfallInput Input(Loss loss, LossTerms terms)
    {
        var (given, book) = start[(loss.Division, loss.Period)];
        var lossEvent = events.GetValueOrDefault((loss.Event, loss.Division))
            ?? given.SoFar?.Events.FirstOrDefault(each => each.Id == loss.Event)
            ?? new(loss.Event, loss.Division, loss.Period, loss.Defaulter);
        return new(
            loss,
            terms,
            lossEvent,
            loss.Defaulter is { } defaulter ? TakeDeposits(given, defaulter, terms, lossEvent.UnusedResources) : Money.Zero,
            book.Members.Sum(member => member.AverageRfd),
            given.Counterparties);
    }

    /// <summary>The defaulter's own deposit; then, after its other resources, its affiliates' in proportion (Rule 4, Section 6).</summary>
    private Money TakeDeposits(SupposedDivision given, string defaulter, LossTerms terms, Money unusedResources)
    {
        var left = deposits[terms.Division];
        var own = Money.Min(terms.AfterOffMarket, left.GetValueOrDefault(defaulter));
        left[defaulter] = left.GetValueOrDefault(defaulter) - own;

        var affiliates = given.Affiliates.GetValueOrDefault(defaulter, []);
        var unmet = (terms.AfterOffMarket - own - terms.OtherResources - unusedResources).AtLeastZero();
        var shares = Split.ProRata(
            Money.Min(unmet, affiliates.Sum(affiliate => left[affiliate])), affiliates.Select(each => new Stake(each, left[each])));
        foreach (var (affiliate, share) in shares)
        {
            left[affiliate] -= share;
        }

        return own + shares.Values.Sum();
    }

    /// <param name="inputs">A loss in one Division or both.</param>
    /// <param name="untouched">The Corporate Contribution that it gets, unless an earlier loss here has drawn on one.</param>
    /// <param name="at">When.</param>
    private IReadOnlyList<WaterfallResult> Determine(List<WaterfallInput> inputs, CorporateContribution untouched, DateTimeOffset at)
    {
        var contribution = CorporateContribution.Governing(inputs.Min(each => each.Loss.Period), drawn.Values.Append(untouched));
        var (results, after) = Waterfall.Run(inputs, contribution ?? untouched, at, at, supposition.Rulebook);
        if (after.ReducedUntil is { } until)
        {
            drawn[until] = after;
        }

        foreach (var (loss, lossEvent, _, _) in results)
        {
            (losses[loss.Id], events[(loss.Event, loss.Division)]) = (loss, lossEvent);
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
        var result = TierOne.Allocate(books[period], own, at, at, supposition.Rulebook);
        allocations.AddRange(result.Allocations);
        foreach (var loss in result.Losses)
        {
            losses[loss.Id] = loss;
        }

        books[period] = result.Book;
        Withdrawal[] withdrawals = [.. result.Book.Withdrawals, .. Leaving(period.Division, at)];
        foreach (var each in PeriodsOf(period.Division))
        {
            books[each] = books[each] with { Charges = result.Book.Charges, Withdrawals = withdrawals };
        }

        nextRounds.Remove(period);
        if (result.NextRoundAt is { } next && result.Book.Rounds.Count < MostRounds)
        {
            nextRounds[period] = next;
        }
    }

    /// <summary>Each withdraws in the earliest round that is open to it, and is still a member when the supposed Period begins.</summary>
    private IEnumerable<Withdrawal> Leaving(Division division, DateTimeOffset at)
    {
        var periods = PeriodsOf(division);
        return (
            from member in supposition.Withdrawing
            from book in periods.Select(period => books[period])
            where book.Members.Any(each => each.Member == member)
                && !book.Withdrawals.Any(each => each.Member == member && each.Governs(book.Period))
            from round in book.Rounds
            where round.WindowIsOpen(at)
            orderby round.OpenedAt, round.Period
            let date = periods.Select(period => period.FirstDay.AddDays(1)).Append(round.WithdrawBy).Max()
            select Withdrawal.From(Guid.Empty, member, round, at, date, book.Members)).DistinctBy(each => each.Member);
    }
}
