using System.Diagnostics.Metrics;
using Backstop.Platform.Lifecycle;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;

namespace Backstop.Platform.Metrics;

/// <summary>Gives the metrics to an OpenTelemetry collector, and at <c>/metrics</c> to whoever has the views' key.</summary>
internal static class MetricsHosting
{
    private const string Path = "/metrics";

    public static IServiceCollection AddServiceMetrics(this IServiceCollection services, ServiceSettings settings)
    {
        if (settings.ViewsKey is null && !Telemetry.HasCollector)
        {
            return services;
        }

        // Hosts that share a process hear each other's meters, so each keeps only its own.
        services.AddBackground<Sampler>().AddOpenTelemetry().WithMetrics(metrics =>
        {
            metrics.AddMeter(Telemetry.SourceName)
                .AddView(instrument => instrument.Meter.Scope == services ? null : MetricStreamConfiguration.Drop)
                .AddInstrumentation(provider =>
                {
                    var meter = new Meter(new MeterOptions(Telemetry.SourceName) { Scope = services });
                    Instruments.Create(meter, provider.GetRequiredService<Sampler>(), settings.Book);
                    return meter;
                })
                .AddPrometheusExporter(prometheus => prometheus.ScrapeResponseCacheDurationMilliseconds = 0);
            if (Telemetry.HasCollector)
            {
                metrics.AddOtlpExporter();
            }
        });
        return services;
    }

    public static void MapMetrics(this WebApplication host, ServiceSettings settings) => host.Map(Path, metrics =>
    {
        metrics.Use(async (http, next) =>
        {
            if (ViewsKey.UnlessPresented(http, settings) is { } refusal)
            {
                await refusal.ExecuteAsync(http);
                return;
            }

            await host.Services.GetRequiredService<Sampler>().Sample(http.RequestAborted);
            await next(http);
        });
        if (settings.ViewsKey is not null)
        {
            metrics.UseOpenTelemetryPrometheusScrapingEndpoint(_ => true);
        }
    });
}
