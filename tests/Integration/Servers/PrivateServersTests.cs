using System.Net;
using System.Net.Sockets;
using Backstop.Servers;
using Npgsql;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Tests.Integration.Servers;

/// <summary>Each start of RabbitMQ takes seconds, so each test here checks all that it can of one life of the servers.</summary>
public sealed class PrivateServersTests : IDisposable
{
    private readonly Scratch scratch = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private string Kept => scratch.Path("kept");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Temporary_servers_admit_only_their_own_account_and_leave_nothing_behind()
    {
        List<string> progress = [];
        await using var servers = await PrivateServers.StartBothAsync(null, progress.Add, Cancellation);
        var (postgres, rabbitMq) = servers.Addresses;

        Assert.True(servers.OwnsAll);
        Assert.Equal(3, progress.Count);
        Assert.Equal("on", await Clients.QueryAsync(postgres, "SHOW fsync"));
        Assert.Equal("127.0.0.1", await Clients.QueryAsync(postgres, "SHOW listen_addresses"));
        var methods = await Clients.QueryAsync(postgres, "SELECT string_agg(DISTINCT auth_method, ',') FROM pg_hba_file_rules");
        Assert.Equal("scram-sha-256", methods);
        var wrongPassword = new UriBuilder(postgres) { Password = "wrong" }.ToString();
        await Assert.ThrowsAsync<PostgresException>(() => Clients.QueryAsync(wrongPassword, "SELECT 1"));
        var guest = new UriBuilder(rabbitMq) { UserName = "guest", Password = "guest" }.Uri;
        var refusal = await Assert.ThrowsAsync<BrokerUnreachableException>(() => Clients.ConnectAsync(guest));
        Assert.IsType<AuthenticationFailureException>(refusal.InnerException);

        var processes = Processes.Under(servers.Folder);
        Assert.Superset(new HashSet<string> { "postgres", "beam.smp", "epmd" }, processes.Select(Processes.Name).ToHashSet());
        var listeners = Processes.ListeningAddresses(processes);
        Assert.NotEmpty(listeners);
        Assert.All(listeners, address => Assert.True(IPAddress.IsLoopback(address), $"A server listens on {address}."));

        await servers.DisposeAsync();

        Assert.False(Directory.Exists(servers.Folder));
        await Processes.WaitUntilGoneAsync(processes);
    }

    [Fact(Explicit = true)]
    public async Task Kept_data_survives_a_crash_of_each_server_and_a_later_run_whose_ports_have_been_taken()
    {
        await using var first = await StartKeptAsync();
        var addresses = first.Addresses;
        await Clients.StoreAsync(addresses, "kept");

        var busy = await Assert.ThrowsAsync<ServerException>(StartKeptAsync);
        Assert.Contains($"Another backstop is running on {Kept}", busy.Message, StringComparison.Ordinal);
        Assert.True(
            OperatingSystem.IsLinux()
            && File.GetUnixFileMode(Path.Combine(Kept, "credentials.json")) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));

        await Processes.WaitUntilAsync(() => HasSavedName("quorum", "%2F_quorum") && HasSavedName("coordination", "stream_coordinator"));
        await Task.WhenAll(first.Postgres.CrashAsync(), first.RabbitMq.CrashAsync());
        await Assert.ThrowsAsync<NpgsqlException>(() => Clients.QueryAsync(addresses.Postgres, "SELECT 1"));
        await Assert.ThrowsAsync<BrokerUnreachableException>(() => Clients.ConnectAsync(addresses.RabbitMq));
        await Task.WhenAll(first.Postgres.StartAsync(Cancellation), first.RabbitMq.StartAsync(Cancellation));
        await Clients.AssertStoredAsync(addresses, "kept");
        await first.DisposeAsync();

        using var postgresPort = Occupy(first.Postgres.Port);
        using var rabbitMqPort = Occupy(first.RabbitMq.Port);
        await using var second = await StartKeptAsync();

        Assert.NotEqual(first.Postgres.Port, second.Postgres.Port);
        Assert.NotEqual(first.RabbitMq.Port, second.RabbitMq.Port);
        await Clients.AssertStoredAsync(second.Addresses, "kept");
    }

    [Fact]
    public async Task Cancelling_in_mid_start_stops_everything()
    {
        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        var start = PrivateServers.StartBothAsync(Kept, _ => { }, cancel.Token);
        var processes = await WaitForErlangAsync(Kept);

        await cancel.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => start);
        Assert.Empty(Processes.Under(Kept));
        await Processes.WaitUntilGoneAsync(processes);
    }

    [Fact]
    public async Task Killing_the_tool_ends_its_servers_and_removes_their_temporary_folder()
    {
        await using var tool = StandInTool.Start(scratch, keptFolder: null);
        await StandInTool.WaitUntilReadyAsync(tool);
        var folder = Assert.Single(Directory.GetDirectories(scratch.Root, "backstop-*"));
        var processes = Processes.Under(folder);
        Assert.Contains("beam.smp", processes.Select(Processes.Name));

        tool.Kill();

        await Processes.WaitUntilGoneAsync(processes);
        Assert.False(Directory.Exists(folder));
    }

    [Fact(Explicit = true)]
    public async Task A_kept_folder_works_after_the_tool_was_killed_during_its_first_start_and_again_just_after_a_write()
    {
        await using var tool = StandInTool.Start(scratch, Kept);
        await WaitForErlangAsync(Kept);
        tool.Kill();
        await tool.Exited;

        await using var again = StandInTool.Start(scratch, Kept);
        await Clients.StoreAsync(await StandInTool.WaitUntilReadyAsync(again), "recovered");
        again.Kill();
        await again.Exited;

        await using var servers = await StartKeptAsync();

        await Clients.AssertStoredAsync(servers.Addresses, "recovered");
    }

    private static TcpListener Occupy(int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, port);
        listener.Start();
        return listener;
    }

    private static async Task<HashSet<int>> WaitForErlangAsync(string folder)
    {
        await Processes.WaitUntilAsync(() => Processes.Under(folder).Select(Processes.Name).Contains("beam.smp"));
        return Processes.Under(folder);
    }

    /// <summary>See the remark on <see cref="PrivateServer.CrashAsync"/>. Without such a file there is nothing to wait for.</summary>
    private bool HasSavedName(string system, string name)
    {
        var file = Path.Combine(Kept, "rabbitmq/data/backstop@localhost", system, "backstop@localhost/names.dets");
        return !File.Exists(file) || File.ReadAllText(file).Contains(name, StringComparison.Ordinal);
    }

    private Task<PrivateServers> StartKeptAsync() => PrivateServers.StartBothAsync(Kept, _ => { }, Cancellation);
}
