using System.Collections.Concurrent;
using System.Diagnostics;

namespace Backstop.Tests.Integration.Platform;

public sealed class TraceTests(TestServers servers) : BookTest(servers)
{
    [Fact]
    public async Task One_trace_follows_a_command_through_three_services_and_past_a_deadline()
    {
        await Members("A=100 B=100");
        await ADefaults();
        var trace = ActivityTraceId.CreateRandom();
        var spans = new ConcurrentQueue<Activity>();
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == Telemetry.SourceName,
            ActivityStopped = spans.Enqueue,
        };
        ActivitySource.AddActivityListener(listener);
        var loss = Script.Command("2026-03-03 10:00", "DetermineLoss: {event: e, losses: [{division: GSD, amount: 150}]}");

        await Send(loss with { Trace = $"00-{trace}-{ActivitySpanId.CreateRandom()}-01" });
        await RunTo("2026-03-11 09:00");

        var ours = spans.Where(span => span.TraceId == trace).ToList();
        var names = ours.Select(span => $"{span.GetTagItem("backstop.service")} {span.DisplayName}").ToList();
        Assert.Contains("membership handle AskRosters", names);
        Assert.Contains("clearing-fund handle ApplyDeposits", names);
        Assert.Contains("loss-allocation handle loss-allocation:NextRoundDue", names);
        Assert.All(
            ours.Where(span => span.DisplayName != "handle DetermineLoss"),
            span => Assert.Contains(span.ParentSpanId, ours.Select(each => each.SpanId)));
    }
}
