using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Backstop.Tests.Integration.Tool;

/// <summary>One run of the built tool, as a program.</summary>
internal sealed record ToolRun(int ExitCode, string Output, string Error)
{
    public static string Program { get; } = typeof(Cli.Tool).Assembly.Location;

    public IEnumerable<JsonObject> Notices => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Select(line => JsonNode.Parse(line)!.AsObject());

    public static async Task<ToolRun> Of(IReadOnlyDictionary<string, string> environment, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = "/",
        };
        foreach (var (name, value) in Execution.Variables(environment.Select(each => (each.Key, (string?)each.Value))))
        {
            start.Environment[name] = value;
        }

        var cancel = TestContext.Current.CancellationToken;
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(cancel), process.StandardError.ReadToEndAsync(cancel));
        await process.WaitForExitAsync(cancel);
        return new(process.ExitCode, await output, await error);
    }

    /// <summary>With the shared servers named, so that it starts none.</summary>
    public static Task<ToolRun> Of(TestServers servers, params string[] arguments) => Of(
        new Dictionary<string, string>
        {
            [ServerAddresses.PostgresVariable] = servers.Addresses.Postgres,
            [ServerAddresses.RabbitMqVariable] = servers.Addresses.RabbitMq.OriginalString,
        },
        arguments);
}
