using System.Diagnostics;
using Backstop.Platform.Configuration;

namespace Backstop.Servers;

/// <summary>A PostgreSQL and a RabbitMQ of the tool's own, on loopback, that end when it does.</summary>
public sealed class PrivateServers : IAsyncDisposable
{
    private readonly NamedServers named;
    private readonly ServerFolder folder;
    private PostgresServer? postgres;
    private RabbitMqServer? rabbitMq;
    private Task? disposal;

    private PrivateServers(NamedServers named, ServerFolder folder) => (this.named, this.folder) = (named, folder);

    public ServerAddresses Addresses => new(named.Postgres ?? postgres!.Url, named.RabbitMq ?? rabbitMq!.Url);

    /// <summary>Whether both servers are private, so that nothing else can be using them.</summary>
    public bool OwnsAll => postgres is not null && rabbitMq is not null;

    public bool OwnsPostgres => postgres is not null;

    /// <summary>Holds the data and logs. Unless it is kept, it is removed with whatever else was put in it.</summary>
    public string Folder => folder.Path;

    public PrivateServer Postgres => postgres ?? throw NotPrivate(ServerAddresses.PostgresVariable);

    public PrivateServer RabbitMq => rabbitMq ?? throw NotPrivate(ServerAddresses.RabbitMqVariable);

    private IEnumerable<PrivateServer> Owned => new PrivateServer?[] { rabbitMq, postgres }.OfType<PrivateServer>();

    /// <summary>Starts the servers that <c>BACKSTOP_POSTGRES</c> and <c>BACKSTOP_RABBITMQ</c> do not name.</summary>
    /// <param name="keptFolder">Where data is kept between runs; null for a temporary folder that is thrown away.</param>
    /// <param name="progress">Gets a line for people at each step, one call at a time.</param>
    /// <param name="cancellation">Stops whatever has started.</param>
    public static Task<PrivateServers> StartAsync(string? keptFolder, Action<string> progress, CancellationToken cancellation) =>
        StartAsync(NamedServers.FromEnvironment(), Programs.Installed, keptFolder, progress, cancellation);

    /// <summary>Starts both servers, whatever the environment names.</summary>
    public static Task<PrivateServers> StartBothAsync(string? keptFolder, Action<string> progress, CancellationToken cancellation) =>
        StartAsync(NamedServers.None, Programs.Installed, keptFolder, progress, cancellation);

    public static async Task<PrivateServers> StartAsync(
        NamedServers named, Programs programs, string? keptFolder, Action<string> progress, CancellationToken cancellation)
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new ServerException("Running servers needs Linux. Elsewhere, use docker-compose.yml.");
        }

        programs.Require(postgres: named.Postgres is null, rabbitMq: named.RabbitMq is null);
        try
        {
            var servers = new PrivateServers(named, keptFolder is null ? ServerFolder.Temporary() : ServerFolder.Kept(keptFolder));
            try
            {
                await servers.StartOwnedAsync(programs, progress, cancellation);
                return servers;
            }
            catch
            {
                await servers.DisposeAsync();
                throw;
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var (place, advice) = keptFolder is null ? (Path.GetTempPath(), "Set TMPDIR to") : (keptFolder, "Use");
            throw new ServerException(
                $"Cannot keep the servers' files in {place}. {advice} a folder that you can write to. ({failure.Message})",
                failure);
        }
    }

    public ValueTask DisposeAsync() => new(disposal ??= StopAsync());

    private static InvalidOperationException NotPrivate(string variable) => new($"{variable} names this server, so it is not private.");

    private async Task StartOwnedAsync(Programs programs, Action<string> progress, CancellationToken cancellation)
    {
        var settings = ServerSettings.LoadOrCreate(folder);
        postgres = named.Postgres is null ? new PostgresServer(folder, settings.Postgres, programs) : null;
        rabbitMq = named.RabbitMq is null ? new RabbitMqServer(folder, settings.RabbitMq, programs) : null;
        if (!Owned.Any())
        {
            return;
        }

        await ServerVersions.CheckKept(folder, programs, named, cancellation);
        progress($"Starting a private {string.Join(" and ", Owned.Select(server => server.Name))}...");
        var clock = Stopwatch.StartNew();
        var reporting = new Lock();

        // The first failure cancels the other start, and is the one that is thrown.
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = 2 };
        await Parallel.ForEachAsync(Owned, options, async (server, either) =>
        {
            await server.StartAsync(either);
            lock (reporting)
            {
                progress($"{server.Name} is ready on 127.0.0.1:{server.Port} ({clock.Elapsed.TotalSeconds:0.0} s).");
            }
        });

        var used = settings with { Postgres = postgres?.Login ?? settings.Postgres, RabbitMq = rabbitMq?.Login ?? settings.RabbitMq };
        if (used != settings)
        {
            used.Save(folder);
        }
    }

    private async Task StopAsync()
    {
        try
        {
            // Data that is about to be removed is not worth an orderly shutdown's seconds.
            await Task.WhenAll(Owned.Select(server => folder.IsKept ? server.StopAsync() : server.CrashAsync()));
        }
        finally
        {
            await folder.DisposeAsync();
        }
    }
}
