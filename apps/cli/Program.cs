using System.CommandLine;

var root = new RootCommand("Backstop: the safety net of a clearing house.");
return await root.Parse(args).InvokeAsync();
