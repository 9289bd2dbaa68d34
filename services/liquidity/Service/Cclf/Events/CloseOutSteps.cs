namespace Backstop.Liquidity.Service;

/// <summary>Events of Default under the repos, on either side.</summary>
internal static class CloseOutSteps
{
    public static async Task AnnounceBuyerDefault(UnitOfWork work, string member) => work.IssueAll(
        from cclfEvent in await work.Db.CclfEvents()
        from repo in cclfEvent.Repos
        where repo.Buyer == member && repo.Outstanding.IsPositive
        select new CclfBuyerDefaulted
        {
            Event = cclfEvent.Id,
            Transaction = repo.Id,
            Member = member,
            Outstanding = repo.Outstanding,
            Workings = repo.OutstandingWorkings(),
            Rule = CclfCitations.BuyerDefault,
        });

    /// <summary>Each buyer is told once for each repo, when its right arises.</summary>
    public static Task Allow(UnitOfWork work, CclfEvent cclfEvent, bool corporationDefault)
    {
        var day = NewYork.DayOf(work.SubmittedAt);
        foreach (var repo in cclfEvent.Repos.Where(repo => repo.GainsRightToCloseOut(day, corporationDefault)))
        {
            cclfEvent = cclfEvent.With(repo with { MayBeClosedOut = true });
            work.Issue(new CclfCloseOutAllowed
            {
                Event = cclfEvent.Id,
                Transaction = repo.Id,
                Member = repo.Buyer,
                Outstanding = repo.Outstanding,
                CorporationDefault = corporationDefault,
                Workings = repo.OutstandingWorkings(),
                Rule = CclfCitations.CloseOut,
            });
        }

        return work.Db.Save(cclfEvent);
    }

    public static async Task Record(UnitOfWork work, CclfEvent cclfEvent, Repo closed)
    {
        var rest = closed.Repurchases[^1];
        await work.Db.Save(cclfEvent.With(closed));
        await work.Post(LiquidityAccounts.Ended(nameof(CclfTransactionClosedOut), closed, rest));
        work.Issue(new CclfTransactionClosedOut
        {
            Event = cclfEvent.Id,
            Transaction = closed.Id,
            Member = closed.Buyer,
            PurchasePrice = rest.PurchasePrice,
            RepurchasePrice = rest.Price,
            Workings = closed.Workings(rest),
            Rule = CclfCitations.CloseOut,
        });
    }
}
