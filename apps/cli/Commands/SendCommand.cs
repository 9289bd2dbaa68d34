using System.CommandLine;
using Backstop.Cli.Scenarios;
using Backstop.Cli.Story;
using Backstop.Tables;
using YamlDotNet.RepresentationModel;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop send</c> and <c>backstop import</c>: one command in, and its outcome and notices out.</summary>
public sealed class SendCommand
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Option<string> folder = RunningSystem.FolderOption();
    private readonly OutputOptions writing = new();

    private readonly Option<string> at = new("--at")
    {
        Description = "When it was submitted, in New York time, if not now. A live system takes no time in the future.",
        HelpName = "TIME",
    };

    private SendCommand()
    {
    }

    public static Verb Create()
    {
        var names = string.Join(", ", Wire.TypesOf<Contracts.Command>().Select(Wire.NameOf));
        var name = new Argument<string>("COMMAND") { Description = $"One of {names}." };
        var fields = new Argument<string[]>("FIELDS")
        {
            Description = "Its fields as YAML or JSON, such as 'event: A-default, member: A, divisions: [GSD]'.",
        };
        var file = new Option<string>("--file") { Description = "Read the fields from this file.", HelpName = "FILE" };
        var command = new Verb("send", "Send a command to a running system, and print its outcome and notices.") { name, fields, file };
        return new SendCommand()
            .Build(command, parsed => Read(parsed.GetRequiredValue(name), parsed.GetValue(fields) ?? [], parsed.GetValue(file)));
    }

    public static Verb CreateImport()
    {
        var table = new TableArguments();
        var command = new Verb("import", $"Load a table into a running system. {KnownTables.Promise}");
        table.AddTo(command);
        return new SendCommand().Build(command, parsed => Envelope.Of(table.Load(parsed).Command));
    }

    private static Envelope Read(string name, string[] words, string? file)
    {
        if (file is not null && words.Length > 0)
        {
            throw new ToolException(ExitCode.BadInput, "Give the fields or --file, not both.");
        }

        var yaml = new YamlFile(file ?? "fields");
        var text = file is null ? string.Join(' ', words).Trim() : ScenarioReader.ReadText(file);
        var fields = yaml.Parse(file is null && !text.StartsWith('{') ? $"{{{text}}}" : text, "a set of fields");
        var command = yaml.Command(new YamlScalarNode(name), fields);
        yaml.ThrowIfAnyProblem();
        return command!;
    }

    private Verb Build(Verb command, Func<ParseResult, Envelope> read)
    {
        command.Options.Add(at);
        command.Options.Add(folder);
        writing.AddTo(command);
        command.SetAction((parsed, cancel) => Run(parsed, read(parsed), cancel));
        return command;
    }

    private async Task<int> Run(ParseResult parsed, Envelope message, CancellationToken cancel)
    {
        var time = parsed.GetValue(at) is { } text ? YamlFile.Time(text) : null;
        message = time is { IsRefused: true }
            ? throw new ToolException(ExitCode.BadInput, $"--at: {time.Refusal.Detail}")
            : message with { SubmittedAt = time?.Value, SentBy = $"{Environment.UserName}, with the backstop tool" };
        using var output = writing.Open(parsed);
        var system = RunningSystem.Find(parsed.GetValue(folder));
        await using var client = await system.Connect(cancel);
        await client.Request(message, cancel);
        var (settled, unsettled) = await Settle(client, cancel);
        var seen = client.TakeNotices();
        var outcome = await SentOutcome.Of(message, client.LastOutcome, seen, system, settled, unsettled, cancel);

        // Moving the clock fires deadlines that other commands set.
        var notices = seen.Where(notice => notice.CausedBy == message.MessageId || message.Type == nameof(MoveClock)).ToList();
        notices.ForEach(output.Write);
        if (!output.ForPeople && !outcome.IsSuccess && notices.Count == 0 && unsettled is null)
        {
            // No notice says this, and silence would pass for success.
            new Terminal(parsed.InvocationConfiguration.Error).Line($"{outcome}");
        }

        if (output.ForPeople)
        {
            var terminal = new Terminal(parsed.InvocationConfiguration.Output);
            terminal.Line($"{outcome}");
            notices.ForEach(notice => terminal.Line(Sentences.Dated(notice)));
            notices.Where(_ => message.Type != nameof(MoveClock)).ToList().ForEach(notice => FundViews.Show(terminal, notice));
        }

        return unsettled is null && !notices.OfType<MessageSetAside>().Any()
            ? ExitCode.Ran
            : throw new ToolException(
                ExitCode.Failed,
                $"{unsettled ?? "It was set aside: see backstop errors."} The broker has the command, as message {message.MessageId}: " +
                "do not send it again.");
    }

    /// <returns>With it, why the outcome is not yet known, if it is not.</returns>
    private static async Task<(Settled?, string?)> Settle(BookClient client, CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(Patience * 4);
        client.Patience = Patience;
        try
        {
            var settled = await client.Settle(patience.Token);
            return (settled, settled.Stuck is [var stuck, ..] ? $"{stuck.Slug()} awaits an answer: see backstop errors." : null);
        }
        catch (NoAnswerException silence)
        {
            return (null, silence.Message);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return (null, "The system is still busy.");
        }
    }
}
