using System.CommandLine;

namespace Backstop.Cli.Output;

/// <summary><c>--json</c> and <c>--csv DIR</c>, for every command that gives notices.</summary>
public sealed class OutputOptions
{
    private readonly Option<bool> json = new("--json") { Description = "Print one notice a line as JSON, and nothing else." };

    private readonly Option<string> csv = new("--csv") { Description = "Also write a CSV file for each type of notice.", HelpName = "DIR" };

    public void AddTo(Verb command)
    {
        command.Options.Add(json);
        command.Options.Add(csv);
    }

    /// <exception cref="ToolException">The folder cannot be written to.</exception>
    public NoticeOutput Open(ParseResult parsed) =>
        new(parsed.GetValue(json) ? parsed.InvocationConfiguration.Output : null, parsed.GetValue(csv));
}
