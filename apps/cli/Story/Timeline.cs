namespace Backstop.Cli.Story;

/// <summary>A drill's notices as a dated story. Like notices to many members at one time become one line.</summary>
internal static class Timeline
{
    public static List<Notice> WorthTelling(IReadOnlyList<Notice> notices) =>
    [
        .. FundViews.WorthTelling(notices)
            .Where(notice => notice is not (TableImported or DefaulterDebtRecorded) && !LiquidityStory.IsLeftOut(notice)),
    ];

    public static IEnumerable<(DateTimeOffset At, string Text)> Of(IEnumerable<Notice> notices) => notices.Index()
        .GroupBy(placed => (placed.Item.IssuedAt, Like: Likeness(placed.Item) ?? placed.Index), placed => placed.Item)
        .Select(like => (like.Key.IssuedAt, Together([.. like])));

    private static string Step(LossAllocationNotice notice) => notice.Basis switch
    {
        AllocationBasis.OffMarket => "off-market",
        AllocationBasis.TierTwo => "Tier Two",
        _ => $"round {notice.Round}",
    };

    /// <summary>Null for a notice that has a line to itself.</summary>
    private static object? Likeness(Notice notice) => notice switch
    {
        LossAllocationNotice n => (n.GetType(), n.Loss, n.Basis, n.Round),
        CashDeposited n => (n.GetType(), n.Division),
        PaymentRecorded { FromDeposit: false, Outstanding.IsZero: true } n => (n.GetType(), n.Division),
        PaymentOverdue n => (n.GetType(), n.Division),
        RecoveryCredited n => (n.GetType(), n.Division, n.Event, n.CausedBy),
        CclfAmountSet n => (n.GetType(), n.CausedBy, n.EffectiveOn),
        _ => LiquidityStory.Likeness(notice),
    };

    private static string Together(List<Notice> like)
    {
        string Members<T>(Func<T, string> member) => Sentences.Count(like.Cast<T>().DistinctBy(member).Count(), "member");
        string Total<T>(Func<T, Money> amount) => like.Cast<T>().Sum(amount).Display();

        return like switch
        {
            [LossAllocationNotice n] =>
                $"{n.Division}: {n.Member} is charged {n.Amount.Display()} for {n.Event} ({Step(n)}), due on {n.DueOn.Iso()}.",
            [LossAllocationNotice n, ..] =>
                $"{n.Division}: notices charge {Members<LossAllocationNotice>(each => each.Member)} " +
                $"{Total<LossAllocationNotice>(each => each.Amount)} for {n.Event} ({Step(n)}), due on {n.DueOn.Iso()}.",
            [var only] => Sentences.Of(only),
            _ when LiquidityStory.Together(like) is { } line => line,
            [CashDeposited n, ..] =>
                $"{n.Division}: cash deposits by {Members<CashDeposited>(each => each.Member)} come to " +
                $"{Total<CashDeposited>(each => each.Amount)}.",
            [PaymentRecorded n, ..] =>
                $"{n.Division}: {Total<PaymentRecorded>(each => each.Amount)} is paid by {Members<PaymentRecorded>(each => each.Member)}.",
            [PaymentOverdue n, ..] =>
                $"{n.Division}: {Total<PaymentOverdue>(each => each.Amount)} is overdue from " +
                $"{Members<PaymentOverdue>(each => each.Member)}.",
            [RecoveryCredited n, ..] =>
                $"{n.Division}: {Total<RecoveryCredited>(each => each.Amount)} is credited to the {like.Count} parties that were " +
                $"charged for {n.Event}.",
            [CclfAmountSet { EffectiveOn: { } from }, ..] =>
                $"CCLF amounts are set for {Members<CclfAmountSet>(each => each.Member)}, from {from.Iso()}.",
            [CclfAmountSet, ..] => $"A study gives CCLF amounts for {Members<CclfAmountSet>(each => each.Member)}. It binds nobody.",
            _ => string.Join(' ', like.Select(Sentences.Of)),
        };
    }
}
