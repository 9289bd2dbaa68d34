using System.Net.Http.Json;
using System.Text.Json;
using Backstop.Cli.Drills;
using Backstop.Cli.Servers;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Tests.EndToEnd.Compose;

public sealed class ComposeTests(ComposedSystem stack) : StackTest(stack)
{
    private LocalCompose Compose => Stack.Compose;

    [Fact]
    public async Task Each_health_check_fails_before_its_service_starts_and_passes_after()
    {
        var lasting = Compose.Services.Where(service => service.Definition["restart"] is not null).ToList();

        Assert.Empty(Compose.HealthyTooSoon);
        Assert.Superset(
            Enum.GetValues<ServiceName>().Select(service => service.Slug()).ToHashSet(), lasting.Select(each => each.Name).ToHashSet());
        await Assert.AllAsync(lasting, async service => Assert.True(await Compose.IsHealthy(service), service.Name));
    }

    [Fact]
    public async Task Each_program_connects_under_its_own_name_and_holds_no_other_broker_password()
    {
        var connected = JsonElement.Parse(
            await RabbitMqControl.Run(Compose.ServersFolder, ["list_connections", "user", "--formatter", "json"], "", Cancel))
            .EnumerateArray().Select(row => row.GetProperty("user").GetString()).ToList();
        var passwords = Compose.Variables.Where(each => each.Key.StartsWith("BACKSTOP_RABBITMQ_PASSWORD", StringComparison.Ordinal))
            .Select(each => each.Value).ToList();

        Assert.Distinct(passwords);
        Assert.All(Compose.Services.Where(service => service is { Project: not null, HealthCheck.Count: > 0 }), service =>
        {
            Assert.Contains(service.Name, connected);
            Assert.Single(passwords, password => service.Definition.ToJsonString().Contains(password, StringComparison.Ordinal));
        });
    }

    [Fact]
    public async Task The_console_reaches_every_service_and_its_account_can_send_a_command()
    {
        var key = new WebConsole.SignInKeys(Compose.Variables["BACKSTOP_CONSOLE_SECRET"]).For(WebConsole.Role.Operator, "first");
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new(Compose.Local("http://console:8080/api/v1/", Compose["console"])),
            DefaultRequestHeaders = { Authorization = new("Bearer", key) },
        };

        var services = await http.GetFromJsonAsync<WebConsole.ServiceHealth[]>("services", Wire.Json, Cancel);
        using var sent =
            await http.PostAsJsonAsync("commands/RequestFundStatement?wait=60", new { division = "GSD", member = "BIRCH" }, Cancel);

        Assert.Equal(Enum.GetValues<ServiceName>(), services!.Where(each => each.Status is { IsReady: true }).Select(each => each.Service));
        Assert.Contains("\"type\":\"FundStatement\"", await sent.Content.ReadAsStringAsync(Cancel), StringComparison.Ordinal);
        Assert.True(File.Exists(Stack.Path("images/console/Backstop.Contracts.xml")), "The forms' hints come from this file.");
    }

    [Fact]
    public void Ports_are_on_loopback_dependencies_can_be_met_and_each_project_is_in_the_build_context()
    {
        var admitted = File.ReadLines(Checkout.Path(".dockerignore")).ToList();

        Assert.All(Compose.Services.SelectMany(service => service.Ports), ports => Assert.Equal("127.0.0.1", ports[0]));
        Assert.All(
            Compose.Services.SelectMany(service => service.DependsOn),
            needed => Assert.Equal(
                Compose[needed.Service].HealthCheck.Count > 0 ? "service_healthy" : "service_completed_successfully", needed.Condition));
        Assert.All(
            Compose.Services.Select(service => service.Project).OfType<string>(),
            project => Assert.Contains($"!{project.Split('/')[0]}", admitted));
    }

    [Fact]
    public async Task TLS_to_both_servers_takes_only_addresses_and_refuses_another_issuer_or_another_name()
    {
        var (files, stranger) = (Stack.Certificates, Certificates.Make(Stack.Path("stranger")));
        await using var database = Databases.Open(new(Stack.Postgres, Stack.Administrator), "postgres");
        await using var connection = await database.OpenConnectionAsync(Cancel);
        var db = new Db(connection);
        await TurnOnTls(db, files);
        ServerAddresses Addresses(string host, string authority) => new(
            $"{Stack.Postgres.Replace("127.0.0.1", host, StringComparison.Ordinal)}?sslmode=verify-full&sslrootcert={authority}",
            new($"amqps://{Stack.Administrator.UserInfo}@{host}:{Stack.TlsPort}/" +
                $"?cacertfile={authority}&certfile={files.Certificate}&keyfile={files.Key}"));

        var settings = new ServiceSettings(Addresses("127.0.0.1", files.Authority), Book.Throwaway(), ClockMode.Drill);
        await using var book = await ThrowawayBook.StartAsync(settings, HostedServices.All, cleanUp: false, Cancel);
        await book.Client.Send(Script.Command("2026-03-02 09:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 5}"), Cancel);
        await book.Client.Settle(Cancel);

        Assert.Equal("5", book.Client.TakeNotices().One<CapitalRequirementSet>().Amount.Plain());
        Assert.True(await db.One<bool>(
            "select bool_and(ssl) from pg_stat_ssl join pg_stat_activity using (pid) where backend_type = 'client backend' and " +
            "starts_with(datname, @Name)",
            new { settings.Book.Name }));
        foreach (var wrong in new[] { Addresses("127.0.0.1", stranger.Authority), Addresses("localhost", files.Authority) })
        {
            Exception[] refusals =
            [
                await Assert.ThrowsAsync<BrokerUnreachableException>(() => BrokerTools.Check(wrong.RabbitMq, Cancel)),
                await Assert.ThrowsAsync<Npgsql.NpgsqlException>(() => Databases.Check(wrong, Cancel)),
            ];
            Assert.All(refusals, refusal => Assert.Contains("certificate", refusal.ToString(), StringComparison.Ordinal));
        }
    }

    /// <summary>PostgreSQL takes a key only if its own account alone can read it.</summary>
    private async Task TurnOnTls(Db db, Certificates files)
    {
        var data = Path.Combine(Compose.ServersFolder, "postgres", "data");
        File.Copy(files.Certificate, Path.Combine(data, "server.crt"));
        File.Copy(files.Key, Path.Combine(data, "server.key"));
        await Execution.Succeeding(data, ["chown", "--reference=PG_VERSION", "server.crt", "server.key"]);
        await Execution.Succeeding(data, ["chmod", "600", "server.key"]);
        await db.Execute("alter system set ssl = on");
        await db.Execute("select pg_reload_conf()");
        await Eventually.True(async () => await db.One<string>("show ssl") == "on");
    }
}
