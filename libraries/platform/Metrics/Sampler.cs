using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Storage;
using Backstop.Platform.Trades;
using Microsoft.Extensions.Hosting;
using Npgsql;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Platform.Metrics;

/// <summary>
/// Reads the metrics from the database and the broker, so that they cost nothing for each message and every replica gives
/// the same. It reads for each scrape, and on a timer if there is a collector.
/// </summary>
internal sealed class Sampler(NpgsqlDataSource database, ServiceDefinition service, ServiceSettings settings, Startup startup)
    : BackgroundService
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);

    /// <summary>Null while the database cannot be read.</summary>
    public Backlog? Backlog { get; private set; }

    public Refusals Refusals { get; private set; } = Refusals.None;

    /// <summary>The messages that wait in the service's queues and the error queue. Null while the broker cannot be asked.</summary>
    public IReadOnlyDictionary<string, long>? Queues { get; private set; }

    public async Task Sample(CancellationToken cancel)
    {
        var (backlog, queues) = (UnlessDown(ReadDatabase, cancel), UnlessDown(ReadBroker, cancel));
        (Backlog, Queues) = (await backlog, await queues);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (!Telemetry.HasCollector || !await startup.Succeeds())
        {
            return;
        }

        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(10));
        do
        {
            await Sample(stoppingToken);
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task<T?> UnlessDown<T>(Func<CancellationToken, Task<T>> read, CancellationToken cancel)
        where T : class
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(Patience);
        try
        {
            return startup.Done.IsCompletedSuccessfully ? await read(patience.Token).WaitAsync(patience.Token) : null;
        }
        catch (Exception error) when (Faults.IsFault(error) && !cancel.IsCancellationRequested)
        {
            return null;
        }
    }

    private async Task<Backlog> ReadDatabase(CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        var db = new Db(connection);
        Refusals = await Refusals.CatchUp(db);
        return await Backlog.Read(db, new Clock(db, settings));
    }

    private async Task<Dictionary<string, long>> ReadBroker(CancellationToken cancel)
    {
        var book = settings.Book;
        string[] queues = service.Types.Any(typeof(ITradeHandler).IsAssignableFrom)
            ? [book.QueueOf(service.Name), book.TradeQueue, book.Errors]
            : [book.QueueOf(service.Name), book.Errors];
        await using var link = await BrokerLink.Open(settings.Servers.RabbitMq, $"{service.Name.Slug()} metrics", cancel);
        var waiting = new Dictionary<string, long>();
        foreach (var queue in queues)
        {
            try
            {
                waiting[queue] = await link.Channel.MessageCountAsync(queue, cancel);
            }
            catch (OperationInterruptedException refused) when (
                queue == book.Errors && refused.ShutdownReason?.ReplyCode == Constants.AccessRefused)
            {
                // An account from older definitions may not count it. The broker is up all the same.
            }
        }

        return waiting;
    }
}
