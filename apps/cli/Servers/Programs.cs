using System.Globalization;

namespace Backstop.Cli.Servers;

/// <summary>Finds the servers' programs: in Debian's places, then on the PATH.</summary>
/// <param name="root">The root of the file system.</param>
/// <param name="searchPath">Folders, separated as in PATH.</param>
public sealed class Programs(string root, string searchPath)
{
    public static Programs Installed => new("/", Environment.GetEnvironmentVariable("PATH") ?? "");

    /// <summary>The folder of <c>initdb</c> and <c>postgres</c>.</summary>
    /// <param name="major">The version that wrote the data, if there is any: no other can read it.</param>
    public string? PostgresFolder(string? major = null)
    {
        var debian = Path.Combine(root, "usr/lib/postgresql");
        var versions = (Directory.Exists(debian) ? Directory.GetDirectories(debian) : [])
            .OrderByDescending(folder => Path.GetFileName(folder) == major)
            .ThenByDescending(folder => int.TryParse(Path.GetFileName(folder), CultureInfo.InvariantCulture, out var number) ? number : 0)
            .Select(folder => Path.Combine(folder, "bin"));
        return Path.GetDirectoryName(Find("initdb", versions));
    }

    /// <summary>The real program comes first: the one on Debian's PATH is a wrapper that runs the system-wide node.</summary>
    public string? RabbitMq => Find("rabbitmq-server", [Path.Combine(root, "usr/lib/rabbitmq/bin")]);

    public string? Epmd => Find("epmd", [Path.Combine(root, "usr/bin")]);

    /// <summary>Names everything that is missing at once, so that one command installs it.</summary>
    public void Require(bool postgres, bool rabbitMq)
    {
        List<(string Name, string Package, string Variable)> missing = [];
        if (postgres && PostgresFolder() is null)
        {
            missing.Add(("PostgreSQL", "postgresql", Platform.ServerAddresses.PostgresVariable));
        }

        if (rabbitMq && (RabbitMq is null || Epmd is null))
        {
            missing.Add(("RabbitMQ", "rabbitmq-server", Platform.ServerAddresses.RabbitMqVariable));
        }

        if (missing.Count > 0)
        {
            throw new ToolException(ExitCode.Failed, $"""
                Not installed: {string.Join(" and ", missing.Select(server => server.Name))}. On Debian or Ubuntu, run:
                  {InstallCommand(missing.Select(server => server.Package))}
                Or name a running server in {string.Join(" and ", missing.Select(server => server.Variable))}.
                """);
        }
    }

    /// <summary>One of util-linux's programs, which nearly every Linux has.</summary>
    internal static string Utility(string name) =>
        Installed.Find(name, ["/usr/bin", "/bin"])
        ?? throw new ToolException(
            ExitCode.Failed, $"Not installed: {name}. On Debian or Ubuntu, run:\n  {InstallCommand(["util-linux"])}");

    private static string InstallCommand(IEnumerable<string> packages)
    {
        var apt = Environment.IsPrivilegedProcess ? "apt-get" : "sudo apt-get";
        return $"{apt} update && {apt} install -y --no-install-recommends {string.Join(' ', packages)}";
    }

    private string? Find(string name, IEnumerable<string> first) =>
        first.Concat(searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries))
            .Select(folder => Path.GetFullPath(Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
}
