using Backstop.Cli.Scenarios;

namespace Backstop.Cli.Drills;

/// <summary>
/// Plays a scenario on a book with a drill clock, through the broker alone. Time jumps from deadline to deadline, and the
/// system settles fully after each.
/// </summary>
public sealed class Drill(BookClient client, Action<Notice> issued)
{
    private readonly List<Notice> notices = [];
    private Settled? settled;
    private OnTimePayers? payers;
    private OnTimeDepositors? depositors;

    public IReadOnlyList<Notice> Notices => notices;

    public async Task Play(Scenario scenario, CancellationToken cancel)
    {
        payers = scenario.PayOnTimeExcept is { } except ? new(except) : null;
        depositors = scenario.PayOnTimeExcept is { } late ? new(late) : null;
        foreach (var table in scenario.Tables)
        {
            var id = await Send(Envelope.Of(table.Command) with { SubmittedAt = scenario.Start }, cancel);
            if (notices.OfType<Refused>().FirstOrDefault(refused => refused.CausedBy == id) is { } refusal)
            {
                throw new ToolException(ExitCode.BadInput, $"{table.File}: {refusal.Detail}");
            }
        }

        foreach (var step in scenario.Steps)
        {
            await Send(step.Message, cancel);
        }

        await RunTo(scenario.End, cancel);
    }

    /// <summary>Runs the clock to the message's stamp, sends it, and waits for all that follows from it.</summary>
    public async Task<Guid> Send(Envelope message, CancellationToken cancel)
    {
        await PassDeadlinesUpTo(message.SubmittedAt!.Value, cancel);
        var id = await client.Send(message, cancel);
        await Settle(cancel);
        return id;
    }

    public async Task RunTo(DateTimeOffset time, CancellationToken cancel)
    {
        await PassDeadlinesUpTo(time, cancel);
        await MoveClock(time, cancel);
    }

    private async Task PassDeadlinesUpTo(DateTimeOffset time, CancellationToken cancel)
    {
        while (new[] { settled?.NextDeadline, payers?.NextPaymentsAt, depositors?.NextPaymentsAt }.Min() is { } next && next <= time)
        {
            if (next == settled?.NextDeadline)
            {
                await MoveClock(next > settled.Clock ? next : settled.Clock, cancel);
                continue;
            }

            foreach (var payment in next == payers!.NextPaymentsAt ? payers.TakeNextPayments() : depositors!.TakePaymentsAt(next))
            {
                await client.Send(payment, next, cancel);
            }

            await Settle(cancel);
        }
    }

    private async Task MoveClock(DateTimeOffset to, CancellationToken cancel)
    {
        await client.Send(new MoveClock { To = to }, null, cancel);
        await Settle(cancel);
    }

    private async Task Settle(CancellationToken cancel)
    {
        settled = await client.Settle(cancel);
        var fresh = client.TakeNotices();
        foreach (var notice in fresh)
        {
            notices.Add(notice);
            payers?.Note(notice);
            depositors?.Note(notice);
            issued(notice);
        }

        var failure = fresh.OfType<MessageSetAside>().Select(alert => $"{alert.Service.Slug()} set a message aside. {alert.Cause}")
            .Concat(
                fresh.OfType<Refused>().Where(refused => refused.Command == nameof(Contracts.MoveClock)).Select(refused => refused.Detail))
            .Concat(settled.Stuck.Select(service => $"{service.Slug()} awaits an answer that is not coming."))
            .FirstOrDefault();
        if (failure is not null)
        {
            throw new ToolException(ExitCode.Failed, $"The drill cannot go on: {failure}");
        }
    }
}
