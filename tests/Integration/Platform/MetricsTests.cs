using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace Backstop.Tests.Integration.Platform;

public sealed partial class MetricsTests(TestServers servers) : BookTest(servers)
{
    private const ServiceName Fund = ServiceName.ClearingFund;
    private const ServiceName Losses = ServiceName.LossAllocation;

    private readonly string key = ViewsKey.Generate();

    [Fact]
    public async Task Refusals_are_counted_by_reason_across_a_restart_and_shown_only_to_the_key()
    {
        const string Unknown = "backstop_refusals_total DepositCash UnknownMember";
        await Members("A=100");
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 1}");
        var first = await Scrape(Fund);
        await Send(Start, "DepositCash: {division: GSD, member: C, amount: 1}");
        var second = await Scrape(Fund);
        await Services.StopAsync(Fund);
        await Restart(Fund);
        await RawBroker.Publish(Broker, Book.ExchangeOf(typeof(DepositCash))!, "{not json");
        await Settle();

        Assert.Equal((1, 2, 2), (first[Unknown], second[Unknown], (await Scrape(Fund))[Unknown]));
        Assert.DoesNotContain(Unknown, (await Scrape(Losses)).Keys);
        Assert.Equal(0, second["backstop_errors_messages"]);
        await Until(Fund, metrics => metrics["backstop_errors_messages"] == 1);
        using var http = new HttpClient();
        Assert.Equal(HttpStatusCode.Unauthorized, (await http.GetAsync(new Uri($"{Services.AddressOf(Fund)}/metrics"), Cancel)).StatusCode);
    }

    [Fact]
    public async Task A_stalled_service_shows_its_queue_lag_and_a_stalled_relay_the_age_of_its_outbox()
    {
        var lag = $"backstop_queue_lag_messages {Book.QueueOf(Fund)}";
        await Members("A=100");

        await InDatabase(Fund, async db =>
        {
            // The locks on decisions and on the relay.
            await db.Execute("select pg_advisory_lock(2), pg_advisory_lock(3)");
            await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Publish(Start, "DepositCash: {division: GSD, member: A, amount: 1}")));
            await Until(Fund, metrics => metrics[lag] == 3);
            await db.Execute("select pg_advisory_unlock(2)");
            await Until(Fund, metrics => metrics[lag] == 0 && metrics["backstop_outbox_messages"] == 4);
            await db.Execute("update outbox set written_at = written_at - interval '1 hour'");
            Assert.InRange((await Scrape(Fund))["backstop_outbox_age_seconds"], 3600, 7200);
            return await db.Execute("select pg_advisory_unlock(3)");
        });

        await Until(Fund, metrics => metrics["backstop_outbox_age_seconds"] == 0 && metrics["backstop_outbox_messages"] == 0);
    }

    [Fact]
    public async Task A_deadline_that_waits_for_a_service_which_is_down_is_overdue_and_a_server_which_is_down_gives_no_zeros()
    {
        await Members("A=100 B=100");
        await ADefaults();
        var due = await InDatabase(Losses, db => db.One<DateTimeOffset>("select min(fires_at) from agenda"));
        var before = await Scrape(Losses);
        await Services.StopAsync(ServiceName.Membership);
        await Publish("2026-03-03 10:00", "DetermineLoss: {event: e, losses: [{division: GSD, amount: 50}]}");
        await Publish("2026-03-03 10:00", "SetCapitalRequirement: {quarterEnd: 2025-09-30, amount: 1}");
        await Until(Losses, metrics => metrics["backstop_agenda_waiting_messages"] == 2 && metrics["backstop_question_age_seconds"] > 0);

        // A drill's clock stands still while an answer is awaited, where the wall clock would go on.
        await InDatabase(Losses, db => db.Execute("update clock set drill_time = @due + interval '90 seconds'", new { due }));
        var late = await Scrape(Losses);
        var database = Book.DatabaseOf(Losses);
        await InDatabase(Fund, db => db.Execute($"alter database {database} allow_connections false"));
        await InDatabase(Fund, db => db.Execute($"select pg_terminate_backend(pid) from pg_stat_activity where datname = '{database}'"));
        await Until(Losses, metrics => metrics["backstop_server_up postgres"] == 0);
        var down = await Scrape(Losses);
        SkipAudit = true;

        Assert.Equal((0, 0), (before["backstop_deadlines_overdue"], before["backstop_deadlines_lateness_seconds"]));
        Assert.Equal((1, 90), (late["backstop_deadlines_overdue"], late["backstop_deadlines_lateness_seconds"]));
        Assert.Equal(1, down["backstop_server_up rabbitmq"]);
        Assert.DoesNotContain("backstop_outbox_age_seconds", down.Keys);
    }

    protected override ServiceSettings Configure(ServiceSettings settings) => settings with { ViewsKey = key };

    [GeneratedRegex("[{,](?!otel_)\\w+=\"(?<value>[^\"]*)\"")]
    private static partial Regex Label();

    private Task Until(ServiceName service, Func<Dictionary<string, double>, bool> holds) =>
        Eventually.True(async () => holds(await Scrape(service)));

    /// <summary>Each sample, by its name and its labels' values.</summary>
    private async Task<Dictionary<string, double>> Scrape(ServiceName service)
    {
        using var http = new HttpClient { DefaultRequestHeaders = { Authorization = new("Bearer", key) } };
        var text = await http.GetStringAsync(new Uri($"{Services.AddressOf(service)}/metrics"), Cancel);
        return text.Split('\n').Where(line => line.StartsWith("backstop_", StringComparison.Ordinal)).ToDictionary(
            line => string.Join(' ', Label().Matches(line).Select(label => label.Groups["value"].Value).Prepend(line.Split('{', ' ')[0])),
            line => double.Parse(line.Split(' ')[1], CultureInfo.InvariantCulture));
    }
}
