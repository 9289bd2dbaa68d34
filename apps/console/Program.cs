return await Backstop.WebConsole.ConsoleHost.RunAsync(args);
