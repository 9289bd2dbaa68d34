namespace Backstop.LossAllocation.Rules;

/// <summary>A Tier One notice's arithmetic: the member's own figures and the round's totals, never another member's figures.</summary>
internal sealed class TierOneWorkings(Loss loss, IReadOnlyList<Room> room, CappedShares split)
{
    private readonly Money allocated = loss.Waiting - split.Overflow;
    private readonly Money allAverages = room.Sum(member => member.Figures.AverageRfd);
    private readonly Money allRoom = room.Sum(member => member.Left);
    private readonly Money roomWithoutAverage = room.Where(member => member.Figures.AverageRfd.IsZero).Sum(member => member.Left);

    public IReadOnlyList<Working> For(IReadOnlyList<Room> accounts, Money amount) =>
    [
        Working.Of("Loss waiting for Tier One", loss.Waiting),
        Working.Of("Room of all who are liable for it in this round", allRoom),
        Working.Of("Allocated now: the lesser", allocated),
        Working.Of("Sum of the Average RFDs of those that have room", allAverages),
        .. accounts.SelectMany(account => Limits(account).Concat(Share(account))
            .Select(step => account.Figures.SegregatedRepo ? step with { Step = $"Segregated Repo Account: {step.Step}" } : step)),
        Working.Of("Your amount", amount),
    ];

    private static IEnumerable<Working> Limits(Room account)
    {
        var figures = account.Figures;
        IEnumerable<Working> average = figures.Days == 0
            ? [Working.Of("Your Average RFD: the first day's, since you joined then", figures.AverageRfd)]
            :
            [
                Working.Of("Sum of your RFDs in the look-back, without Legal Risk", figures.SumOfRfds),
                Working.Of("Your Business Days in the look-back", figures.Days),
                Working.Of("Your Average RFD", figures.AverageRfd),
            ];
        return
        [
            .. average,
            Working.Of("Your RFD on the first day, without Legal Risk", figures.FirstDayRfd),
            Working.Of("Your Loss Allocation Cap: the greater of the last two", figures.Cap),
            .. account.Reasons,
            .. Explain.If(account.Reasons.Count > 0, "Your limit in this round: the least of these", account.Limit),
            Working.Of("Less what you were already charged in this round", account.Charged),
            Working.Of("Your room", account.Left),
        ];
    }

    private IEnumerable<Working> Share(Room account)
    {
        var average = account.Figures.AverageRfd;
        var share = split.Shares[account.Figures.Key];
        if (split.AtCap.Count == 0 && average.IsPositive)
        {
            return Explain.Share("Allocated now x your Average RFD / the sum", allocated, average, allAverages, share);
        }

        var plain = allAverages.IsZero ? Money.Zero : allocated.Times(average.Cents, allAverages.Cents);
        IEnumerable<Working> spread = allocated == allRoom
            ? [Working.Of("The round is filled, so you pay all your room", share)]
            :
            [
                Working.Of("Taken by members that reach their limits", allocated - split.Spread),
                Working.Of("Spread over the others", split.Spread),
                Working.Of("Sum of the others' Average RFDs", split.SpreadWeight),
                .. Spread(account, average, share),
            ];
        return
        [
            Working.Of("Your plain share: allocated now x your Average RFD / the sum", plain),
            .. spread,
            .. Explain.If(share > plain, "Above your plain share, because others are at their limits", share - plain),
        ];
    }

    private IEnumerable<Working> Spread(Room account, Money average, Money share) =>
        split.AtCap.Contains(account.Figures.Key)
            ? [Working.Of("At that rate your share would reach your room, so you pay your room", share)]
        : average.IsPositive
            ? Explain.Share("Spread x your Average RFD / the others' sum", split.Spread, average, split.SpreadWeight, share)
        : Explain.Share("Spread x your room / their room", split.Spread, account.Left, roomWithoutAverage, share)
            .Prepend(Working.Of("Room of those with no Average RFD, who take what the rest cannot", roomWithoutAverage));
}
