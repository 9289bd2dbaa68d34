using System.CommandLine;
using System.Text;
using System.Text.Json;
using Backstop.WebConsole;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop statement MEMBER</c></summary>
public static class StatementCommand
{
    public static Verb Create()
    {
        var member = new Argument<string>("MEMBER") { Description = "The member's id." };
        var from = new Option<string>("--from") { Description = "The first day. By default, that of its first entry.", HelpName = "DATE" };
        var to = new Option<string>("--to") { Description = "The last day. By default, today.", HelpName = "DATE" };
        var json = new Option<bool>("--json") { Description = "Print it as JSON, and nothing else." };
        var csv = new Option<string>("--csv")
        {
            Description = $"Also write DIR/{StatementLists.FileName}.csv. Without DIR, print the CSV and nothing else.",
            HelpName = "DIR",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var folder = ConsoleDoor.FolderOption();
        var command = new Verb("statement", "Print a member's statement across the services. Exits 1 if one did not answer.")
        {
            member, from, to, json, csv, folder,
        };
        command.SetAction(async (parsed, cancel) =>
        {
            var (output, csvFolder) = (parsed.InvocationConfiguration.Output, parsed.GetValue(csv));
            var printsCsv = parsed.GetResult(csv) is not null && csvFolder is null;
            if (printsCsv && parsed.GetValue(json))
            {
                throw new ToolException(ExitCode.BadInput, "Only one of JSON and CSV can be printed. Give --csv a folder.");
            }

            var id = parsed.GetRequiredValue(member) is { } given && Visitor.IsMemberId(given)
                ? given
                : throw new ToolException(ExitCode.BadInput, "That is not a member's id.");
            var dates = $"?from={Uri.EscapeDataString(parsed.GetValue(from) ?? "")}&to={Uri.EscapeDataString(parsed.GetValue(to) ?? "")}";
            var answer = await ConsoleApi.Get(parsed.GetValue(folder), Paths.Statement(id) + dates, cancel);
            var statement = JsonSerializer.Deserialize<MemberStatement>(answer, Wire.Json)!;
            if (parsed.GetValue(json))
            {
                await output.WriteLineAsync(Encoding.UTF8.GetString(answer));
            }
            else if (!printsCsv)
            {
                Show(new(output), statement);
            }

            // A file has no place to say that it is incomplete.
            if (statement.Missing.Count > 0)
            {
                throw new ToolException(ExitCode.Failed, statement.Sentence);
            }

            if (parsed.GetResult(csv) is not null)
            {
                WriteCsv(statement, csvFolder, output);
            }

            return ExitCode.Ran;
        });
        return command;
    }

    private static void Show(Terminal terminal, MemberStatement statement)
    {
        var lists = new StatementLists(statement);
        terminal.Line($"Statement of {Words.Named(statement.Member, statement.Name)}, {statement.From.Iso()} to {statement.To.Iso()}");
        terminal.Line(statement.Sentence);
        foreach (var listing in lists.Summaries.Concat(lists.Lines).Append(lists.Accounts).Where(each => each.Rows.Count > 0))
        {
            terminal.Heading(listing.Title);
            terminal.Table(
                listing.Columns, listing.Rows.Select(row => Array.ConvertAll(row, cell => cell as Money? ?? (object)Listing.Text(cell))));
        }

        terminal.Line();
        terminal.Line(StatementLists.Note);
    }

    private static void WriteCsv(MemberStatement statement, string? folder, TextWriter output)
    {
        try
        {
            var text = new StringWriter();
            using (var file = folder is null
                ? new Tables.SafeCsvWriter(text)
                : Tables.SafeCsvWriter.Create(Path.Combine(Directory.CreateDirectory(folder).FullName, $"{StatementLists.FileName}.csv")))
            {
                foreach (var row in new StatementLists(statement).File)
                {
                    file.WriteRow(row.Select(Csv.Text));
                }
            }

            output.Write(text.ToString());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ToolException(ExitCode.BadInput, $"--csv {folder}: {error.Message} Name a folder that can be written to.", error);
        }
    }
}
