using System.Diagnostics;
using System.Globalization;
using Backstop.Cli;
using Backstop.Cli.Running;
using Npgsql;

namespace Backstop.Bench;

/// <summary>Services as programs of their own, on a book that is thrown away.</summary>
internal sealed class Stack : IAsyncDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Setting setting;
    private readonly List<ServiceProgram> programs;

    private Stack(Setting setting, ClockMode clock, IEnumerable<ServiceDefinition> services)
    {
        this.setting = setting;
        var logs = Directory.CreateDirectory(Path.Combine(setting.Logs, Book.Name)).FullName;
        programs = [.. services.Select(service => new ServiceProgram(service, new(setting.Servers, Book, clock), logs))];
        Membership = Databases.Open(setting.Servers, Book.DatabaseOf(ServiceName.Membership));
    }

    public Book Book { get; } = Book.Throwaway();

    public NpgsqlDataSource Membership { get; }

    public Dictionary<string, long> PeakMegabytes => programs.ToDictionary(program => program.Name.Slug(), program =>
    {
        var peak = File.ReadLines($"/proc/{program.Process.Id}/status").Single(line => line.StartsWith("VmHWM", StringComparison.Ordinal));
        return long.Parse(peak["VmHWM:".Length..^"kB".Length], CultureInfo.InvariantCulture) * 1024 / 1_000_000;
    });

    public static async Task<Stack> Start(Setting setting, ClockMode clock, params IEnumerable<ServiceDefinition> services)
    {
        var stack = new Stack(setting, clock, services);
        try
        {
            await Task.WhenAll(stack.programs.Select(program => program.StartAsync(setting.Cancel)));
            return stack;
        }
        catch
        {
            await stack.DisposeAsync();
            throw;
        }
    }

    /// <summary>Holds the programs still while their queue is filled. Unlike a restart, this keeps their compiled code.</summary>
    public async Task Paused(Func<Task> fill)
    {
        await Signal("STOP");
        try
        {
            await fill();
        }
        finally
        {
            await Signal("CONT");
        }
    }

    public async Task<T> Ask<T>(string sql, object? values = null)
    {
        await using var connection = await Membership.OpenConnectionAsync(setting.Cancel);
        return await new Db(connection).One<T>(sql, values);
    }

    /// <summary>Waits until membership's database says so.</summary>
    public async Task Until(string sql, object? values = null)
    {
        var waited = Stopwatch.StartNew();
        using var poll = new PeriodicTimer(TimeSpan.FromMilliseconds(10));
        while (!await Ask<bool>(sql, values))
        {
            if (waited.Elapsed > Patience || programs[0].Process.Exited.IsCompleted)
            {
                throw new ToolException(
                    ExitCode.Failed, $"membership did not finish. The end of its log:\n{programs[0].Process.Log.Tail()}");
            }

            await poll.WaitForNextTickAsync(setting.Cancel);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(programs.Select(program => program.DisposeAsync().AsTask()));
        await Membership.DisposeAsync();
        await Task.WhenAll(BrokerTools.Delete(setting.Servers.RabbitMq, Book), Databases.Drop(setting.Servers, Book));
    }

    private async Task Signal(string name)
    {
        var ids = programs.Select(program => $"{program.Process.Id}");
        using var kill = Process.Start("/bin/sh", ["-c", """kill -s "$@" """, "kill", name, .. ids]);
        await kill.WaitForExitAsync();
    }
}
