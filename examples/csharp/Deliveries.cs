using System.IO.Compression;
using System.Text.Json;
using System.Threading.Channels;
using Backstop.Contracts;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Example;

/// <summary>A message from Backstop, out of its envelope.</summary>
internal sealed record Delivery(ulong Tag, string? CorrelationId, string Type, JsonElement Fields)
{
    /// <summary>Null for a type that is newer than this program's contracts.</summary>
    public Message? Message => Wire.Types.TryGetValue(Type, out var type) ? (Message?)Fields.Deserialize(type, Wire.Json) : null;
}

internal static class Deliveries
{
    /// <summary>Consumes a queue. Reading fails when the connection does.</summary>
    public static async Task<ChannelReader<Delivery>> From(IChannel channel, string queue, Dictionary<string, object?>? arguments = null)
    {
        var received = Channel.CreateUnbounded<Delivery>();
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += async (_, delivery) => await received.Writer.WriteAsync(Open(delivery));
        consumer.ShutdownAsync += (_, reason) => Task.FromResult(received.Writer.TryComplete(new IOException(reason.ReplyText)));
        await channel.BasicQosAsync(0, 100, global: false);
        await channel.BasicConsumeAsync(queue, autoAck: false, "", arguments, consumer);
        return received.Reader;
    }

    private static Delivery Open(BasicDeliverEventArgs delivery)
    {
        Stream bytes = new MemoryStream(delivery.Body.ToArray());
        using var body = delivery.BasicProperties.ContentEncoding == "gzip" ? new GZipStream(bytes, CompressionMode.Decompress) : bytes;
        var envelope = JsonSerializer.Deserialize<JsonElement>(body);
        var type = envelope.GetProperty("messageType")[0].GetString()![Wire.UrnPrefix.Length..];
        return new(delivery.DeliveryTag, delivery.BasicProperties.CorrelationId, type, envelope.GetProperty("message"));
    }
}
