using Example;
using RabbitMQ.Client;

if (Environment.GetEnvironmentVariable("BROKER_URL") is not { Length: > 0 } url || args is not (["publish", _] or ["subscribe", _, ..]))
{
    Console.Error.WriteLine("Set BROKER_URL, then give: publish TRADES.json, or: subscribe NOTICES.jsonl [KEY...]");
    return 2;
}

var book = Environment.GetEnvironmentVariable("BACKSTOP_BOOK") ?? "backstop";
var factory = new ConnectionFactory { Uri = new(url), AutomaticRecoveryEnabled = false };
factory.VirtualHost = factory.VirtualHost is "" ? "/" : factory.VirtualHost;
await using var connection = await factory.CreateConnectionAsync();

if (args[0] == "publish")
{
    return await TradePublisher.Publish(connection, book, factory.UserName, args[1]) ? 0 : 1;
}

await new NoticeSubscriber(connection, book, args[1]).Follow($"{book}.client.{factory.UserName}", args[2..]);
return 0;
