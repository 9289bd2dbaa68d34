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
            .Where(each => each.Member != cclfEvent.Defaulter).ToDictionary(each => each.Member, each => each.Total);
        var others = (await work.Db.CclfEvents()).Where(each => each.Id != cclfEvent.Id);
        var financing = Financing.Arrange(cclfEvent, limits, others, work.Today, work.Rulebook);
        await work.Db.Save(financing.Event);

        var firstNew = financing.Deliveries.Count - newDeliveries;
        work.IssueAll(
            financing.Deliveries.Where((each, index) => index >= firstNew || each.Repos.Count > 0)
                .Select(each => Required(cclfEvent, each)));
        work.IssueAll(financing.Indirect.Where(share => share.Value.IsPositive).Select(share => new CclfFinancingIntended
        {
            Event = cclfEvent.Id,
            Member = share.Key,
            Amount = share.Value,
            Workings = financing.Workings[share.Key],
            Rule = $"{CclfCitations.Event}(E)",
        }));

        foreach (var (delivery, repos) in financing.Deliveries.Where(each => each.Repos.Count > 0))
        {
            foreach (var repo in repos)
            {
                await work.Post(LiquidityAccounts.Opened(repo));
                work.Issue(Opened(cclfEvent, delivery, repo, financing.Workings[repo.Buyer]));
            }

            work.Issue(Settled(cclfEvent, delivery, repos));
        }

        foreach (var day in financing.Deliveries.SelectMany(each => each.Repos).Select(repo => repo.TerminationDate).Distinct())
        {
            work.Schedule(NewYork.StartOf(day.AddDays(1)), new TerminationDatePassed(CclfEventSaga.IdFor(cclfEvent.Id)));
        }

        if (financing.Event.Shortfall is { IsPositive: true } shortfall)
        {
            work.Issue(new CclfShortfall
            {
                Event = cclfEvent.Id,
                Amount = shortfall,
                Workings =
                [
                    Working.Of("To be financed", cclfEvent.Shortfall),
                    Working.Of("Less all that members could finance", cclfEvent.Shortfall - shortfall),
                ],
                Rule = $"{CclfCitations.Event}(F)",
            });
        }
    }

    private static CclfFinancingRequired Required(CclfEvent cclfEvent, FinancedDelivery financed)
    {
        var (delivery, repos) = financed;
        var own = repos.Where(repo => repo.Buyer == delivery.Member).ToList();
        var others = repos.Except(own).ToList();
        return new()
        {
            Event = cclfEvent.Id,
            Member = delivery.Member,
            Security = delivery.Security,
            Par = delivery.Par,
            Amount = delivery.Amount,
            ParKept = own.Sum(repo => repo.Par),
            ParToDeliver = others.Sum(repo => repo.Par),
            Workings =
            [
                Working.Of("Cash that FICC owes for the delivery", delivery.Amount),
                Working.Of("Financed by the member itself", own.Sum(repo => repo.PurchasePrice)),
                Working.Of("Financed by other members", others.Sum(repo => repo.PurchasePrice)),
                Working.Of("Not yet financed, and not to be delivered", delivery.Amount - repos.Sum(repo => repo.PurchasePrice)),
            ],
            Rule = $"{CclfCitations.Event}(B) and (C)",
        };
    }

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
        Workings = [.. repos.Select(repo => Working.Of($"Financed by {repo.Id}", repo.PurchasePrice))],
        Rule = CclfCitations.Event,
    };
}
