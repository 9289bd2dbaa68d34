using System.Text.Json.Nodes;
using System.Threading.Channels;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.Cli.Backups;

/// <summary>
/// Empties one private broker into a new one. A service trusts a message for the exchange that it came through and the account
/// that sent it, so each is published again just so, while its queue alone is bound.
/// </summary>
internal static class BrokerCopy
{
    private const ushort AtOnce = 200;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <returns>How many messages were copied.</returns>
    public static async Task<int> Run(PrivateServers source, PrivateServers target, CancellationToken cancel)
    {
        await RabbitMqControl.Run(source.Folder, ["export_definitions", "../exported.json"], cancel);
        var whole = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(source.Folder, "exported.json"), cancel))!.AsObject();
        var unbound = whole.DeepClone();
        (unbound["bindings"], unbound["policies"]) = (new JsonArray(), new JsonArray());
        unbound["users"]!.AsArray().Single(user => (string?)user!["name"] == Login.User)!["tags"] =
            new JsonArray("administrator", "impersonator");
        await Import(target, unbound, cancel);

        var count = 0;
        foreach (var queue in whole["queues"]!.AsArray().OfType<JsonObject>())
        {
            var host = $"/{Uri.EscapeDataString((string)queue["vhost"]!)}";
            await using var from = await BrokerTools.Connect(new(source.Addresses.RabbitMq, host), "move", cancel);
            await using var to = await BrokerTools.Connect(new(target.Addresses.RabbitMq, host), "move", cancel);
            count += await CopyQueue(
                await from.CreateChannelAsync(new(true, true), cancel),
                await to.CreateChannelAsync(new(true, true), cancel),
                (string)queue["name"]!,
                isStream: (string?)queue["arguments"]?["x-queue-type"] == "stream",
                cancel);
        }

        await Import(target, whole, cancel);
        return count;
    }

    private static async Task Import(PrivateServers target, JsonNode definitions, CancellationToken cancel)
    {
        var file = Path.Combine(target.Folder, "imported.json");
        PrivateFiles.Write(file, definitions.ToJsonString());
        await RabbitMqControl.Run(target.Folder, ["import_definitions", "../imported.json"], cancel);
        File.Delete(file);
    }

    private static async Task<int> CopyQueue(IChannel from, IChannel to, string queue, bool isStream, CancellationToken cancel)
    {
        // A stream does not say how long it is, so its end is marked.
        var end = $"end of {Guid.NewGuid()}";
        var length = isStream ? uint.MaxValue : await from.MessageCountAsync(queue, cancel);
        if (isStream)
        {
            await from.BasicPublishAsync("", queue, true, new BasicProperties { MessageId = end }, default, cancel);
        }

        var received = await Consume(from, queue, isStream, cancel);
        var (routes, unconfirmed, count) = (new HashSet<(string Exchange, string Key)>(), new List<Task>(), 0);
        while (count < length && await received.ReadAsync(cancel).AsTask().WaitAsync(Patience, cancel) is var message
            && message.Properties.MessageId != end)
        {
            var key = message.Exchange.Length == 0 ? queue : message.Key;
            if (message.Exchange.Length > 0 && routes.Add((message.Exchange, key)))
            {
                await to.QueueBindAsync(queue, message.Exchange, key, cancellationToken: cancel);
            }

            unconfirmed.Add(to.BasicPublishAsync(message.Exchange, key, true, message.Properties, message.Body, cancel).AsTask());
            await from.BasicAckAsync(message.Tag, multiple: false, cancel);
            if (++count % AtOnce == 0)
            {
                await Task.WhenAll(unconfirmed);
                unconfirmed.Clear();
            }
        }

        await Task.WhenAll(unconfirmed);
        foreach (var (exchange, key) in routes)
        {
            await to.QueueUnbindAsync(queue, exchange, key, cancellationToken: cancel);
        }

        return count;
    }

    private static async Task<ChannelReader<Stored>> Consume(IChannel channel, string queue, bool isStream, CancellationToken cancel)
    {
        var received = Channel.CreateUnbounded<Stored>();
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, message) =>
        {
            var properties = new BasicProperties(message.BasicProperties);
            properties.Headers?.Remove("x-stream-offset");
            properties.Headers?.Remove("x-delivery-count");
            var stored = new Stored(message.DeliveryTag, message.Exchange, message.RoutingKey, properties, message.Body.ToArray());
            return Task.FromResult(received.Writer.TryWrite(stored));
        };
        await channel.BasicQosAsync(0, AtOnce, global: false, cancel);
        var start = isStream ? new Dictionary<string, object?> { ["x-stream-offset"] = "first" } : null;
        await channel.BasicConsumeAsync(queue, autoAck: false, "", start, consumer, cancel);
        return received.Reader;
    }

    private sealed record Stored(ulong Tag, string Exchange, string Key, BasicProperties Properties, byte[] Body);
}
