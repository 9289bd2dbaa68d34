using System.Text.Json.Nodes;
using Backstop.Cli.Commands;
using Backstop.Cli.Drills;
using Backstop.Cli.Scenarios;
using Backstop.Platform.Sagas;
using Backstop.WebConsole;

namespace Backstop.Cli.Running;

/// <summary>
/// The shipped crisis for <c>up --demo</c>: loaded as far as its first Loss Allocation Notices, and the rest left to play.
/// </summary>
internal sealed class DemoBook
{
    /// <summary>A member that is charged in the first round, and that the crisis leaves free to withdraw.</summary>
    public const string Member = "ALDER";

    private readonly Scenario crisis = DrillCommand.Shipped("crisis");
    private readonly List<ScenarioStep> loaded;
    private readonly List<ScenarioStep> left;

    public DemoBook()
    {
        // Ids that are the same on every run make a load that was interrupted safe to repeat.
        var steps = crisis.Steps.Select((step, index) => With(step.Message, $"{index}")).ToList();
        var count = steps.FindIndex(step => step.Message.Type == nameof(DetermineLoss)) + 1;
        (loaded, left) = ([.. steps.Take(count).Concat(Deposits()).OrderBy(step => step.At)], [.. steps.Skip(count)]);
    }

    /// <returns>The file of the commands that are left, for the console.</returns>
    public string WriteScript(string folder)
    {
        var file = Path.Combine(folder, "demo-script.jsonl");
        File.WriteAllLines(file, left.Select(step => Line(step.Message)));
        return file;
    }

    /// <summary>Loads it, unless that was done before.</summary>
    /// <returns>The time on its clock.</returns>
    public async Task<DateTimeOffset> Load(ServiceSettings settings, TextWriter progress, CancellationToken cancel)
    {
        await using var client = await BookClient.Connect(settings.Servers.RabbitMq, settings.Book, cancel);
        var clock = (await client.Settle(cancel)).Clock;
        if (clock >= loaded[^1].At)
        {
            return clock;
        }

        await progress.WriteLineAsync("Loading the crisis...");
        await new Drill(client, _ => { }).Play(crisis with { Steps = loaded, End = loaded[^1].At, PayOnTimeExcept = null }, cancel);
        return loaded[^1].At;
    }

    private static ScenarioStep With(Envelope message, string key) => new(message with { MessageId = SagaState.IdOf("crisis", key) });

    private string Line(Envelope command)
    {
        var line = JsonNode.Parse(command.ToBytes())!;
        if (crisis.Expectations.Any(expected => expected.Type == nameof(Refused) && $"{expected.Fields["command"]}" == command.Type
            && $"{expected.Fields["member"]}" == $"{line["message"]!["member"]}"))
        {
            line[DemoDesk.MeantToBeRefused] = true;
        }

        return line.ToJsonString();
    }

    /// <summary>The crisis needs only the defaulter's deposit. The console and its what-ifs show more with everyone's.</summary>
    private IEnumerable<ScenarioStep> Deposits()
    {
        var given = crisis.Steps.Where(step => step.Message.Type == nameof(DepositCash)).ToList();
        var depositors = given.Select(step => ((DepositCash)step.Message.Read(typeof(DepositCash))).Member).ToHashSet();
        return
            from row in crisis.Tables.SelectMany(table => table.Rows).OfType<RequiredDepositRow>()
            where !depositors.Contains(row.Member)
            group row by (row.Division, row.Member) into rows
            let deposit = new DepositCash { Division = rows.Key.Division, Member = rows.Key.Member, Amount = rows.Max(row => row.Amount) }
            select With(Envelope.Of(deposit) with { SubmittedAt = given[0].At }, $"deposit {rows.Key}");
    }
}
