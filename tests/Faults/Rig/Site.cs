using Backstop.Servers;
using Npgsql;

namespace Backstop.Tests.Faults;

/// <summary>PostgreSQL, its synchronous standby and a broker, each on a small disk of its own.</summary>
internal sealed class Site : IAsyncDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("backstop-site-");
    private readonly Dictionary<PrivateServer, ServerFolder> disks = [];
    private readonly Login login = Login.Generate();
    private readonly List<PostgresServer> databases = [];

    public PostgresServer Primary { get; private set; } = null!;

    public RabbitMqServer Broker { get; private set; } = null!;

    public IEnumerable<int> PostgresPorts => databases.Select(server => server.Port);

    public ServerAddresses Addresses => new(
        $"Host={string.Join(',', PostgresPorts.Select(port => $"127.0.0.1:{port}"))};Username={Login.User};Password={login.Password}",
        Broker.Url);

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public string DiskOf(PrivateServer server) => disks[server].Path;

    public async Task Start()
    {
        await Firewall.AddAliases();
        Broker = await OnNewDisk(folder => new RabbitMqServer(folder, Login.Generate(), Programs.Installed));
        Primary = await NewPostgres();

        // The broker gives up on a silent connection four times sooner than it would at the services' own 20 seconds.
        await File.WriteAllTextAsync(Path.Combine(DiskOf(Broker), "rabbitmq.conf"), "heartbeat = 5\n", Cancel);
        await Task.WhenAll(Broker.StartAsync(Cancel), Primary.StartAsync(Cancel));

        var standby = await NewPostgres();
        var home = Path.Combine(DiskOf(standby), PostgresServer.FolderName);
        var copier = Path.Combine(Programs.Installed.PostgresFolder()!, "pg_basebackup");
        await Isolation.Run(copier, "--dbname", Primary.Url, "--pgdata", $"{home}/data", "--write-recovery-conf", "--checkpoint=fast");
        await Isolation.Run("chown", "-R", $"--reference={DiskOf(Primary)}/{PostgresServer.FolderName}", home);
        await standby.StartAsync(Cancel);
        await Ask<string>(Primary, "alter system set synchronous_standby_names = '*'");
        await Ask<bool>(Primary, "select pg_reload_conf()");
        await Eventually.True(() => Ask<bool>(Primary, "select exists (select from pg_stat_replication where sync_state = 'sync')"));
    }

    /// <summary>The primary dies for good, and the standby takes over at its own address.</summary>
    public async Task FailOver()
    {
        await Primary.CrashAsync();
        Primary = databases.Single(server => server != Primary);
        Assert.True(await Ask<bool>(Primary, "select pg_promote()"));
    }

    /// <summary>Starts the primary again if it gave up, as its supervisor would.</summary>
    public Task UntilPrimaryAnswers() => Eventually.True(async () =>
    {
        if (Primary.HasFailed)
        {
            await Primary.CrashAsync();
            await Primary.StartAsync(Cancel);
        }

        return await Record.ExceptionAsync(() => Ask<int>(Primary, "select 1")) is not NpgsqlException;
    });

    public async ValueTask DisposeAsync()
    {
        foreach (var (server, disk) in disks)
        {
            await server.CrashAsync();
            await disk.DisposeAsync();
            await Isolation.Run("umount", "--lazy", disk.Path);
        }

        root.Delete(recursive: true);
    }

    private async Task<T?> Ask<T>(PostgresServer server, string sql)
    {
        await using var connection = await Databases.Connect(new(server.Url, Broker.Url), null, Cancel);
        return await new Db(connection).OneOrNone<T>(sql);
    }

    private async Task<PostgresServer> NewPostgres()
    {
        databases.Add(await OnNewDisk(folder => new PostgresServer(folder, login with { Port = FreePort.Next() }, Programs.Installed)));
        return databases[^1];
    }

    private async Task<T> OnNewDisk<T>(Func<ServerFolder, T> make)
        where T : PrivateServer
    {
        var path = root.CreateSubdirectory($"disk-{disks.Count}").FullName;
        await Isolation.Run("mount", "-t", "tmpfs", "-o", "size=500m", "disk", path);
        var folder = ServerFolder.Kept(path);
        var server = make(folder);
        disks[server] = folder;
        return server;
    }
}
