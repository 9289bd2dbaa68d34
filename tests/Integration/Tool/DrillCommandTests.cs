using Backstop.Servers;
using Backstop.Tests.Integration.Servers;

namespace Backstop.Tests.Integration.Tool;

public sealed class DrillCommandTests(TestServers servers)
{
    [Fact]
    public async Task An_expectation_that_fails_exits_1_with_its_line_and_the_notices_are_still_written()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.Path("s.yaml"), """
            steps:
              - at: 2026-03-02 10:00
                DeclareNonDefaultLoss: {event: "=1+1", divisions: [GSD]}
            expect:
              - EventPeriodOpened: {division: GSD, lastDay: 2026-03-12}
            """);

        var run = await ToolRun.Of(servers, "drill", scratch.Path("s.yaml"), "--json", "--csv", scratch.Path("out"));

        Assert.Equal(1, run.ExitCode);
        Assert.Matches("s.yaml:5: expected EventPeriodOpened .* lastDay \"2026-03-13\"", run.Error);
        Assert.Equal(["NonDefaultLossDeclared", "EventPeriodOpened"], run.Notices.Select(notice => (string?)notice["type"]));
        Assert.Contains("'=1+1", File.ReadAllText(scratch.Path("out/EventPeriodOpened.csv")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_server_that_does_not_answer_is_reported_at_once_by_its_variable()
    {
        var environment = new Dictionary<string, string>
        {
            [ServerAddresses.PostgresVariable] = servers.Addresses.Postgres,
            [ServerAddresses.RabbitMqVariable] = $"amqp://user:secret@127.0.0.1:{FreePort.Next()}/",
        };

        var run = await ToolRun.Of(environment, "demo");

        Assert.Equal(1, run.ExitCode);
        Assert.Matches("Cannot use RabbitMQ.*BACKSTOP_RABBITMQ", run.Error);
        Assert.DoesNotContain("secret", run.Error, StringComparison.Ordinal);
    }

    [Fact(Explicit = true)]
    public async Task Ctrl_C_in_the_middle_of_a_drill_leaves_no_process_and_no_folder()
    {
        using var scratch = new Scratch();
        using var logs = new Scratch();

        // A shell's background job ignores SIGINT; env gives it back.
        string[] command = ["--default-signal=INT", "dotnet", ToolRun.Program, "demo", "--json"];
        await using var tool = ChildProcess.Start(new("env", command, logs.Path("tool.log"))
        {
            InheritEnvironment = false,
            Environment = new Dictionary<string, string?> { ["TMPDIR"] = scratch.Root },
            StopSignal = Signal.Interrupt,
        });
        Assert.True(await tool.WaitForOutputAsync("CeasedToAct", TestContext.Current.CancellationToken), tool.Log.Tail());
        var started = Processes.Under(scratch.Root);
        Assert.Contains("beam.smp", started.Select(Processes.Name));

        var code = await tool.StopAsync(TimeSpan.FromMinutes(1));

        Assert.Equal(130, code);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
        await Processes.WaitUntilGoneAsync(started);
    }
}
