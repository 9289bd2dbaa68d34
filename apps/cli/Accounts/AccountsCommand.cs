using System.CommandLine;
using System.Text.Json;
using Backstop.Platform.Broker;

namespace Backstop.Cli.Accounts;

/// <summary><c>backstop accounts</c></summary>
public sealed class AccountsCommand
{
    private static readonly Dictionary<string, AccountRole> Roles =
        new[] { AccountRole.TradeFeed, AccountRole.Publisher, AccountRole.Subscriber, AccountRole.Member }.ToDictionary(NameOf);

    private readonly Option<string> folder =
        RunningSystem.FolderOption($"The folder that keeps the accounts. The default is the nearest {RunningSystem.DefaultFolder}.");

    private readonly Argument<string> name = new("NAME") { Description = "The account's name." };
    private readonly Option<string> role = new("--role") { Description = "What it may do.", Required = true };
    private readonly Option<string> member = new("--member") { Description = "With the role member: its id.", HelpName = "MEMBER" };

    private readonly Option<bool> declares = new("--declares")
    {
        Description = "Let it declare, and so delete, the exchanges that it uses. MassTransit's bus needs this.",
    };

    private AccountsCommand()
    {
    }

    public static Verb Create()
    {
        var accounts = new AccountsCommand();
        accounts.folder.Recursive = true;
        accounts.role.AcceptOnlyFromAmong([.. Roles.Keys]);
        var url = new Verb("url", "Print an account's address, with its password.") { accounts.name };
        var add = new Verb("add", "Make an account, and print its address.")
        {
            accounts.name, accounts.role, accounts.member, accounts.declares,
        };
        var remove = new Verb("remove", "Remove an outside account, with its queues.") { accounts.name };
        var setup = new Verb("setup", $"Write the accounts and definitions for the broker at {ServerAddresses.RabbitMqVariable}.");
        var command = new Verb("accounts", "List the broker's accounts, or make one.") { accounts.folder, url, add, remove, setup };
        command.SetAction(accounts.List);
        url.SetAction(parsed => Print(parsed, AccountFolder.Read(accounts.Find(parsed)), parsed.GetRequiredValue(accounts.name)));
        add.SetAction(accounts.Add);
        remove.SetAction(accounts.Remove);
        setup.SetAction(accounts.SetUp);
        return command;
    }

    private static string NameOf(AccountRole role) => JsonNamingPolicy.KebabCaseLower.ConvertName(role.ToString());

    private static void Print(ParseResult parsed, AccountFolder accounts, string name) =>
        parsed.InvocationConfiguration.Output.WriteLine(accounts.AddressOf(name).AbsoluteUri);

    private static string HowToImport(AccountFolder accounts) =>
        $"A running broker learns of this from: rabbitmqctl import_definitions {accounts.DefinitionsFile}";

    /// <summary>Two changes at once would each write the file without the other's.</summary>
    private static FileStream Lock(string path)
    {
        try
        {
            return new(Path.Combine(path, "accounts.lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new ToolException(ExitCode.Failed, $"Cannot change the accounts in {path} now. {failure.Message}", failure);
        }
    }

    private string Find(ParseResult parsed)
    {
        var path = parsed.GetValue(folder) ?? RunningSystem.Nearest(AccountFolder.FileName) ?? RunningSystem.DefaultFolder;
        return File.Exists(Path.Combine(path, AccountFolder.FileName))
            ? Path.GetFullPath(path)
            : throw new ToolException(
                ExitCode.Failed,
                $"There are no accounts in {path}. backstop up makes them for its own broker, and backstop accounts setup for yours.");
    }

    private void List(ParseResult parsed)
    {
        var accounts = AccountFolder.Read(Find(parsed));
        var terminal = new Terminal(parsed.InvocationConfiguration.Output);
        terminal.Table(
            ["Account", "Role", "Member", "Its own queue"],
            accounts.Accounts.Select(each => new object?[]
            {
                each.Name, NameOf(each.Role), each.Member, Roles.ContainsValue(each.Role) ? accounts.Book.QueueOfClient(each.Name) : null,
            }));
        terminal.Line();
        terminal.Line(
            $"The book is {accounts.Book.Name}. backstop accounts url NAME prints an address; all are in {accounts.SecretsFile}.");
    }

    private BrokerAccount Wanted(ParseResult parsed)
    {
        var account = new BrokerAccount(parsed.GetRequiredValue(name), Roles[parsed.GetRequiredValue(role)], BrokerAccount.NewPassword())
        {
            Member = parsed.GetValue(member),
            Declares = parsed.GetValue(declares),
        };
        var problem = account switch
        {
            _ when !BrokerAccount.IsValidName(account.Name) =>
                "A name is up to 40 lower-case letters, digits, hyphens and underscores, a letter first.",
            { Role: AccountRole.Member } when !Shape.IsPlainText(account.Member) => "The role member needs --member, with the member's id.",
            { Role: AccountRole.Member, Declares: true } => "A member's account only reads its queue, so it takes no --declares.",
            { Role: not AccountRole.Member, Member: not null } => "--member limits only an account with --role member.",
            _ => null,
        };
        return problem is null ? account : throw new ToolException(ExitCode.BadInput, problem);
    }

    private async Task Add(ParseResult parsed, CancellationToken cancel)
    {
        var (account, path) = (Wanted(parsed), Find(parsed));
        await using var changing = Lock(path);
        var accounts = AccountFolder.Read(path);
        if (accounts.Accounts.Append(accounts.Administrator).Any(other => other.Name == account.Name))
        {
            throw new ToolException(
                ExitCode.BadInput, $"There is already an account named {account.Name}. Remove it, or use another name.");
        }

        accounts = accounts with { Accounts = [.. accounts.Accounts, account] };
        accounts.Save();
        var isLive = accounts.IsPrivate && RunningSystem.IsLeftIn(path);
        await (isLive ? PrivateAccounts.Import(accounts, cancel) : Task.CompletedTask);

        var error = parsed.InvocationConfiguration.Error;
        var next = accounts.IsPrivate ? $"It can connect {(isLive ? "now" : "once backstop up runs")}." : HowToImport(accounts);
        await error.WriteLineAsync($"Made {account.Name}. {next}");
        if (account.Role == AccountRole.Member)
        {
            await error.WriteLineAsync($"Its notices go to the queue {accounts.Book.QueueOfClient(account.Name)}.");
        }

        Print(parsed, accounts, account.Name);
    }

    private async Task Remove(ParseResult parsed, CancellationToken cancel)
    {
        var path = Find(parsed);
        await using var changing = Lock(path);
        var accounts = AccountFolder.Read(path);
        var account = accounts.Named(parsed.GetRequiredValue(name));
        if (!Roles.ContainsValue(account.Role))
        {
            throw new ToolException(ExitCode.BadInput, $"{account.Name} is one of Backstop's own accounts, which it cannot run without.");
        }

        await (accounts.IsPrivate ? PrivateAccounts.Delete(accounts, account.Name, cancel) : Task.CompletedTask);
        (accounts with { Accounts = [.. accounts.Accounts.Except([account])] }).Save();
        await parsed.InvocationConfiguration.Error.WriteLineAsync(accounts.IsPrivate
            ? $"Removed {account.Name} and its queues."
            : $"Removed {account.Name} from the files. The broker still admits it until you run: rabbitmqctl delete_user {account.Name}\n" +
                $"Then delete its queues, such as: rabbitmqctl delete_queue {accounts.Book.QueueOfClient(account.Name)}");
    }

    private void SetUp(ParseResult parsed)
    {
        var broker = NamedServers.FromEnvironment().RabbitMq ?? throw new ToolException(
            ExitCode.BadInput,
            $"Set {ServerAddresses.RabbitMqVariable} to the address of the broker's administrator. For its own broker, " +
            "backstop up does this.");
        var path = Path.GetFullPath(parsed.GetValue(folder) ?? RunningSystem.DefaultFolder);
        try
        {
            PrivateFiles.CreateFolder(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new ToolException(ExitCode.BadInput, $"Cannot make the folder {path}. {failure.Message}", failure);
        }

        using var changing = Lock(path);
        var accounts = AccountFolder.SetUp(path, broker, Book.FromEnvironment(), isPrivate: false);
        accounts.Save();
        parsed.InvocationConfiguration.Error.WriteLine(
            $"Wrote {accounts.Accounts.Count} accounts for the book {accounts.Book.Name} to " +
            $"{accounts.SecretsFile}.\n{HowToImport(accounts)}");
    }
}
