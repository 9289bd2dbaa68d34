using Backstop.Cli;

using var interrupts = new Interrupts();
return await Tool.RunAsync(args, Console.Out, Console.Error, interrupts.Token);
