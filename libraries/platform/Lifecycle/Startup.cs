using System.Collections.Concurrent;
using Backstop.Platform.Broker;
using Backstop.Platform.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Backstop.Platform.Lifecycle;

/// <summary>Migrates the database and declares the topology, waiting for either server for as long as it takes.</summary>
internal sealed class Startup(
    ServiceDefinition service,
    ServiceSettings settings,
    NpgsqlDataSource database,
    Faults faults,
    IHostApplicationLifetime lifetime,
    ILogger<Startup> log) : BackgroundService
{
    private static readonly ConcurrentDictionary<(Uri, Book), Lazy<Task>> Declaring = new();

    private readonly TaskCompletionSource done = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>No message is handled or sent before this.</summary>
    public Task Done => done.Task;

    public Task<bool> Succeeds() => Done.ContinueWith(started => started.IsCompletedSuccessfully, TaskScheduler.Default);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            await Task.WhenAll(faults.Retry(PrepareDatabase, stoppingToken), faults.Retry(DeclareTopology, stoppingToken));
            log.Started(service.Name, settings.Book.Name, settings.Clock);
            done.SetResult();
        }
        catch (OperationCanceledException) when (stoppingToken.IsCancellationRequested)
        {
            done.SetCanceled(stoppingToken);
        }
        catch (Exception error)
        {
            log.CannotStart(error, error.Message);
            done.SetException(error);
            lifetime.StopApplication();
        }
    }

    private async Task PrepareDatabase(CancellationToken cancel)
    {
        await Migrator.Migrate(
            settings.Servers, settings.Book.DatabaseOf(service.Name), database, [typeof(Migrator).Assembly, service.Assembly], cancel);
        await using var connection = await database.OpenConnectionAsync(cancel);
        await Clock.Establish(new Db(connection), settings);
    }

    // Services that start together in one process, as a drill's do, share one declaration.
    private async Task DeclareTopology(CancellationToken cancel)
    {
        var key = (settings.Servers.RabbitMq, settings.Book);
        var declaration = Declaring.GetOrAdd(key, _ => new(() => Declare(cancel)));
        try
        {
            await declaration.Value.WaitAsync(cancel);
        }
        finally
        {
            Declaring.TryRemove(KeyValuePair.Create(key, declaration));
        }
    }

    private async Task Declare(CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(settings.Servers.RabbitMq, $"{service.Name.Slug()} topology", cancel);
        await Topology.Declare(link, settings.Book, cancel);
    }
}
