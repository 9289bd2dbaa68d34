namespace Backstop.LossAllocation.Rules;

/// <summary>What has borne some losses, in the order of the waterfall. The steps that bore anything sum to the losses.</summary>
public static class WaterfallSummary
{
    public static IEnumerable<(string Name, Money Amount, string Bearer)> Of(IReadOnlyList<Loss> losses, IReadOnlyList<Charge> charges)
    {
        Money Charged(AllocationBasis basis) => charges.Where(charge => charge.Basis == basis).Sum(charge => charge.Amount);

        (string Name, Money Amount, string Bearer)[] steps =
        [
            ("Off-market counterparties", Charged(AllocationBasis.OffMarket), "Members"),
            ("Defaulter's deposit", losses.Sum(loss => loss.FromDeposit), "Defaulter"),
            ("Defaulter's other resources", losses.Sum(loss => loss.FromOtherResources), "Defaulter"),
            ("Corporate Contribution", losses.Sum(loss => loss.Contribution), "Corporation"),
            ("Board's voluntary contribution", losses.Sum(loss => loss.Voluntary), "Corporation"),
            ("Tier Two members", Charged(AllocationBasis.TierTwo), "Members"),
            .. charges.Where(charge => charge.Round is not null).GroupBy(charge => charge.Round).OrderBy(round => round.Key)
                .Select(round => ($"Tier One, round {round.Key}", round.Sum(charge => charge.Amount), "Members")),
            ("Recovered before it was charged", losses.Sum(loss => loss.Recovered), "Defaulter"),
            ("Waiting for the next round", losses.Sum(loss => loss.Waiting), "Nobody"),
            ("Held", losses.Where(loss => loss.IsHeld).Sum(loss => loss.Amount), "Nobody"),
            ("Unallocated", losses.Sum(loss => loss.Unallocated), "Nobody"),
        ];
        return steps.Where(step => step.Amount.IsPositive);
    }
}
