using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Polly;
using Polly.Timeout;

namespace Backstop.WebConsole;

/// <summary>A service did not answer, or answered that it cannot.</summary>
public sealed class ServiceDownException(string cause, Exception? inner = null) : Exception(cause, inner);

/// <summary>Reads the services' HTTP views, trying twice within a limit of time.</summary>
public sealed class ServiceClient(ConsoleSettings settings) : IDisposable
{
    private static readonly ResiliencePropertyKey<TimeSpan> Patience = new(nameof(Patience));

    private static readonly ResiliencePipeline Pipeline = new ResiliencePipelineBuilder()
        .AddTimeout(new TimeoutStrategyOptions { TimeoutGenerator = call => new(call.Context.Properties.GetValue(Patience, default)) })
        .AddRetry(new()
        {
            ShouldHandle = new PredicateBuilder().Handle<HttpRequestException>().Handle<IOException>(),
            MaxRetryAttempts = 1,
            Delay = TimeSpan.FromMilliseconds(100),
        })
        .Build();

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false, PooledConnectionLifetime = TimeSpan.FromMinutes(1) })
    {
        DefaultRequestHeaders = { Authorization = new("Bearer", settings.Common.ViewsKey) },
    };

    /// <param name="service">Whose view.</param>
    /// <param name="view">Its name.</param>
    /// <param name="query">An object whose properties are its parameters.</param>
    /// <param name="patience">How long to wait in all.</param>
    /// <param name="cancel">Ends the wait.</param>
    /// <returns>Null for what does not exist.</returns>
    /// <exception cref="ServiceDownException">There is no answer.</exception>
    public Task<T?> Get<T>(ServiceName service, string view, object? query, TimeSpan patience, CancellationToken cancel)
        where T : class
    {
        var parameters = JsonSerializer.SerializeToElement(query ?? new(), Wire.Json).EnumerateObject()
            .Select(each => KeyValuePair.Create(each.Name, (string?)each.Value.ToString()));
        return Ask<T>(new(settings.Services[service], $"views/{view}{QueryString.Create(parameters)}"), null, patience, cancel);
    }

    /// <summary>What a service would do with a command. It keeps nothing, so asking twice is harmless.</summary>
    /// <exception cref="ServiceDownException">There is no answer.</exception>
    public Task<Rehearsed?> Rehearse(ServiceName service, Command command, TimeSpan patience, CancellationToken cancel) =>
        Ask<Rehearsed>(new(settings.Services[service], "views/rehearsal"), Envelope.Of(command).ToBytes(), patience, cancel);

    public void Dispose() => http.Dispose();

    private async Task<T?> Ask<T>(Uri address, byte[]? body, TimeSpan patience, CancellationToken cancel)
        where T : class
    {
        var context = ResilienceContextPool.Shared.Get(cancel);
        context.Properties.Set(Patience, patience);
        try
        {
            return await Pipeline.ExecuteAsync(async call => await Read<T>(address, body, call.CancellationToken), context);
        }
        catch (Exception failure) when (failure is HttpRequestException or IOException or TimeoutRejectedException or JsonException)
        {
            throw new ServiceDownException(
                failure switch
                {
                    TimeoutRejectedException => "It does not answer in time.",
                    JsonException => "Its answer cannot be read. It may be of another release.",
                    HttpRequestException { StatusCode: HttpStatusCode.Unauthorized } => $"It refuses the console's {ViewsKey.Variable}.",
                    HttpRequestException { StatusCode: HttpStatusCode.ServiceUnavailable } => "It is starting, or has lost its database.",
                    HttpRequestException { StatusCode: { } status } => $"It answers with status {(int)status}. See its log.",
                    _ => "It cannot be reached.",
                },
                failure);
        }
        finally
        {
            ResilienceContextPool.Shared.Return(context);
        }
    }

    private async Task<T?> Read<T>(Uri address, byte[]? body, CancellationToken cancel)
        where T : class
    {
        using var content = body is null ? null : new ByteArrayContent(body);
        using var response = await (content is null ? http.GetAsync(address, cancel) : http.PostAsync(address, content, cancel));
        return response.StatusCode switch
        {
            HttpStatusCode.NotFound when response.Content.Headers.ContentType is not null => null,
            HttpStatusCode.BadRequest => throw ProblemException.BadInput(
                "BadRequest", (await response.Content.ReadFromJsonAsync<JsonElement>(cancel)).GetProperty("detail").ToString()),
            _ => await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<T>(Wire.Json, cancel),
        };
    }
}
