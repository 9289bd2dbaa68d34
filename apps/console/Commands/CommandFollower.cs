using Microsoft.Extensions.Logging;

namespace Backstop.WebConsole;

/// <summary>Has a command judged once its service has finished with it, and the copy has the notices that it caused.</summary>
public sealed class CommandFollower(
    ConsoleSettings settings, CommandStore store, CommandJudge judge, ServiceClient client, NoticeCopy copy, Pulse pulse, Changes changes,
    ILogger<CommandFollower> log)
    : Chore(log)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    /// <param name="sent">Commands that the broker has.</param>
    /// <param name="isSettled">Since then, the services have all been seen at rest.</param>
    /// <param name="cancel">Ends the wait.</param>
    public async Task Follow(IEnumerable<CommandRecord> sent, bool isSettled, CancellationToken cancel)
    {
        var decided = new List<(Guid, MessageTrail)>();
        foreach (var command in sent)
        {
            decided.AddRange(await IfDecided(command, isSettled, cancel) is { } trail ? [(command.Id, trail)] : []);
        }

        await pulse.CatchUp(cancel);
        await judge.Conclude(decided);
    }

    protected override async Task Turn(CancellationToken cancel)
    {
        var change = changes.Next;
        if (await store.Open(CommandState.Sent) is [_, ..] sent)
        {
            await Follow(sent, (await pulse.Take(cancel)).All(health => health.Trouble is null) && await Settles(cancel), cancel);
        }

        await Changes.Wait(change, cancel);
    }

    /// <summary>Waits a little for what other services do about the commands. A busy or broken system need not settle.</summary>
    private async Task<bool> Settles(CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(Patience);
        try
        {
            await using var book = await BookClient.Connect(settings.Common.Servers.RabbitMq, settings.Common.Book, patience.Token);
            return (await book.Settle(patience.Token)).Stuck.Count == 0;
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return false;
        }
    }

    private async Task<MessageTrail?> IfDecided(CommandRecord command, bool isSettled, CancellationToken cancel)
    {
        // Of trades, only a barrier can tell.
        if (CommandKind.Find(command.Type) is not { } kind || (kind.IsForTradeQueue && !isSettled)
            || pulse.Latest.Any(health => health.Service == kind.Owner && health.Status is null))
        {
            return null;
        }

        var trail = (await client.Get<MessageTrail>(kind.Owner, "trail", new { command = command.Id }, Patience, cancel))!;
        await copy.Fill(kind.Owner, trail.LastSequence, cancel);
        return isSettled || trail.IsDecided ? trail : null;
    }
}
