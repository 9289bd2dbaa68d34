using System.Globalization;
using System.Text.RegularExpressions;
using Backstop.Platform.Configuration;

namespace Backstop.Servers;

/// <summary>Finds the servers' programs: those that <c>BACKSTOP_SERVERS</c> chooses, or else in Debian's places and on the PATH.</summary>
/// <param name="root">The root of the file system.</param>
/// <param name="searchPath">Folders, separated as in PATH.</param>
/// <param name="chosen">A folder that holds both servers as conda-forge lays them out. Nothing else is looked in.</param>
public sealed partial class Programs(string root, string searchPath, string? chosen = null)
{
    public const string Variable = "BACKSTOP_SERVERS";

    public static Programs Installed => Choose(Environment.GetEnvironmentVariable(Variable));

    /// <summary>The real program comes first: the one on the PATH is a wrapper that runs the system-wide node.</summary>
    public string? RabbitMq => FindServer("rabbitmq-server", "lib/rabbitmq/sbin", [Path.Combine(root, "usr/lib/rabbitmq/bin")]);

    public string? Epmd => FindServer("epmd", "bin", [Path.Combine(root, "usr/bin")]);

    /// <summary>The PATH on which the broker's scripts find their own Erlang.</summary>
    public string SearchPath => chosen is null ? searchPath : $"{Path.Combine(chosen, "bin")}{Path.PathSeparator}{searchPath}";

    /// <summary>What RabbitMQ is made of. Null if this installation is laid out in some other way.</summary>
    public DirectoryInfo? RabbitMqLibraries => RabbitMq is { } program
        && (File.ResolveLinkTarget(program, returnFinalTarget: true)?.FullName ?? program) is var script
        && new DirectoryInfo(Path.GetFullPath(Path.Combine(script, "..", "..", "plugins"))) is { Exists: true } folder
        && folder.GetDirectories("rabbit-*").Length > 0
        ? folder
        : null;

    /// <param name="servers">Two versions, such as <c>4.2-17</c>; a folder; or <c>system</c>, which is the same as nothing.</param>
    public static Programs Choose(string? servers) => new("/", Environment.GetEnvironmentVariable("PATH") ?? "", servers switch
    {
        null or "" or "system" => null,
        ['/', ..] => servers,

        // As in scripts/install-servers. PostgreSQL's own account cannot reach into root's home.
        _ when Versions().IsMatch(servers) => Path.Combine(
            Environment.IsPrivilegedProcess ? "/opt" : $"{Environment.GetEnvironmentVariable("HOME")}/.cache", "backstop/servers", servers),
        _ => throw new SettingException(
            $"\"{servers}\" names no servers. {Variable} takes RabbitMQ's series and PostgreSQL's major version, such as 4.2-17; " +
            "the full path of a folder that holds both; or system."),
    });

    /// <summary>The folder of <c>initdb</c> and <c>postgres</c>.</summary>
    /// <param name="major">The version that wrote the data, if there is any: no other can read it.</param>
    public string? PostgresFolder(string? major = null) => Path.GetDirectoryName(FindServer("initdb", "bin", DebianPostgres(major)));

    /// <summary>Every copy of a client, such as <c>pg_dump</c>.</summary>
    public IEnumerable<string> PostgresClients(string name) =>
        All(name, [.. chosen is null ? [] : new[] { Path.Combine(chosen, "bin") }, .. DebianPostgres(major: null)]);

    /// <summary>Names everything that is missing at once, so that one command installs it.</summary>
    public void Require(bool postgres, bool rabbitMq)
    {
        List<(string Name, string Package, string Variable)> missing = [];
        if (postgres && PostgresFolder() is null)
        {
            missing.Add(("PostgreSQL", "postgresql", ServerAddresses.PostgresVariable));
        }

        if (rabbitMq && (RabbitMq is null || Epmd is null))
        {
            missing.Add(("RabbitMQ", "rabbitmq-server", ServerAddresses.RabbitMqVariable));
        }

        if (missing.Count > 0 && chosen is not null)
        {
            var named = Versions().Match(Path.GetFileName(chosen));
            var packages = named.Success ? $"rabbitmq-server={named.Groups[1]} postgresql={named.Groups[2]}" : "rabbitmq-server postgresql";
            throw new ServerException($"""
                {chosen} has no {string.Join(" or ", missing.Select(server => server.Name))}. Unset {Variable}, or run:
                  micromamba create -y -p {chosen} -c conda-forge {packages}
                """);
        }

        if (missing.Count > 0)
        {
            throw new ServerException($"""
                Not installed: {string.Join(" and ", missing.Select(server => server.Name))}. On Debian or Ubuntu, run:
                  {InstallCommand(missing.Select(server => server.Package))}
                Or name a running server in {string.Join(" and ", missing.Select(server => server.Variable))}.
                """);
        }
    }

    /// <summary>One of util-linux's programs, which nearly every Linux has.</summary>
    internal static string Utility(string name) =>
        Choose(null).All(name, ["/usr/bin", "/bin"]).FirstOrDefault()
        ?? throw new ServerException(
            $"Not installed: {name}. On Debian or Ubuntu, run:\n  {InstallCommand(["util-linux"])}");

    private static string InstallCommand(IEnumerable<string> packages)
    {
        var apt = Environment.IsPrivilegedProcess ? "apt-get" : "sudo apt-get";
        return $"{apt} update && {apt} install -y --no-install-recommends {string.Join(' ', packages)}";
    }

    [GeneratedRegex(@"^([0-9]+\.[0-9]+)-([0-9]+)\z")]
    private static partial Regex Versions();

    private IEnumerable<string> DebianPostgres(string? major) =>
        (Path.Combine(root, "usr/lib/postgresql") is var debian && Directory.Exists(debian) ? Directory.GetDirectories(debian) : [])
            .OrderByDescending(folder => Path.GetFileName(folder) == major)
            .ThenByDescending(folder => int.TryParse(Path.GetFileName(folder), CultureInfo.InvariantCulture, out var number) ? number : 0)
            .Select(folder => Path.Combine(folder, "bin"));

    private string? FindServer(string name, string inChosen, IEnumerable<string> debian) =>
        (chosen is null ? All(name, debian) : new[] { Path.Combine(chosen, inChosen, name) }.Where(File.Exists)).FirstOrDefault();

    private IEnumerable<string> All(string name, IEnumerable<string> first) =>
        first.Concat(searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries))
            .Select(folder => Path.GetFullPath(Path.Combine(folder, name)))
            .Where(File.Exists);
}
