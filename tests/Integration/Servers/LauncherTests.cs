using System.Diagnostics;

namespace Backstop.Tests.Integration.Servers;

/// <summary>The real scripts in a pretend checkout, on a pretend machine with no servers, whose programs record their calls.</summary>
public sealed class LauncherTests : IDisposable
{
    private const string Install = "apt-get install -y --no-install-recommends";

    private static readonly string[] Utilities =
        "cat chmod cksum cp dirname find flock grep mkdir mktemp mv readlink rm setsid sort tail tr".Split(' ');

    private readonly Scratch scratch = new();
    private readonly Dictionary<string, string> variables = [];

    public LauncherTests()
    {
        foreach (var folder in new[] { "checkout/scripts", "checkout/apps", "bin", "usr/sbin" })
        {
            Directory.CreateDirectory(scratch.Path(folder));
        }

        foreach (var script in Directory.GetFiles(Checkout.Path("scripts")).Append(Checkout.Path("backstop")))
        {
            File.Copy(script, scratch.Path($"checkout/{Path.GetRelativePath(Checkout.Root, script)}"));
        }

        foreach (var name in Utilities)
        {
            File.CreateSymbolicLink(scratch.Path($"bin/{name}"), File.Exists($"/usr/bin/{name}") ? $"/usr/bin/{name}" : $"/bin/{name}");
        }

        File.WriteAllText(scratch.Path("calls"), "");
        scratch.Script("bin/id", "echo 0");
        scratch.Script("bin/update-rc.d", """echo "update-rc.d $*" >>"$CALLS" """);
        scratch.Script("bin/apt-get", """ "$BACKSTOP_SYSTEM_ROOT/usr/sbin/policy-rc.d"; echo "apt-get $* (policy $?)" >>"$CALLS" """);
        scratch.Script("bin/dotnet", """
            case $1 in
              --version) exit "${NO_SDK-0}" ;;
              build) echo build >>"$CALLS"; echo compiler output; mkdir -p artifacts/bin/Backstop.Cli/release; exit "${BROKEN-0}" ;;
              *) shift; echo "$PWD|$MASSTRANSIT_USAGE_TELEMETRY|$#|$*"; exit 2 ;;
            esac
            """);
    }

    private string[] Calls => File.ReadAllLines(scratch.Path("calls"));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_tool_gets_the_callers_folder_and_arguments_and_has_the_output_and_exit_code_to_itself()
    {
        var run = await LaunchAsync("cclf", "two words");

        Assert.Equal((2, $"{scratch.Root}|false|2|cclf two words\n", "backstop: building the tool...\n"), run);
    }

    [Fact]
    public async Task The_tool_is_built_once_by_launchers_that_race_and_again_only_when_a_source_changes_or_goes()
    {
        await Task.WhenAll(LaunchAsync("cclf"), LaunchAsync("cclf"), LaunchAsync("cclf"));
        Assert.Equal(["build"], Calls);

        File.WriteAllText(scratch.Path("checkout/apps/New.cs"), "class New;");
        await LaunchAsync("cclf");
        File.Delete(scratch.Path("checkout/apps/New.cs"));
        await LaunchAsync("cclf");

        Assert.Equal(["build", "build", "build"], Calls);
    }

    [Theory]
    [InlineData("BROKEN", "compiler output")]
    [InlineData("NO_SDK", "the .NET 10 SDK is not installed")]
    public async Task A_build_that_cannot_succeed_says_why_and_runs_nothing(string fault, string message)
    {
        variables[fault] = "1";

        var (exitCode, output, error) = await LaunchAsync("cclf");

        Assert.Equal((1, ""), (exitCode, output));
        Assert.Contains(message, error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Missing_servers_are_installed_with_their_services_forbidden_and_the_machines_own_policy_is_put_back()
    {
        var policy = scratch.Script("usr/sbin/policy-rc.d", "exit 0");

        var (_, _, error) = await LaunchAsync("demo");

        Assert.Contains("installing postgresql rabbitmq-server", error, StringComparison.Ordinal);
        Assert.Single(Calls, call => call.StartsWith(Install, StringComparison.Ordinal)
            && call.EndsWith(" postgresql rabbitmq-server (policy 101)", StringComparison.Ordinal));
        Assert.Contains("update-rc.d rabbitmq-server disable", Calls);
        Assert.Equal("#!/bin/sh\nexit 0\n", File.ReadAllText(policy));
    }

    [Theory]
    [InlineData("cclf")]
    [InlineData("demo", "--help")]
    [InlineData("test", "unit")]
    public async Task Nothing_is_installed_for_a_command_that_needs_no_servers(params string[] arguments)
    {
        await LaunchAsync(arguments);

        Assert.Equal(["build"], Calls);
    }

    [Fact]
    public async Task Nothing_is_installed_when_one_server_is_named_and_the_other_is_there()
    {
        variables["BACKSTOP_RABBITMQ"] = "amqp://broker.invalid/";
        scratch.Script("usr/lib/postgresql/15/bin/initdb", "");

        await LaunchAsync("up");

        Assert.Equal(["build"], Calls);
    }

    [Fact]
    public async Task Chosen_versions_come_from_conda_forge_and_not_from_apt()
    {
        variables["BACKSTOP_SERVERS"] = "4.2-17";
        Assert.Contains("needs micromamba", (await LaunchAsync("demo")).Error, StringComparison.Ordinal);
        scratch.Script("bin/micromamba", """echo "$*" >>"$CALLS" """);

        await LaunchAsync("demo");

        Assert.Equal(2, Calls.Length);
        Assert.Matches("/opt/backstop/servers/4.2-17 .*conda-forge rabbitmq-server=4.2 postgresql=17$", Calls[1]);
    }

    [Fact]
    public async Task An_ordinary_user_installs_through_sudo_if_it_asks_for_no_password()
    {
        scratch.Script("bin/id", """echo "${SUDO_MADE_ME-1000}" """);
        scratch.Script("bin/sudo", """shift; [ "$1" = true ] || SUDO_MADE_ME=0 exec "$@" """);

        await LaunchAsync("demo");

        Assert.Single(Calls, call => call.StartsWith(Install, StringComparison.Ordinal));
        Assert.Empty(Directory.GetFiles(scratch.Path("usr/sbin")));
    }

    [Theory]
    [InlineData("bin/id", "echo 1000")]
    [InlineData("bin/apt-get", "exit 100")]
    public async Task Where_installing_is_not_possible_the_command_is_printed_and_the_tool_still_runs(string program, string script)
    {
        scratch.Script(program, script);

        var (_, output, error) = await LaunchAsync("drill", "bad.yaml");

        Assert.Contains($"{Install} postgresql rabbitmq-server", error, StringComparison.Ordinal);
        Assert.EndsWith("drill bad.yaml\n", output, StringComparison.Ordinal);
    }

    private async Task<(int ExitCode, string Output, string Error)> LaunchAsync(params string[] arguments)
    {
        var start = new ProcessStartInfo(scratch.Path("checkout/backstop"), arguments)
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Clear();
        start.Environment["PATH"] = scratch.Path("bin");
        start.Environment["CALLS"] = scratch.Path("calls");
        start.Environment["BACKSTOP_SYSTEM_ROOT"] = scratch.Root;
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        var cancellation = TestContext.Current.CancellationToken;
        using var launcher = Process.Start(start)!;
        var (output, error) = (launcher.StandardOutput.ReadToEndAsync(cancellation), launcher.StandardError.ReadToEndAsync(cancellation));
        await launcher.WaitForExitAsync(cancellation);
        return (launcher.ExitCode, await output, await error);
    }
}
