using System.Text.Json;
using Npgsql;

namespace Backstop.Tests.EndToEnd.Compose;

public sealed class ComposeTests(ComposedSystem stack) : StackTest(stack)
{
    private ComposeProject Compose => Stack.Compose;

    private List<ComposeService> Programs =>
        [.. Compose.Services.Where(service => service.Definition["build"] is not null && service.HealthCheck.Count > 0)];

    [Fact]
    public async Task Each_health_check_fails_before_its_service_starts_and_passes_after()
    {
        var lasting = Compose.Services.Where(service => service.Definition["restart"] is not null).ToList();

        Assert.Empty((Compose as LocalCompose)?.HealthyTooSoon ?? []);
        Assert.Superset(
            Enum.GetValues<ServiceName>().Select(service => service.Slug()).ToHashSet(), lasting.Select(each => each.Name).ToHashSet());
        await Assert.AllAsync(lasting, async service => Assert.True(await Compose.IsHealthy(service), service.Name));
        foreach (var port in Enumerable.Range(8080, 5))
        {
            Assert.True(await Health.IsReady($"http://127.0.0.1:{port}"), $"Port {port} is not ready.");
        }
    }

    [Fact]
    public async Task Each_program_connects_under_its_own_name_and_holds_no_other_password()
    {
        var listing = await Compose.Exec("rabbitmq", ["rabbitmqctl", "--quiet", "list_connections", "user", "--formatter", "json"]);
        var connected = JsonElement.Parse(listing.Output).EnumerateArray().Select(row => row.GetProperty("user").GetString()).ToList();

        Assert.Distinct(Compose.Variables.Values);
        Assert.All(Programs, service =>
        {
            var own = service.Name.ToUpperInvariant().Replace('-', '_');
            Assert.Contains(service.Name, connected);
            Assert.Equal(
                [$"BACKSTOP_POSTGRES_PASSWORD_{own}", $"BACKSTOP_RABBITMQ_PASSWORD_{own}"],
                Compose.Variables.Where(each => service.Definition.ToJsonString().Contains(each.Value, StringComparison.Ordinal))
                    .Select(each => each.Key).Where(name => name.Contains("PASSWORD", StringComparison.Ordinal)).Order());
        });
    }

    [Fact]
    public async Task Each_programs_role_opens_its_own_database_and_no_other()
    {
        var roles = Programs.Select(service => new UriBuilder(service.Environment[ServerAddresses.PostgresVariable]!)
        {
            Host = Compose.Host,
            Port = int.Parse(Compose.Variables["BACKSTOP_POSTGRES_PORT"], null),
        }).ToList();

        Assert.Equal(5, roles.DistinctBy(role => role.UserName).Count());
        await Assert.AllAsync(roles, async role =>
        {
            var servers = new ServerAddresses(role.ToString(), Stack.Administrator);
            await using var own = await Databases.Connect(servers, role.UserName, Cancel);
            Assert.False(await new Db(own).One<bool>("select rolsuper or rolcreatedb or rolcreaterole from pg_roles where rolname = user"));
            foreach (var other in roles.Where(other => other != role))
            {
                var refusal = await Assert.ThrowsAsync<PostgresException>(() => Databases.Connect(servers, other.UserName, Cancel));
                Assert.Equal(PostgresErrorCodes.InsufficientPrivilege, refusal.SqlState);
            }
        });
    }

    [Fact]
    public async Task The_console_reaches_every_service_and_its_account_can_send_a_command()
    {
        await Compose.ConsoleReachesEveryService();

        // The forms' hints come from this file.
        Assert.Equal(0, (await Compose.Exec("console", ["test", "-f", "Backstop.Contracts.xml"])).ExitCode);
    }

    [Fact]
    public void Ports_are_on_loopback_dependencies_can_be_met_and_each_project_is_in_the_build_context()
    {
        var admitted = File.ReadLines(Checkout.Path(".dockerignore")).ToList();

        Assert.All(Compose.Services.SelectMany(service => service.Ports), port => Assert.Equal("127.0.0.1", port.Address));
        Assert.All(
            Compose.Services.SelectMany(service => service.DependsOn),
            needed => Assert.Equal(
                Compose[needed.Service].HealthCheck.Count > 0 ? "service_healthy" : "service_completed_successfully", needed.Condition));
        Assert.All(
            Compose.Services.Select(service => (string?)service.Definition["build"]?["target"]).OfType<string>(),
            target => Assert.Contains($"!{Image.ProjectOf(target).Split('/')[0]}", admitted));
    }

    [Fact]
    public void The_images_are_pinned_to_a_series_and_the_tools_has_that_PostgreSQLs_client()
    {
        var major = ((string)Compose["postgres"].Definition["image"]!).Split(':')[1];

        Assert.Matches(@"^rabbitmq:\d+\.\d+$", (string?)Compose["rabbitmq"].Definition["image"]);
        Assert.Matches($@"(?s)AS tool\n.* postgresql-client-{major} ", File.ReadAllText(Checkout.Path("Dockerfile")));
    }
}
