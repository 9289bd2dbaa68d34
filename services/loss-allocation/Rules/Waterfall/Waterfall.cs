namespace Backstop.LossAllocation.Rules;

/// <summary>One Division's side of a determination, with all that the waterfall needs to know of it.</summary>
/// <param name="Loss">The loss, still held.</param>
/// <param name="Terms">What was determined.</param>
/// <param name="Event">Its event, with what earlier losses left unused.</param>
/// <param name="FromDeposit">What the defaulter's deposit met.</param>
/// <param name="AverageRfds">The sum of the Period's Average RFDs, the defaulter's included.</param>
/// <param name="Members">What each counterparty is.</param>
public sealed record WaterfallInput(
    Loss Loss, LossTerms Terms, LossEvent Event, Money FromDeposit, Money AverageRfds, IReadOnlyDictionary<string, Counterparty> Members);

/// <param name="Loss">The loss, with what is left for Tier One waiting.</param>
/// <param name="Event">Its event, with what is still unused.</param>
/// <param name="Charges">The off-market and Tier Two charges.</param>
/// <param name="ContributionWorkings">How its part of the Corporate Contribution was found.</param>
public sealed record WaterfallResult(
    Loss Loss, LossEvent Event, IReadOnlyList<ExplainedCharge> Charges, IReadOnlyList<Working> ContributionWorkings)
{
    public Money Charged(AllocationBasis basis) => Charges.Where(each => each.Charge.Basis == basis).Sum(each => each.Charge.Amount);

    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("Loss", Loss.Amount),
        Working.Of("Less Off-the-Market Transactions, to their counterparties", Charged(AllocationBasis.OffMarket)),
        Working.Of("Less the defaulter's deposit", Loss.FromDeposit),
        Working.Of("Less the defaulter's other resources", Loss.FromOtherResources),
        Working.Of("Less the Corporate Contribution", Loss.Contribution),
        Working.Of("Less the Board's voluntary contribution", Loss.Voluntary),
        Working.Of("Less Tier Two's part", Charged(AllocationBasis.TierTwo)),
        Working.Of("Left for Tier One", Loss.Waiting),
    ];

    /// <summary>Members' parts pass through Waiting; each notice then moves its amount to the member.</summary>
    public LedgerEntry Entry => new(
        Loss.Division,
        "WaterfallApplied",
        Loss.Id,
        LedgerLine.Credit(Accounts.Held, Loss.Id, Loss.Amount),
        LedgerLine.Debit(Accounts.DepositsApplied, Loss.Id, Loss.FromDeposit),
        LedgerLine.Debit(Accounts.OtherResources, Loss.Id, Loss.FromOtherResources),
        LedgerLine.Debit(Accounts.CorporateContribution, Loss.Id, Loss.Contribution),
        LedgerLine.Debit(Accounts.VoluntaryContribution, Loss.Id, Loss.Voluntary),
        LedgerLine.Debit(Accounts.Waiting, Loss.Id, Loss.Waiting + Charges.Sum(each => each.Charge.Amount)));
}

/// <summary>Takes a loss down to Tier One (Rule 4, Sections 6, 7 and 7a).</summary>
public static class Waterfall
{
    /// <param name="divisions">One loss, or a loss in both Divisions at once.</param>
    /// <param name="contribution">What is left of the Corporate Contribution.</param>
    /// <param name="asOf">When the loss was ready to go on.</param>
    /// <param name="issuedAt">When its notices go out.</param>
    /// <param name="rulebook">The calendar and parameters.</param>
    public static (IReadOnlyList<WaterfallResult> Results, CorporateContribution Contribution) Run(
        IReadOnlyList<WaterfallInput> divisions,
        CorporateContribution contribution,
        DateTimeOffset asOf,
        DateTimeOffset issuedAt,
        Rulebook rulebook)
    {
        var contributed = contribution.Divide(divisions.Select(each => (each.Loss.Division, each.AverageRfds, AfterResources(each))));
        var results = new List<WaterfallResult>();
        foreach (var each in divisions.OrderBy(each => each.Loss.Division))
        {
            var fromContribution = contributed[each.Loss.Division.ToString()];
            var voluntary = Money.Min(each.Event.UnusedVoluntary, AfterResources(each) - fromContribution);
            var remainder = AfterResources(each) - fromContribution - voluntary;

            // Tier Two does not share in a non-default loss.
            var tierTwo = each.Event.IsDefault ? TierTwo.Shares(remainder, each.Terms, each.Members) : [];
            var loss = each.Loss with
            {
                IsHeld = false,
                FromDeposit = each.FromDeposit,
                FromOtherResources = FromOtherResources(each),
                Contribution = fromContribution,
                Voluntary = voluntary,
                Waiting = remainder - tierTwo.Sum(share => share.Amount),
                WaitingSince = asOf,
            };
            var unused = each.Event with
            {
                UnusedResources = each.Event.UnusedResources + each.Terms.OtherResources - loss.FromOtherResources,
                UnusedVoluntary = each.Event.UnusedVoluntary - voluntary,
            };
            ExplainedCharge[] charges =
            [
                .. each.Terms.OffMarket.Where(part => part.Amount.IsPositive).OrderBy(part => part.Member, StringComparer.Ordinal)
                    .Select(part =>
                    new ExplainedCharge(
                        Charge.For(loss, AllocationBasis.OffMarket, part.Member, part.Amount, issuedAt, rulebook),
                        [Working.Of("Loss on your Off-the-Market Transactions with the defaulter, all of which is yours", part.Amount)])),
                .. tierTwo.OrderBy(share => share.Member, StringComparer.Ordinal).Select(share =>
                    new ExplainedCharge(
                        Charge.For(loss, AllocationBasis.TierTwo, share.Member, share.Amount, issuedAt, rulebook), share.Workings)),
            ];
            results.Add(new(loss, unused, charges, [.. ExplainContribution(each, divisions, contribution, fromContribution)]));
        }

        return (results, contribution.Draw(contributed.Values.Sum(), NewYork.DayOf(issuedAt), rulebook));
    }

    private static Money FromOtherResources(WaterfallInput each) =>
        Money.Min(each.Event.UnusedResources + each.Terms.OtherResources, each.Terms.AfterOffMarket - each.FromDeposit);

    private static Money AfterResources(WaterfallInput each) => each.Terms.AfterOffMarket - each.FromDeposit - FromOtherResources(each);

    private static IEnumerable<Working> ExplainContribution(
        WaterfallInput each, IReadOnlyList<WaterfallInput> divisions, CorporateContribution contribution, Money applied)
    {
        var steps =
            contribution.Workings.Append(Working.Of($"{each.Loss.Division}'s loss after the defaulter's resources", AfterResources(each)));
        if (divisions.FirstOrDefault(other => other.Loss.Division != each.Loss.Division) is not { } other)
        {
            return steps.Append(Working.Of("Applied: the lesser of the last two", applied));
        }

        return
        [
            .. steps,
            Working.Of($"{other.Loss.Division}'s loss after the defaulter's resources", AfterResources(other)),
            Working.Of($"Sum of {each.Loss.Division}'s Average RFDs", each.AverageRfds),
            Working.Of("Sum of both Divisions' Average RFDs", each.AverageRfds + other.AverageRfds),
            Working.Of("Applied: what is left, in that proportion, plus what the other does not need, and at most the loss", applied),
        ];
    }
}
