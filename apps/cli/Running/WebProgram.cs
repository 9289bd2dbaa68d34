using Backstop.Platform.Hosting;

namespace Backstop.Cli.Running;

/// <summary>A program that says over HTTP when it is ready, and can be stopped, killed and started again.</summary>
public abstract class WebProgram(string slug, string assembly, string folder) : IAsyncDisposable
{
    private ChildProcess? process;

    public string Slug => slug;

    /// <summary>The file that is run.</summary>
    public string Assembly { get; init; } = assembly;

    public string Address { get; init; } = $"http://127.0.0.1:{FreePort.Next()}";

    public string LogFile => Path.Combine(folder, $"{slug}.log");

    public ChildProcess Process => process ?? throw new InvalidOperationException($"{slug} has not been started.");

    /// <summary>Returns once it reports that it is ready.</summary>
    public async Task StartAsync(CancellationToken cancel)
    {
        await DisposeAsync();
        var environment = Environment().ToDictionary(each => each.Key, string? (each) => each.Value);
        var dotnet =
            Path.GetFullPath(Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet"));
        process = ChildProcess.Start(new(dotnet, [Assembly], LogFile) { Environment = environment, OrphanSignal = Signal.Term });

        using var poll = new PeriodicTimer(TimeSpan.FromMilliseconds(200));
        while (!await Health.IsReady(Address))
        {
            if (process.Exited.IsCompleted)
            {
                throw new ToolException(ExitCode.Failed, $"{slug} did not start. The end of {LogFile}:\n{process.Log.Tail()}");
            }

            await poll.WaitForNextTickAsync(cancel);
        }
    }

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return Interlocked.Exchange(ref process, null)?.DisposeAsync() ?? ValueTask.CompletedTask;
    }

    protected abstract Dictionary<string, string> Environment();
}
