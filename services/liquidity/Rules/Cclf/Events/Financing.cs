namespace Backstop.Liquidity.Rules;

/// <summary>A delivery as it stood, and the repos just opened to finance it.</summary>
public sealed record FinancedDelivery(DueDelivery Delivery, IReadOnlyList<Repo> Repos)
{
    public IEnumerable<Repo> Own => Repos.Where(repo => repo.Buyer == Delivery.Member);

    public IEnumerable<Repo> Others => Repos.Except(Own);

    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("Cash that FICC owes for the delivery", Delivery.Amount),
        Working.Of("Financed by the member itself", Own.Sum(repo => repo.PurchasePrice)),
        Working.Of("Financed by other members", Others.Sum(repo => repo.PurchasePrice)),
        Working.Of("Not yet financed, and not to be delivered", Delivery.Amount - Repos.Sum(repo => repo.PurchasePrice)),
    ];
}

/// <summary>One pass of financing: paragraph (b)(i)(D) to (F). Indirect shares are those of the Remaining Financing Amount.</summary>
public sealed record Financing(
    CclfEvent Event,
    IReadOnlyList<FinancedDelivery> Deliveries,
    IReadOnlyDictionary<string, Money> Indirect,
    IReadOnlyDictionary<string, IReadOnlyList<Working>> Workings)
{
    public IReadOnlyList<Working> ShortfallWorkings =>
    [
        Working.Of("To be financed", Deliveries.Sum(financed => financed.Delivery.Amount)),
        Working.Of("Less all that members could finance", Deliveries.SelectMany(met => met.Repos).Sum(repo => repo.PurchasePrice)),
    ];

    /// <summary>The limits are the Individual Total Amounts of those who remain. Repos in other events count against them too.</summary>
    public static Financing Arrange(
        CclfEvent cclfEvent, IReadOnlyDictionary<string, Money> limits, IEnumerable<CclfEvent> others, DateOnly today, Rulebook rulebook)
    {
        var open = others.Append(cclfEvent).SelectMany(declared => declared.Repos).ToLookup(repo => repo.Buyer, repo => repo.Outstanding);
        var unused = limits.ToDictionary(limit => limit.Key, limit => (limit.Value - open[limit.Key].Sum()).AtLeastZero());
        var direct = FinanceOwnDeliveries(cclfEvent.Unfinanced, unused);

        // (E) and (F): the rest is spread by unused capacity, which therefore nobody exceeds.
        var remaining = cclfEvent.Shortfall - direct.Sum();
        var spread = Money.Min(remaining, unused.Values.Sum());
        var indirect = Split.ProRata(spread, unused.Select(room => new Stake(room.Key, room.Value)));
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

    /// <summary>(D): each Direct Affected Member finances its own deliveries, in the order given, out of its unused capacity.</summary>
    private static List<Money> FinanceOwnDeliveries(IEnumerable<DueDelivery> deliveries, Dictionary<string, Money> unused)
    {
        var direct = new List<Money>();
        foreach (var delivery in deliveries)
        {
            direct.Add(Money.Min(delivery.Amount, unused.GetValueOrDefault(delivery.Member)));
            if (direct[^1].IsPositive)
            {
                unused[delivery.Member] -= direct[^1];
            }
        }

        return direct;
    }

    /// <summary>Members take the deliveries in turn, so there are as few repos as can be.</summary>
    private static (CclfEvent, List<FinancedDelivery>) OpenRepos(
        CclfEvent cclfEvent, List<Money> direct, IReadOnlyDictionary<string, Money> indirect, DateOnly day, Rulebook rulebook)
    {
        var toPlace = new SortedDictionary<string, Money>(indirect.ToDictionary(), StringComparer.Ordinal);
        var repos = cclfEvent.Repos.ToList();
        var unfinanced = new List<DueDelivery>();
        var financed = new List<FinancedDelivery>();
        foreach (var (index, delivery) in cclfEvent.Unfinanced.Index())
        {
            var buyers = InTurn.Take(delivery.Amount - direct[index], toPlace.Keys, member => toPlace[member]);
            buyers.ForEach(buyer => toPlace[buyer.Item] -= buyer.Amount);
            buyers.Insert(0, (delivery.Member, direct[index]));

            // (a)(L): 30 calendar days, or 60 for mortgage-backed securities.
            var term = rulebook.Value(
                delivery.Class == FinancedClass.MortgageBacked ? Parameters.CclfMortgageTermDays : Parameters.CclfTermDays, day);
            var left = delivery;
            var before = repos.Count;
            foreach (var (buyer, price) in buyers.Where(buyer => buyer.Amount.IsPositive))
            {
                var par = Portion.Of(left.Par, price, left.Amount);
                repos.Add(
                    new($"{cclfEvent.Id}/{repos.Count + 1}", buyer, delivery.Security, par, price, cclfEvent.Rate, day, day.AddDays(term)));
                left = left.Less(par, price);
            }

            financed.Add(new(delivery, repos[before..]));
            unfinanced.Add(left);
        }

        return (cclfEvent with { Repos = repos, Unfinanced = unfinanced.FindAll(delivery => delivery.Amount.IsPositive) }, financed);
    }
}
