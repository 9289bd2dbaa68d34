using System.CommandLine;

namespace Backstop.Cli.Backups;

/// <summary><c>backstop restore</c></summary>
public static class RestoreCommand
{
    public static Verb Create()
    {
        var source = new Argument<string>("folder") { Description = "What backstop backup wrote." };
        var data = RunningSystem.FolderOption(
            $"The folder for backstop up, unless the environment names both servers. The default is {RunningSystem.DefaultFolder}.");
        var command = new Verb("restore", "Restore a backup to servers that do not hold its book. It overwrites nothing.") { source, data };
        command.SetAction((parsed, cancel) => Run(parsed.GetValue(source)!, parsed.GetValue(data), parsed.InvocationConfiguration, cancel));
        return command;
    }

    private static async Task<int> Run(string folder, string? data, InvocationConfiguration console, CancellationToken cancel)
    {
        var manifest = Manifest.Read(folder);
        var book = new Book(manifest.Book);
        var kept =
            NamedServers.FromEnvironment() is { Postgres: not null, RabbitMq: not null } ? null : data ?? RunningSystem.DefaultFolder;
        await using var started = await PrivateServers.StartAsync(kept, console.Error.WriteLine, cancel);
        var servers = started.Addresses;
        await Reachability.Check(servers, cancel);
        await RefuseIfThere(servers, book, cancel);
        var restorer = await PostgresClient.Find("pg_restore", Programs.Installed, servers, cancel);

        await BookQueues.Declare(servers.RabbitMq, book, cancel);
        foreach (var database in manifest.Databases.Keys)
        {
            await (await Databases.ConnectOrCreate(servers, database, cancel)).DisposeAsync();
            string[] arguments = ["--single-transaction", "--no-owner", "--no-acl", Manifest.DumpOf(Path.GetFullPath(folder), database)];
            await PostgresClient.Run(restorer, servers, database, arguments, cancel);
        }

        await console.Output.WriteLineAsync($"""
            Restored the {manifest.Databases.Count} databases of the book {book.Name}. Next:
              1. Have senders send again whatever they sent from {manifest.CompleteTo:u} on, with the same ids and stamps.
              2. Start the services{(book == Book.Default ? "" : $", with {Book.Variable}={book.Name}")}.
              3. Run backstop audit.
            """);
        return ExitCode.Ran;
    }

    private static async Task RefuseIfThere(ServerAddresses servers, Book book, CancellationToken cancel)
    {
        // An empty database will do: an administrator may have made it for a role that cannot.
        foreach (var database in await Databases.Present(servers, [.. Snapshots.DatabasesOf(book), book.ConsoleDatabase], cancel))
        {
            await using var connection = await Databases.Connect(servers, database, cancel);
            if (await new Db(connection).One<bool>("select exists (select from pg_stat_user_tables)"))
            {
                throw new ToolException(
                    ExitCode.Failed,
                    $"The database {database} has tables. Stop the services, and rename or drop all of the book's databases: " +
                    "they are only ever restored together. Nothing was restored.");
            }
        }

        if (await BookQueues.InUse(servers.RabbitMq, book, cancel) is [_, ..] queues)
        {
            throw new ToolException(
                ExitCode.Failed,
                $"These queues have messages or consumers: {string.Join(", ", queues)}. Their messages may rest on decisions that " +
                "the backup lacks. Stop the services and purge them, or use an empty broker. Nothing was restored.");
        }
    }
}
