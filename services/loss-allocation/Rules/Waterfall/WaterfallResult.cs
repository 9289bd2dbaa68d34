namespace Backstop.LossAllocation.Rules;

/// <summary>A loss with Tier One's part waiting, its event with what is unused, and its off-market and Tier Two charges.</summary>
public sealed record WaterfallResult(
    Loss Loss, LossEvent Event, IReadOnlyList<ExplainedCharge> Charges, IReadOnlyList<Working> ContributionWorkings)
{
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

    public Money Charged(AllocationBasis basis) =>
        Charges.Where(notice => notice.Charge.Basis == basis).Sum(notice => notice.Charge.Amount);
}
