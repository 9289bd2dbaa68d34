using System.Text;
using System.Text.Json;
using Backstop.Contracts;
using RabbitMQ.Client;

namespace Example;

/// <summary>Appends each notice, once, to a file of JSON lines. A service's name and a sequence number identify one.</summary>
internal sealed class NoticeSubscriber(IConnection connection, string book, string file)
{
    private readonly HashSet<Position> kept =
        [.. (File.Exists(file) ? File.ReadLines(file) : []).Select(line => PositionOf(JsonElement.Parse(line)))];

    /// <summary>Binds the queue with the keys, and reads it. A member's queue is already bound, so a member gives none.</summary>
    public async Task Follow(string queue, string[] keys)
    {
        await using var channel = await connection.CreateChannelAsync();
        foreach (var key in keys)
        {
            var quorum = new Dictionary<string, object?> { ["x-queue-type"] = "quorum" };
            await channel.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false, quorum);
            await channel.QueueBindAsync(queue, $"{book}.notices", key);
        }

        Console.Error.WriteLine($"Reading {queue}. Ctrl-C stops.");
        await foreach (var notice in (await Deliveries.From(channel, queue)).ReadAllAsync())
        {
            // With any narrower key, the numbers skip the notices that it leaves out.
            var position = PositionOf(notice.Fields);
            if (keys.Contains("#") && position.Sequence > 1 && !kept.Contains(position with { Sequence = position.Sequence - 1 }))
            {
                await FetchBefore(position);
            }

            Keep(notice);
            await channel.BasicAckAsync(notice.Tag, multiple: false);
        }
    }

    private static Position PositionOf(JsonElement notice) => notice.Deserialize<Position>(Wire.Json)!;

    /// <summary>Reads one service's earlier notices from the stream, which has them all.</summary>
    private async Task FetchBefore(Position latest)
    {
        await using var channel = await connection.CreateChannelAsync();
        var stream = await Deliveries.From(channel, $"{book}.notices.log", new() { ["x-stream-offset"] = "first" });
        for (var notice = await stream.ReadAsync(); PositionOf(notice.Fields) != latest; notice = await stream.ReadAsync())
        {
            if (PositionOf(notice.Fields).Service == latest.Service)
            {
                Keep(notice);
            }

            await channel.BasicAckAsync(notice.Tag, multiple: false);
        }
    }

    private void Keep(Delivery notice)
    {
        var position = PositionOf(notice.Fields);
        if (!kept.Add(position))
        {
            return;
        }

        using var output = new FileStream(file, FileMode.Append);
        output.Write(Encoding.UTF8.GetBytes($"{notice.Fields}\n"));
        output.Flush(flushToDisk: true);
        Console.WriteLine($"{position.Service} {position.Sequence} {notice.Type}" + notice.Message switch
        {
            LossAllocationNotice charge => $": {charge.Member} owes {charge.Amount.Display()}",
            CashDeposited deposit => $": {deposit.Member} deposited {deposit.Amount.Display()}",
            _ => "",
        });
    }

    private sealed record Position(string Service, long Sequence);
}
