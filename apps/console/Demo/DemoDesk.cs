using System.Text;
using System.Text.Json;

namespace Backstop.WebConsole;

/// <param name="At">When the script sends it.</param>
/// <param name="Command">Its type.</param>
/// <param name="Summary">Its fields in a line.</param>
/// <param name="State">Played, Passed or Ahead.</param>
public sealed record ScriptLine(DateTimeOffset At, string Command, string Summary, string State)
{
    /// <summary>What became of it, once it is played.</summary>
    public Outcome? Outcome { get; init; }

    /// <summary>The script sends it to show a refusal.</summary>
    public bool IsMeantToBeRefused { get; init; }
}

public sealed record DemoView(DateTimeOffset? Clock, IReadOnlyList<ScriptLine> Script);

/// <summary>Where to move a drill's clock.</summary>
public sealed record ClockMove
{
    public required DateTimeOffset To { get; init; }

    /// <summary>The script's commands are sent as their times come.</summary>
    public bool PlayScript { get; init; }

    /// <summary>Members pay what falls due on the way.</summary>
    public bool Pay { get; init; }
}

/// <summary>Moves a drill's clock from deadline to deadline, letting the services settle after each, as a drill does.</summary>
public sealed class DemoDesk(ConsoleSettings settings, ServiceClient services, CommandStore store, CommandFollower follower, Pulse pulse)
    : IDisposable
{
    /// <summary>A field beside the envelope's own, on a line of the script.</summary>
    public const string MeantToBeRefused = "meantToBeRefused";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private static readonly string[] Payments = [nameof(RecordPayment), nameof(DepositCash), nameof(PaySupplementalDeposit)];

    private readonly SemaphoreSlim mover = new(1);

    private readonly List<(Envelope Command, bool IsMeantToBeRefused)> script = settings.Script is { } file
        ? [.. File.ReadLines(file).Select(line =>
            (Envelope.Parse(Encoding.UTF8.GetBytes(line)), JsonElement.Parse(line).TryGetProperty(MeantToBeRefused, out _)))]
        : [];

    public async Task<DemoView> View(Visitor visitor, CancellationToken cancel)
    {
        UnlessDrill(await pulse.Take(cancel));
        var lines = new List<ScriptLine>();
        foreach (var (step, isMeantToBeRefused) in script)
        {
            var played = await store.Find(visitor, step.MessageId);
            var state = played is not null ? "Played" : step.SubmittedAt < pulse.Clock ? "Passed" : "Ahead";
            lines.Add(new(NewYork.Local(step.SubmittedAt!.Value), step.Type, MessageText.Of(step.Type, step.Message), state)
            {
                Outcome = played?.Outcome,
                IsMeantToBeRefused = isMeantToBeRefused,
            });
        }

        return new(pulse.Clock, lines);
    }

    public async Task Move(Visitor visitor, ClockMove move, CancellationToken cancel)
    {
        await mover.WaitAsync(cancel);
        try
        {
            Check(move, await pulse.Take(cancel));
            await using var client = await BookClient.Connect(settings.Common.Servers.RabbitMq, settings.Common.Book, cancel);
            client.Patience = Patience;
            var ahead = (await View(visitor, cancel)).Script.Zip(script)
                .Where(step => move.PlayScript && step.First.State == "Ahead" && step.First.At <= move.To);
            foreach (var (line, (step, _)) in ahead)
            {
                await RunTo(client, visitor, line.At, move.Pay, cancel);
                await SendAndRecord(client, visitor, step, cancel);
            }

            await RunTo(client, visitor, move.To, move.Pay, cancel);
            await SendAndRecord(client, visitor, Envelope.Of(new MoveClock { To = NewYork.Local(move.To) }), cancel);
        }
        catch (Exception fault) when (fault is NoAnswerException or ServiceDownException || Faults.IsFault(fault))
        {
            throw ProblemException.Unavailable("ServiceDown", $"The clock stopped on the way. {fault.Message}");
        }
        finally
        {
            mover.Release();
        }
    }

    public void Dispose() => mover.Dispose();

    // The services' own word counts too, so that a wrong setting cannot make up payments in a live book.
    private void UnlessDrill(IEnumerable<ServiceHealth> health)
    {
        if (!settings.IsDrill || health.Any(each => each.Status is { IsDrill: false }))
        {
            throw ProblemException.Conflict("LiveClock", "A live system follows the wall clock. Use backstop up --demo to move time.");
        }
    }

    private void Check(ClockMove move, IReadOnlyList<ServiceHealth> health)
    {
        UnlessDrill(health);
        if (health.FirstOrDefault(each => each.Trouble is not null) is { } troubled)
        {
            throw ProblemException.Unavailable(
                "ServiceDown", $"The clock cannot move without {troubled.Service.Slug()}. {troubled.Trouble}");
        }

        if (move.To < pulse.Clock || !BusinessCalendar.Covers(DateOnly.FromDateTime(move.To.DateTime)))
        {
            throw ProblemException.BadInput(
                "ClockCannotGoBack",
                $"The clock stands at {NewYork.Display(pulse.Clock!.Value)}. Name a later time, within the calendars.");
        }
    }

    private async Task RunTo(BookClient client, Visitor visitor, DateTimeOffset time, bool pay, CancellationToken cancel)
    {
        for (var settled = await client.Settle(cancel); settled.Clock < time; settled = await client.Settle(cancel))
        {
            if (settled.Stuck is [var stuck, ..])
            {
                throw new ServiceDownException($"{stuck.Slug()} awaits an answer: see the messages set aside.");
            }

            var next = settled.NextDeadline < time ? settled.NextDeadline.Value : time;
            if (pay && await PayWhatIsDueBy(client, visitor, next, cancel))
            {
                await client.Settle(cancel);
            }

            await client.Send(
                Envelope.Of(new MoveClock { To = next > settled.Clock ? next : settled.Clock }) with { SentBy = visitor.Name }, cancel);
            client.TakeNotices();
        }
    }

    private async Task<bool> PayWhatIsDueBy(BookClient client, Visitor visitor, DateTimeOffset time, CancellationToken cancel)
    {
        var diaries = await Task.WhenAll(
            Enum.GetValues<ServiceName>().Select(service => services.Get<Diary>(service, "diary", null, Patience, cancel)));
        var payments = diaries.SelectMany(diary => diary!.Matters).Where(matter => matter.State == MatterState.Due && matter.DueAt <= time)
            .Select(matter => matter.Remedy).OfType<Remedy>().Where(remedy => Payments.Contains(remedy.Command)).ToList();
        foreach (var payment in payments)
        {
            var fields = JsonSerializer.SerializeToElement(payment.Fields);
            await client.Send(
                new Envelope(Guid.CreateVersion7(), payment.Command, fields) { SentBy = $"{visitor.Name}, playing the members" }, cancel);
        }

        return payments.Count > 0;
    }

    private async Task SendAndRecord(BookClient client, Visitor visitor, Envelope command, CancellationToken cancel)
    {
        await client.Send(command with { SentBy = visitor.Name }, cancel);
        var settled = await client.Settle(cancel);
        var record = new CommandRecord
        {
            Id = command.MessageId,
            Type = command.Type,
            Summary = MessageText.Of(command.Type, command.Message),
            State = CommandState.Sent,
            SenderId = visitor.Id,
            SentBy = visitor.Name,
            RequestedAt = settled.Clock,
        };
        await store.Add(record, command.Message.GetRawText(), command.SubmittedAt);
        await follower.Follow([record], isSettled: settled.Stuck.Count == 0, cancel);
    }
}
