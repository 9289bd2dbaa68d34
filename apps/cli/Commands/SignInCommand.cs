using System.CommandLine;
using Backstop.WebConsole;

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
        var folder = ConsoleDoor.FolderOption();
        var command = new Verb("sign-in", "Print a link that signs someone in to the console.") { role, name, key, folder };
        command.SetAction(parsed =>
        {
            var (address, secret) = ConsoleDoor.Find(parsed.GetValue(folder));
            var (keys, holder) = (new SignInKeys(secret), parsed.GetRequiredValue(name));
            var given = Enum.Parse<Role>(parsed.GetRequiredValue(role), ignoreCase: true);
            parsed.InvocationConfiguration.Output.WriteLine(
                parsed.GetValue(key) ? keys.For(given, holder) : keys.Link(address, given, holder));
            return ExitCode.Ran;
        });
        return command;
    }
}
