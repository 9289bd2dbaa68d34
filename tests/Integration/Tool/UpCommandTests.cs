using Backstop.Servers;
using Backstop.Tests.Integration.Servers;

namespace Backstop.Tests.Integration.Tool;

public sealed class UpCommandTests(TestServers servers)
{
    [Fact(Explicit = true)]
    public async Task Up_keeps_its_book_across_a_restart_and_send_import_watch_and_audit_find_it()
    {
        using var scratch = new Scratch();
        var settings = new ServiceSettings(servers.Addresses, Book.Throwaway(), ClockMode.Live);
        var data = scratch.Path("data");
        Task<ToolRun> Run(params string[] arguments) => ToolRun.Of(new Dictionary<string, string>(), [.. arguments, "--data", data]);
        try
        {
            await using (var up = await Up(settings, scratch, data))
            {
                var imported = await Run("import", "members", Checkout.Path("examples", "filing", "members.csv"));
                var deposited = await Run("send", "DepositCash", "division: GSD, member: A, amount: 100");
                Assert.Contains("10 rows, 10 new", imported.Output, StringComparison.Ordinal);
                Assert.Contains("has $100.00 in cash", deposited.Output, StringComparison.Ordinal);
                Assert.Equal(0, await up.StopAsync(TimeSpan.FromMinutes(1)));
            }

            Assert.Matches("No Backstop is running", (await Run("audit")).Error);
            await using var again = await Up(settings, scratch, data);
            var second = await Run("send", "DepositCash", """{"division": "GSD", "member": "A", "amount": "0.50"}""", "--json");
            var refused = await Run("send", "MoveClock", "to: 2099-01-02 09:00", "--json");
            var watched = await Run("watch", "--all", "--member", "A", "--count", "2", "--json");

            Assert.Equal("100.50", (string?)Assert.Single(second.Notices)["balance"]);
            Assert.Equal((0, "LiveClock"), (refused.ExitCode, (string?)Assert.Single(refused.Notices)["reason"]));
            Assert.Equal(["100.00", "100.50"], watched.Notices.Select(notice => (string?)notice["balance"]));
            Assert.Equal(0, (await Run("audit")).ExitCode);
            Assert.Matches(
                "\"Message\":\"Handled DepositCash .*\"TraceId\":\"[0-9a-f]{32}\"",
                File.ReadAllText(Path.Combine(data, "clearing-fund.log")));
        }
        finally
        {
            await Task.WhenAll(
                BrokerTools.Delete(servers.Addresses.RabbitMq, settings.Book), Databases.Drop(servers.Addresses, settings.Book));
        }
    }

    private static async Task<ChildProcess> Up(ServiceSettings settings, Scratch scratch, string data)
    {
        var up = ChildProcess.Start(new("dotnet", [ToolRun.Program, "up", "--data", data], scratch.Path("up.log"))
        {
            Environment = settings.ToEnvironment().ToDictionary(each => each.Key, string? (each) => each.Value),
        });
        Assert.True(await up.WaitForOutputAsync("Ctrl-C stops it", TestContext.Current.CancellationToken), up.Log.Tail());
        return up;
    }
}
