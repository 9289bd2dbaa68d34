using System.Text;
using Npgsql;
using Polly;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Tests.Integration.Servers;

/// <summary>Plain clients, to prove that the servers work and keep what they are given.</summary>
internal static class Clients
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public static async Task<object?> QueryAsync(string url, string sql)
    {
        var address = new Uri(url);
        var login = address.UserInfo.Split(':');
        await using var connection = new NpgsqlConnection(
            $"Host={address.Host};Port={address.Port};Username={login[0]};Password={login[1]};Database=postgres;Pooling=false");
        await connection.OpenAsync(Cancellation);
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync(Cancellation);
    }

    public static Task<IConnection> ConnectAsync(Uri broker) => new ConnectionFactory { Uri = broker }.CreateConnectionAsync(Cancellation);

    /// <summary>Puts the text in a table, a quorum queue and a stream.</summary>
    public static async Task StoreAsync(ServerAddresses servers, string text)
    {
        await QueryAsync(servers.Postgres, $"CREATE TABLE kept AS SELECT '{text}' AS note");
        await using var connection = await ConnectAsync(servers.RabbitMq);
        await using var channel = await connection.CreateChannelAsync(new CreateChannelOptions(true, true), Cancellation);
        foreach (var type in new[] { "quorum", "stream" })
        {
            var arguments = new Dictionary<string, object?> { ["x-queue-type"] = type };
            await channel.QueueDeclareAsync(type, true, false, false, arguments, cancellationToken: Cancellation);
            await channel.BasicPublishAsync("", type, mandatory: true, Encoding.UTF8.GetBytes(text), Cancellation);
        }
    }

    public static async Task AssertStoredAsync(ServerAddresses servers, string text)
    {
        Assert.Equal(text, await QueryAsync(servers.Postgres, "SELECT note FROM kept"));
        Assert.Equal(text, await PeekAsync(servers.RabbitMq, "quorum", []));
        Assert.Equal(text, await PeekStreamAsync(servers.RabbitMq));
    }

    /// <summary>A restarted broker accepts connections a moment before its streams are back.</summary>
    private static async Task<string> PeekStreamAsync(Uri broker) =>
        await new ResiliencePipelineBuilder()
            .AddRetry(new()
            {
                ShouldHandle = new PredicateBuilder().Handle<OperationInterruptedException>(),
                Delay = TimeSpan.FromMilliseconds(100),
                MaxRetryAttempts = 300,
            })
            .Build()
            .ExecuteAsync(async _ => await PeekAsync(broker, "stream", new() { ["x-stream-offset"] = "first" }), Cancellation);

    private static async Task<string> PeekAsync(Uri broker, string queue, Dictionary<string, object?> arguments)
    {
        await using var connection = await ConnectAsync(broker);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: Cancellation);
        await channel.BasicQosAsync(0, 1, global: false, Cancellation);
        var first = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) => Task.FromResult(first.TrySetResult(Encoding.UTF8.GetString(delivery.Body.Span)));
        await channel.BasicConsumeAsync(queue, autoAck: false, consumerTag: "", arguments, consumer, Cancellation);
        return await first.Task.WaitAsync(TimeSpan.FromMinutes(1), Cancellation);
    }
}
