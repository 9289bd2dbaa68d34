using System.CommandLine;
using System.Text.Json;
using Backstop.Cli.Output;
using Backstop.Tables;
using Verb = System.CommandLine.Command;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop read TABLE FILE</c></summary>
public static class ReadCommand
{
    public static Verb Create()
    {
        var names = string.Join(", ", KnownTables.All.Select(each => each.Name));
        var name = new Argument<string>("TABLE") { Description = $"One of {names}." };
        var file = new Argument<string>("FILE") { Description = "A CSV or xlsx file." };
        var json = new Option<bool>("--json") { Description = "Print one row a line as JSON, and nothing else." };
        var reading = new TableOptions();
        var command = new Verb("read", "Print a file as Backstop understands it, or what is wrong with it.") { name, file, json };
        reading.AddTo(command);
        command.SetAction(parsed =>
        {
            var table = KnownTables.Find(parsed.GetRequiredValue(name)) ?? throw new ToolException(
                ExitCode.BadInput, $"There is no table named {Terminal.Safe(parsed.GetRequiredValue(name))}. Choose one of {names}.");
            var rows = table.Load(parsed.GetRequiredValue(file), reading.Read(parsed)).Rows;
            var output = parsed.InvocationConfiguration.Output;
            if (parsed.GetValue(json))
            {
                foreach (var row in rows)
                {
                    output.WriteLine(JsonSerializer.Serialize(row, Wire.Json));
                }
            }
            else
            {
                Show(new Terminal(output), table, rows);
            }

            return ExitCode.Ran;
        });
        return command;
    }

    private static void Show(Terminal terminal, ITable table, IReadOnlyList<object> rows)
    {
        terminal.Line($"{table.Name}: {rows.Count:N0} {(rows.Count == 1 ? "row" : "rows")}");
        if (rows.Count > 0)
        {
            var columns = Wire.Json.GetTypeInfo(rows[0].GetType()).Properties;
            terminal.Table(
                [.. columns.Select(column => JsonNamingPolicy.SnakeCaseLower.ConvertName(column.Name))],
                rows.Select(row => columns.Select(column => column.Get!(row)).ToList()));
        }
    }
}
