namespace Backstop.LossAllocation.Service;

/// <summary>From the rules' results to notices. The service and the what-if calculator both come through here.</summary>
public static class NoticeForms
{
    /// <summary>The waterfall of one loss, and its part of the Corporate Contribution if it has one.</summary>
    public static IEnumerable<Notice> For(WaterfallResult result)
    {
        var loss = result.Loss;
        yield return new WaterfallApplied
        {
            Division = loss.Division,
            EventPeriod = loss.Period,
            Event = loss.Event,
            Loss = loss.Id,
            Amount = loss.Amount,
            OffMarket = result.Charged(AllocationBasis.OffMarket),
            DefaulterResources = loss.FromDeposit + loss.FromOtherResources,
            CorporateContribution = loss.Contribution,
            VoluntaryContribution = loss.Voluntary,
            TierTwo = result.Charged(AllocationBasis.TierTwo),
            TierOne = loss.Waiting,
            Workings = result.Workings,
            Rule = Citations.Waterfall,
        };
        if (loss.Contribution.IsPositive)
        {
            yield return new CorporateContributionApplied
            {
                Division = loss.Division,
                Event = loss.Event,
                Loss = loss.Id,
                Amount = loss.Contribution,
                Workings = result.ContributionWorkings,
                Rule = Citations.CorporateContribution,
            };
        }
    }

    public static LossAllocationNotice For(Charge charge, IReadOnlyList<Working> workings) => new()
    {
        Division = charge.Division,
        EventPeriod = charge.Period,
        Event = charge.Event,
        Loss = charge.Loss,
        Basis = charge.Basis,
        Member = charge.Member,
        Amount = charge.Amount,
        IssuedOn = NewYork.DayOf(charge.IssuedAt),
        DueOn = charge.DueOn,
        Statement = NoticeStatements.Of(charge),
        Workings = workings,
        Rule = charge.Basis switch
        {
            AllocationBasis.OffMarket => Citations.OffTheMarket,
            AllocationBasis.TierTwo => Citations.TierTwo,
            _ => Citations.ProRataShare,
        },
    };

    /// <summary>One notice for each of the allocation's charges, in their order.</summary>
    public static IEnumerable<LossAllocationNotice> For(RoundAllocation allocation, IEnumerable<LiableMember> figures)
    {
        var accounts = figures.ToLookup(account => account.Member);
        return allocation.Charges.Select(explained => For(explained.Charge, explained.Workings) with
        {
            Round = allocation.Round.Number,
            WithdrawBy = allocation.Round.WithdrawBy,
            OpensRound = allocation.OpensRound,
            Cap = accounts[explained.Charge.Member].Sum(account => account.Cap),
            RoundCap = allocation.RoundCap,
            Statement = NoticeStatements.Of(explained.Charge, allocation.Round, allocation.OpensRound),
        });
    }

    public static LossUnallocated Unallocated(Loss loss, Money amount) => new()
    {
        Division = loss.Division,
        Event = loss.Event,
        Loss = loss.Id,
        Amount = amount,
        Workings = loss.ExplainUnallocated(amount),
        Rule = Citations.Rounds,
    };
}
