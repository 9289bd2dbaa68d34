using System.Diagnostics;

namespace Backstop.Servers;

/// <summary>Runs <c>rabbitmqctl</c> on the private broker of a folder, whichever process started that broker.</summary>
public static class RabbitMqControl
{
    /// <summary>In the broker's own folder: the port of its port mapper.</summary>
    internal const string PortFile = "epmd.port";

    /// <summary>Likewise: the program that runs it, then its PATH. Only its own release's <c>rabbitmqctl</c> can talk to it.</summary>
    internal const string ProgramsFile = "programs";

    /// <summary>The broker's program and the PATH with which a folder's servers were last started, or else today's.</summary>
    public static (string? Program, string SearchPath) LastUsedIn(string? folder) =>
        Path.Combine(folder ?? "/", RabbitMqServer.FolderName, ProgramsFile) is var file
        && folder is not null && File.Exists(file) && File.ReadAllLines(file) is [var program, var path]
            ? (program, path)
            : (Programs.Installed.RabbitMq, Programs.Installed.SearchPath);

    /// <returns>What it printed.</returns>
    public static async Task<string> Run(string folder, IReadOnlyList<string> arguments, CancellationToken cancel)
    {
        var home = Path.Combine(folder, RabbitMqServer.FolderName);
        var (server, path) = LastUsedIn(folder);
        var program = Path.Combine(Path.GetDirectoryName(server) ?? "", "rabbitmqctl");
        var start = new ProcessStartInfo(program, ["--quiet", .. arguments])
        {
            WorkingDirectory = home,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var epmdPort = int.Parse(await File.ReadAllTextAsync(Path.Combine(home, PortFile), cancel), provider: null);
        start.Environment.Clear();
        foreach (var (name, value) in RabbitMqServer.Variables(path, epmdPort).Where(each => each.Key != "RABBITMQ_ALLOW_INPUT"))
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        using var stopping = cancel.Register(() => process.Kill(entireProcessTree: true));
        process.StandardInput.Close();
        var (output, error) = (process.StandardOutput.ReadToEndAsync(cancel), process.StandardError.ReadToEndAsync(cancel));
        await process.WaitForExitAsync(cancel);
        return process.ExitCode == 0
            ? await output
            : throw new ServerException(
                $"rabbitmqctl {arguments[0]} failed. Is backstop up running in {folder}?\n{(await error).Split("\n\n")[0]}");
    }
}
