using Backstop.Platform.Lifecycle;

namespace Backstop.Cli.Drills;

/// <summary>Services on a book with a random name, so that no live book or other drill on the same servers is touched.</summary>
public sealed class ThrowawayBook : IAsyncDisposable
{
    private readonly bool cleanUp;
    private BookClient? client;

    private ThrowawayBook(ServiceSettings settings, bool cleanUp) => (Services, this.cleanUp) = (new(settings), cleanUp);

    public HostedServices Services { get; }

    public BookClient Client => client!;

    /// <param name="settings">With a book from <see cref="Book.Throwaway"/>.</param>
    /// <param name="services">Those to start now.</param>
    /// <param name="cleanUp">False only where the servers themselves are about to be thrown away.</param>
    /// <param name="cancel">Stops whatever has started.</param>
    public static async Task<ThrowawayBook> StartAsync(
        ServiceSettings settings, IEnumerable<ServiceDefinition> services, bool cleanUp, CancellationToken cancel)
    {
        var book = new ThrowawayBook(settings, cleanUp);
        try
        {
            await book.Services.StartAsync(services, cancel);
            await book.ConnectAsync(cancel);
            return book;
        }
        catch
        {
            await book.DisposeAsync();
            throw;
        }
    }

    /// <summary>Makes <see cref="Client"/> a new one, which has seen nothing.</summary>
    public async Task ConnectAsync(CancellationToken cancel)
    {
        await using var old = client;
        client = await BookClient.Connect(Services.Settings.Servers.RabbitMq, Services.Settings.Book, cancel);
    }

    public async ValueTask DisposeAsync()
    {
        await (client?.DisposeAsync() ?? ValueTask.CompletedTask);
        await Services.DisposeAsync();
        if (cleanUp)
        {
            var (servers, book, _) = Services.Settings;
            await Task.WhenAll(BrokerTools.Delete(servers.RabbitMq, book), Databases.Drop(servers, book));
        }
    }
}
