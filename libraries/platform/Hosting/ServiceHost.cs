using Backstop.Platform.Handling;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Metrics;
using Backstop.Platform.Sending;
using Backstop.Platform.Storage;
using Backstop.Platform.Views;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Backstop.Platform.Hosting;

/// <summary>Builds and runs a service. Each service's <c>Program.cs</c> is one call to <see cref="RunAsync"/>.</summary>
public static class ServiceHost
{
    public static async Task<int> RunAsync(ServiceDefinition service, string[] args)
    {
        try
        {
            var settings = ServiceSettings.FromEnvironment();
            if (args is ["--probe"])
            {
                return await Health.IsReady(settings.Http) ? 0 : 1;
            }

            await using var host = Build(service, settings, builder =>
            {
                builder.Logging.AddStructuredConsole();
                builder.Services.AddBackground<Handover>();
            });
            var startup = host.Services.GetRequiredService<Startup>();
            await host.RunAsync();
            return startup.Done.IsFaulted ? 2 : 0;
        }
        catch (SettingException wrong)
        {
            await Console.Error.WriteLineAsync(wrong.Message);
            return 2;
        }
    }

    /// <summary>Starts a service inside this process, as drills do. It returns once the database and the topology are in place.</summary>
    public static async Task<WebApplication> StartAsync(
        ServiceDefinition service, ServiceSettings settings, ILoggerProvider log, CancellationToken cancel)
    {
        var host = Build(service, settings, builder =>
        {
            builder.Logging.AddProvider(log);
            builder.Services.AddSingleton<IHostLifetime, GuestLifetime>();
        });
        try
        {
            await host.StartAsync(cancel);
            await host.Services.GetRequiredService<Startup>().Done.WaitAsync(cancel);
            return host;
        }
        catch
        {
            await host.StopAsync(CancellationToken.None);
            await host.DisposeAsync();
            throw;
        }
    }

    private static WebApplication Build(ServiceDefinition service, ServiceSettings settings, Action<WebApplicationBuilder> configure)
    {
        // The variable overrides DisableUsageTelemetry, so both are set.
        Environment.SetEnvironmentVariable("MASSTRANSIT_USAGE_TELEMETRY", "false");

        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Configuration.AddTelemetryVariables();
        builder.WebHost.UseKestrelCore().UseUrls(settings.Http);
        builder.Logging
            .AddFilter("Microsoft.AspNetCore", LogLevel.Warning)
            .AddFilter("Microsoft.Extensions.Diagnostics.HealthChecks", LogLevel.None)
            .AddFilter("MassTransit", LogLevel.Warning);
        builder.Services
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(10))
            .AddRoutingCore()
            .AddSingleton(service)
            .AddSingleton(settings)
            .AddSingleton(_ => Databases.Open(settings.Servers, settings.Book.DatabaseOf(service.Name)))
            .AddSingleton<Faults>()
            .AddSingleton<Publisher>()
            .AddSingleton<Barriers>()
            .AddSingleton<Transactions>()
            .AddSingleton<MessageReceiver>()
            .AddSingleton<DecisionQueue>()
            .AddSingleton<Rehearsal>()
            .AddBackground<Startup>()
            .AddBackground<Relay>()
            .AddBackground<Ticker>()
            .AddBackground<InboxPruner>()
            .AddHandlers(service)
            .AddQueues(service, settings)
            .AddTracing(service.Name)
            .AddServiceMetrics(settings)
            .AddReadiness();
        configure(builder);

        var host = builder.Build();
        host.MapHealth();
        host.MapMetrics(settings);
        host.MapViews(service, settings);
        return host;
    }

    /// <summary>Leaves Ctrl-C and SIGTERM to the program that hosts the service.</summary>
    private sealed class GuestLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
