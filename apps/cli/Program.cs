using Backstop.Cli;

if (args is ["margin", ..])
{
    Backstop.Cli.Margin.MarginCommand.WarmUp();
}

// The console's own writer makes a system call for every 256 characters.
Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding, bufferSize: 1 << 14) { AutoFlush = true });

using var interrupts = new Interrupts();
return await Tool.RunAsync(args, Console.Out, Console.Error, interrupts.Token);
