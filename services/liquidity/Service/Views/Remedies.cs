using Backstop.Contracts.Views;

namespace Backstop.Liquidity.Service;

/// <summary>What can be done now with a repo, a call or an event. None is offered that would be refused.</summary>
internal static class Remedies
{
    public static IEnumerable<Remedy> For(Repo repo)
    {
        if (repo.UncalledPrice.IsPositive)
        {
            yield return Remedy.Of<TerminateCclfTransaction>(new { Transaction = repo.Id, Par = repo.UncalledPar });
        }

        if (repo.MayBeClosedOut)
        {
            yield return Remedy.Of<CloseOutCclfTransaction>(new { Transaction = repo.Id });
        }
    }

    public static IEnumerable<Remedy> For(Demand demand, UnitOfWork work, IReadOnlySet<string> gone)
    {
        yield return Remedy.Of<PaySupplementalDeposit>(
            new { demand.Member, Amount = demand.OutstandingOn(work.Today), Notice = demand.Id });
        if (work.Now <= demand.DueAt)
        {
            yield break;
        }

        yield return Remedy.Of<DebitSupplementalDeposit>(new { demand.Member });
        if (!gone.Contains(demand.Member))
        {
            yield return Remedy.Of<CeaseToAct>(new { Event = $"{demand.Member}-default", demand.Member, Divisions = Division.NSCC });
        }
    }

    public static Remedy ToFinance(CclfEvent cclfEvent) => Remedy.Of<FinanceCclfDeliveries>(new { Event = cclfEvent.Id });

    /// <summary>A sale ends repos first, so it takes all of the security's par to reach what was never financed.</summary>
    public static Remedy ToSell(CclfEvent cclfEvent, string security) =>
        Remedy.Of<RecordLiquidatingTrade>(new { Event = cclfEvent.Id, security, Par = cclfEvent.UnsoldPar(security) });
}
