using Backstop.Cli;
using Backstop.Cli.Backups;
using Backstop.Servers;

namespace Backstop.Tests.Integration.Servers;

/// <summary>Which servers are started, and what is said when one cannot be.</summary>
public sealed class ServerSetupTests : IDisposable
{
    // Nothing connects to these.
    private const string NamedPostgres = "postgres://user:secret@db.invalid/postgres";
    private const string NamedRabbitMq = "amqp://user:secret@broker.invalid/";

    private readonly Scratch scratch = new();

    private Programs ScratchPrograms => new(scratch.Root, scratch.Path("bin"));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("mysql://user:secret@db.invalid/", null, "BACKSTOP_POSTGRES")]
    [InlineData("postgres://user:secret#1@db.invalid/", null, "BACKSTOP_POSTGRES")]
    [InlineData("Hots=db.invalid;Password=secret", null, "BACKSTOP_POSTGRES")]
    [InlineData("Host=db.invalid;Port=secret", null, "BACKSTOP_POSTGRES")]
    [InlineData(null, "user:secret@broker.invalid", "BACKSTOP_RABBITMQ")]
    [InlineData(null, "amqp://user:secret@broker.invalid:port/", "BACKSTOP_RABBITMQ")]
    public void A_malformed_address_is_bad_input_that_names_its_variable_and_not_its_password(string? postgres, string? amqp, string name)
    {
        var failure = Assert.Throws<SettingException>(() => NamedServers.Parse(postgres, amqp));

        Assert.StartsWith(name, failure.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", failure.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(NamedPostgres)]
    [InlineData("Host=db.invalid;Username=user;Password=secret")]
    public async Task Named_servers_are_used_as_they_are_and_need_no_programs(string postgres)
    {
        await using var servers = await StartAsync(NamedServers.Parse(postgres, NamedRabbitMq), ScratchPrograms);

        Assert.Equal(new(postgres, new Uri(NamedRabbitMq)), servers.Addresses);
        Assert.False(servers.OwnsAll);
    }

    [Fact]
    public async Task With_one_server_named_only_the_other_is_started_and_it_restarts_on_the_same_port()
    {
        await using var servers = await StartAsync(NamedServers.Parse("", NamedRabbitMq), Programs.Installed);
        var postgres = servers.Addresses.Postgres;

        await servers.Postgres.StopAsync();
        await servers.Postgres.StartAsync(TestContext.Current.CancellationToken);

        Assert.False(servers.OwnsAll);
        Assert.Equal(1, await Clients.QueryAsync(postgres, "SELECT 1"));
        Assert.DoesNotContain("beam.smp", Processes.Under(servers.Folder).Select(Processes.Name));
    }

    [Fact]
    public async Task Missing_servers_are_reported_with_the_one_command_that_installs_both()
    {
        var failure = await Assert.ThrowsAsync<ServerException>(() => StartAsync(NamedServers.None, ScratchPrograms));

        Assert.Contains("apt-get install -y --no-install-recommends postgresql rabbitmq-server", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_newest_PostgreSQL_is_preferred_unless_an_older_one_wrote_the_data()
    {
        scratch.Script("bin/initdb", "");
        Assert.Equal(scratch.Path("bin"), ScratchPrograms.PostgresFolder());

        scratch.Script("usr/lib/postgresql/9/bin/initdb", "");
        scratch.Script("usr/lib/postgresql/15/bin/initdb", "");

        Assert.Equal(scratch.Path("usr/lib/postgresql/15/bin"), ScratchPrograms.PostgresFolder());
        Assert.Equal(scratch.Path("usr/lib/postgresql/9/bin"), ScratchPrograms.PostgresFolder("9"));
    }

    [Fact]
    public async Task A_server_that_dies_while_starting_is_reported_with_the_end_of_its_log_and_the_other_is_stopped()
    {
        scratch.Script("usr/lib/rabbitmq/bin/rabbitmq-server", "echo 'BOOT FAILED: no space left'; exit 1");
        var installed = Programs.Installed;
        var programs = new Programs(scratch.Root, $"{installed.PostgresFolder()}:{installed.SearchPath}");

        var failure = await Assert.ThrowsAsync<ServerException>(() => StartAsync(NamedServers.None, programs, scratch.Path("kept")));

        Assert.StartsWith("RabbitMQ stopped while starting", failure.Message, StringComparison.Ordinal);
        Assert.Contains("BOOT FAILED: no space left", failure.Message, StringComparison.Ordinal);
        Assert.Empty(Processes.Under(scratch.Root));
    }

    [Theory]
    [InlineData("kept", "", "Cannot keep the servers' files in")]
    [InlineData("kept/credentials.json", "{}", "is damaged")]
    [InlineData("kept/postgres/notes.txt", "mine", "holds a server's data but no credentials.json")]
    public async Task An_unusable_kept_folder_is_refused_and_left_as_it_was(string file, string content, string message)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(scratch.Path(file))!);
        File.WriteAllText(scratch.Path(file), content);

        var failure = await Assert.ThrowsAsync<ServerException>(
            () => StartAsync(NamedServers.None, Programs.Installed, scratch.Path("kept")));

        Assert.Contains(message, failure.Message, StringComparison.Ordinal);
        Assert.Equal(content, File.ReadAllText(scratch.Path(file)));
    }

    [Fact]
    public async Task Chosen_servers_are_the_only_ones_looked_at_and_a_wrong_choice_says_what_to_do()
    {
        scratch.Script("usr/lib/postgresql/15/bin/initdb", "");
        scratch.Script("4.2-17/bin/initdb", "");
        var programs = new Programs(scratch.Root, Programs.Installed.SearchPath, scratch.Path("4.2-17"));

        var missing = await Assert.ThrowsAsync<ServerException>(() => StartAsync(NamedServers.None, programs));

        Assert.Equal(scratch.Path("4.2-17/bin"), programs.PostgresFolder("15"));
        Assert.Matches("(?s)has no RabbitMQ.*micromamba create .* rabbitmq-server=4.2 postgresql=17$", missing.Message);
        Assert.Matches(@"such as 4\.2-17", Assert.Throws<SettingException>(() => Programs.Choose("newest")).Message);
    }

    [Theory]
    [InlineData("3.10.8", "3.10.25", true)]
    [InlineData("3.10.8", "3.11.0", true)]
    [InlineData("3.10.8", "3.12.0", false)]
    [InlineData("3.12.1", "4.2.5", false)]
    [InlineData("3.13.7", "4.2.5", true)]
    [InlineData("4.1.3", "4.3.0", false)]
    [InlineData("4.2.5", "4.3.0", true)]
    [InlineData("4.2.5", "4.1.3", false)]
    public void A_broker_opens_only_the_data_that_it_can_upgrade(string data, string broker, bool opens) =>
        Assert.Equal(opens, ServerVersions.RabbitMqOpens(new(broker), new(data)));

    [Fact]
    public async Task A_backup_takes_the_oldest_client_that_is_as_new_as_the_server_wherever_it_is()
    {
        await using var servers = await StartAsync(NamedServers.Parse("", NamedRabbitMq), Programs.Installed);
        var major = await Clients.QueryAsync(servers.Addresses.Postgres, "select current_setting('server_version_num')::int / 10000");
        string Client(string folder, int newer) =>
            scratch.Script($"{folder}/pg_dump", $"echo 'pg_dump (PostgreSQL) {(int)major! + newer}.4 (Debian)'");
        Task<string> Find() => PostgresClient.Find("pg_dump", ScratchPrograms, servers.Addresses, TestContext.Current.CancellationToken);

        Client("usr/lib/postgresql/9/bin", -1);
        Assert.Matches($"Install postgresql-client-{major},", (await Assert.ThrowsAsync<ToolException>(Find)).Message);
        Assert.Equal(Client("usr/lib/postgresql/99/bin", 1), await Find());
        Assert.Equal(Client("bin", 0), await Find());
    }

    private static Task<PrivateServers> StartAsync(NamedServers named, Programs programs, string? keptFolder = null) =>
        PrivateServers.StartAsync(named, programs, keptFolder, _ => { }, TestContext.Current.CancellationToken);
}
