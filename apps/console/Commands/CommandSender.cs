using Microsoft.Extensions.Logging;

namespace Backstop.WebConsole;

/// <summary>Publishes stored commands in order. While the broker is down they wait, and keep the stamps that they were given.</summary>
public sealed class CommandSender(ConsoleSettings settings, CommandStore store, Changes changes, ILogger<CommandSender> log) : Chore(log)
{
    protected override async Task Turn(CancellationToken cancel)
    {
        var change = changes.Next;
        if (await store.Open(CommandState.Queued) is [_, ..] queued)
        {
            await using var client = await BookClient.Connect(settings.Common.Servers.RabbitMq, settings.Common.Book, cancel);
            foreach (var command in queued)
            {
                await Send(client, command, cancel);
            }
        }

        await Changes.Wait(change, cancel);
    }

    // After a crash between these two steps it is sent again, with the same id, which changes nothing.
    private async Task Send(BookClient client, CommandRecord command, CancellationToken cancel)
    {
        try
        {
            await client.Send(await store.EnvelopeOf(command), cancel);
            await store.Move(command.Id, CommandState.Queued, CommandState.Sent);
        }
        catch (InvalidDataException tooLarge)
        {
            await store.Move(command.Id, CommandState.Queued, CommandState.Failed, note: tooLarge.Message);
        }
    }
}
