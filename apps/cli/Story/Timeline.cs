namespace Backstop.Cli.Story;

/// <summary>A drill's notices as a dated story. Like notices to many members at one time become one line.</summary>
internal static class Timeline
{
    public static IEnumerable<(DateTimeOffset At, string Text)> Of(IEnumerable<Notice> notices) =>
        FundViews.WorthTelling([.. notices]).Where(notice => notice is not (TableImported or DefaulterDebtRecorded))
            .Where(notice => !LiquidityStory.IsLeftOut(notice))
            .GroupBy(notice => (notice.IssuedAt, Like: Likeness(notice)))
            .Select(like => (like.Key.IssuedAt, Together([.. like])));

    private static object Likeness(Notice notice) => notice switch
    {
        LossAllocationNotice n => (n.GetType(), n.Loss, n.Basis, n.Round),
        CashDeposited n => (n.GetType(), n.Division),
        PaymentRecorded { FromDeposit: false, Outstanding.IsZero: true } n => (n.GetType(), n.Division),
        PaymentOverdue n => (n.GetType(), n.Division),
        RecoveryCredited n => (n.GetType(), n.Division, n.CausedBy),
        CclfAmountSet n => (n.GetType(), n.CausedBy),
        _ => LiquidityStory.Likeness(notice) ?? notice.Id,
    };

    private static string Together(List<Notice> like)
    {
        string Members<T>(Func<T, string> member) => Sentences.Count(like.Cast<T>().DistinctBy(member).Count(), "member");
        string Total<T>(Func<T, Money> amount) => like.Cast<T>().Sum(amount).Display();

        return like switch
        {
            [LossAllocationNotice n] =>
                $"{n.Division}: {n.Member} is charged {n.Amount.Display()} for {n.Event} ({Narrator.Step(n)}), due on {n.DueOn.Iso()}.",
            [LossAllocationNotice n, ..] =>
                $"{n.Division}: notices charge {Members<LossAllocationNotice>(each => each.Member)} " +
                $"{Total<LossAllocationNotice>(each => each.Amount)} for {n.Event} ({Narrator.Step(n)}), due on {n.DueOn.Iso()}.",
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
            _ => $"CCLF amounts are set for {Members<CclfAmountSet>(each => each.Member)}.",
        };
    }
}
