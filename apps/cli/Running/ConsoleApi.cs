using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Backstop.WebConsole;

namespace Backstop.Cli.Running;

/// <summary>Reads a running console's HTTP API.</summary>
internal static class ConsoleApi
{
    /// <summary>A bearer token for the console at <see cref="ConsoleSettings.UrlVariable"/>, for one who lacks its secret.</summary>
    public const string TokenVariable = "BACKSTOP_TOKEN";

    /// <exception cref="ToolException">The console cannot be reached, or answers with a problem.</exception>
    public static async Task<byte[]> Get(string? folder, string path, CancellationToken cancel)
    {
        var (address, token) = Credentials(folder);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });
        try
        {
            http.DefaultRequestHeaders.Authorization = new("Bearer", token);
            using var response = await http.GetAsync(new Uri($"{address.TrimEnd('/')}{Paths.Api}{path}"), cancel);
            return response.IsSuccessStatusCode
                ? await response.Content.ReadAsByteArrayAsync(cancel)
                : throw new ToolException(
                    response.StatusCode is HttpStatusCode.BadRequest or HttpStatusCode.NotFound or HttpStatusCode.Forbidden
                        ? ExitCode.BadInput
                        : ExitCode.Failed,
                    await Detail(response, cancel));
        }
        catch (Exception wrong) when (wrong is FormatException or NotSupportedException)
        {
            throw new ToolException(ExitCode.BadInput, $"Check {ConsoleSettings.UrlVariable} and {TokenVariable}. {wrong.Message}", wrong);
        }
        catch (Exception fault) when (
            fault is HttpRequestException or JsonException or TaskCanceledException && !cancel.IsCancellationRequested)
        {
            throw new ToolException(ExitCode.Failed, $"Cannot use the console at {address}: {fault.Message} Is Backstop running?", fault);
        }
    }

    private static (string Address, string Token) Credentials(string? folder)
    {
        if (folder is null && Environment.GetEnvironmentVariable(TokenVariable) is { Length: > 0 } token)
        {
            return (ConsoleDoor.NamedAddress, token.Trim());
        }

        var (address, secret) = ConsoleDoor.Find(folder);
        return (address, new SignInKeys(secret).For(Role.Auditor, "backstop"));
    }

    private static async Task<string> Detail(HttpResponseMessage response, CancellationToken cancel) =>
        response.Content.Headers.ContentType?.MediaType == "application/problem+json"
            && (await response.Content.ReadFromJsonAsync<JsonElement>(cancel)).TryGetProperty("detail", out var detail)
            ? detail.ToString()
            : $"The console answers with status {(int)response.StatusCode}.";
}
