using Backstop.Cli;

namespace Backstop.Tests.Faults;

/// <summary>An outside system that does as the docs say: what the broker has not confirmed, it sends again with the same id.</summary>
internal sealed class Sender(ServiceSettings settings) : IAsyncDisposable
{
    private BookClient? client;

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public async Task Send(IEnumerable<Envelope> messages)
    {
        foreach (var message in messages)
        {
            await Use(connected => connected.Send(message, Cancel).WaitAsync(TimeSpan.FromSeconds(20), Cancel));
        }
    }

    public Task<Settled> Settle() => Use(connected => connected.Settle(Cancel));

    public Task<IReadOnlyList<BooksReported>> ReportBooks() => Use(connected => connected.ReportBooks(Cancel));

    public ValueTask DisposeAsync() => Interlocked.Exchange(ref client, null)?.DisposeAsync() ?? ValueTask.CompletedTask;

    private async Task<T> Use<T>(Func<BookClient, Task<T>> use)
    {
        using var pause = new PeriodicTimer(TimeSpan.FromMilliseconds(250));
        for (var giveUp = DateTime.UtcNow.AddMinutes(3); ; await pause.WaitForNextTickAsync(Cancel))
        {
            try
            {
                return await use(client ??= await BookClient.Connect(settings.Servers.RabbitMq, settings.Book, Cancel));
            }
            catch (Exception fault) when (
                (Tool.IsBrokerFault(fault) || fault is TimeoutException or OperationCanceledException) && DateTime.UtcNow < giveUp)
            {
                await DisposeAsync();
            }
        }
    }
}
