namespace Backstop.LossAllocation.Rules;

/// <summary>One Division's held loss, with what the defaulter's deposit met, and the sum of all its Period's Average RFDs.</summary>
public sealed record WaterfallInput(
    Loss Loss, LossTerms Terms, LossEvent Event, Money FromDeposit, Money AverageRfds, IReadOnlyDictionary<string, Counterparty> Members);

/// <summary>Takes a loss down to Tier One (Rule 4, Section 7: "the Corporation shall address the loss or liability as follows").</summary>
public sealed class Waterfall(WaterfallInput input, DateTimeOffset asOf, DateTimeOffset issuedAt, Rulebook rulebook)
{
    private readonly List<ExplainedCharge> charges = [];
    private Loss loss = input.Loss with { IsHeld = false, WaitingSince = asOf };
    private LossEvent lossEvent = input.Event;
    private Money left = input.Terms.Amount;

    private ContributionNeed Need => new(loss.Division, input.AverageRfds, left);

    /// <summary>For one loss, or one in both Divisions at once. What is left waits for Tier One from <paramref name="asOf"/>.</summary>
    public static (IReadOnlyList<WaterfallResult> Results, CorporateContribution Contribution) Run(
        IEnumerable<WaterfallInput> inputs, CorporateContribution contribution, DateTimeOffset asOf, DateTimeOffset issuedAt,
        Rulebook rulebook)
    {
        var divisions = inputs.OrderBy(side => side.Loss.Division).Select(side => new Waterfall(side, asOf, issuedAt, rulebook)).ToList();
        foreach (var division in divisions)
        {
            division.AllocateOffTheMarketTransactions();
            division.ApplyDefaultersResources();
        }

        var needs = divisions.ConvertAll(division => division.Need);
        var results = new List<WaterfallResult>();
        foreach (var division in divisions)
        {
            var contributionWorkings = division.ApplyCorporateContribution(contribution, needs);
            division.ApplyVoluntaryContribution();
            division.AttributeToTierTwo();
            results.Add(division.LeaveTheRestToTierOne(contributionWorkings));
        }

        return (results, contribution.Draw(results.Sum(result => result.Loss.Contribution), NewYork.DayOf(issuedAt), rulebook));
    }

    /// <summary>These go "directly and entirely to the Member that was the counterparty". Our reading: that puts them first.</summary>
    private void AllocateOffTheMarketTransactions()
    {
        const string Why = "Loss on your Off-the-Market Transactions with the defaulter, all of which is yours";
        var shares = input.Terms.OffMarket.Select(part => new Share(part.Member, part.Amount, [Working.Of(Why, part.Amount)]));
        Allocate(AllocationBasis.OffMarket, shares);
    }

    /// <summary>What is "satisfied pursuant to Section 6". Other resources that are not needed wait for the event's next loss.</summary>
    private void ApplyDefaultersResources()
    {
        var otherResources = lossEvent.OtherResourcesFor(input.Terms);
        loss = loss with { FromDeposit = Take(input.FromDeposit), FromOtherResources = Take(otherResources) };
        lossEvent = lossEvent with { UnusedResources = otherResources - loss.FromOtherResources };
    }

    /// <summary>"The Corporation shall apply the Corporate Contribution". Section 7a says how much.</summary>
    private IReadOnlyList<Working> ApplyCorporateContribution(CorporateContribution contribution, IReadOnlyList<ContributionNeed> needs)
    {
        var (part, workings) = contribution.PartFor(loss.Division, needs);
        loss = loss with { Contribution = Take(part) };
        return workings;
    }

    /// <summary>Section 7a, last paragraph: what the Board has added, and the event's earlier losses did not need.</summary>
    private void ApplyVoluntaryContribution()
    {
        loss = loss with { Voluntary = Take(lossEvent.UnusedVoluntary) };
        lossEvent = lossEvent with { UnusedVoluntary = lossEvent.UnusedVoluntary - loss.Voluntary };
    }

    /// <summary>"Tier Two Members shall not be subject to loss allocation with respect to Declared Non-Default Loss Events."</summary>
    private void AttributeToTierTwo() =>
        Allocate(AllocationBasis.TierTwo, lossEvent.IsDefault ? TierTwo.Shares(left, input.Terms, input.Members) : []);

    /// <summary>The rest is "attributable to Tier One Netting Members", and waits for <see cref="TierOne"/>'s rounds.</summary>
    private WaterfallResult LeaveTheRestToTierOne(IReadOnlyList<Working> contributionWorkings) =>
        new(loss with { Waiting = left }, lossEvent, charges, contributionWorkings);

    private void Allocate(AllocationBasis basis, IEnumerable<Share> shares)
    {
        foreach (var share in shares.Where(share => share.Amount.IsPositive).OrderBy(share => share.Party, StringComparer.Ordinal))
        {
            charges.Add(new(Charge.For(loss, basis, share.Party, Take(share.Amount), issuedAt, rulebook), share.Workings));
        }
    }

    /// <summary>Meets as much of what is left as it can.</summary>
    private Money Take(Money available)
    {
        var taken = Money.Min(available, left);
        left -= taken;
        return taken;
    }
}
