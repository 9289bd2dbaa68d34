namespace Backstop.Liquidity.Rules;

/// <summary>
/// From obligations to deposits: Section 5's A = B - C - D x B / E. D is raised under clause (iii) until the providers that still
/// owe have had all of the excess Commitments. Take obligations of 50, 30 and 20, with 70 committed by the first and 10 from
/// outside. Clause (i) gives 5, 3 and 2. The first one's excess of 20 gives the others 12 and 8. The deposits are 0, 15 and 10.
/// </summary>
internal sealed class CommitmentOffsets
{
    private readonly Dictionary<string, Money> own;
    private readonly IReadOnlyDictionary<string, Money> outsideShares;
    private readonly Dictionary<string, Money> stillOwed;
    private readonly CappedShares excessShares;

    public CommitmentOffsets(NsccHistory history, List<Provider> providers, IReadOnlyDictionary<string, Money> obligations, DateOnly day)
    {
        // C: its own and its Designated Lenders' Commitments.
        own = providers.ToDictionary(provider => provider.Id, provider => history.CommitmentsOf(provider.Party, day));

        // D(i): the Commitments that count for no provider, shared by B / E.
        var allObligations = obligations.Values.Sum();
        var outside = history.AllCommitments(day) - own.Values.Sum();
        outsideShares =
            Split.ProRata(allObligations.IsZero ? Money.Zero : outside, obligations.Select(owed => new Stake(owed.Key, owed.Value)));
        stillOwed = own.Keys.ToDictionary(id => id, id => (obligations[id] - own[id] - outsideShares[id]).AtLeastZero());

        // D(ii) and (iii): providers' Commitments in excess of their obligations, allocated in full.
        var excess = obligations.Sum(owed => (own[owed.Key] - owed.Value).AtLeastZero());
        excessShares = Split.Capped(excess, obligations.Select(owed => new CappedStake(owed.Key, owed.Value, stillOwed[owed.Key])));
        Totals =
        [
            Working.Of("Sum of all obligations", allObligations),
            Working.Of("Commitments are those in force on", day),
            Working.Of("Commitments that count for no provider", outside),
            Working.Of("Providers' Commitments in excess of their obligations", excess),
        ];
    }

    public IReadOnlyList<Working> Totals { get; }

    public Money Deposit(string provider) => stillOwed[provider] - excessShares.Shares[provider];

    public IEnumerable<Working> Workings(string provider) =>
    [
        .. Totals,
        Working.Of("Less its own and its Designated Lenders' Commitments", own[provider]),
        Working.Of("Less its share, by obligation, of those for no provider", outsideShares[provider]),
        .. ExcessWorkings(provider),
        Working.Of("Deposit, at least zero", Deposit(provider)),
    ];

    private Working[] ExcessWorkings(string provider) => excessShares.AtCap.Contains(provider) || excessShares.Spread.IsZero
        ? [Working.Of("Less its share of the excess, up to what it still owes", excessShares.Shares[provider])]
        :
        [
            Working.Of("Excess left for the providers that owe to the end", excessShares.Spread),
            Working.Of("Sum of those providers' obligations", excessShares.SpreadWeight),
            Working.Of("Less its share of that excess, by obligation", excessShares.Shares[provider]),
        ];
}
