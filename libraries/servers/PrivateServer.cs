namespace Backstop.Servers;

/// <summary>One private server. Fault tests stop or crash it, and start it again on the same port and data.</summary>
public abstract class PrivateServer
{
    private const int PortAttempts = 5;
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(3);
    private static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan CrashLimit = TimeSpan.FromSeconds(5);

    private readonly Stack<ChildProcess> running = new();
    private readonly string unfinishedMarker;
    private bool hasStarted;

    private protected PrivateServer(string name, ServerFolder folder, string folderName, Login login)
    {
        Name = name;
        Login = login;
        IsKept = folder.IsKept;
        Home = folder.File(folderName);
        LogPath = Home + ".log";
        unfinishedMarker = Home + ".unfinished";
    }

    public string Name { get; }

    public int Port => Login.Port;

    public string LogPath { get; }

    /// <summary>It was started, and has since stopped by itself.</summary>
    public bool HasFailed => running.TryPeek(out var server) && server.Exited.IsCompleted;

    internal Login Login { get; private set; }

    private protected string Home { get; }

    private protected bool IsKept { get; }

    private protected abstract Signal CrashSignal { get; }

    /// <summary>Returns when the server accepts connections. After its first start it never changes its port.</summary>
    public async Task StartAsync(CancellationToken cancellation)
    {
        if (running.Count > 0)
        {
            throw new InvalidOperationException($"{Name} has been started already.");
        }

        for (var attempt = 1; ; attempt++)
        {
            var log = new LogFile(LogPath);
            if (await TryStartAsync(log, cancellation))
            {
                hasStarted = true;
                return;
            }

            if (attempt == PortAttempts || !SaysPortIsTaken(log.Read()))
            {
                throw Failure("stopped while starting", log);
            }

            if (!hasStarted)
            {
                Login = Login with { Port = FreePort.Next() };
            }
        }
    }

    /// <summary>Shuts the server down in good order, closing its clients' connections.</summary>
    public Task StopAsync() => EndAsync(child => child.StopAsync(StopLimit));

    /// <summary>Ends the server at once, with no chance to save anything. Its next start recovers from its logs.</summary>
    /// <remarks>RabbitMQ 3.10 takes half a second to save a new quorum queue's name, and never recovers one that it had not.</remarks>
    public Task CrashAsync() => EndAsync(child => child.StopAsync(CrashSignal, CrashLimit));

    /// <summary>Starts the server's programs with <see cref="Run"/>.</summary>
    /// <returns>Whether it became ready; false if a program ended first.</returns>
    private protected abstract Task<bool> LaunchAsync(bool isNew, CancellationToken cancellation);

    private protected abstract bool SaysPortIsTaken(string log);

    private protected ChildProcess Run(ChildProcessOptions options)
    {
        // A user's PGDATA, RABBITMQ_* or ERL_* variables are meant for some other server.
        var process = ChildProcess.Start(options with { InheritEnvironment = false });
        running.Push(process);
        return process;
    }

    private async Task<bool> TryStartAsync(LogFile log, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!await log.WaitUntilReleasedAsync(StopLimit, cancellation))
        {
            throw new ServerException($"An earlier {Name} is still running. Stop the processes that have {LogPath} open.");
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(StartLimit);
        var ready = false;
        try
        {
            ready = await LaunchAsync(PrepareHome(), limit.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Failure($"was not ready after {StartLimit.TotalMinutes} minutes", log);
        }
        finally
        {
            if (!ready)
            {
                await CrashAsync();
            }
        }

        if (ready)
        {
            File.Delete(unfinishedMarker);
        }

        return ready;
    }

    /// <summary>A first start that was cut short leaves files that no server can use and no client has written to: begin again.</summary>
    /// <returns>Whether the folder is new.</returns>
    private bool PrepareHome()
    {
        if (Directory.Exists(Home))
        {
            if (!File.Exists(unfinishedMarker))
            {
                return false;
            }

            Directory.Delete(Home, recursive: true);
        }

        File.WriteAllText(unfinishedMarker, "");
        PrivateFiles.CreateFolder(Home);
        return true;
    }

    private async Task EndAsync(Func<ChildProcess, Task> end)
    {
        if (running.Count == 0)
        {
            return;
        }

        while (running.TryPop(out var child))
        {
            await end(child);
            await child.DisposeAsync();
        }

        await new LogFile(LogPath).WaitUntilReleasedAsync(CrashLimit, CancellationToken.None);
    }

    private ServerException Failure(string what, LogFile log) => new(
        $"{Name} {what}. The end of its log:\n{log.Tail().Replace(Login.Password, "(password)", StringComparison.Ordinal)}");
}
