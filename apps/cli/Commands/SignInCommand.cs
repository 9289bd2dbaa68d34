using System.CommandLine;
using Backstop.Cli.Running;
using Backstop.Platform;
using Backstop.WebConsole;
using Verb = System.CommandLine.Command;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop sign-in</c></summary>
public static class SignInCommand
{
    public static Verb Create()
    {
        var role = new Argument<string>("ROLE") { Description = "What its holder may do." };
        role.AcceptOnlyFromAmong("operator", "auditor", "member");
        var name = new Argument<string>("NAME") { Description = "The person's name, which their commands record; or the member's id." };
        var key = new Option<bool>("--key") { Description = "Print only the key, which the HTTP API takes as a bearer token." };
        var folder = RunningSystem.FolderOption(
            $"The folder of a running backstop up. By default {ConsoleSettings.SecretVariable} is used, or else the nearest .backstop.");
        var command = new Verb("sign-in", "Print a link that signs someone in to the console.") { role, name, key, folder };
        command.SetAction(parsed =>
        {
            var (address, secret) = Find(parsed.GetValue(folder));
            var (keys, holder) = (new SignInKeys(secret), parsed.GetRequiredValue(name));
            var given = Enum.Parse<Role>(parsed.GetRequiredValue(role), ignoreCase: true);
            parsed.InvocationConfiguration.Output.WriteLine(
                parsed.GetValue(key) ? keys.For(given, holder) : keys.Link(address, given, holder));
            return ExitCode.Ran;
        });
        return command;
    }

    private static (string Address, string Secret) Find(string? folder)
    {
        if (folder is null && ViewsKey.SecretIn(ConsoleSettings.SecretVariable) is { } secret)
        {
            var address = Environment.GetEnvironmentVariable(ConsoleSettings.UrlVariable);
            return (address is { Length: > 0 } ? address : $"http://127.0.0.1:{ConsoleProgram.UsualPort}", secret);
        }

        folder ??= RunningSystem.Nearest(RunningSystem.FileName) ?? RunningSystem.DefaultFolder;
        return ConsoleSecrets.Read(folder, RunningSystem.Find(folder).Book) is { } kept
            ? (kept.Address, kept.Secret)
            : throw new ToolException(ExitCode.Failed, $"{folder} has no console's secret. Start backstop up again.");
    }
}
