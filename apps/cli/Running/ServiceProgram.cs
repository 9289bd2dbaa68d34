using Backstop.Cli.Servers;
using Backstop.Platform;

namespace Backstop.Cli.Running;

/// <summary>One service as a program of its own, which can be stopped, killed and started again.</summary>
public sealed class ServiceProgram(ServiceDefinition service, ServiceSettings settings, string folder) : IAsyncDisposable
{
    private ChildProcess? process;

    public ServiceName Name => service.Name;

    /// <summary>The file that is run.</summary>
    public string Assembly { get; init; } = service.Assembly.Location;

    public string Address { get; private set; } = "";

    public string LogFile => Path.Combine(folder, $"{service.Name.Slug()}.log");

    public ChildProcess Process => process ?? throw new InvalidOperationException($"{Name.Slug()} has not been started.");

    /// <summary>Returns once the service reports that it is ready.</summary>
    public async Task StartAsync(CancellationToken cancel)
    {
        await DisposeAsync();
        Address = Address.Length > 0 ? Address : $"http://127.0.0.1:{FreePort.Next()}";
        var environment = (settings with { Http = Address }).ToEnvironment().ToDictionary(each => each.Key, string? (each) => each.Value);
        var dotnet =
            Path.GetFullPath(Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet"));
        process =
            ChildProcess.Start(new(dotnet, [Assembly], LogFile) { Environment = environment, OrphanSignal = Signal.Term });

        using var poll = new PeriodicTimer(TimeSpan.FromMilliseconds(200));
        while (!await Health.IsReady(Address))
        {
            if (process.Exited.IsCompleted)
            {
                throw new ToolException(ExitCode.Failed, $"{Name.Slug()} did not start. The end of {LogFile}:\n{process.Log.Tail()}");
            }

            await poll.WaitForNextTickAsync(cancel);
        }
    }

    public ValueTask DisposeAsync() => Interlocked.Exchange(ref process, null)?.DisposeAsync() ?? ValueTask.CompletedTask;
}
