using System.CommandLine;
using Backstop.Cli.Accounts;
using Backstop.Cli.Drills;
using Backstop.WebConsole;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop up</c></summary>
public static class UpCommand
{
    public static Verb Create()
    {
        var folder = RunningSystem.FolderOption($"Where data and logs are kept. The default is {RunningSystem.DefaultFolder}.");
        var demo = new Option<bool>("--demo") { Description = "Load the shipped crisis into a book of its own, on a clock that you move." };
        var port = new Option<int?>("--port")
        {
            Description = $"The console's port on 127.0.0.1. The default is {ConsoleProgram.UsualPort}, or any if that is taken.",
            HelpName = "PORT",
        };
        var command = new Verb("up", "Run the four services and the console until stopped, keeping their data.") { folder, demo, port };
        command.SetAction((parsed, cancel) => Run(
            Path.GetFullPath(parsed.GetValue(folder) ?? RunningSystem.DefaultFolder),
            parsed.GetValue(demo) ? new DemoBook() : null,
            parsed.GetValue(port),
            parsed.InvocationConfiguration,
            cancel));
        return command;
    }

    private static async Task<int> Run(string folder, DemoBook? demo, int? port, InvocationConfiguration streams, CancellationToken cancel)
    {
        var book = demo is null ? Book.FromEnvironment() : new Book($"{Book.FromEnvironment().Name}_demo");

        // A port that will not do is reported before anything is started.
        var (provider, address) = (ConsoleSettings.OpenIdFromEnvironment(), port is null ? null : ConsoleProgram.AddressAt(port));
        await using var servers = await PrivateServers.StartAsync(folder, streams.Error.WriteLine, cancel);
        await Reachability.Check(servers.Addresses, cancel);
        var accounts = await PrivateAccounts.SetUp(servers, book, cancel);
        var secrets = ConsoleSecrets.Keep(folder, book, address ?? ConsoleProgram.AddressAt(null));
        var settings = new ServiceSettings(servers.Addresses, book, demo is null ? ClockMode.Live : ClockMode.Drill)
        {
            ViewsKey = secrets.ViewsKey,
        };
        var roles = servers.OwnsPostgres ? await DatabaseRoles.Renew(servers.Addresses, book, cancel) : null;
        ServiceSettings As(string program) => settings with
        {
            Servers = new(roles?[program] ?? settings.Servers.Postgres, accounts?.AddressOf(program) ?? settings.Servers.RabbitMq),
        };

        var services = HostedServices.All.Select(service => new ServiceProgram(service, As(service.Name.Slug()), folder)).ToList();
        var console = new ConsoleSettings(
            As(AccountFolder.Console), services.ToDictionary(each => each.Name, each => new Uri(each.Address)))
        {
            Secret = secrets.Secret,
            Script = demo?.WriteScript(folder),
        };
        List<WebProgram> programs = [.. services, new ConsoleProgram(console, folder) { Address = secrets.Address }];
        try
        {
            await streams.Error.WriteLineAsync("Starting membership, clearing-fund, loss-allocation, liquidity and the console...");
            await Parallel.ForEachAsync(
                programs,
                new ParallelOptions { CancellationToken = cancel, MaxDegreeOfParallelism = programs.Count },
                async (program, any) => await program.StartAsync(any));
            var clock = demo is null ? (DateTimeOffset?)null : await demo.Load(settings, streams.Error, cancel);
            new RunningSystem(servers.Addresses.RabbitMq, book).Leave(folder);
            var terminal = new Terminal(streams.Output);
            Greet(terminal, programs, clock);
            Invite(streams.Output, secrets, provider, isDemo: demo is not null);
            Advise(terminal, folder, clock, accounts);
            await Supervise(programs, streams.Error, cancel);
            await streams.Error.WriteLineAsync($"Stopping. The data stays in {folder}.");
            return ExitCode.Ran;
        }
        finally
        {
            RunningSystem.Forget(folder);
            await Task.WhenAll(programs.Select(program => program.DisposeAsync().AsTask()));
        }
    }

    private static async Task Supervise(List<WebProgram> programs, TextWriter error, CancellationToken cancel)
    {
        try
        {
            while (true)
            {
                await Task.WhenAny(programs.Select(program => program.Process.Exited)).WaitAsync(cancel);
                foreach (var program in programs.Where(program => program.Process.Exited.IsCompleted))
                {
                    await error.WriteLineAsync(
                        $"{program.Slug} ended with code {await program.Process.Exited}. Starting it again; see {program.LogFile}.");
                    await program.StartAsync(cancel);
                }
            }
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            // Ctrl-C is how this command is meant to end.
        }
    }

    private static void Greet(Terminal terminal, List<WebProgram> programs, DateTimeOffset? drillClock)
    {
        terminal.Heading(
            drillClock is { } clock
                ? $"Backstop is up on the demo book. Its clock stands at {NewYork.Display(clock)}."
                : "Backstop is up, on the live clock.");
        terminal.Table(
            ["Program", "Process", "Readiness"],
            programs.Select(each => new object?[] { each.Slug, each.Process.Id, $"{each.Address}/readyz" }));
        terminal.Line();
    }

    // Not through the terminal, which would break a long link in two.
    private static void Invite(TextWriter output, ConsoleSecrets secrets, OpenIdSettings? provider, bool isDemo)
    {
        if (provider is not null)
        {
            output.WriteLine($"The console is at {secrets.Address}. Sign in through {provider.Authority}\n");
            return;
        }

        (Role Role, string Name)[] holders = [(Role.Operator, "operator-1"), (Role.Operator, "operator-2"), (Role.Auditor, "auditor")];
        output.WriteLine("Sign in to the console with one of these links. Each key is also a bearer token for the HTTP API.");
        foreach (var (role, name) in isDemo ? [.. holders, (Role.Member, DemoBook.Member)] : holders)
        {
            output.WriteLine($"  {(role == Role.Member ? $"member {name}" : name),-13} {secrets.Link(role, name)}");
        }

        output.WriteLine();
    }

    private static void Advise(Terminal terminal, string folder, DateTimeOffset? drillClock, AccountFolder? accounts)
    {
        terminal.Line(accounts is null
            ? $"Everything uses the one account in {ServerAddresses.RabbitMqVariable}. backstop accounts setup writes narrower ones."
            : $"Outside systems connect to the book {accounts.Book.Name}. Their accounts' addresses are in {accounts.SecretsFile}.");
        terminal.Line($"Data and logs are in {folder}. Ctrl-C stops it. From another terminal:");
        var data = folder == Path.GetFullPath(RunningSystem.DefaultFolder)
            ? ""
            : $" --data '{folder.Replace("'", "'\\''", StringComparison.Ordinal)}'";
        string[] examples = drillClock is { } now
            ? ["sign-in member CAIRN", "watch --all", $"send MoveClock 'to: {NewYork.Display(now.AddDays(14))}'"]
            : ["sign-in member ID", "watch", "import members FILE", "audit"];
        Array.ForEach(
            accounts is null ? examples : [.. examples, "accounts url trade-feed"],
            example => terminal.Line($"  backstop {example}{data}"));
    }
}
