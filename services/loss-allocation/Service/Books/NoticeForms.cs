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
            Rule = Citations.LossAllocation,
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

    public static LossAllocationNotice For(ExplainedCharge explained)
    {
        var charge = explained.Charge;
        var what = charge.Basis switch
        {
            AllocationBasis.OffMarket => "the loss on its Off-the-Market Transactions in",
            AllocationBasis.TierTwo => "its Tier Two share of the loss from",
            _ => "its Tier One share of the loss from",
        };
        return new()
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
            Statement = $"{charge.Member} must pay {charge.Amount.Display()} by {charge.DueOn.Iso()}: {what} {charge.Event}, " +
                $"in {charge.Division}'s Event Period from {charge.Period.Iso()}.",
            Workings = explained.Workings,
            Rule = Citations.LossAllocation,
        };
    }

    /// <summary>One notice for each of the allocation's charges, in their order.</summary>
    public static IEnumerable<LossAllocationNotice> For(RoundAllocation allocation, IEnumerable<LiableMember> figures)
    {
        var (round, accounts) = (allocation.Round, figures.ToLookup(each => each.Member));
        var close = $"17:00 on {round.WithdrawBy.Iso()}";
        return
            from each in allocation.Charges
            let notice = For(each)
            let words = allocation.OpensRound
                ? $"This notice begins round {round.Number}. Each member in the round may withdraw from membership, " +
                    $"and so have the benefit of its Loss Allocation Cap, by giving notice by {close}."
                : $"This notice continues round {round.Number}, " +
                    $"whose time to withdraw {(round.WindowIsOpen(each.Charge.IssuedAt) ? "ends" : "ended")} at {close}."
            select notice with
            {
                Round = round.Number,
                WithdrawBy = round.WithdrawBy,
                OpensRound = allocation.OpensRound,
                Cap = accounts[notice.Member].Sum(account => account.Cap),
                RoundCap = allocation.RoundCap,
                Statement = $"{notice.Statement} {words}",
            };
    }

    public static LossUnallocated Unallocated(Loss loss, Money amount) => new()
    {
        Division = loss.Division,
        Event = loss.Event,
        Loss = loss.Id,
        Amount = amount,
        Workings =
        [
            Working.Of("Loss", loss.Amount),
            Working.Of("Less what has borne it", loss.Amount - amount),
            Working.Of("Left, with no member to take it", amount),
        ],
        Rule = Citations.LossAllocation,
    };
}
