using System.CommandLine;
using Backstop.Tables;

namespace Backstop.Cli.Commands;

/// <summary><c>TABLE FILE</c>, with the options for reading it.</summary>
internal sealed class TableArguments
{
    private static readonly string Names = string.Join(", ", KnownTables.All.Select(each => each.Name));

    private readonly Argument<string> name = new("TABLE") { Description = $"One of {Names}." };
    private readonly Argument<string> file = new("FILE") { Description = "A CSV or xlsx file." };
    private readonly TableOptions reading = new() { AreForOneFile = true };

    public void AddTo(Verb command)
    {
        command.Arguments.Add(name);
        command.Arguments.Add(file);
        reading.AddTo(command);
    }

    public ITable Kind(ParseResult parsed) => KnownTables.Find(parsed.GetRequiredValue(name))
        ?? throw new ToolException(
            ExitCode.BadInput, $"There is no table named {Terminal.Safe(parsed.GetRequiredValue(name))}. Choose one of {Names}.");

    public LoadedTable Load(ParseResult parsed) => Kind(parsed).Load(parsed.GetRequiredValue(file), reading.Read(parsed));
}
