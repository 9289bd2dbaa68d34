using System.CommandLine;

namespace Backstop.Cli.Backups;

/// <summary><c>backstop move</c>. Unlike a backup it takes the broker's accounts and messages too, so the book must be stopped.</summary>
public static class MoveCommand
{
    public static Verb Create()
    {
        var target = new Argument<string>("folder") { Description = "The new folder. It must not exist yet." };
        var data = RunningSystem.FolderOption($"The folder of a stopped backstop up. The default is {RunningSystem.DefaultFolder}.");
        var servers = new Option<string>("--to")
        {
            Description = $"The servers to move to, as {Programs.Variable} names them: 4.2-17, say.",
            HelpName = "SERVERS",
            Required = true,
        };
        var command = new Verb("move", "Copy all that a stopped backstop up keeps to newer servers.") { target, data, servers };
        command.SetAction((parsed, cancel) => Run(
            Path.GetFullPath(parsed.GetValue(data) ?? RunningSystem.DefaultFolder),
            Path.TrimEndingDirectorySeparator(Path.GetFullPath(parsed.GetValue(target)!)),
            parsed.GetValue(servers)!,
            parsed.InvocationConfiguration,
            cancel));
        return command;
    }

    private static async Task<int> Run(string from, string to, string servers, InvocationConfiguration console, CancellationToken cancel)
    {
        var newer = Programs.Choose(servers);
        var draft = $"{to}.unfinished";
        if (new[] { to, draft }.FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new ToolException(ExitCode.BadInput, $"{taken} exists. Remove it, or name another folder.");
        }

        if (!new[] { PostgresServer.FolderName, RabbitMqServer.FolderName }.All(name => Directory.Exists(Path.Combine(from, name))))
        {
            throw new ToolException(ExitCode.BadInput, $"{from} does not hold both private servers' data. Name its folder with --data.");
        }

        newer.Require(postgres: true, rabbitMq: true);
        Programs.Installed.Require(postgres: true, rabbitMq: true);
        await using var kept = ServerFolder.Kept(from);
        await ServerVersions.CheckKept(kept, Programs.Installed, NamedServers.None, cancel);
        var (databases, messages) = await CopyData(kept, draft, newer, console.Error.WriteLine, cancel);

        // Passwords, ports, accounts, keys and settings. So every address and sign-in link stays good.
        foreach (var file in new DirectoryInfo(from).GetFiles().Where(file => file.Extension is not (".log" or ".lock")))
        {
            file.CopyTo(Path.Combine(draft, file.Name), overwrite: true);
        }

        RunningSystem.Forget(draft);
        Directory.Move(draft, to);
        await console.Output.WriteLineAsync($"""
            Copied {Sentences.Count(databases, "database")}, the accounts and {Sentences.Count(messages, "message")} to {to}.
            It is for {await ServerVersions.Describe(newer, cancel)}. Next:
              1. Start backstop up on it, with {Programs.Variable}={servers} and --data.
              2. Run backstop audit.
              3. Remove {from}, which is as it was. Never run both.
            """);
        return ExitCode.Ran;
    }

    private static async Task<(int Databases, int Messages)> CopyData(
        ServerFolder kept, string draft, Programs newer, Action<string> progress, CancellationToken cancel)
    {
        // Reading a queue empties it, so the old servers run on a copy.
        PrivateFiles.CreateFolder(draft);
        var copy = Path.Combine(draft, "old");
        try
        {
            PrivateFiles.CreateFolder(copy);
            string[] parts = [PostgresServer.FolderName, RabbitMqServer.FolderName, ServerSettings.FileName];
            await using (var copying = ChildProcess.Start(new("cp", ["-a", .. parts.Select(kept.File), copy], $"{copy}/copy.log")))
            {
                if (await copying.Exited.WaitAsync(cancel) != 0)
                {
                    throw new ToolException(ExitCode.Failed, $"Cannot copy {kept.Path}: {copying.Log.Tail()}");
                }
            }

            File.Copy(kept.File(ServerSettings.FileName), Path.Combine(draft, ServerSettings.FileName));
            await using var source = await PrivateServers.StartBothAsync(copy, progress, cancel);
            await using var target = await PrivateServers.StartAsync(NamedServers.None, newer, draft, progress, cancel);
            return (await CopyDatabases(source, target, newer, cancel), await BrokerCopy.Run(source, target, cancel));
        }
        catch
        {
            Directory.Delete(draft, recursive: true);
            throw;
        }
        finally
        {
            if (Directory.Exists(copy))
            {
                Directory.Delete(copy, recursive: true);
            }
        }
    }

    private static async Task<int> CopyDatabases(PrivateServers source, PrivateServers target, Programs newer, CancellationToken cancel)
    {
        var dumper = await PostgresClient.Find("pg_dump", newer, source.Addresses, cancel);
        var restorer = await PostgresClient.Find("pg_restore", newer, target.Addresses, cancel);
        await using var server = await Databases.Connect(source.Addresses, null, cancel);
        var names = await new Db(server).Query<string>("select datname::text from pg_database where not datistemplate");
        var dump = Path.Combine(source.Folder, "database.dump");
        foreach (var name in names)
        {
            await PostgresClient.Run(dumper, source.Addresses, name, ["--format=custom", $"--file={dump}"], cancel);
            await (await Databases.ConnectOrCreate(target.Addresses, name, cancel)).DisposeAsync();
            await PostgresClient.Run(restorer, target.Addresses, name, ["--single-transaction", "--no-owner", "--no-acl", dump], cancel);
        }

        return names.Count(name => name != "postgres");
    }
}
