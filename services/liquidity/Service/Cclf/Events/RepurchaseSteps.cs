namespace Backstop.Liquidity.Service;

internal static class RepurchaseSteps
{
    /// <summary>Tells each buyer of the repurchase that was just added to its repo.</summary>
    public static async Task GiveNotice(UnitOfWork work, CclfEvent cclfEvent, IReadOnlyList<Repo> called, DateOnly date, string rule)
    {
        await work.Db.Save(cclfEvent);
        work.IssueAll(called.Select(repo => new CclfTerminationNotice
        {
            Event = cclfEvent.Id,
            Transaction = repo.Id,
            Member = repo.Buyer,
            Security = repo.Security,
            Par = repo.Repurchases[^1].Par,
            RepurchaseDate = date,
            RepurchasePrice = repo.Repurchases[^1].Price,
            Workings = repo.Workings(repo.Repurchases[^1]),
            Rule = rule,
        }));
        work.ScheduleAtOpening(date, new RepurchaseDateCame(CclfEventSaga.IdFor(cclfEvent.Id)));
    }

    public static async Task Settle(UnitOfWork work, CclfEvent cclfEvent)
    {
        var day = NewYork.DayOf(work.SubmittedAt);
        foreach (var before in cclfEvent.Repos)
        {
            var repo = before;
            foreach (var (index, part) in before.Repurchases.Index().Where(due => !due.Item.IsSettled && due.Item.Date <= day))
            {
                repo = repo.Settle(index);
                cclfEvent = cclfEvent.With(repo);
                await work.Post(LiquidityAccounts.Ended(nameof(CclfRepurchased), repo, part));
                work.Issue(new CclfRepurchased
                {
                    Event = cclfEvent.Id,
                    Transaction = repo.Id,
                    Member = repo.Buyer,
                    Par = part.Par,
                    PurchasePrice = part.PurchasePrice,
                    PriceDifferential = part.Differential,
                    RepurchasePrice = part.Price,
                    Outstanding = repo.Outstanding,
                    Workings = repo.Workings(part),
                    Rule = CclfCitations.Repurchase,
                });
            }
        }

        await work.Db.Save(cclfEvent);
    }
}
