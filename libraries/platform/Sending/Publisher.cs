using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Platform.Sending;

/// <summary>A service's connection for sending, which is opened again after any failure.</summary>
internal sealed class Publisher(ServiceDefinition service, ServiceSettings settings) : IAsyncDisposable
{
    private static readonly TimeSpan ConnectLimit = TimeSpan.FromMinutes(1);

    // A cluster that changes a queue's leader may never confirm what was on its way.
    private static readonly TimeSpan ConfirmLimit = TimeSpan.FromSeconds(10);

    private readonly SemaphoreSlim turn = new(1);
    private BrokerLink? link;
    private bool mustDeclare;

    /// <summary>Publishes in order, and returns once all are confirmed. A fault of the broker's is thrown.</summary>
    /// <returns>Null, or why one of these cannot be sent even to a sound broker.</returns>
    public async Task<string?> TrySend(IEnumerable<Outgoing> messages, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            return await Send(messages, cancel);
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Opens the connection again, if the last one failed.</summary>
    public Task Reconnect(CancellationToken cancel) => mustDeclare ? TrySend([], cancel) : Task.CompletedTask;

    /// <summary>Sends it only if the connection is open and idle.</summary>
    /// <returns>False if it may not have gone.</returns>
    public async Task<bool> SendsAtOnce(Outgoing message)
    {
        if (!await turn.WaitAsync(TimeSpan.Zero))
        {
            return false;
        }

        try
        {
            return link is { Channel.IsOpen: true } && await Send([message], CancellationToken.None) is null;
        }
        catch (Exception error) when (Faults.IsFault(error))
        {
            return false;
        }
        finally
        {
            turn.Release();
        }
    }

    public ValueTask DisposeAsync() => Interlocked.Exchange(ref link, null)?.DisposeAsync() ?? ValueTask.CompletedTask;

    private async Task<string?> Send(IEnumerable<Outgoing> messages, CancellationToken cancel)
    {
        BrokerLink? ready = null;
        try
        {
            ready = await Connect(cancel);
            await Publish(ready, messages, cancel);
            return null;
        }
        catch (Exception error)
        {
            var cause = ready is null ? null : FaultOfAMessage(ready.Channel, error);

            // The broker may come back without its queues.
            mustDeclare = true;
            await DisposeAsync();
            if (cause is null)
            {
                throw;
            }

            return cause;
        }
    }

    // Notices are confirmed together. A message for a service is confirmed before the next, so a retry cannot reorder them.
    private static async Task Publish(BrokerLink link, IEnumerable<Outgoing> messages, CancellationToken cancel)
    {
        var unconfirmed = new List<Task>();
        foreach (var message in messages)
        {
            unconfirmed.Add(link.Publish(message, cancel));
            if (message.MustArrive)
            {
                await Confirmed(unconfirmed, cancel);
            }
        }

        await Confirmed(unconfirmed, cancel);
    }

    private static async Task Confirmed(List<Task> unconfirmed, CancellationToken cancel)
    {
        try
        {
            foreach (var confirm in unconfirmed)
            {
                await confirm.WaitAsync(ConfirmLimit, cancel);
            }

            unconfirmed.Clear();
        }
        catch (TimeoutException silence)
        {
            throw new TimeoutException($"The broker has confirmed nothing for {ConfirmLimit.TotalSeconds} seconds.", silence);
        }
    }

    private static string? FaultOfAMessage(IChannel channel, Exception error) => (channel.CloseReason, error) switch
    {
        ({ ReplyCode: Constants.PreconditionFailed or Constants.NotFound or Constants.AccessRefused } closed, _) => closed.ReplyText,
        (_, PublishException { IsReturn: true }) => "No queue takes it.",
        (null, _) when !Faults.IsFault(error) => error.Message,
        _ => null,
    };

    private async Task<BrokerLink> Connect(CancellationToken cancel)
    {
        if (link is not null)
        {
            return link;
        }

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(ConnectLimit);
        link = await BrokerLink.Open(settings.Servers.RabbitMq, $"{service.Name.Slug()} relay", patience.Token);
        if (mustDeclare)
        {
            await Topology.Declare(link, settings.Book, patience.Token);
            mustDeclare = false;
        }

        return link;
    }
}
