using System.CommandLine;
using Backstop.Cli.Accounts;
using Backstop.Cli.Drills;
using Backstop.Cli.Output;
using Backstop.Cli.Running;
using Backstop.Cli.Servers;
using Backstop.Platform;
using Verb = System.CommandLine.Command;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop up</c></summary>
public static class UpCommand
{
    public static Verb Create()
    {
        var folder = RunningSystem.FolderOption($"Where data and logs are kept. The default is {RunningSystem.DefaultFolder}.");
        var demo = new Option<bool>("--demo") { Description = "Load the shipped crisis into a book of its own, on a clock that you move." };
        var command = new Verb("up", "Run the four services until stopped, keeping their data.") { folder, demo };
        command.SetAction((parsed, cancel) => Run(
            Path.GetFullPath(parsed.GetValue(folder) ?? RunningSystem.DefaultFolder),
            parsed.GetValue(demo),
            parsed.InvocationConfiguration,
            cancel));
        return command;
    }

    private static async Task<int> Run(string folder, bool demo, InvocationConfiguration console, CancellationToken cancel)
    {
        var book = demo ? new Book($"{Book.FromEnvironment().Name}_demo") : Book.FromEnvironment();
        await using var servers = await PrivateServers.StartAsync(folder, console.Error.WriteLine, cancel);
        await Reachability.Check(servers.Addresses, cancel);
        var settings = new ServiceSettings(servers.Addresses, book, demo ? ClockMode.Drill : ClockMode.Live);
        var accounts = await PrivateAccounts.SetUp(servers, book, cancel);
        ServiceSettings As(string account) =>
            settings with { Servers = settings.Servers with { RabbitMq = accounts?.AddressOf(account) ?? settings.Servers.RabbitMq } };

        var programs = HostedServices.All.Select(service => new ServiceProgram(service, As(service.Name.Slug()), folder)).ToList();
        try
        {
            await console.Error.WriteLineAsync("Starting membership, clearing-fund, loss-allocation and liquidity...");
            await Parallel.ForEachAsync(
                programs,
                new ParallelOptions { CancellationToken = cancel, MaxDegreeOfParallelism = programs.Count },
                async (program, any) => await program.StartAsync(any));
            var clock = demo ? await LoadCrisis(settings, console.Error, cancel) : (DateTimeOffset?)null;
            new RunningSystem(servers.Addresses.RabbitMq, book).Leave(folder);
            Greet(new(console.Output), programs, folder, clock, accounts);
            await Supervise(programs, console.Error, cancel);
            await console.Error.WriteLineAsync($"Stopping. The data stays in {folder}.");
            return ExitCode.Ran;
        }
        finally
        {
            RunningSystem.Forget(folder);
            await Task.WhenAll(programs.Select(program => program.DisposeAsync().AsTask()));
        }
    }

    /// <summary>Plays the crisis as far as its first notices, unless that was done before. The rest is the operator's to play.</summary>
    private static async Task<DateTimeOffset> LoadCrisis(ServiceSettings settings, TextWriter progress, CancellationToken cancel)
    {
        var crisis = DrillCommand.Shipped("crisis");
        var steps = crisis.Steps.Take(crisis.Steps.TakeWhile(step => step.Message.Type != nameof(DetermineLoss)).Count() + 1).ToList();
        await using var client = await BookClient.Connect(settings.Servers.RabbitMq, settings.Book, cancel);
        var clock = (await client.Settle(cancel)).Clock;
        if (clock >= steps[^1].At)
        {
            return clock;
        }

        // Ids that are the same on every run make a load that was interrupted safe to repeat.
        await progress.WriteLineAsync("Loading the crisis...");
        var repeatable =
            steps.Select((step, index) => step with { Message = step.Message with { MessageId = SagaState.IdOf("crisis", $"{index}") } });
        await new Drill(client, _ => { }).Play(crisis with { Steps = [.. repeatable], End = steps[^1].At, PayOnTimeExcept = null }, cancel);
        return steps[^1].At;
    }

    private static async Task Supervise(List<ServiceProgram> programs, TextWriter error, CancellationToken cancel)
    {
        try
        {
            while (true)
            {
                await Task.WhenAny(programs.Select(program => program.Process.Exited)).WaitAsync(cancel);
                foreach (var program in programs.Where(program => program.Process.Exited.IsCompleted))
                {
                    await error.WriteLineAsync(
                        $"{program.Name.Slug()} ended with code {await program.Process.Exited}. Starting it again; see {program.LogFile}.");
                    await program.StartAsync(cancel);
                }
            }
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            // Ctrl-C is how this command is meant to end.
        }
    }

    private static void Greet(
        Terminal terminal, List<ServiceProgram> programs, string folder, DateTimeOffset? drillClock, AccountFolder? accounts)
    {
        terminal.Heading(
            drillClock is { } clock
                ? $"Backstop is up on the demo book. Its clock stands at {NewYork.Display(clock)}."
                : "Backstop is up, on the live clock.");
        terminal.Table(
            ["Service", "Process", "Readiness"],
            programs.Select(each => new object?[] { each.Name.Slug(), each.Process.Id, $"{each.Address}/readyz" }));
        terminal.Line();
        terminal.Line(accounts is null
            ? $"Everything uses the one account in {ServerAddresses.RabbitMqVariable}. backstop accounts setup writes narrower ones."
            : $"Outside systems connect to the book {accounts.Book.Name}. Their accounts' addresses are in {accounts.SecretsFile}.");
        terminal.Line($"Data and logs are in {folder}. Ctrl-C stops it. From another terminal:");
        var data = folder == Path.GetFullPath(RunningSystem.DefaultFolder)
            ? ""
            : $" --data '{folder.Replace("'", "'\\''", StringComparison.Ordinal)}'";
        string[] examples = drillClock is { } now
            ? ["watch --all", $"send MoveClock 'to: {NewYork.Display(now.AddDays(14))}'"]
            : ["watch", "import members FILE", "audit"];
        Array.ForEach(
            accounts is null ? examples : [.. examples, "accounts url trade-feed"],
            example => terminal.Line($"  backstop {example}{data}"));
    }
}
