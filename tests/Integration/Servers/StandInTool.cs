using System.Runtime.CompilerServices;
using Backstop.Servers;

namespace Backstop.Tests.Integration.Servers;

/// <summary>This test program, started again as a tool that only holds private servers, for a test to kill.</summary>
internal static class StandInTool
{
    private const string Ready = "The stand-in is ready.";
    private const string Variable = "BACKSTOP_TEST_STAND_IN";
    private const string Temporary = "temporary";

    public static ChildProcess Start(Scratch scratch, string? keptFolder) =>
        ChildProcess.Start(new("dotnet", [typeof(StandInTool).Assembly.Location], scratch.Path("tool.log"))
        {
            Environment = new Dictionary<string, string?> { [Variable] = keptFolder ?? Temporary, ["TMPDIR"] = scratch.Root },
        });

    public static async Task<ServerAddresses> WaitUntilReadyAsync(ChildProcess tool)
    {
        Assert.True(await tool.WaitForOutputAsync(Ready, TestContext.Current.CancellationToken), tool.Log.Tail());
        var addresses = tool.Log.Tail(lines: 2).Split(' ', '\n');
        return new ServerAddresses(addresses[0], new Uri(addresses[1]));
    }

    /// <summary>Runs before xunit's entry point, and in a stand-in never returns.</summary>
    [ModuleInitializer]
    internal static void TakeOver()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { } folder)
        {
            var servers = PrivateServers.StartBothAsync(folder == Temporary ? null : folder, Console.WriteLine, CancellationToken.None)
                .GetAwaiter().GetResult();
            Console.WriteLine($"{servers.Addresses.Postgres} {servers.Addresses.RabbitMq}");
            Console.WriteLine(Ready);
            Thread.Sleep(Timeout.Infinite);
            GC.KeepAlive(servers);
        }
    }
}
