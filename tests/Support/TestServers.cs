using System.Collections.Concurrent;
using Backstop.Platform.Configuration;
using Backstop.Platform.Storage;
using Backstop.Servers;
using Xunit;

namespace Backstop.Tests.Support;

/// <summary>
/// The servers that an assembly's tests share: those that the environment names, else containers where a Docker engine answers,
/// else private ones. A test that stops a server starts its own with <see cref="PrivateServers.StartBothAsync"/>.
/// </summary>
public sealed class TestServers : IAsyncLifetime
{
    private readonly ConcurrentBag<SharedBook> spareBooks = [];
    private IAsyncDisposable? started;
    private ServerAddresses? addresses;

    public ServerAddresses Addresses => addresses ?? throw new InvalidOperationException("The servers have not been started.");

    public async ValueTask InitializeAsync()
    {
        var cancellation = TestContext.Current.CancellationToken;
        var named = NamedServers.FromEnvironment();
        if (named is { Postgres: { } postgres, RabbitMq: { } rabbitMq })
        {
            addresses = new ServerAddresses(postgres, rabbitMq);
        }
        else if (await ContainerServers.EngineAnswersAsync(cancellation))
        {
            var containers = new ContainerServers();
            started = containers;
            addresses = await containers.StartAsync(named, cancellation);
        }
        else
        {
            var servers = await PrivateServers.StartAsync(keptFolder: null, progress: _ => { }, cancellation);
            started = servers;
            addresses = servers.Addresses;
            if (named.Postgres is null)
            {
                await StopSyncing(addresses, cancellation);
            }
        }
    }

    /// <summary>An empty book that no other test is using. Disposing of it gives it back.</summary>
    public async Task<SharedBook> BorrowBook(CancellationToken cancel) =>
        spareBooks.TryTake(out var spare) ? spare : await SharedBook.StartAsync(Addresses, spareBooks, cancel);

    public async ValueTask DisposeAsync()
    {
        await using var servers = started;
        await Task.WhenAll(spareBooks.Select(spare => spare.Book.DisposeAsync().AsTask()));
    }

    /// <summary>Tests make and drop many databases, and none of them has to outlive the machine.</summary>
    private static async Task StopSyncing(ServerAddresses servers, CancellationToken cancellation)
    {
        await using var database = Databases.Open(servers, "postgres");
        await using var connection = await database.OpenConnectionAsync(cancellation);
        var db = new Db(connection);
        await db.Execute("alter system set fsync = off");
        await db.Execute("select pg_reload_conf()");
    }
}
