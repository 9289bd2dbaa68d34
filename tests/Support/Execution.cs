using System.Diagnostics;
using System.Reflection;
using Xunit;

namespace Backstop.Tests.Support;

/// <summary>One run of a program to its end, with none of this process's <c>BACKSTOP_</c> variables.</summary>
public sealed record Execution(int ExitCode, string Output, string Error)
{
    /// <summary>The configuration that these tests were built in, whose build can be published and packed as it is.</summary>
    public static string Configuration { get; } =
        typeof(Execution).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    /// <summary>Variables that remove Backstop's own, but for the choice of servers, from what a program inherits.</summary>
    public static Dictionary<string, string?> Variables(params IEnumerable<(string Name, string? Value)> added)
    {
        var variables = Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name.StartsWith("BACKSTOP_", StringComparison.Ordinal) && name != Backstop.Servers.Programs.Variable)
            .ToDictionary(name => name, string? (_) => null);
        foreach (var (name, value) in added.Append(("MSBUILDDISABLENODEREUSE", "1")).Append(("PYTHONDONTWRITEBYTECODE", "1")))
        {
            variables[name] = value;
        }

        return variables;
    }

    public static string? OnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':')
        .Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    public static async Task<Execution> Of(string folder, IReadOnlyList<string> command, params IEnumerable<(string, string?)> variables)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in Variables(variables))
        {
            start.Environment[name] = value;
        }

        var cancel = TestContext.Current.CancellationToken;
        using var process = Process.Start(start)!;
        using var stopping = cancel.Register(() => process.Kill(entireProcessTree: true));
        var (output, error) = (process.StandardOutput.ReadToEndAsync(cancel), process.StandardError.ReadToEndAsync(cancel));
        await process.WaitForExitAsync(cancel);
        return new(process.ExitCode, await output, await error);
    }

    /// <returns>Its output, if it exits 0.</returns>
    public static async Task<string> Succeeding(
        string folder, IReadOnlyList<string> command, params IEnumerable<(string, string?)> variables)
    {
        var run = await Of(folder, command, variables);
        Assert.True(run.ExitCode == 0, $"{string.Join(' ', command)} exited {run.ExitCode}:\n{run.Output}\n{run.Error}");
        return run.Output.Trim();
    }
}
