using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Platform.Broker;

/// <summary>A route from an exchange to a queue, or to another exchange.</summary>
internal sealed record Binding(string Source, string Destination, string Key = "", bool ToExchange = false);

/// <summary>
/// Every exchange, queue and binding of a book. They are all declared before any service sends, so nothing is lost to a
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

    /// <summary>For a queue that keeps a message however often it is delivered.</summary>
    public static Dictionary<string, object?> Unlimited() => new() { ["x-queue-type"] = "quorum", ["x-delivery-limit"] = int.MaxValue };

    public static IEnumerable<(string Name, string Kind)> Exchanges(Book book) =>
    [
        (book.Notices, ExchangeType.Topic),
        (MemberRoutes.Exchange(book), ExchangeType.Topic),
        (book.Replies, ExchangeType.Direct),
        .. Wire.Types.Values.Select(book.ExchangeOf).OfType<string>().Concat(Queues(book)).Append(book.Errors)
            .Select(name => (name, ExchangeType.Fanout)),
    ];

    public static IEnumerable<(string Name, Dictionary<string, object?> Arguments)> QueuesWithArguments(Book book) =>
    [
        (book.Errors, Unlimited()),
        (book.NoticeLog, new() { ["x-queue-type"] = "stream" }),
        .. Queues(book).Select(queue => (queue, ArgumentsOf(book, queue))),
    ];

    public static IEnumerable<Binding> Bindings(Book book) =>
    [
        new(book.Errors, book.Errors),
        new(book.Notices, book.NoticeLog, "#"),
        .. Queues(book).Select(queue => new Binding(queue, queue)),
        .. Queues(book).Select(queue => new Binding(book.ExchangeOf(typeof(Contracts.Barrier))!, queue)),
        .. Enum.GetValues<ServiceName>().Select(service => new Binding(book.ExchangeOf(typeof(ReportBooks))!, book.QueueOf(service))),
        .. from command in Wire.TypesOf<Command>()
           from queue in book.QueuesHandling(command)
           select new Binding(book.ExchangeOf(command)!, queue),
        .. from notice in Wire.TypesOf<Notice>()
           from queue in book.QueuesHandling(notice)
           select new Binding(book.Notices, queue, KeyOf(notice)),

        // A MassTransit consumer binds to the exchange of its notice's type.
        .. Wire.TypesOf<Notice>().Select(notice => new Binding(book.Notices, book.ExchangeOf(notice)!, KeyOf(notice), ToExchange: true)),
    ];

    public static string KeyOf(Type notice) => $"{Wire.NameOf(notice)}.#";

    /// <summary>
    /// Declares it all, if the account may. A service's own account may not: its topology came with the account, in the
    /// broker's definitions.
    /// </summary>
    public static async Task Declare(BrokerLink link, Book book, CancellationToken cancel)
    {
        // A refusal closes the channel, so it is not the link's own.
        await using (var channel = await link.Connection.CreateChannelAsync(cancellationToken: cancel))
        {
            if (await MayDeclare(channel, book, cancel))
            {
                await DeclareAll(channel, book, cancel);
                return;
            }
        }

        // This fails until the definitions are there. From RabbitMQ 4.2.6, a passive declaration would need the right to configure.
        await link.Publish(new(Guid.NewGuid(), book.Replies, "nobody", []), cancel);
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

    private static async Task<bool> MayDeclare(IChannel channel, Book book, CancellationToken cancel)
    {
        try
        {
            await channel.ExchangeDeclareAsync(book.Notices, ExchangeType.Topic, durable: true, cancellationToken: cancel);
            return true;
        }
        catch (OperationInterruptedException refused) when (refused.ShutdownReason?.ReplyCode == Constants.AccessRefused)
        {
            return false;
        }
    }

    private static async Task DeclareAll(IChannel channel, Book book, CancellationToken cancel)
    {
        foreach (var (exchange, kind) in Exchanges(book))
        {
            await channel.ExchangeDeclareAsync(exchange, kind, durable: true, noWait: true, cancellationToken: cancel);
        }

        foreach (var (queue, arguments) in QueuesWithArguments(book))
        {
            await channel.QueueDeclareAsync(
                queue, durable: true, exclusive: false, autoDelete: false, arguments, cancellationToken: cancel);
        }

        foreach (var (source, destination, key, toExchange) in Bindings(book))
        {
            await (toExchange
                ? channel.ExchangeBindAsync(destination, source, key, noWait: true, cancellationToken: cancel)
                : channel.QueueBindAsync(destination, source, key, noWait: true, cancellationToken: cancel));
        }

        // The broker takes a channel's commands in order, so its answer to this one vouches for all that did not wait.
        await channel.ExchangeDeclarePassiveAsync(book.Notices, cancel);
    }
}
