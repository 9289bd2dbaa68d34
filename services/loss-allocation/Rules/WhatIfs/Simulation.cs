namespace Backstop.LossAllocation.Rules;

/// <summary>Plays a supposition through the waterfall and the rounds, with the same rules and in the same order as the service.</summary>
public sealed class Simulation
{
    /// <summary>What is left after so many rounds is reported as still waiting.</summary>
    public const int MostRounds = 12;

    private readonly Supposition supposition;
    private readonly Dictionary<Division, TierOneBook> books;
    private readonly Dictionary<Division, DateTimeOffset> nextRounds = [];
    private readonly List<WaterfallResult> waterfalls = [];
    private readonly List<RoundAllocation> allocations = [];
    private readonly OrderedDictionary<string, Loss> losses = [];
    private readonly Dictionary<Division, Dictionary<string, Money>> deposits = [];

    private Simulation(Supposition supposition, Dictionary<Division, TierOneBook> books)
    {
        (this.supposition, this.books) = (supposition, books);
        foreach (var division in supposition.Divisions.Where(each => books.ContainsKey(each.Division)))
        {
            deposits[division.Division] = new(division.Deposits);
            foreach (var loss in division.SoFar?.Losses.Where(loss => !loss.IsHeld) ?? [])
            {
                losses.Add(loss.Id, loss);
            }

            Allocate(division.Division, supposition.Now);
        }

        var contribution = supposition.Contribution;
        foreach (var supposed in supposition.Defaults)
        {
            // Each loss is determined at the opening of the Business Day on which its event falls, or now if that has passed.
            var opening = NewYork.Opening(supposition.Rulebook.Ficc.OnOrAfter(supposed.Day));
            var at = opening > supposition.Now ? opening : supposition.Now;
            OpenRoundsUpTo(at);
            var inputs = supposed.Losses.Keys.Order().Select((division, index) => Input(supposed, division, index)).ToList();
            (var results, contribution) = Waterfall.Run(inputs, contribution, at, at, supposition.Rulebook);
            waterfalls.AddRange(results);
            foreach (var loss in results.Select(result => result.Loss))
            {
                losses.Add(loss.Id, loss);
                Allocate(loss.Division, at);
            }
        }

        OpenRoundsUpTo(DateTimeOffset.MaxValue);
    }

    public Supposition Supposition => supposition;

    /// <summary>Each loss as it left the waterfall for Tier One.</summary>
    public IReadOnlyList<WaterfallResult> Waterfalls => waterfalls;

    public IReadOnlyList<RoundAllocation> Allocations => allocations;

    /// <summary>Each supposed loss at the end, with what is unallocated or still waits.</summary>
    public IEnumerable<Loss> Losses => waterfalls.Select(result => losses[result.Loss.Id]);

    /// <summary>The charges for the supposed losses. Those for real losses that were waiting are in <see cref="Allocations"/>.</summary>
    public IEnumerable<Charge> Charges => waterfalls.SelectMany(result => result.Charges)
        .Concat(allocations.Where(each => waterfalls.Exists(result => result.Loss.Id == each.Loss.Id)).SelectMany(each => each.Charges))
        .Select(each => each.Charge);

    public static Decision<Simulation> Run(Supposition supposition)
    {
        if (supposition.Check() is { } refusal)
        {
            return refusal;
        }

        var books = new Dictionary<Division, TierOneBook>();
        foreach (
            var division in supposition.Divisions.Where(
                each => supposition.Defaults.Any(supposed => supposed.Losses.ContainsKey(each.Division))))
        {
            var period = supposition.PeriodIn(division.Division);
            var (figures, missing) = division.SoFar?.Figures is { } fixedFigures
                ? (fixedFigures, [])
                : AverageRfds.Fix(period, division.Roster, division.Rfds, supposition.Rulebook);
            if (missing.Count > 0)
            {
                return new Refusal("RfdMissing", $"These are missing: {string.Join("; ", missing)}. Add them to the required deposits.");
            }

            books[division.Division] = AtFirst(division, new(period.FirstDay, figures));
        }

        return new Simulation(supposition, books);
    }

    public TierOneBook BookOf(Division division) => books[division];

    /// <summary>Runs again with other losses or withdrawals. The members' figures stay as they are.</summary>
    public Simulation Again(Supposition changed) => new(
        changed, books.ToDictionary(book => book.Key, book => AtFirst(DivisionOf(book.Key), new(book.Value.Period, book.Value.Members))));

    /// <summary>All that a member would be charged from now on, for the supposed losses and any that were waiting.</summary>
    public Money BillOf(string member, Division division) =>
        waterfalls.SelectMany(result => result.Charges).Concat(allocations.SelectMany(allocation => allocation.Charges))
            .Where(each => each.Charge.Member == member && each.Charge.Division == division).Sum(each => each.Charge.Amount);

    /// <summary>The Period's whole Tier One history at the end, real and supposed.</summary>
    public DivisionRecord RecordOf(Division division) => new(
        new Dictionary<DateOnly, IReadOnlyList<LiableMember>> { [books[division].Period] = books[division].Members },
        [.. losses.Values.Where(loss => loss.Division == division)],
        books[division].Charges,
        books[division].Withdrawals);

    private static TierOneBook AtFirst(SupposedDivision division, TierOneBook empty) => division.SoFar is { } soFar
        ? empty with { Rounds = [.. soFar.Rounds], Charges = [.. soFar.Charges], Withdrawals = soFar.Withdrawals }
        : empty;

    private SupposedDivision DivisionOf(Division division) => supposition.Divisions.Single(each => each.Division == division);

    private WaterfallInput Input(SupposedDefault supposed, Division division, int index)
    {
        var (book, terms, soFar) = (books[division], supposed.TermsIn(division), DivisionOf(division).SoFar);
        var lossEvent = soFar?.Events.FirstOrDefault(each => each.Id == supposed.Event)
            ?? new(supposed.Event, division, book.Period, supposed.Defaulter);
        var loss = new Loss
        {
            Id = $"{supposed.Event}/{division}/{(soFar?.Losses.Count(each => each.Event == supposed.Event) ?? 0) + 1}",
            Number = losses.Values.Select(each => each.Number).DefaultIfEmpty().Max() + index + 1,
            Division = division,
            Event = supposed.Event,
            Period = book.Period,
            Defaulter = supposed.Defaulter,
            Amount = terms.Amount,
        };
        return new(
            loss,
            terms,
            lossEvent,
            supposed.Defaulter is { } defaulter ? TakeDeposits(defaulter, terms, lossEvent.UnusedResources) : Money.Zero,
            book.Members.Sum(member => member.AverageRfd),
            DivisionOf(division).Counterparties);
    }

    /// <summary>The defaulter's own deposit; then, after its other resources, its affiliates' in proportion (Rule 4, Section 6).</summary>
    private Money TakeDeposits(string defaulter, LossTerms terms, Money unusedResources)
    {
        var left = deposits[terms.Division];
        var own = Money.Min(terms.AfterOffMarket, left[defaulter]);
        left[defaulter] -= own;

        var affiliates = DivisionOf(terms.Division).Affiliates.GetValueOrDefault(defaulter, []);
        var unmet = (terms.AfterOffMarket - own - terms.OtherResources - unusedResources).AtLeastZero();
        var shares = Split.ProRata(
            Money.Min(unmet, affiliates.Sum(affiliate => left[affiliate])), affiliates.Select(each => new Stake(each, left[each])));
        foreach (var (affiliate, share) in shares)
        {
            left[affiliate] -= share;
        }

        return own + shares.Values.Sum();
    }

    private void OpenRoundsUpTo(DateTimeOffset time)
    {
        while (nextRounds.Count > 0 && nextRounds.MinBy(next => (next.Value, next.Key)) is var (division, at) && at <= time)
        {
            Allocate(division, at);
        }
    }

    private void Allocate(Division division, DateTimeOffset at)
    {
        var result =
            TierOne.Allocate(books[division], losses.Values.Where(loss => loss.Division == division), at, at, supposition.Rulebook);
        var book = result.Book;
        allocations.AddRange(result.Allocations);
        foreach (var loss in result.Losses)
        {
            losses[loss.Id] = loss;
        }

        if (book.Rounds.Find(round => round.WindowIsOpen(at)) is { } open)
        {
            var leaving = supposition.Withdrawing.Where(member => book.Members.Any(figures => figures.Member == member))
                .Except(book.Withdrawals.Where(each => each.Governs(book.Period)).Select(each => each.Member))
                .Select(member => Withdrawal.From(Guid.Empty, member, open, at, open.WithdrawBy, book.Members));
            book = book with { Withdrawals = [.. book.Withdrawals, .. leaving] };
        }

        books[division] = book;
        nextRounds.Remove(division);
        if (result.NextRoundAt is { } next && book.Rounds.Count < MostRounds)
        {
            nextRounds[division] = next;
        }
    }
}
