using System.Text;
using RabbitMQ.Client;

namespace Backstop.Tests.Integration.Platform;

/// <summary>Publishes bytes as a careless or foreign system might.</summary>
internal static class RawBroker
{
    public static string Envelope(string type, string message) =>
        $$"""{"messageId": "{{Guid.NewGuid()}}", "messageType": ["urn:message:backstop:{{type}}"], "message": {{message}} }""";

    public static Task Publish(Uri broker, string exchange, params string[] bodies) => Use(broker, async channel =>
    {
        var cancel = TestContext.Current.CancellationToken;
        foreach (var body in bodies)
        {
            await channel.BasicPublishAsync(exchange, "", mandatory: true, new BasicProperties(), Encoding.UTF8.GetBytes(body), cancel);
        }
    });

    public static async Task Use(Uri broker, Func<IChannel, Task> use)
    {
        var cancel = TestContext.Current.CancellationToken;
        var factory = new ConnectionFactory { Uri = broker };
        factory.VirtualHost = factory.VirtualHost is "" ? "/" : factory.VirtualHost;
        await using var connection = await factory.CreateConnectionAsync(cancel);
        await using var channel = await connection.CreateChannelAsync(new(true, true), cancel);
        await use(channel);
    }
}
