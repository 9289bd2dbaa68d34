namespace Backstop.Cli.Story;

/// <summary>Tells a drill's story from its notices alone: what happened, who bore the losses, who pays what, and why.</summary>
public sealed class Narrator(Terminal terminal, IReadOnlyList<Notice> notices)
{
    /// <param name="title">What the story is called.</param>
    /// <param name="explained">The members whose workings to show.</param>
    /// <param name="showOne">Also show the workings of one notice, chosen for the reader.</param>
    public void Tell(string title, IReadOnlyList<string> explained, bool showOne)
    {
        terminal.Heading($"== {title} ==");
        TellTimeline();

        var withdrew = notices.OfType<WithdrawalRecorded>()
            .Where(recorded => !notices.OfType<WithdrawalVoided>().Any(voided => voided.Withdrawal == recorded.Withdrawal))
            .Select(recorded => (recorded.Division, recorded.Member)).ToHashSet();
        var losses = new LossTables(terminal, notices);
        losses.ShowWaterfall();
        losses.ShowWhoPays((division, member) => withdrew.Contains((division, member)) ? "withdrew" : null);
        losses.ShowRecoveries();
        losses.ShowStandings();
        losses.ShowWorkings(explained);

        // The longest workings are those of a member whose share was changed by a cap.
        if (showOne && losses.Charges.MaxBy(charge => (charge.Basis == AllocationBasis.TierOne, charge.Workings!.Count)) is { } longest)
        {
            losses.ShowWorkings(longest);
        }

        TellRefusals();
    }

    private void TellTimeline()
    {
        var told = Timeline.WorthTelling(notices);
        var lines = Timeline.Of(told).ToList();
        terminal.Heading("What happened (New York time)");
        terminal.Table(["When", "What"], lines.Select((line, index) => new object?[]
        {
            index > 0 && NewYork.Display(lines[index - 1].At) == NewYork.Display(line.At) ? null : line.At,
            line.Text,
        }));
        if (notices.Count > told.Count)
        {
            terminal.Line();
            terminal.Line($"  That leaves out {Sentences.Count(notices.Count - told.Count, "routine notice")}. --json gives them all.");
        }
    }

    /// <summary>A drill with a refused step still exits 0, and one line of a long timeline is easily missed.</summary>
    private void TellRefusals()
    {
        if (notices.OfType<Refused>().ToList() is [_, ..] refusals)
        {
            terminal.Heading($"{Sentences.Count(refusals.Count, "refusal")}: what was refused had no effect on the figures above");
            terminal.Table(
                ["When", "Command", "Reason"],
                refusals.Select(refused => new object?[] { refused.IssuedAt, refused.Command, refused.Reason }));
        }
    }
}
