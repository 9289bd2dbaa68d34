using System.Text.RegularExpressions;

namespace Backstop.Tests.Integration.Docs;

/// <summary>How documented commands of one kind are run, and what a reader must then see.</summary>
/// <param name="Command">A pattern for the command's beginning, in which the tool is plain <c>backstop</c>.</param>
/// <param name="Says">A pattern for all that it prints, on one line. <c>&lt;name&gt;</c> stands for that group of the command.</param>
internal sealed partial record Check(string Command, string Says = "")
{
    public int ExitCode { get; init; }

    /// <summary>It speaks to a running <c>backstop up</c>.</summary>
    public bool NeedsBook { get; init; }

    /// <summary>It leaves the book changed, so pages that only read go first.</summary>
    public bool Writes { get; init; }

    /// <summary>What the page's sentences tell the reader to do first.</summary>
    public string? Before { get; init; }

    /// <summary>It runs until it is stopped. This is repeated meanwhile, to give it something to print.</summary>
    public string? Meanwhile { get; init; }

    /// <summary>It is not run as written, for this reason.</summary>
    public string? NotRun { get; init; }

    /// <summary>The test that does what a command that is not run would do.</summary>
    public string? CoveredBy { get; init; }

    public Match Match(string command) => Regex.Match(Launcher().Replace(command, "backstop"), $"^(?:{Command})", RegexOptions.Singleline);

    public Regex Expected(string command) =>
        new(Group().Replace(Says, group => Regex.Escape(Match(command).Groups[group.Groups[1].Value].Value)));

    [GeneratedRegex(@"(\.\.?/)+backstop\b")]
    private static partial Regex Launcher();

    [GeneratedRegex(@"(?<!\?|\\k)<(\w+)>")]
    private static partial Regex Group();
}
