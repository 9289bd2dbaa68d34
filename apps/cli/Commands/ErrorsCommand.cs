using System.CommandLine;
using System.Text;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop errors</c></summary>
public static class ErrorsCommand
{
    private const int ShownOfBody = 600;

    public static Verb Create()
    {
        var folder = RunningSystem.FolderOption();
        var replay = new Option<bool>("--replay") { Description = "Send each back to its queue. One that still fails is set aside again." };
        var command = new Verb("errors", "List the messages that were set aside, with their causes.") { replay, folder };
        command.SetAction(async (parsed, cancel) =>
        {
            var system = RunningSystem.Find(parsed.GetValue(folder));
            var messages = await system.Reach(() => BrokerTools.Errors(system.Broker, system.Book, parsed.GetValue(replay), cancel));
            var terminal = new Terminal(parsed.InvocationConfiguration.Output);
            terminal.Line($"{Sentences.Count(messages.Count, "message")} {(parsed.GetValue(replay) ? "replayed" : "set aside")}.");
            foreach (var message in messages)
            {
                terminal.Heading($"From {message.Queue}: {message.Cause}");
                terminal.Line($"  {Encoding.UTF8.GetString(message.Body.AsSpan(0, Math.Min(message.Body.Length, ShownOfBody)))}");
            }

            return ExitCode.Ran;
        });
        return command;
    }
}
