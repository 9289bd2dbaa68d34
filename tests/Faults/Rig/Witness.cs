using System.Collections.Concurrent;
using Npgsql;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Tests.Faults;

/// <summary>
/// Looks at a book from outside: its databases, a subscriber's durable queue, and a copy of what the services send each other.
/// </summary>
internal sealed class Witness(ServiceSettings settings) : IAsyncDisposable
{
    private readonly ConcurrentDictionary<ServiceName, NpgsqlDataSource> databases = new();

    public ServiceSettings Settings => settings;

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    private string Subscriber => $"{settings.Book.Name}.witness.notices";

    private string Copies => $"{settings.Book.Name}.witness.copies";

    public static async Task<Witness> Attach(ServiceSettings settings)
    {
        var witness = new Witness(settings);
        await witness.OnBroker(async channel =>
        {
            foreach (var queue in new[] { witness.Subscriber, witness.Copies })
            {
                await channel.QueueDeclareAsync(queue, true, false, false, new Dictionary<string, object?> { ["x-queue-type"] = "quorum" });
            }

            await channel.QueueBindAsync(witness.Subscriber, settings.Book.Notices, "#");
            foreach (var service in Enum.GetValues<ServiceName>())
            {
                await channel.QueueBindAsync(witness.Copies, settings.Book.QueueOf(service), "");
            }
        });
        return witness;
    }

    public ValueTask<NpgsqlConnection> Connect(ServiceName service) =>
        databases.GetOrAdd(service, _ => Databases.Open(settings.Servers, settings.Book.DatabaseOf(service))).OpenConnectionAsync(Cancel);

    public async Task<IReadOnlyList<T>> Query<T>(ServiceName service, string sql, object? values = null)
    {
        await using var connection = await Connect(service);
        return await new Db(connection).Query<T>(sql, values);
    }

    public Task UntilAnyRow(ServiceName service, string sql, object? values = null) =>
        Eventually.True(async () => (await Query<bool>(service, $"select exists ({sql})", values))[0], sql);

    public Task UntilSent(ServiceName service) => UntilAnyRow(service, "select where not exists (select from outbox)");

    /// <summary>Call it when PostgreSQL has restarted.</summary>
    public void ForgetConnections() => databases.Values.ToList().ForEach(database => database.Clear());

    public async Task OnBroker(Func<IChannel, Task> use)
    {
        var factory = new ConnectionFactory { Uri = BrokerNodes.Of(settings.Servers.RabbitMq)[0], VirtualHost = "/" };
        await using var connection = await factory.CreateConnectionAsync(Cancel);
        await using var channel = await connection.CreateChannelAsync(new(true, true), Cancel);
        await use(channel);
    }

    /// <summary>Every notice that has been published, with a repeat of an id dropped, as subscribers are told to.</summary>
    public async Task<IReadOnlyList<Notice>> Notices()
    {
        await Task.WhenAll(Enum.GetValues<ServiceName>().Select(UntilSent));
        var envelopes = (await Drain(Subscriber)).Select(delivery => Envelope.Parse(delivery.Body.Span));
        return [.. envelopes.DistinctBy(envelope => envelope.MessageId).Select(each => (Notice)each.Read(Wire.Types[each.Type]))];
    }

    /// <summary>What the services have sent each other since the last call.</summary>
    public Task<List<BasicGetResult>> TakeCopies() => Drain(Copies);

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(databases.Values.Select(database => database.DisposeAsync().AsTask()));
        try
        {
            await OnBroker(channel => Task.WhenAll(channel.QueueDeleteAsync(Subscriber), channel.QueueDeleteAsync(Copies)));
        }
        catch (BrokerUnreachableException)
        {
            // A run failed while the broker was down, and that failure is the one to report.
        }
    }

    private async Task<List<BasicGetResult>> Drain(string queue)
    {
        var deliveries = new List<BasicGetResult>();
        await OnBroker(async channel =>
        {
            while (await channel.BasicGetAsync(queue, autoAck: true, Cancel) is { } delivery)
            {
                deliveries.Add(delivery);
            }
        });
        return deliveries;
    }
}
