using System.CommandLine;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop init DIR</c></summary>
public static class InitCommand
{
    public static Verb Create()
    {
        var folder = new Argument<string>("DIR") { Description = "Where to write them. It is made if need be; no file is replaced." };
        var command = new Verb("init", "Write a scenario and tables to start from.") { folder };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(folder), new(parsed.InvocationConfiguration.Output)));
        return command;
    }

    private static void Run(string folder, Terminal terminal)
    {
        var files = new DirectoryInfo(Path.Combine(AppContext.BaseDirectory, "examples", "starter")).GetFiles()
            .OrderBy(file => file.Name, StringComparer.Ordinal)
            .ToList();
        if (files.Select(file => Path.Combine(folder, file.Name)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new ToolException(ExitCode.BadInput, $"{taken} is already there, so nothing was written. Name another folder.");
        }

        try
        {
            Directory.CreateDirectory(folder);

            // Not File.Copy, which would keep the mode of an installation that is read-only.
            files.ForEach(file => File.WriteAllBytes(Path.Combine(folder, file.Name), File.ReadAllBytes(file.FullName)));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ToolException(ExitCode.BadInput, $"Cannot write to \"{folder}\". {failure.Message}", failure);
        }

        terminal.Line($"Wrote {string.Join(", ", files.Select(file => file.Name))} to {folder}. In that folder, play the scenario with:");
        terminal.Line("  backstop drill scenario.yaml");
    }
}
