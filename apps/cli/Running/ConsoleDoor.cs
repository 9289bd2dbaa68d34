using System.CommandLine;
using Backstop.WebConsole;

namespace Backstop.Cli.Running;

/// <summary>Where a running console is, and the secret that signs its keys.</summary>
internal static class ConsoleDoor
{
    public static string NamedAddress => Environment.GetEnvironmentVariable(ConsoleSettings.UrlVariable) is { Length: > 0 } address
        ? address
        : $"http://127.0.0.1:{ConsoleProgram.UsualPort}";

    public static Option<string> FolderOption() => RunningSystem.FolderOption(
        $"The folder of a running backstop up. By default {ConsoleSettings.SecretVariable} is used, or else the nearest .backstop.");

    public static (string Address, string Secret) Find(string? folder)
    {
        if (folder is null && ViewsKey.SecretIn(ConsoleSettings.SecretVariable) is { } secret)
        {
            return (NamedAddress, secret);
        }

        folder ??= RunningSystem.Nearest(RunningSystem.FileName) ?? RunningSystem.DefaultFolder;
        return ConsoleSecrets.Read(folder, RunningSystem.Find(folder).Book) is { } kept
            ? (kept.Address, kept.Secret)
            : throw new ToolException(ExitCode.Failed, $"{folder} has no console's secret. Start backstop up again.");
    }
}
