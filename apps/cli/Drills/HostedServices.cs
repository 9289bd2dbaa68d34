using System.Collections.Concurrent;
using Backstop.ClearingFund.Service;
using Backstop.Liquidity.Service;
using Backstop.LossAllocation.Service;
using Backstop.Membership.Service;
using Backstop.Platform.Hosting;
using Backstop.Platform.Lifecycle;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Backstop.Cli.Drills;

/// <summary>
/// Services hosted inside this process, each with its own database and broker connections. They are the same hosts that
/// run as programs; sharing a process only saves seconds of start-up.
/// </summary>
public sealed class HostedServices(ServiceSettings settings) : IAsyncDisposable
{
    private readonly ConcurrentDictionary<ServiceName, WebApplication> hosts = new();
    private readonly Log log = new();

    public static IReadOnlyList<ServiceDefinition> All { get; } =
        [MembershipService.Definition, ClearingFundService.Definition, LossAllocationService.Definition, LiquidityService.Definition];

    public ServiceSettings Settings => settings;

    /// <summary>The warnings and errors that the services have logged.</summary>
    public IReadOnlyCollection<string> Warnings => log.Lines;

    public Task StartAsync(IEnumerable<ServiceDefinition> services, CancellationToken cancel) =>
        Task.WhenAll(
            services.Select(
                service =>
                    Task.Run(async () => hosts[service.Name] = await ServiceHost.StartAsync(service, settings, log, cancel), cancel)));

    public string AddressOf(ServiceName service) => hosts[service].Urls.First();

    /// <summary>A running service's own pool of connections.</summary>
    public NpgsqlDataSource DatabaseOf(ServiceName service) => hosts[service].Services.GetRequiredService<NpgsqlDataSource>();

    public async Task StopAsync(ServiceName service)
    {
        if (hosts.TryRemove(service, out var host))
        {
            await host.StopAsync();
            await host.DisposeAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(hosts.Keys.Select(StopAsync));
        log.Dispose();
    }

    private sealed class Log : ILoggerProvider, ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = new();

        public ILogger CreateLogger(string categoryName) => this;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        void ILogger.Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (IsEnabled(logLevel))
            {
                Lines.Enqueue($"{formatter(state, exception)}\n{exception}".TrimEnd());
            }
        }

        public void Dispose()
        {
        }
    }
}
