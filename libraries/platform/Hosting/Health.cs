using Backstop.Platform.Lifecycle;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Npgsql;

namespace Backstop.Platform.Hosting;

/// <summary><c>/healthz</c> says that the process is alive; <c>/readyz</c>, that it can reach its database and its queues.</summary>
public static class Health
{
    /// <summary>Asks the service that listens at an address on this machine.</summary>
    public static async Task<bool> IsReady(string address)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { Timeout = TimeSpan.FromSeconds(5) };
        try
        {
            var local = address.Replace("0.0.0.0", "127.0.0.1", StringComparison.Ordinal);
            using var response = await http.GetAsync(new Uri(new Uri(local), "/readyz"));
            return response.IsSuccessStatusCode;
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            return false;
        }
    }

    // MassTransit registers the broker's check.
    internal static IServiceCollection AddReadiness(this IServiceCollection services) =>
        services.AddHealthChecks().AddCheck<DatabaseCheck>("database", timeout: TimeSpan.FromSeconds(3)).Services;

    internal static void MapHealth(this WebApplication host)
    {
        host.MapHealthChecks("/healthz", new() { Predicate = _ => false });
        host.MapHealthChecks("/readyz", new()
        {
            ResultStatusCodes = { [HealthStatus.Degraded] = StatusCodes.Status503ServiceUnavailable },
            ResponseWriter = (http, report) =>
                http.Response.WriteAsJsonAsync(report.Entries.ToDictionary(check => check.Key, check => check.Value.Status.ToString())),
        });
    }

    private sealed class DatabaseCheck(NpgsqlDataSource database, Startup startup) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
        {
            if (!startup.Done.IsCompletedSuccessfully)
            {
                return HealthCheckResult.Unhealthy("Starting.");
            }

            await using var command = database.CreateCommand("select 1");
            await command.ExecuteScalarAsync(cancellationToken);
            return HealthCheckResult.Healthy();
        }
    }
}
