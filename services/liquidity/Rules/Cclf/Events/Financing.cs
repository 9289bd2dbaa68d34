namespace Backstop.Liquidity.Rules;

/// <summary>A delivery as it stood, and the repos just opened to finance it.</summary>
public sealed record FinancedDelivery(DueDelivery Delivery, IReadOnlyList<Repo> Repos);

/// <summary>One pass of financing: paragraph (b)(i)(D) to (F).</summary>
/// <param name="Event">The event afterwards.</param>
/// <param name="Deliveries">Each delivery that was waiting.</param>
/// <param name="Indirect">What each member takes of the Remaining Financing Amount.</param>
/// <param name="Workings">For each member that could be asked.</param>
public sealed record Financing(
    CclfEvent Event,
    IReadOnlyList<FinancedDelivery> Deliveries,
    IReadOnlyDictionary<string, Money> Indirect,
    IReadOnlyDictionary<string, IReadOnlyList<Working>> Workings)
{
    /// <param name="cclfEvent">The event, with the deliveries that wait.</param>
    /// <param name="limits">The Individual Total Amount of each Netting Member that has not defaulted or left.</param>
    /// <param name="otherEvents">Their open repos count against the same limits.</param>
    /// <param name="today">The Purchase Date is this day, or the next Business Day.</param>
    /// <param name="rulebook">The calendar and parameters.</param>
    public static Financing Arrange(
        CclfEvent cclfEvent,
        IReadOnlyDictionary<string, Money> limits,
        IEnumerable<CclfEvent> otherEvents,
        DateOnly today,
        Rulebook rulebook)
    {
        var open = otherEvents.Append(cclfEvent).SelectMany(each => each.Repos).ToLookup(repo => repo.Buyer, repo => repo.Outstanding);
        var unused = limits.ToDictionary(limit => limit.Key, limit => (limit.Value - open[limit.Key].Sum()).AtLeastZero());

        // (D): each Direct Affected Member finances its own deliveries, in the order given, up to its total.
        var direct = new List<Money>();
        foreach (var delivery in cclfEvent.Unfinanced)
        {
            direct.Add(Money.Min(delivery.Amount, unused.GetValueOrDefault(delivery.Member)));
            if (direct[^1].IsPositive)
            {
                unused[delivery.Member] -= direct[^1];
            }
        }

        // (E) and (F): the rest is spread by unused capacity, which therefore nobody exceeds.
        var remaining = cclfEvent.Shortfall - direct.Sum();
        var spread = Money.Min(remaining, unused.Values.Sum());
        var indirect = Split.ProRata(spread, unused.Select(each => new Stake(each.Key, each.Value)));
        var workings = limits.ToDictionary(limit => limit.Key, IReadOnlyList<Working> (limit) =>
        [
            Working.Of("Individual Total Amount", limit.Value),
            Working.Of("Less repos already open, in all CCLF Events", open[limit.Key].Sum()),
            Working.Of(
                "Less its own deliveries, financed now", direct.Where((_, index) => cclfEvent.Unfinanced[index].Member == limit.Key).Sum()),
            Working.Of("Unused, at least zero", unused[limit.Key]),
            Working.Of("All members' unused capacity", unused.Values.Sum()),
            Working.Of("Remaining Financing Amount, up to that capacity", spread),
            Working.Of("Its share of that: remaining x unused / all", indirect[limit.Key]),
        ]);

        var (after, deliveries) = OpenRepos(cclfEvent, direct, indirect, rulebook.Ficc.OnOrAfter(today), rulebook);
        return new(after, deliveries, indirect, workings);
    }

    // Members take the deliveries in turn, so there are as few repos as can be.
    private static (CclfEvent, List<FinancedDelivery>) OpenRepos(
        CclfEvent cclfEvent, List<Money> direct, IReadOnlyDictionary<string, Money> indirect, DateOnly day, Rulebook rulebook)
    {
        var toPlace = new SortedDictionary<string, Money>(indirect.ToDictionary(), StringComparer.Ordinal);
        var (repos, unfinanced, financed) = (cclfEvent.Repos.ToList(), new List<DueDelivery>(), new List<FinancedDelivery>());
        foreach (var (index, delivery) in cclfEvent.Unfinanced.Index())
        {
            var buyers = InTurn.Take(delivery.Amount - direct[index], toPlace.Keys, member => toPlace[member]);
            buyers.ForEach(buyer => toPlace[buyer.Item] -= buyer.Amount);
            buyers.Insert(0, (delivery.Member, direct[index]));

            // (a)(L): 30 calendar days, or 60 for mortgage-backed securities.
            var term = rulebook.Value(
                delivery.Class == FinancedClass.MortgageBacked ? Parameters.CclfMortgageTermDays : Parameters.CclfTermDays, day);
            var (left, before) = (delivery, repos.Count);
            foreach (var (buyer, price) in buyers.Where(buyer => buyer.Amount.IsPositive))
            {
                var par = Portion.Of(left.Par, price, left.Amount);
                repos.Add(
                    new($"{cclfEvent.Id}/{repos.Count + 1}", buyer, delivery.Security, par, price, cclfEvent.Rate, day, day.AddDays(term)));
                left = left with { Par = left.Par - par, Amount = left.Amount - price };
            }

            financed.Add(new(delivery, repos[before..]));
            unfinanced.Add(left);
        }

        return (cclfEvent with { Repos = repos, Unfinanced = unfinanced.FindAll(delivery => delivery.Amount.IsPositive) }, financed);
    }
}
