using Backstop.Servers;

namespace Backstop.Tests.Integration.Servers;

public sealed class ChildProcessTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Arguments_and_variables_arrive_untouched_and_both_outputs_reach_the_log()
    {
        const string Awkward = "a 'b' \"c\" $(d) *";
        var program = scratch.Script("program", """echo "$1"; echo "$NOTE" >&2; echo "${HOME-removed}"; exit 7""");

        await using var child = ChildProcess.Start(new(program, [Awkward], scratch.Path("log"))
        {
            Environment = new Dictionary<string, string?> { ["NOTE"] = Awkward, ["HOME"] = null },
        });

        Assert.Equal(7, await child.Exited);
        Assert.Equal($"{Awkward}\n{Awkward}\nremoved\n", child.Log.Read());
    }

    [Fact]
    public async Task A_program_has_a_session_of_its_own_and_killing_it_ends_its_children()
    {
        await using var child = await StartAsync("sleep 600 & echo ready; wait");
        var family = Processes.Under(scratch.Path("program"));
        Assert.Equal($"{child.Id}", Processes.Session(child.Id));

        child.Kill();

        Assert.Equal(137, await child.Exited);
        await Processes.WaitUntilGoneAsync(family);
    }

    [Fact]
    public async Task Stopping_lets_a_program_finish_in_its_own_way()
    {
        await using var child = await StartAsync("trap 'exit 3' TERM; sleep 600 & echo ready; wait");

        Assert.Equal(3, await child.StopAsync());
    }

    [Fact]
    public async Task A_program_that_ignores_the_request_to_stop_is_killed()
    {
        await using var child = await StartAsync("trap '' TERM; echo ready; exec sleep 600");

        Assert.Equal(137, await child.StopAsync(TimeSpan.FromMilliseconds(50)));
    }

    [Fact]
    public async Task A_missing_program_exits_with_127_and_is_named_in_the_log()
    {
        await using var child = ChildProcess.Start(new(scratch.Path("absent"), [], scratch.Path("log")));

        Assert.Equal(127, await child.Exited);
        Assert.Contains("absent", child.Log.Tail(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_log_that_cannot_be_written_is_reported_by_name()
    {
        var failure = Assert.Throws<ServerException>(() => ChildProcess.Start(new("true", [], scratch.Path("absent/log"))));

        Assert.Contains("absent/log", failure.Message, StringComparison.Ordinal);
    }

    private async Task<ChildProcess> StartAsync(string script)
    {
        var child = ChildProcess.Start(new(scratch.Script("program", script), [], scratch.Path("log")));
        Assert.True(await child.WaitForOutputAsync("ready", TestContext.Current.CancellationToken));
        return child;
    }
}
