using System.Net.Http.Json;

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>A deployment's console, at the documented port, with a key from the tool.</summary>
internal static class OverHttp
{
    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public static async Task<HttpClient> Console(this ComposeProject compose) => new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new($"http://{compose.Host}:8080/api/v1/"),
        DefaultRequestHeaders = { Authorization = new("Bearer", await compose.Run("tool", ["sign-in", "operator", "first", "--key"])) },
    };

    public static async Task ConsoleReachesEveryService(this ComposeProject compose)
    {
        using var http = await compose.Console();
        var services = (await http.GetFromJsonAsync<WebConsole.ServiceHealth[]>("services", Wire.Json, Cancel))!;
        Assert.Empty(services.Where(each => each.Status is not { IsReady: true }).Select(each => $"{each.Service} is out of reach"));
        Assert.Equal(Enum.GetValues<ServiceName>(), services.Select(each => each.Service));
        using var sent =
            await http.PostAsJsonAsync("commands/RequestFundStatement?wait=60", new { division = "GSD", member = "BIRCH" }, Cancel);
        Assert.Contains("\"type\":\"FundStatement\"", await sent.Content.ReadAsStringAsync(Cancel), StringComparison.Ordinal);
    }
}
