using System.CommandLine;
using System.Text.Json;
using Backstop.Tables;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop read TABLE FILE</c></summary>
public static class ReadCommand
{
    public static Verb Create()
    {
        var table = new TableArguments();
        var json = new Option<bool>("--json") { Description = "Print one row a line as JSON, and nothing else." };
        var command = new Verb("read", "Print a file as Backstop understands it, or what is wrong with it.") { json };
        table.AddTo(command);
        command.SetAction(parsed =>
        {
            var rows = table.Load(parsed).Rows;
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
                Show(new Terminal(output), table.Kind(parsed), rows);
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
