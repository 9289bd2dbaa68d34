namespace Backstop.Cli.Commands;

/// <summary>The outcome of a command that the tool has sent, as the console would show it.</summary>
internal static class SentOutcome
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <param name="command">What was sent.</param>
    /// <param name="reply">Its service's answer, if that has come.</param>
    /// <param name="seen">The notices since it was sent.</param>
    /// <param name="system">Where it was sent.</param>
    /// <param name="settled">Null if the services did not come to rest.</param>
    /// <param name="unsettled">Why it may not be over.</param>
    /// <param name="cancel">Ends the wait.</param>
    public static async Task<Outcome> Of(
        Envelope command, CommandOutcome? reply, IReadOnlyList<Notice> seen, RunningSystem system, Settled? settled, string? unsettled,
        CancellationToken cancel)
    {
        var decided = new DecidedCommand(command.MessageId, command.Type)
        {
            Trades = DecidedCommand.TradesIn(command.Type, command.Message),
            RepeatedTrades = reply?.RepeatedTrades ?? 0,
            Repeats = reply is { Repeat: true } && reply.CausedBy != command.MessageId ? reply.CausedBy : null,
        };
        if (decided.Repeats is { } first)
        {
            return settled is not null && await Since(first, system, settled, cancel) is [_, ..] earlier
                ? await CommandOutcomes.Of(decided, new NoticeList(earlier))
                : CommandOutcomes.Repeat(Replied(reply!), first);
        }

        var outcome = await CommandOutcomes.Of(decided, new NoticeList(seen));
        return unsettled is null || outcome.Reason is not null || outcome.Status == Standing.SetAside
            ? outcome
            : new(Standing.Waiting, $"The broker has it. {unsettled}") { Next = "Do not send it again." };
    }

    private static Outcome Replied(CommandOutcome reply) => reply.Status switch
    {
        OutcomeStatus.Accepted => new(Standing.Done, "It was taken."),
        OutcomeStatus.Pending => new(Standing.Waiting, "It waits for another service or for an operator."),
        OutcomeStatus.SetAside => new(Standing.SetAside, $"{reply.Cause}"),
        OutcomeStatus.PartlyRefused => new(Standing.PartlyDone, $"Part of it was refused. {reply.Refusals[0].Detail}"),
        _ => new(reply.Refusals[0].Reason == DeclinedPart.Reason ? Standing.Declined : Standing.Refused, reply.Refusals[0].Detail),
    };

    /// <summary>The first command's notices are in the broker's log, unless that has been trimmed or lost.</summary>
    private static async Task<IReadOnlyList<Notice>?> Since(Guid first, RunningSystem system, Settled settled, CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(Patience);
        try
        {
            return await NoticeLog.Since(first, system.Broker, system.Book, settled, patience.Token);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return null;
        }
    }
}
