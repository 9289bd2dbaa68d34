using Backstop.Cli.Output;

namespace Backstop.Tests.Unit.Output;

public sealed class TerminalTests
{
    [Fact]
    public void Amounts_are_right_aligned() => Assert.Equal(
        ["  Member        Due", "  A       $1,000.00", "  BB         -$0.05"],
        Lines(terminal => terminal.Table(["Member", "Due"], [["A", Money.Dollars(1000)], ["BB", new Money(-5)]])));

    [Fact]
    public void Text_is_never_markup_and_cannot_command_the_terminal() => Assert.Equal(
        ["", @"[red]A[/]\u001b[2J", @"  \u202e", @"  [/]\u000a"],
        Lines(terminal =>
        {
            terminal.Heading("[red]A[/]\u001b[2J");
            terminal.Table(["\u202e"], [["[/]\n"]]);
        }));

    [Fact]
    public void A_long_step_wraps_within_120_columns_and_its_amount_stays_whole()
    {
        var lines = Lines(terminal => terminal.Workings([Working.Of(string.Join(' ', Enumerable.Repeat("word", 40)), Money.Limit)]));

        Assert.EndsWith("$10,000,000,000,000.00", lines[0]);
        Assert.Equal(120, lines.Max(line => line.Length));
        Assert.Equal(40, lines.SelectMany(line => line.Split(' ')).Count(word => word == "word"));
    }

    [Fact]
    public void A_table_too_wide_to_fit_runs_over_rather_than_break_an_amount()
    {
        var lines = Lines(terminal => terminal.Table([.. Enumerable.Repeat("x", 8)], [[.. Enumerable.Repeat<object>(Money.Limit, 8)]]));

        Assert.Equal(string.Concat(Enumerable.Repeat("  $10,000,000,000,000.00", 8)), lines[1]);
    }

    private static string[] Lines(Action<Terminal> write)
    {
        using var text = new StringWriter();
        write(new Terminal(text));
        return text.ToString().ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
    }
}
