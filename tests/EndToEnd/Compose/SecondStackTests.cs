using System.Text.RegularExpressions;

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>Each of these spoils a deployment or replaces its data, so it has one of its own.</summary>
[Trait("Suite", "compose")]
public sealed partial class SecondStackTests
{
    private const string Host = "127.0.0.2";
    private const string Birch = "rows: [{division: GSD, member: BIRCH, kind: Dealer, tier: 1, joined: 2020-01-02}]";

    [Theory(Explicit = true)]
    [InlineData("BACKSTOP_LIQUIDITY_URL:", "BACKSTOP_LIQUIDTY_URL:", "BACKSTOP_LIQUIDITY_URL is not set")]
    [InlineData("http://membership:8080", "http://membership:8081", "Membership is out of reach")]
    [InlineData(":8080:8080", ":8080:80", "Connection refused")]
    [InlineData("load_definitions =", "load_definition =", "(?s)^rabbitmq: .*failed_to_prepare_configuration")]
    public async Task A_wrong_variable_port_or_setting_in_the_file_fails_the_suite(string right, string wrong, string complaint)
    {
        await using var compose = await ComposeProject.Create(Host);
        await compose.Edit(text => text.Replace(right, wrong, StringComparison.Ordinal));

        var failure = await Record.ExceptionAsync(async () =>
        {
            await compose.Up();
            await compose.Run("tool", ["send", "ImportMembers", Birch]);
            await compose.ConsoleReachesEveryService();
        });

        // Docker gives its own words for a container that failed.
        Assert.NotNull(failure);
        Assert.Matches(compose is LocalCompose ? complaint : ".", failure.Message);
    }

    [Fact(Explicit = true)]
    public async Task A_deployment_that_shared_a_superuser_upgrades_and_its_backup_restores_to_empty_volumes()
    {
        await using var compose = await ComposeProject.Create(Host);
        async Task Deposit(string balance) => Assert.Contains(
            $"has {balance} in cash",
            await compose.Run("tool", ["send", "DepositCash", "division: GSD, member: BIRCH, amount: 5"]),
            StringComparison.Ordinal);

        await compose.Edit(text => OwnRole().Replace(text, "backstop:${BACKSTOP_POSTGRES_PASSWORD}@postgres:5432/postgres")
            .Replace("command: [roles]", "command: [--version]", StringComparison.Ordinal));
        Assert.Matches("^postgres://backstop:", compose["console"].Environment[ServerAddresses.PostgresVariable]);
        await compose.Up();
        await compose.Run("tool", ["send", "ImportMembers", Birch]);
        await Deposit("$5.00");

        await compose.Down(volumes: false);
        await compose.Edit(text => text);
        await compose.Up();
        await Deposit("$10.00");
        var backups = Directory.CreateDirectory(compose.Path("backups")).FullName;
        await Execution.Succeeding(backups, ["chmod", "777", "."]);
        Assert.Matches("^Backed up the 5 databases", await compose.Run("tool", ["backup", "/backups/first"], backups));

        await compose.Down(volumes: true);
        await compose.Up("postgres", "rabbitmq");
        await compose.Run("tool", ["restore", "/backups/first"], backups);
        await compose.Up();
        await Deposit("$15.00");
        await compose.ConsoleReachesEveryService();
        Assert.Contains("the services' books agree", await compose.Run("tool", ["audit"]), StringComparison.Ordinal);
    }

    [GeneratedRegex(@"\$\{BACKSTOP_BOOK:-backstop}_.*@postgres:5432/")]
    private static partial Regex OwnRole();
}
