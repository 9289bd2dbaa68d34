using System.Diagnostics;
using System.Globalization;

namespace Backstop.Servers;

/// <summary>A program in a session of its own, with its output in a file, that cannot outlive the tool.</summary>
public sealed class ChildProcess : IAsyncDisposable
{
    // The supervisor is the program's parent. It passes on the signals that the tool names on its standard input, and takes the
    // end of that input for the tool's death. When the program ends, so does the rest of its process group.
    private const string Supervisor = """
        exec 3<&0 </dev/null 4>>"$1"
        flock --shared 4 || exit
        orphan_signal=$2
        shift 2
        setsid "$@" >&4 2>&4 3<&- 4>&- &
        program=$!
        trap '' PIPE
        echo "$program"
        exec >/dev/null 2>&1 4>&-
        {
          while read -r signal; do kill -s "$signal" "$program"; done <&3
          kill -s "$orphan_signal" "$program"
          for _ in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20; do sleep 0.25; done
          kill -s KILL "$program"
        } &
        watcher=$!
        wait "$program"
        status=$?
        kill -s KILL -- "-$program" "$watcher"
        wait
        exit "$status"
        """;

    private static readonly TimeSpan DefaultGrace = TimeSpan.FromSeconds(10);

    private readonly Process supervisor;
    private readonly Signal stopSignal;
    private readonly Lock signalling = new();

    private ChildProcess(Process supervisor, int id, LogFile log, Signal stopSignal)
    {
        this.supervisor = supervisor;
        this.stopSignal = stopSignal;
        Id = id;
        Log = log;
        Exited = WaitForExitAsync();
    }

    /// <summary>The program's process id.</summary>
    public int Id { get; }

    /// <summary>What this run of the program has written.</summary>
    public LogFile Log { get; }

    /// <summary>The exit code: 128 plus the signal's number if one ended it, and 127 if there is no such program.</summary>
    public Task<int> Exited { get; }

    public static ChildProcess Start(ChildProcessOptions options)
    {
        var log = new LogFile(Path.GetFullPath(options.LogFile));
        var script = Shell.Detached(
            "backstop-supervisor", Supervisor, [log.Path, Name(options.OrphanSignal), options.Program, .. options.Arguments]);
        script.WorkingDirectory = options.WorkingDirectory;
        if (!options.InheritEnvironment)
        {
            script.Environment.Clear();
            script.Environment["PATH"] = Environment.GetEnvironmentVariable("PATH");
        }

        foreach (var (name, value) in options.Environment)
        {
            script.Environment[name] = value;
        }

        var supervisor = Shell.Start(script);
        if (int.TryParse(supervisor.StandardOutput.ReadLine(), CultureInfo.InvariantCulture, out var id))
        {
            return new ChildProcess(supervisor, id, log, options.StopSignal);
        }

        using (supervisor)
        {
            throw new ServerException($"Could not start {options.Program}: {supervisor.StandardError.ReadToEnd().Trim()}");
        }
    }

    /// <summary>Waits for the program to write <paramref name="text"/>.</summary>
    /// <returns>False if it ended first.</returns>
    public async Task<bool> WaitForOutputAsync(string text, CancellationToken cancellation)
    {
        while (true)
        {
            var ended = Exited.IsCompleted;
            if (Log.Read().Contains(text, StringComparison.Ordinal))
            {
                return true;
            }

            if (ended)
            {
                return false;
            }

            await Task.Delay(LogFile.PollInterval, cancellation);
        }
    }

    /// <summary>Sends SIGKILL. Await <see cref="Exited"/> to know that it has gone.</summary>
    public void Kill() => Send(Signal.Kill);

    /// <summary>Sends SIGTERM (or the program's own stop signal), and SIGKILL if it is still there after the grace: ten seconds.</summary>
    public Task<int> StopAsync(TimeSpan? grace = null) => StopAsync(stopSignal, grace ?? DefaultGrace);

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        supervisor.Dispose();
    }

    internal async Task<int> StopAsync(Signal signal, TimeSpan grace)
    {
        Send(signal);
        try
        {
            return await Exited.WaitAsync(grace);
        }
        catch (TimeoutException)
        {
            Kill();
            return await Exited;
        }
    }

    private static string Name(Signal signal) => signal switch
    {
        Signal.Term => "TERM",
        Signal.Interrupt => "INT",
        Signal.Quit => "QUIT",
        Signal.Kill => "KILL",
        _ => throw new ArgumentOutOfRangeException(nameof(signal)),
    };

    private void Send(Signal signal)
    {
        lock (signalling)
        {
            try
            {
                if (!Exited.IsCompleted)
                {
                    supervisor.StandardInput.WriteLine(Name(signal));
                }
            }
            catch (IOException)
            {
                // The pipe broke: the program ended a moment ago.
            }
        }
    }

    private async Task<int> WaitForExitAsync()
    {
        await supervisor.WaitForExitAsync();
        return supervisor.ExitCode;
    }
}
