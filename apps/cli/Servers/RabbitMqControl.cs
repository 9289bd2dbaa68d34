using System.Diagnostics;

namespace Backstop.Cli.Servers;

/// <summary>Runs <c>rabbitmqctl</c> on the private broker of a folder, whichever process started that broker.</summary>
public static class RabbitMqControl
{
    /// <summary>In the broker's own folder: the port of its port mapper.</summary>
    internal const string PortFile = "epmd.port";

    /// <returns>What it printed.</returns>
    public static async Task<string> Run(string folder, IReadOnlyList<string> arguments, string input, CancellationToken cancel)
    {
        var home = Path.Combine(folder, RabbitMqServer.FolderName);
        var program = Path.Combine(Path.GetDirectoryName(Programs.Installed.RabbitMq) ?? "", "rabbitmqctl");
        var start = new ProcessStartInfo(program, ["--quiet", .. arguments])
        {
            WorkingDirectory = home,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var epmdPort = int.Parse(await File.ReadAllTextAsync(Path.Combine(home, PortFile), cancel), provider: null);
        start.Environment.Clear();
        start.Environment["PATH"] = Environment.GetEnvironmentVariable("PATH");
        foreach (var (name, value) in RabbitMqServer.Variables(epmdPort).Where(each => each.Key != "RABBITMQ_ALLOW_INPUT"))
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        using var stopping = cancel.Register(process.Kill);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(cancel), process.StandardError.ReadToEndAsync(cancel));
        try
        {
            await using var writer = process.StandardInput;
            await writer.WriteAsync(input);
        }
        catch (IOException)
        {
            // It ended without reading, and its exit code says why.
        }

        await process.WaitForExitAsync(cancel);
        return process.ExitCode == 0
            ? await output
            : throw new ToolException(
                ExitCode.Failed,
                $"rabbitmqctl {arguments[0]} failed. Is backstop up running in {folder}?\n{(await error).Split("\n\n")[0]}");
    }
}
