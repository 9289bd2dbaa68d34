using System.Net;
using Backstop.Cli.Drills;
using Backstop.Servers;
using Backstop.Tests.Integration.Servers;

namespace Backstop.Tests.Integration.Platform;

public sealed class CollectorTests(TestServers servers) : BookTest(servers)
{
    protected override IEnumerable<ServiceDefinition> Definitions => HostedServices.All.Where(each => each.Name != ServiceName.Liquidity);

    [Fact]
    public async Task A_service_sends_traces_and_metrics_to_the_collector_that_the_environment_names()
    {
        SkipAudit = true;
        using var scratch = new Scratch();
        var address = $"http://127.0.0.1:{FreePort.Next()}/";
        using var collector = new HttpListener { Prefixes = { address } };
        collector.Start();
        var environment = Services.Settings.ToEnvironment().ToDictionary(each => each.Key, string? (each) => each.Value);
        environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = address;
        environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        environment["OTEL_METRIC_EXPORT_INTERVAL"] = environment["OTEL_BSP_SCHEDULE_DELAY"] = "200";
        var program = HostedServices.All.Single(each => each.Name == ServiceName.Liquidity).Assembly.Location;
        await using var liquidity =
            ChildProcess.Start(new("dotnet", [program], scratch.Path("liquidity.log"))
            {
                Environment = environment,
                StopSignal = Signal.Kill,
            });

        await Send(Start, "SizeCclf: {asOf: 2026-01-02}");

        // Names stand in Protocol Buffers as plain text.
        HashSet<(string Path, string Text)> awaited = [("/v1/traces", "handle SizeCclf"), ("/v1/metrics", "backstop.outbox.age")];
        await Eventually.True(async () =>
        {
            var call = await collector.GetContextAsync().WaitAsync(TimeSpan.FromMinutes(1), Cancel);
            using var reader = new StreamReader(call.Request.InputStream);
            var body = await reader.ReadToEndAsync(Cancel);
            call.Response.Close();
            awaited.RemoveWhere(each => each.Path == call.Request.RawUrl && body.Contains(each.Text, StringComparison.Ordinal));
            return awaited.Count == 0;
        });
    }
}
