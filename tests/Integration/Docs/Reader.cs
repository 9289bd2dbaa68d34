using System.Diagnostics;
using System.Text.RegularExpressions;
using Backstop.Servers;
using Backstop.Tests.Integration.Tool;

namespace Backstop.Tests.Integration.Docs;

/// <summary>Types one page's commands into a shell, in a stand-in for the checkout, and reads what they print.</summary>
internal sealed partial class Reader(ServerAddresses servers, RunningBook? book) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("backstop-docs-");

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    /// <returns>What was not as the page and the checks say.</returns>
    public async Task<List<string>> Follow(Page page)
    {
        await Furnish();
        List<string> problems = [];
        var mentioned = page.Mentions.Where(mention => Checks.For(mention) is { NeedsBook: true, Writes: false } && book is not null)
            .Where(mention => !mention.StartsWith("backstop up", StringComparison.Ordinal) && mention != "backstop accounts");
        foreach (var block in page.Blocks.Prepend(new([.. mentioned.Select(mention => new PageCommand(page.Name, mention))], [])))
        {
            var shown = "";
            foreach (var command in block.Commands)
            {
                var (output, problem) = await Try(command.Text);
                shown += output;
                problems.AddRange(problem is null ? [] : [$"{command.Place}: {command.Text}\n{problem} It printed:\n{output}"]);
            }

            problems.AddRange(block.Quotes.Where(quote => !Lines(shown).Contains(Lines(quote), StringComparison.Ordinal))
                .Select(quote => $"{block.Commands[0].Place}: the page shows:\n{quote}\nbut the commands printed:\n{shown}"));
        }

        return problems;
    }

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>Whole lines, so that a quotation cannot stop short of a row's last figure.</summary>
    private static string Lines(string text) => $"\n{string.Join('\n', text.Trim('\n').Split('\n').Select(line => line.TrimEnd()))}\n";

    private static string Quoted(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private string In(string name) => Path.Combine(folder.FullName, name);

    private async Task Furnish()
    {
        string[] copied = ["examples", "scripts", "docker-compose.yml"];
        await Execution.Succeeding(Checkout.Root, ["cp", "-R", .. copied, folder.FullName]);

        // The launcher would build the tool again, and each drill would start servers.
        File.WriteAllText(In("backstop"), $"""
            #!/bin/sh
            case $1 in demo | drill)
              export {ServerAddresses.PostgresVariable}={Quoted(servers.Postgres)}
              export {ServerAddresses.RabbitMqVariable}={Quoted(servers.RabbitMq.OriginalString)} ;;
            esac
            exec dotnet {Quoted(ToolRun.Program)} "$@"
            """);
        await Execution.Succeeding(folder.FullName, ["chmod", "+x", "backstop"]);
        File.WriteAllText(In(".curlrc"), "silent\nshow-error\ninclude\nnoproxy = *\n");
        File.WriteAllText(In("session"), $"export PATH={Quoted(folder.FullName)}:$PATH CURL_HOME={Quoted(folder.FullName)}\n");
        File.WriteAllText(In("FRED.csv"), new MadeUpTables(1).Yields(new(2005, 1, 3), new(2008, 12, 31)));
        if (book is not null)
        {
            await book.Ready();
            Directory.CreateSymbolicLink(In(".backstop"), book.Data);
        }
    }

    private async Task<(string Output, string? Problem)> Try(string command)
    {
        if (Checks.For(command) is not { } check)
        {
            return ("", "No check in Checks.cs says what this must print, so it was not run.");
        }

        if (check.NotRun is not null)
        {
            return ("", null);
        }

        var expected = check.Expected(command);
        var (code, output) = check.Command == Checks.Up
            ? (command.EndsWith(book!.Command, StringComparison.Ordinal) ? 0 : 1, book.Output)
            : await Run($"{check.Before}\n{Localised(command)}", check.Meanwhile, expected);
        return (output, (code, Printed.OnOneLine(output.ReplaceLineEndings("\n"))) switch
        {
            _ when code != check.ExitCode => $"It exited with {code}, not {check.ExitCode}.",
            var (_, text) when !expected.IsMatch(text) => $"Its text does not match {expected}",
            _ => null,
        });
    }

    /// <summary>A page's addresses and folders are the reader's. Here each is the test's own, or a port where nothing listens.</summary>
    private string Localised(string command) => Address().Replace(
        command.Replace(" /backups/", $" {Quoted(In("backups"))}/", StringComparison.Ordinal),
        address => (address.Groups["host"].Value, book) switch
        {
            ("127.0.0.1:8080", not null) => book.AddressOf("console"),
            ("127.0.0.1:8081", not null) => book.AddressOf("membership"),
            _ => $"127.0.0.1:{FreePort.Next()}",
        });

    /// <summary>Each command has a shell of its own, which takes up the variables and the folder that the last one left.</summary>
    private async Task<(int Code, string Output)> Run(string command, string? meanwhile = null, Regex? until = null)
    {
        var (log, session) = (In($"{Guid.NewGuid()}.log"), Quoted(In("session")));
        await File.WriteAllTextAsync(log, "", Cancel);
        var script = $$"""
            exec </dev/null >{{Quoted(log)}} 2>&1
            set -a -o pipefail
            . {{session}}
            {{command}}
            set -- $?
            { export -p; printf 'cd %q\n' "$PWD"; } >{{session}}
            exit $1
            """;
        var start = new ProcessStartInfo("bash", ["-c", script]) { WorkingDirectory = folder.FullName };
        foreach (var (name, value) in Execution.Variables())
        {
            start.Environment[name] = value;
        }

        using var shell = Process.Start(start)!;
        string Output() => File.ReadAllText(log);
        async Task<bool> HasSaidIt()
        {
            var isDone = shell.HasExited || until!.IsMatch(Printed.OnOneLine(Output()));
            await (isDone || Output().Length == 0 ? Task.CompletedTask : Run(meanwhile));
            return isDone;
        }

        try
        {
            await (meanwhile is null ? shell.WaitForExitAsync(Cancel) : Eventually.True(HasSaidIt));
            return (shell.HasExited ? shell.ExitCode : 0, Output());
        }
        catch (TimeoutException)
        {
            return (-1, Output());
        }
        finally
        {
            shell.Kill(entireProcessTree: true);
            await shell.WaitForExitAsync(CancellationToken.None);
        }
    }

    [GeneratedRegex(@"(?<=://([^/@\s]*@)?)(?<host>[\w.-]+(:\d+)?)(?=[/""'\s]|$)")]
    private static partial Regex Address();
}
