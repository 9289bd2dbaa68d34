using System.CommandLine;

namespace Backstop.Cli.Backups;

/// <summary><c>backstop backup</c></summary>
public static class BackupCommand
{
    public static Verb Create()
    {
        var target = new Argument<string>("folder") { Description = "A new or empty folder for the backup." };
        var data = RunningSystem.FolderOption();
        var command = new Verb("backup", "Copy a running book's databases, all from one moment at which they agree.") { target, data };
        command.SetAction(
            (parsed, cancel) => Run(parsed.GetValue(target)!, parsed.GetValue(data), parsed.InvocationConfiguration.Output, cancel));
        return command;
    }

    private static async Task<int> Run(string folder, string? data, TextWriter output, CancellationToken cancel)
    {
        var system = RunningSystem.Find(data);
        var servers = new ServerAddresses(PostgresOf(data), system.Broker);
        var path = RabbitMqControl.LastUsedIn(data ?? RunningSystem.Nearest(ServerSettings.FileName)).SearchPath;
        var dumper = await PostgresClient.Find("pg_dump", new("/", $"{path}:{Programs.Installed.SearchPath}"), servers, cancel);
        MakeEmpty(folder);
        await using var client = await system.Connect(cancel);
        await using var snapshots = new Snapshots(servers, system.Book);
        await snapshots.Take(client, cancel);

        var digests = new Dictionary<string, string>();
        foreach (var (database, snapshot) in snapshots.Names.OrderBy(each => each.Key, StringComparer.Ordinal))
        {
            var dump = Manifest.DumpOf(Path.GetFullPath(folder), database);
            PrivateFiles.Write(dump, "");
            await PostgresClient.Run(dumper, servers, database, ["--format=custom", $"--snapshot={snapshot}", $"--file={dump}"], cancel);
            digests[database] = Manifest.Digest(dump);
        }

        new Manifest(system.Book.Name, snapshots.CompleteTo, digests).Write(folder);
        await output.WriteLineAsync(
            $"Backed up the {digests.Count} databases of the book {system.Book.Name} to {folder}, " +
            $"with every command sent before {snapshots.CompleteTo:u}.");
        if ((await BrokerTools.Errors(system.Broker, system.Book, replay: false, cancel)).Count is > 0 and var count)
        {
            await output.WriteLineAsync($"Not in it: {Sentences.Count(count, "message")} set aside on the broker. See backstop errors.");
        }

        return ExitCode.Ran;
    }

    private static string PostgresOf(string? data) =>
        NamedServers.FromEnvironment().Postgres
        ?? ServerSettings.PostgresIn(data ?? RunningSystem.Nearest(ServerSettings.FileName))
        ?? throw new ToolException(
            ExitCode.BadInput, $"A backup needs the book's databases. Set {ServerAddresses.PostgresVariable}, as for the services.");

    private static void MakeEmpty(string folder)
    {
        try
        {
            PrivateFiles.CreateFolder(folder);
            if (Directory.EnumerateFileSystemEntries(folder).Any())
            {
                throw new ToolException(ExitCode.BadInput, $"{folder} is not empty. Name a new folder for each backup.");
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ToolException(ExitCode.BadInput, $"Cannot use \"{folder}\" for the backup: {failure.Message}", failure);
        }
    }
}
