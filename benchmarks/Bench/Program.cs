using Backstop.Bench;
using Backstop.Cli;
using Backstop.Cli.Commands;

// `backstop bench` builds this program, and runs it in the checkout with the same arguments.
using var interrupts = new Interrupts();
try
{
    var suite = new Suite(Environment.CurrentDirectory, args.Contains("--quick") ? Sizes.Quick : Sizes.Full, Console.Error.WriteLine);
    var names = args.Intersect(BenchCommand.Names).ToList();
    await foreach (var figure in suite.Run(names.Count > 0 ? names : BenchCommand.Names, interrupts.Token))
    {
        Console.WriteLine(args.Contains("--json") ? figure.ToJson() : figure.ToText());
    }

    return ExitCode.Ran;
}
catch (OperationCanceledException) when (interrupts.Token.IsCancellationRequested)
{
    return ExitCode.Interrupted;
}
catch (Exception failure) when (Tool.Explain(failure) is var (code, message))
{
    await Console.Error.WriteLineAsync(message);
    return code;
}
