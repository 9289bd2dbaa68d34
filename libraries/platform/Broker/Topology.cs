using RabbitMQ.Client;

namespace Backstop.Platform;

/// <summary>
/// Every exchange, queue and binding of a book. Each service declares them all before it sends, so nothing is lost to a
/// service that has never started.
/// </summary>
internal static class Topology
{
    // RabbitMQ 4 would drop a message after 20 deliveries, and 3.x without a limit would requeue it at the back.
    public const int DeliveryLimit = 1000;

    public static IEnumerable<string> Queues(Book book) => Enum.GetValues<ServiceName>().Select(book.QueueOf).Append(book.TradeQueue);

    public static Dictionary<string, object?> ArgumentsOf(Book book, string queue)
    {
        var arguments = new Dictionary<string, object?>
        {
            ["x-queue-type"] = "quorum",
            ["x-delivery-limit"] = DeliveryLimit,
            ["x-dead-letter-exchange"] = book.Errors,
            ["x-dead-letter-strategy"] = "at-least-once",
            ["x-overflow"] = "reject-publish",
        };
        if (queue != book.TradeQueue)
        {
            arguments["x-single-active-consumer"] = true;
        }

        return arguments;
    }

    public static async Task Declare(IChannel channel, Book book, CancellationToken cancel)
    {
        foreach (var (exchange, kind) in Exchanges(book))
        {
            await channel.ExchangeDeclareAsync(exchange, kind, durable: true, noWait: true, cancellationToken: cancel);
        }

        await DeclareQueue(book.Errors, new() { ["x-queue-type"] = "quorum", ["x-delivery-limit"] = int.MaxValue }, book.Errors, "");
        await DeclareQueue(book.NoticeLog, new() { ["x-queue-type"] = "stream" }, book.Notices, "#");
        foreach (var queue in Queues(book))
        {
            await DeclareQueue(queue, ArgumentsOf(book, queue), queue, "");
            await Bind(queue, book.ExchangeOf(typeof(Contracts.Barrier))!, "");
        }

        foreach (var service in Enum.GetValues<ServiceName>())
        {
            await Bind(book.QueueOf(service), book.ExchangeOf(typeof(ReportBooks))!, "");
        }

        foreach (var command in Wire.TypesOf<Command>())
        {
            foreach (var queue in book.QueuesHandling(command))
            {
                await Bind(queue, book.ExchangeOf(command)!, "");
            }
        }

        foreach (var notice in Wire.TypesOf<Notice>())
        {
            // A MassTransit consumer binds to the exchange of its notice's type.
            var key = $"{Wire.NameOf(notice)}.#";
            await channel.ExchangeBindAsync(book.ExchangeOf(notice)!, book.Notices, key, noWait: true, cancellationToken: cancel);
            foreach (var queue in book.QueuesHandling(notice))
            {
                await Bind(queue, book.Notices, key);
            }
        }

        // The broker takes a channel's commands in order, so its answer to this one vouches for all that did not wait.
        await channel.ExchangeDeclarePassiveAsync(book.Notices, cancel);

        async Task DeclareQueue(string queue, Dictionary<string, object?> arguments, string exchange, string key)
        {
            await channel.QueueDeclareAsync(
                queue, durable: true, exclusive: false, autoDelete: false, arguments, cancellationToken: cancel);
            await Bind(queue, exchange, key);
        }

        Task Bind(string queue, string exchange, string key) =>
            channel.QueueBindAsync(queue, exchange, key, noWait: true, cancellationToken: cancel);
    }

    public static async Task Delete(IChannel channel, Book book)
    {
        foreach (var (exchange, _) in Exchanges(book))
        {
            await channel.ExchangeDeleteAsync(exchange, noWait: true);
        }

        foreach (var queue in Queues(book).Concat([book.Errors, book.NoticeLog, book.ConsoleQueue]))
        {
            await channel.QueueDeleteAsync(queue);
        }
    }

    private static IEnumerable<(string Name, string Kind)> Exchanges(Book book) =>
    [
        (book.Notices, ExchangeType.Topic),
        (book.Replies, ExchangeType.Direct),
        .. Wire.Types.Values.Select(book.ExchangeOf).OfType<string>().Concat(Queues(book)).Append(book.Errors)
            .Select(name => (name, ExchangeType.Fanout)),
    ];
}
