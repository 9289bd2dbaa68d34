using Backstop.Cli.Output;

namespace Backstop.Cli.Story;

/// <summary>Tells a drill's story from its notices alone: what happened, who bore the losses, who pays what, and why.</summary>
internal sealed class Narrator(Terminal terminal, IReadOnlyList<Notice> notices)
{
    private const int MostColumns = 4;

    private readonly List<LossAllocationNotice> charges =
        [
            .. notices.OfType<LossAllocationNotice>()
                .ExceptBy(notices.OfType<NoticeCancelled>().Select(each => each.Notice), charge => charge.Id),
        ];

    public static string Step(LossAllocationNotice notice) => notice.Basis switch
    {
        AllocationBasis.OffMarket => "off-market",
        AllocationBasis.TierTwo => "Tier Two",
        _ => $"round {notice.Round}",
    };

    /// <param name="title">What the story is called.</param>
    /// <param name="explained">The members whose workings to show.</param>
    /// <param name="showOne">Show one notice's workings if no member is named.</param>
    public void Tell(string title, IReadOnlyList<string> explained, bool showOne)
    {
        terminal.Heading($"== {title} ==");
        terminal.Heading("What happened (New York time)");
        TellTimeline();
        TellWhoBearsWhat(explained, showOne);
    }

    public void TellWhoBearsWhat(IReadOnlyList<string> explained, bool showOne)
    {
        TellWaterfall();
        foreach (var division in charges.GroupBy(charge => charge.Division).OrderBy(each => each.Key))
        {
            terminal.Heading($"Who pays what in {division.Key}, and by when");
            TellWhoPays([.. division]);
        }

        // The longest workings are those of a member whose share was changed by a cap.
        var shown = explained.Count > 0 ? charges.Where(charge => explained.Contains(charge.Member))
            : charges.OrderByDescending(charge => (charge.Basis == AllocationBasis.TierOne, charge.Workings!.Count)).Take(showOne ? 1 : 0);
        foreach (var notice in shown)
        {
            terminal.Heading($"A Loss Allocation Notice, issued on {notice.IssuedOn.Iso()} under {notice.Rule}");
            terminal.Line($"  {notice.Statement}");
            terminal.Line();
            terminal.Workings(notice.Workings!);
        }
    }

    private void TellTimeline()
    {
        var lines = Timeline.Of(notices).ToList();
        terminal.Table(["When", "What"], lines.Select((line, index) => new object?[]
        {
            index > 0 && lines[index - 1].At == line.At ? null : line.At,
            line.Text,
        }));
    }

    private void TellWaterfall()
    {
        var losses = notices.OfType<WaterfallApplied>().ToList();
        if (losses.Count == 0)
        {
            return;
        }

        var divisions = losses.Select(loss => loss.Division).Distinct().Order().ToList();
        Func<Division, Money> Sum<T>(Func<T, (Division Division, Money Amount)> part) =>
            division => notices.OfType<T>().Select(part).Where(each => each.Division == division).Sum(each => each.Amount);
        Func<Division, Money> Charged(AllocationBasis basis) =>
            division => charges.Where(charge => (charge.Division, charge.Basis) == (division, basis)).Sum(charge => charge.Amount);

        var total = Sum<WaterfallApplied>(loss => (loss.Division, loss.Amount));
        var voluntary = Sum<VoluntaryContributionMade>(made => (made.Division, made.Applied));
        List<(string Name, Func<Division, Money> Amount)> steps =
        [
            ("Off-the-market counterparties", Charged(AllocationBasis.OffMarket)),
            ("Defaulters' own resources", Sum<WaterfallApplied>(loss => (loss.Division, loss.DefaulterResources))),
            ("Corporate Contribution", Sum<WaterfallApplied>(loss => (loss.Division, loss.CorporateContribution))),
            (
                "The Board's voluntary contribution",
                division => voluntary(division) + Sum<WaterfallApplied>(loss => (loss.Division, loss.VoluntaryContribution))(division)),
            ("Tier Two members", Charged(AllocationBasis.TierTwo)),
            ("Tier One members", Charged(AllocationBasis.TierOne)),
            ("Recovered before anyone was charged", Sum<RecoveryRecorded>(recovery => (recovery.Division, recovery.ReducedWaiting))),
        ];
        var borne = steps.ToList();
        steps.Add(
            ("Waiting for a round, or with nobody to take it", division => total(division) - borne.Sum(step => step.Amount(division))));

        object?[] Row(string name, Func<Division, Money> amount) =>
            [
                name,
                .. divisions.Select(division => (object)amount(division)),
                .. divisions.Count > 1 ? [divisions.Sum(amount)] : Array.Empty<object>(),
            ];
        terminal.Heading("The waterfall: who bore the losses, in order");
        terminal.Table(
            ["", .. divisions.Select(division => division.ToString()), .. divisions.Count > 1 ? ["Both"] : Array.Empty<string>()],
            [
                .. steps.Where(step => divisions.Sum(step.Amount).IsPositive).Select(step => Row(step.Name, step.Amount)),
                Row("All losses", total),
            ]);
    }

    private void TellWhoPays(List<LossAllocationNotice> owed)
    {
        var withdrew = notices.OfType<WithdrawalRecorded>()
            .ExceptBy(notices.OfType<WithdrawalVoided>().Select(each => each.Withdrawal), each => each.Withdrawal)
            .Where(each => each.Division == owed[0].Division).Select(each => each.Member).ToHashSet();
        string Name(string member) => withdrew.Contains(member) ? $"{member} (withdrew)" : member;

        var dates = owed.Select(charge => charge.DueOn).Distinct().Order().ToList();
        if (dates.Count > MostColumns)
        {
            terminal.Table(
                ["Due on", "Member", "Amount"],
                owed.GroupBy(charge => (charge.DueOn, charge.Member)).OrderBy(each => each.Key.DueOn)
                    .ThenByDescending(each => each.Sum(charge => charge.Amount))
                    .Select(each => new object?[] { each.Key.DueOn, Name(each.Key.Member), each.Sum(charge => charge.Amount) }));
            return;
        }

        object?[] Row(string name, IEnumerable<LossAllocationNotice> some) =>
        [
            name,
            .. dates.Select(
                day => some.Where(charge => charge.DueOn == day).Sum(charge => charge.Amount) is { IsPositive: true } due
                    ? due
                    : (object?)null),
            .. dates.Count > 1 ? [some.Sum(charge => charge.Amount)] : Array.Empty<object>(),
        ];
        terminal.Table(
            ["Member", .. dates.Select(day => $"By {day.Iso()}"), .. dates.Count > 1 ? ["In all"] : Array.Empty<string>()],
            [
                .. owed.GroupBy(charge => charge.Member).OrderByDescending(member => member.Sum(charge => charge.Amount))
                    .Select(member => Row(Name(member.Key), member)),
                Row("All members", owed),
            ]);
    }
}
