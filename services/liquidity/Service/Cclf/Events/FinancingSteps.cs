namespace Backstop.Liquidity.Service;

/// <summary>The notices of Section 2a(b)(i), in its order.</summary>
internal static class FinancingSteps
{
    public static void Announce(UnitOfWork work, CclfEvent cclfEvent) => work.Issue(new CclfEventDeclared
    {
        Event = cclfEvent.Id,
        Defaulter = cclfEvent.Defaulter,
        Statement =
            $"FICC declares a CCLF Event for the default of {cclfEvent.Defaulter}. Each Netting Member should look up its Individual " +
            "Total Amount in its latest liquidity funding report.",
        Rule = $"{CclfCitations.Event}(A)",
    });

    public static async Task Finance(UnitOfWork work, CclfEvent cclfEvent, int newDeliveries)
    {
        var limits = (await work.Funders((await work.AmountsInForce())!))
            .Where(funder => funder.Member != cclfEvent.Defaulter).ToDictionary(funder => funder.Member, funder => funder.Total);
        var others = (await work.Db.CclfEvents()).Where(other => other.Id != cclfEvent.Id);
        var financing = Financing.Arrange(cclfEvent, limits, others, work.Today, work.Rulebook);
        await work.Db.Save(financing.Event);

        var firstNew = financing.Deliveries.Count - newDeliveries;
        work.IssueAll(
            financing.Deliveries.Where((financed, index) => index >= firstNew || financed.Repos.Count > 0)
                .Select(financed => Required(cclfEvent, financed)));
        work.IssueAll(financing.Indirect.Where(share => share.Value.IsPositive).Select(share => new CclfFinancingIntended
        {
            Event = cclfEvent.Id,
            Member = share.Key,
            Amount = share.Value,
            Workings = financing.Workings[share.Key],
            Rule = $"{CclfCitations.Event}(E)",
        }));

        foreach (var (delivery, repos) in financing.Deliveries.Where(financed => financed.Repos.Count > 0))
        {
            foreach (var repo in repos)
            {
                await work.Post(LiquidityAccounts.Opened(repo));
                work.Issue(Opened(cclfEvent, delivery, repo, financing.Workings[repo.Buyer]));
            }

            work.Issue(Settled(cclfEvent, delivery, repos));
        }

        foreach (var day in financing.Deliveries.SelectMany(financed => financed.Repos).Select(repo => repo.TerminationDate).Distinct())
        {
            work.Schedule(NewYork.StartOf(day.AddDays(1)), new TerminationDatePassed(CclfEventSaga.IdFor(cclfEvent.Id)));
        }

        if (financing.Event.Shortfall is { IsPositive: true } shortfall)
        {
            work.Issue(new CclfShortfall
            {
                Event = cclfEvent.Id,
                Amount = shortfall,
                Workings = financing.ShortfallWorkings,
                Rule = $"{CclfCitations.Event}(F)",
            });
        }
    }

    private static CclfFinancingRequired Required(CclfEvent cclfEvent, FinancedDelivery financed) => new()
    {
        Event = cclfEvent.Id,
        Member = financed.Delivery.Member,
        Security = financed.Delivery.Security,
        Par = financed.Delivery.Par,
        Amount = financed.Delivery.Amount,
        ParKept = financed.Own.Sum(repo => repo.Par),
        ParToDeliver = financed.Others.Sum(repo => repo.Par),
        Workings = financed.Workings,
        Rule = $"{CclfCitations.Event}(B) and (C)",
    };

    private static CclfTransactionOpened Opened(
        CclfEvent cclfEvent, DueDelivery delivery, Repo repo, IReadOnlyList<Working> workings) => new()
        {
            Event = cclfEvent.Id,
            Transaction = repo.Id,
            Member = repo.Buyer,
            Direct = repo.Buyer == delivery.Member,
            Security = repo.Security,
            Par = repo.Par,
            PurchasePrice = repo.PurchasePrice,
            Rate = repo.Rate,
            PurchaseDate = repo.PurchaseDate,
            TerminationDate = repo.TerminationDate,
            Workings =
        [
            .. workings,
            Working.Of("Purchase Price: the part placed in this delivery", repo.PurchasePrice),
            Working.Of("Par of the delivery", delivery.Par),
            Working.Of("Cash owed for it", delivery.Amount),
            Working.Of("Par purchased, in the same proportion", repo.Par),
        ],
            Rule = $"{CclfCitations.Event}{(repo.Buyer == delivery.Member ? "(D)" : "(E)")}",
        };

    private static CclfDeliverySettled Settled(CclfEvent cclfEvent, DueDelivery delivery, IReadOnlyList<Repo> repos) => new()
    {
        Event = cclfEvent.Id,
        Member = delivery.Member,
        Security = delivery.Security,
        Par = repos.Sum(repo => repo.Par),
        Amount = repos.Sum(repo => repo.PurchasePrice),
        Workings = [.. repos.GroupBy(repo => repo.Buyer == delivery.Member ? "the member itself" : "other members")
            .Select(by => Working.Of($"Financed by {by.Key}", by.Sum(repo => repo.PurchasePrice)))],
        Rule = CclfCitations.Event,
    };
}
