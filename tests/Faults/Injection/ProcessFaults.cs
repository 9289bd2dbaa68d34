namespace Backstop.Tests.Faults;

internal static class ProcessFaults
{
    public static FaultKind KillInHandler { get; } =
        new("kill -9 in a handler", FaultKind.Decides, async scene => await KillAndRestart(scene, await scene.CatchInHandler()));

    public static FaultKind KillInTradeBatch { get; } = new(
        "kill -9 in a batch of trades", FaultKind.HasTrades, async scene => await KillAndRestart(scene, await scene.CatchInTradeBatch()));

    public static FaultKind KillBeforePublish { get; } = KillAt(HoldPoint.Publish, "kill -9 between commit and publish");

    public static FaultKind KillBeforeStrikeOff { get; } = KillAt(HoldPoint.Confirm, "kill -9 between publish and confirm");

    public static FaultKind KillBeforeAck { get; } = KillAt(HoldPoint.Ack, "kill -9 between commit and acknowledgement");

    public static FaultKind FailOver { get; } = new("the active replica killed for good", FaultKind.Decides, async scene =>
    {
        Assert.Equal(2, scene.Stage.ReplicasOf(scene.Victim).Count);
        var active = await scene.CatchInHandler();
        await active.Kill();
        await scene.Stage.Retire(active);
    });

    public static FaultKind SigtermInHandler { get; } = new("SIGTERM in a handler", FaultKind.Decides, async scene =>
    {
        var replica = await scene.CatchInHandler();
        var process = replica.Program.Process;
        var stopping = process.StopAsync(TimeSpan.FromMinutes(1));
        Assert.True(await process.WaitForOutputAsync("Application is shutting down", TestContext.Current.CancellationToken));
        _ = scene.KeepTrading();
        await scene.Release();
        Assert.Equal(0, await stopping);
        await replica.Start();
    });

    private static FaultKind KillAt(HoldPoint point, string name) => new(name, FaultKind.Decides, async scene =>
    {
        using var hold = scene.HoldAt(point);
        await scene.Open();
        await KillAndRestart(scene, await hold.Reached(), hold);
    });

    private static async Task KillAndRestart(Scene scene, Replica replica, Hold? hold = null)
    {
        await replica.Kill();
        _ = scene.KeepTrading();
        hold?.Dispose();
        await scene.Release();
        await replica.Start();
    }
}
