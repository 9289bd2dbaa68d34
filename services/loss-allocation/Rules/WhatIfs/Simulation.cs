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

    private Simulation(Supposition supposition, Dictionary<Division, TierOneBook> books)
    {
        (this.supposition, this.books) = (supposition, books);
        var contribution = supposition.Contribution;
        foreach (var supposed in supposition.Defaults)
        {
            // Each loss is determined at the opening of the Business Day on which its event falls.
            var at = NewYork.Opening(supposition.Rulebook.Ficc.OnOrAfter(supposed.Day));
            OpenRoundsUpTo(at);
            var inputs =
                supposed.Losses.OrderBy(loss => loss.Key).Select((loss, index) => Input(supposed, loss.Key, loss.Value, index)).ToList();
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

    /// <summary>Each loss at the end, with what is unallocated or still waits.</summary>
    public IEnumerable<Loss> Losses => losses.Values;

    public IEnumerable<Charge> Charges => allocations.SelectMany(allocation => allocation.Charges).Select(each => each.Charge);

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
            var (figures, missing) = AverageRfds.Fix(period, division.Roster, division.Rfds, supposition.Rulebook);
            if (missing.Count > 0)
            {
                return new Refusal("RfdMissing", $"These are missing: {string.Join("; ", missing)}. Add them to the required deposits.");
            }

            books[division.Division] = new(period.FirstDay, figures);
        }

        return new Simulation(supposition, books);
    }

    public TierOneBook BookOf(Division division) => books[division];

    /// <summary>Runs again with other losses or withdrawals. The members' figures stay as they are.</summary>
    public Simulation Again(Supposition changed) =>
        new(changed, books.ToDictionary(book => book.Key, book => new TierOneBook(book.Value.Period, book.Value.Members)));

    public Money BillOf(string member, Division division) =>
        Charges.Where(charge => charge.Member == member && charge.Division == division).Sum(charge => charge.Amount);

    private WaterfallInput Input(SupposedDefault supposed, Division division, Money amount, int index)
    {
        var book = books[division];
        var loss = new Loss
        {
            Id = $"{supposed.Event}/{division}/1",
            Number = losses.Count + index + 1,
            Division = division,
            Event = supposed.Event,
            Period = book.Period,
            Defaulter = supposed.Member,
            Amount = amount,
        };
        return new(
            loss,
            new(division, amount),
            new(supposed.Event, division, book.Period, supposed.Member),
            Money.Min(amount, supposition.Divisions.Single(each => each.Division == division).Deposits[supposed.Member]),
            book.Members.Sum(member => member.AverageRfd),
            new Dictionary<string, Counterparty>());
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

        if (book is { Rounds: [var first, ..], Withdrawals: [] })
        {
            var leaving = supposition.Withdrawing.Where(member => book.Members.Any(figures => figures.Member == member));
            book = book with
            {
                Withdrawals = [.. leaving.Select(member => Withdrawal.From(Guid.Empty, member, first, at, first.WithdrawBy, book.Members))],
            };
        }

        books[division] = book;
        nextRounds.Remove(division);
        if (result.NextRoundAt is { } next && book.Rounds.Count < MostRounds)
        {
            nextRounds[division] = next;
        }
    }
}
