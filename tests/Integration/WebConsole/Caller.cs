using System.Net;
using System.Net.ServerSentEvents;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Backstop.Tests.Integration.WebConsole;

public sealed record Response(int Status, string? ContentType, string Body, string? Location)
{
    public JsonNode Json => JsonNode.Parse(Body)!;

    /// <summary>What a person would read.</summary>
    public string Text => WebUtility.HtmlDecode(Body);

    /// <summary>The status, with the reason of a problem or the state of a command.</summary>
    public string Outcome => $"{Status} {Json["reason"] ?? Json["command"]?["state"]}";
}

/// <summary>An HTTP client that keeps its cookies, and follows no redirect.</summary>
public sealed partial class Caller(Uri address, string? token) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false })
    {
        BaseAddress = address,
        DefaultRequestHeaders = { Authorization = token is null ? null : new("Bearer", token), Accept = { new("text/html"), new("*/*") } },
    };

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public Task<Response> Get(string path) => Send(HttpMethod.Get, path, null);

    public Task<Response> Post(string path, string json = "{}", string? key = null) =>
        Send(HttpMethod.Post, path, new StringContent(json, Encoding.UTF8, "application/json"), key);

    /// <summary>Sends a command through the API, and waits for its outcome.</summary>
    public Task<Response> Command(string name, string json, string? key = null) => Post($"/api/v1/commands/{name}?wait=60", json, key);

    /// <summary>Posts a form as a browser would, with the anti-forgery token from a page.</summary>
    public async Task<Response> Submit(string path, params (string Name, string Value)[] fields) =>
        await Send(HttpMethod.Post, path, Form([.. fields, await Token()]));

    public async Task<(string Name, string Value)> Token() =>
        ("__RequestVerificationToken", WebUtility.HtmlDecode(TokenField().Match((await Get("/commands")).Body).Groups[1].Value));

    public static FormUrlEncodedContent Form(params (string Name, string Value)[] fields) =>
        new(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)));

    /// <summary>A feed is read only as far as its headers.</summary>
    public async Task<Response> Send(HttpMethod method, string path, HttpContent? content, string? key = null)
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        request.Headers.TryAddWithoutValidation("Idempotency-Key", key is null ? [] : [key]);
        using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, Cancel);
        var type = response.Content.Headers.ContentType?.MediaType;
        var body = type == "text/event-stream" ? "" : await response.Content.ReadAsStringAsync(Cancel);
        return new((int)response.StatusCode, type, body, response.Headers.Location?.OriginalString);
    }

    /// <summary>The notices on the feed after an event's id, up to and including the first that is wanted.</summary>
    public async Task<List<(string Id, JsonNode Notice)>> Listen(string lastEventId, Func<JsonNode, bool> isLast)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(Cancel);
        patience.CancelAfter(TimeSpan.FromMinutes(2));
        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/v1/feed") { Headers = { { "Last-Event-ID", lastEventId } } };
        using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, patience.Token);
        var heard = new List<(string Id, JsonNode Notice)>();
        await foreach (
            var item in SseParser.Create(await response.Content.ReadAsStreamAsync(patience.Token)).EnumerateAsync(patience.Token))
        {
            heard.AddRange(item.EventType == "notice" ? [(item.EventId!, JsonNode.Parse(item.Data)!)] : []);
            if (heard.Count > 0 && isLast(heard[^1].Notice))
            {
                return heard;
            }
        }

        throw new InvalidOperationException("The feed ended first.");
    }

    public void Dispose() => http.Dispose();

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex TokenField();
}
