using System.CommandLine;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop watch</c></summary>
public sealed class WatchCommand
{
    private readonly Option<string> folder = RunningSystem.FolderOption();
    private readonly Option<bool> all = new("--all") { Description = "Begin with the first notice ever issued." };
    private readonly Option<bool> workings = new("--workings") { Description = "Show each notice's workings." };
    private readonly Option<string> member = new("--member") { Description = "Only notices to or about this member.", HelpName = "MEMBER" };
    private readonly Option<int?> count = new("--count") { Description = "Stop after this many notices.", HelpName = "N" };
    private readonly OutputOptions writing = new();

    private WatchCommand()
    {
    }

    public static Verb Create()
    {
        var watch = new WatchCommand();
        var command = new Verb("watch", "Follow a running system's notices until stopped.")
        {
            watch.all,
            watch.member,
            watch.workings,
            watch.count,
            watch.folder,
        };
        watch.writing.AddTo(command);
        command.SetAction(watch.Run);
        return command;
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancel)
    {
        var (error, left) = (parsed.InvocationConfiguration.Error, parsed.GetValue(count) ?? int.MaxValue);
        var system = left < 1
            ? throw new ToolException(ExitCode.BadInput, "--count takes a number from 1.")
            : RunningSystem.Find(parsed.GetValue(folder));
        using var output = writing.Open(parsed);
        var terminal = new Terminal(parsed.InvocationConfiguration.Output);
        await (await system.Connect(cancel)).DisposeAsync();
        try
        {
            await foreach (var notice in NoticeLog.Follow(system.Broker, system.Book, parsed.GetValue(all), error.WriteLine, cancel))
            {
                var fields = Wire.ToJson(notice);
                if (parsed.GetValue(member) is { } wanted && (string?)(fields["member"] ?? fields["party"]) != wanted)
                {
                    continue;
                }

                output.Write(notice);
                if (output.ForPeople)
                {
                    terminal.Line(Sentences.Dated(notice));
                    terminal.Workings(parsed.GetValue(workings) ? notice.Workings ?? [] : []);
                }

                if (--left == 0)
                {
                    break;
                }
            }
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            // Ctrl-C is how this command is meant to end.
        }

        return ExitCode.Ran;
    }
}
