using Backstop.Cli.Drills;
using Backstop.Servers;

namespace Backstop.Tests.Faults;

/// <summary>A book of its own, run by separate programs, and the outside systems that send to it.</summary>
internal sealed class Stage : IAsyncDisposable
{
    private readonly List<Replica> replicas = [];
    private Witness? witness;

    public Stage(PrivateServers servers, Cluster? cluster, Site? site)
    {
        (Servers, Cluster, Site) = (servers, cluster, site);
        var addresses = site?.Addresses ?? servers.Addresses;
        Settings = new(addresses with { RabbitMq = cluster?.Address ?? addresses.RabbitMq }, Book.Throwaway(), ClockMode.Drill);
        (Operator, TradeFeed) = (new(Settings), new(Settings));
    }

    public PrivateServers Servers { get; }

    public Cluster? Cluster { get; }

    public Site? Site { get; }

    public ServiceSettings Settings { get; }

    public Book Book => Settings.Book;

    public Sender Operator { get; }

    public Sender TradeFeed { get; }

    public Witness Witness => witness!;

    public Allowances Allowances { get; } = new();

    public IReadOnlyList<Replica> Replicas => replicas;

    /// <summary>RabbitMQ 3.10 never recovers a quorum queue if it is killed within half a second of declaring it.</summary>
    public Task QueuesSaved { get; private set; } = Task.CompletedTask;

    /// <summary>Starts every replica at the same moment, on a book that does not exist yet.</summary>
    public async Task Start(int replicasOfEach, string logs, string programs)
    {
        for (var number = 1; number <= replicasOfEach; number++)
        {
            var folder = Directory.CreateDirectory(Path.Combine(logs, $"replica-{number}")).FullName;
            foreach (var service in HostedServices.All)
            {
                replicas.Add(new(service, Settings, folder, programs, Site is null ? "127.0.0.1" : $"127.0.1.{replicas.Count + 1}"));
            }
        }

        await Task.WhenAll(replicas.Select(replica => replica.Start()));
        witness = await Witness.Attach(Settings);
        QueuesSaved = Task.Delay(TimeSpan.FromSeconds(2));
    }

    public IReadOnlyList<Replica> ReplicasOf(ServiceName service) => replicas.FindAll(replica => replica.Service == service);

    public async Task Retire(Replica replica)
    {
        replicas.Remove(replica);
        await replica.DisposeAsync();
    }

    /// <summary>Waits until the last barriers are acknowledged and struck off, so that a hold can catch only what is sent next.</summary>
    public async Task UntilIdle()
    {
        await Task.WhenAll(Enum.GetValues<ServiceName>().Select(Witness.UntilSent));
        await Eventually.True(() => Task.FromResult(
            !replicas.Any(each => each.Proxy.HasInHand(Book.QueueOf(each.Service)) || each.Proxy.HasInHand(Book.TradeQueue))));
    }

    /// <summary>Removes the book, so that the next run's servers have no more to recover than this one's.</summary>
    public async Task Clear()
    {
        await DisposeAsync();
        await Task.WhenAll(BrokerTools.Delete(Settings.Servers.RabbitMq, Book), Databases.Drop(Settings.Servers, Book));
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(replicas.Select(replica => replica.DisposeAsync().AsTask()));
        await Operator.DisposeAsync();
        await TradeFeed.DisposeAsync();
        await (Interlocked.Exchange(ref witness, null)?.DisposeAsync() ?? ValueTask.CompletedTask);
    }
}
