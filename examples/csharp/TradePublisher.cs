using System.Text.Json;
using Backstop.Contracts;
using RabbitMQ.Client;

namespace Example;

/// <summary>Publishes a JSON list of trades in batches, and prints each batch's outcome.</summary>
internal static class TradePublisher
{
    /// <returns>Whether all were taken. A trade that was taken before is ignored, so the whole file can be sent again.</returns>
    public static async Task<bool> Publish(IConnection connection, string book, string account, string file)
    {
        var trades = JsonSerializer.Deserialize<TradeSubmitted[]>(await File.ReadAllTextAsync(file), Wire.Json)!;
        await using var channel =
            await connection.CreateChannelAsync(new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));
        string replies = await channel.QueueDeclareAsync();
        var outcomes = await Deliveries.From(channel, replies);

        var allTaken = true;
        foreach (var batch in trades.Chunk(1000))
        {
            var properties = new BasicProperties
            {
                Type = Wire.NameOf(typeof(TradesSubmitted)),
                MessageId = Guid.NewGuid().ToString(),
                ReplyTo = replies,
                UserId = account,
                Timestamp = new(DateTimeOffset.UtcNow.ToUnixTimeSeconds()),
                ContentType = "application/json",
                Persistent = true,
            };
            var body = JsonSerializer.SerializeToUtf8Bytes(new TradesSubmitted { Trades = batch }, Wire.Json);
            await channel.BasicPublishAsync($"{book}.command.{properties.Type}", "", mandatory: true, properties, body);

            // An earlier batch's outcome may come twice.
            Delivery reply;
            do
            {
                reply = await outcomes.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));
                await channel.BasicAckAsync(reply.Tag, multiple: false);
            }
            while (reply.CorrelationId != properties.MessageId);

            Console.WriteLine(reply.Fields);
            allTaken &= reply.Message is CommandOutcome { Status: OutcomeStatus.Accepted };
        }

        return allTaken;
    }
}
