using System.Reflection;
using Microsoft.Extensions.Logging;

namespace Backstop.WebConsole;

/// <summary>Marks a command as handled once its service has finished with it, and the copy has the notices that it caused.</summary>
public sealed class CommandFollower(
    ConsoleSettings settings, CommandStore store, ServiceClient client, Pulse pulse, Changes changes, ILogger<CommandFollower> log)
    : Chore(log)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    protected override async Task Turn(CancellationToken cancel)
    {
        var change = changes.Next;
        if (await store.Open(CommandState.Sent) is [_, ..] sent)
        {
            var isSettled = (await pulse.Take(cancel)).All(health => health.Trouble is null) && await Settles(cancel);
            var decided = new List<CommandRecord>();
            foreach (var command in sent)
            {
                decided.AddRange(isSettled || await IsDecided(command, cancel) ? [command] : []);
            }

            await pulse.CatchUp(cancel);
            foreach (var command in decided)
            {
                await store.Move(command.Id, CommandState.Sent, CommandState.Handled);
            }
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

    private async Task<bool> IsDecided(CommandRecord command, CancellationToken cancel)
    {
        // Trades leave no trail, so only a barrier can tell.
        if (CommandKind.Find(command.Type) is not { } kind || kind.Type.GetCustomAttribute<HandledByAttribute>()!.InTradeQueue
            || pulse.Latest.Any(health => health.Service == kind.Owner && health.Status is null))
        {
            return false;
        }

        return await client.Get<MessageTrail>(kind.Owner, "trail", new { command = command.Id }, Patience, cancel) is { IsDecided: true };
    }
}
