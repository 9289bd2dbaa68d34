using System.Text.Json;

namespace Backstop.Cli.Accounts;

/// <summary>Changes the accounts of a folder's private broker while it runs.</summary>
internal static class PrivateAccounts
{
    /// <returns>Null if the broker is not private, so that its accounts are not the tool's to make.</returns>
    public static async Task<AccountFolder?> SetUp(PrivateServers servers, Book book, CancellationToken cancel)
    {
        if (NamedServers.FromEnvironment().RabbitMq is not null)
        {
            return null;
        }

        var accounts = AccountFolder.SetUp(servers.Folder, servers.Addresses.RabbitMq, book, isPrivate: true);
        accounts.Save();
        await Import(accounts, cancel);
        return accounts;
    }

    // RabbitMQ 4 would wait for ever for definitions on its standard input. The program runs in the broker's own folder.
    public static Task Import(AccountFolder folder, CancellationToken cancel) =>
        RabbitMqControl.Run(folder.Path, ["import_definitions", $"../{Path.GetFileName(folder.DefinitionsFile)}"], cancel);

    /// <summary>Its queues go too, in every book, or they would fill for ever and pass to the next account of that name.</summary>
    public static async Task Delete(AccountFolder folder, string name, CancellationToken cancel)
    {
        if (!RunningSystem.IsLeftIn(folder.Path))
        {
            throw new ToolException(ExitCode.Failed, $"Only a running broker can forget {name}. Start backstop up, then run this again.");
        }

        if ((await List(folder, "list_users", "user", cancel)).Contains(name))
        {
            await RabbitMqControl.Run(folder.Path, ["delete_user", name], cancel);
        }

        var queues = await List(folder, "list_queues", "name", cancel);
        await BrokerTools.DeleteQueues(
            folder.Broker, queues.Where(queue => queue.Split('.') is [_, "client", var owner, ..] && owner == name), cancel);
    }

    private static async Task<List<string>> List(AccountFolder folder, string command, string field, CancellationToken cancel) =>
    [
        .. JsonElement.Parse(await RabbitMqControl.Run(folder.Path, [command, "--formatter", "json"], cancel))
            .EnumerateArray().Select(row => row.GetProperty(field).ToString()),
    ];
}
