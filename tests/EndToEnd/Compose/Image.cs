using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Backstop.Servers;

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>
/// What a service's image gives it. A program's is read from the Dockerfile. A server's is the installed server behind the
/// entry point in <c>images</c>, which does what the official image's documentation says.
/// </summary>
/// <param name="User">The id that it runs as.</param>
/// <param name="EntryPoint">Before its command.</param>
/// <param name="Command">If the service names none.</param>
/// <param name="Folders">Those that its user owns.</param>
internal sealed record Image(string User, IReadOnlyList<string> EntryPoint, string[] Command, string[] Folders)
{
    private const string SystemPath = "/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin";

    private static readonly string Dockerfile = File.ReadAllText(Checkout.Path("Dockerfile"));
    private static readonly ConcurrentDictionary<string, Lazy<Task<Image>>> Built = new();

    /// <summary>The folder at <c>/app</c>.</summary>
    public required string App { get; init; }

    public required Dictionary<string, string?> Environment { get; init; }

    public static string ProjectOf(string target) =>
        Find($@"RUN dotnet publish (\S+) \$OPTIONS --output {Find($@"{Stage(target)}COPY --from=build (\S+) \.")}\n");

    public static Task<Image> Of(ComposeService service) => (string?)service.Definition["build"]?["target"] is { } target
        ? Built.GetOrAdd(target, _ => new(() => Build(target))).Value
        : Task.FromResult(((string)service.Definition["image"]!).Split(':')[0] switch
        {
            "postgres" => Server("postgres", "/var/lib/postgresql/data", Programs.Installed.PostgresFolder()),
            "rabbitmq" => Server("rabbitmq-server", "/var/lib/rabbitmq", Path.GetDirectoryName(Programs.Installed.RabbitMq), new()
            {
                ["HOME"] = "/var/lib/rabbitmq",
                ["RABBITMQ_MNESIA_BASE"] = "/var/lib/rabbitmq/mnesia",
                ["RABBITMQ_CONFIG_FILES"] = "/etc/rabbitmq/conf.d",
                ["RABBITMQ_LOG_BASE"] = "/tmp",
                ["RABBITMQ_LOGS"] = "-",
                ["ERL_AFLAGS"] = "+sbwt none +sbwtdcpu none +sbwtdio none",
            }),
            var other => throw new InvalidOperationException($"There is no stand-in for the image {other}."),
        });

    private static Image Server(string name, string data, string? programs, Dictionary<string, string?>? variables = null) =>
        new("999", ["sh", $"/app/{name}.sh"], [name], [data])
        {
            App = Checkout.Path("tests", "EndToEnd", "Compose", "images"),
            Environment = new(variables ?? [])
            {
                ["PATH"] = $"{programs}:{Path.GetDirectoryName(Programs.Installed.Epmd)}:{SystemPath}",
                ["LANG"] = "C.UTF-8",
            },
        };

    private static async Task<Image> Build(string target)
    {
        var folder = Checkout.Path("artifacts", "images", target);
        var options = Find("ARG OPTIONS=\"(.+)\"").Split(' ').Select(option => option == "Release" ? Execution.Configuration : option);
        await Execution.Succeeding("/", ["rm", "-rf", folder]);
        await Execution.Succeeding(Checkout.Root, ["dotnet", "publish", ProjectOf(target), "--no-build", "--output", folder, .. options]);

        // PostgreSQL's clients are on the path only if the stage installs them.
        var clients = Regex.IsMatch(Dockerfile, $"{Stage(target)}postgresql-client") ? $"{Programs.Installed.PostgresFolder()}:" : "";
        var variables = Find($@"{Stage("runtime")}\nENV ([^\n]+)").Split(' ').Select(each => each.Split('=', 2));
        return new(
            Find($@"{Stage("runtime")}\nUSER (\d+)"),
            ComposeService.List(JsonNode.Parse(Find($@"{Stage(target)}ENTRYPOINT (\[.*?\])"))),
            [],
            Find(@"install --directory --owner backstop --group backstop ([^\n]+)").Split(' '))
        {
            App = folder,
            Environment = new(variables.Select(parts => KeyValuePair.Create(parts[0], (string?)parts[1])))
            {
                ["PATH"] = $"{clients}{Path.GetDirectoryName(Execution.OnPath("dotnet"))}:{SystemPath}",
            },
        };
    }

    private static string Stage(string target) => $@"(?s)FROM \S+ AS {target}\n(?:(?!\nFROM ).)*?";

    private static string Find(string pattern) => Regex.Match(Dockerfile, pattern) is { Success: true } match
        ? match.Groups[1].Value
        : throw new InvalidOperationException($"The Dockerfile has nothing like {pattern}");
}
