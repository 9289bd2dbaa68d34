using Backstop.Tests.EndToEnd.Compose;
using MassTransit;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Tests.EndToEnd.Outsiders;

public sealed class AccountTests(ComposedSystem stack) : StackTest(stack)
{
    private const string Cease = """{"event": "forged", "member": "CEDAR", "divisions": ["GSD"]}""";

    private static readonly Book Book = ComposedSystem.Book;

    private static readonly string[] Exchanges =
    [
        "", "amq.topic", Book.Notices, Book.Replies, Book.Errors, Book.TradeQueue, Book.QueueOf(ServiceName.Membership),
        "backstop.barrier", "backstop.command.CeaseToAct", "backstop.notice.CeasedToAct",
    ];

    private static readonly string[] Queues = [Book.NoticeLog, Book.Errors, Book.TradeQueue, Book.QueueOf(ServiceName.LossAllocation)];

    [Fact]
    public async Task A_trade_feed_cannot_cause_a_CeaseToAct_by_any_route_or_read_anything()
    {
        var address = await Stack.AddressOf("trade-feed");
        await using var feed = await AmqpClient.Connect(address, Book);
        await using var witness = await BookClient.Connect(Stack.Administrator, Book, Cancel);
        var envelope = $$"""
            {"messageId": "{{Guid.NewGuid()}}", "messageType": ["urn:message:backstop:CeaseToAct"], "message": {{Cease}}}
            """;

        CommandOutcome[] disguised =
        [
            await feed.Send("TradeSubmitted", Cease, label => label.Type = "CeaseToAct"),
            await feed.Send("TradesSubmitted", envelope, label => label.Headers = new Dictionary<string, object?>
            {
                ["Backstop-Exchange"] = "backstop.command.CeaseToAct",
                ["CC"] = new List<object> { Book.QueueOf(ServiceName.Membership) },
            }),
        ];
        await AssertRefused(
            address,
            [
                .. Exchanges.Select(Publishing), .. Queues.Select(Reading), Binding(feed.ReplyQueue, "#"),
                Declaring("", new() { ["x-dead-letter-exchange"] = "backstop.command.CeaseToAct" }),
                Declaring("", new() { ["x-dead-letter-exchange"] = "" }),
                Declaring(Book.QueueOfClient("trade-feed-2")),
                channel => channel.ExchangeBindAsync("backstop.command.CeaseToAct", "backstop.command.TradeSubmitted", ""),
                channel => channel.ExchangeDeleteAsync("backstop.command.TradeSubmitted"),
            ]);

        await witness.Settle(Cancel);
        Assert.All(disguised, outcome => Assert.Contains("CeaseToAct may not come through", outcome.Cause, StringComparison.Ordinal));
        Assert.Equal([typeof(MessageSetAside), typeof(MessageSetAside)], witness.TakeNotices().Select(notice => notice.GetType()));
    }

    [Fact]
    public async Task A_members_account_gets_its_own_notices_and_those_for_all_and_can_do_nothing_else()
    {
        // As a binding key or a regular expression, this id would match the other member's too.
        var addresses = await Stack.Add(["wild", "--role", "member", "--member", "*"], ["tame", "--role", "member", "--member", "O.K"]);
        var (own, others) = (Book.QueueOfClient("wild"), Book.QueueOfClient("tame"));
        static string Row(string id) => $"{{division: MBSD, member: '{id}', kind: Dealer, tier: 1, joined: 2020-01-02}}";

        await Stack.Send(
            $"ImportMembers: {{rows: [{Row("*")}, {Row("O.K")}]}}",
            "DepositCash: {division: MBSD, member: O.K, amount: 1}",
            "DepositCash: {division: MBSD, member: '*', amount: 2}",
            "DepositCash: {division: MBSD, member: O.K, amount: -1}",
            "AnnounceWindDown: {division: MBSD, member: O.K, relievedFromLossAllocation: false}",
            "DeclareNonDefaultLoss: {event: outage, divisions: [MBSD]}");

        string[] announced = ["NonDefaultLossDeclared.-.-", "EventPeriodOpened.MBSD.-"];
        Assert.Equal(["CashDeposited.MBSD.%2A", "WindDownAnnounced.MBSD.%2A", .. announced], await KeysIn(addresses[0], own));
        Assert.Equal(
            ["CashDeposited.MBSD.O%2EK", "Refused.MBSD.O%2EK", "WindDownAnnounced.MBSD.O%2EK", .. announced],
            await KeysIn(addresses[1], others));
        await AssertRefused(
            addresses[0],
            [
                .. Exchanges.Append("backstop.command.TradeSubmitted").Select(Publishing), .. Queues.Append(others).Select(Reading),
                Binding(own, "#"), Binding(own, "*.*.O%2EK"), Declaring(""), Declaring($"{own}.more"),
                channel => channel.QueueBindAsync(own, "backstop.notice.CashDeposited", ""),
                channel => channel.ExchangeDeclareAsync(own, "fanout"),
            ]);
    }

    [Fact]
    public async Task A_subscriber_binds_by_type_Division_or_member_and_publishes_nothing()
    {
        var address = await Stack.AddressOf("subscriber");
        await using var connection = await AmqpClient.Open(address);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: Cancel);
        string[] keys = ["#", "Refused.#", "*.GSD.*", "*.*.CEDAR"];
        foreach (var (index, key) in keys.Index())
        {
            await Declaring($"{Book.QueueOfClient("subscriber")}.{index}")(channel);
            await Binding($"{Book.QueueOfClient("subscriber")}.{index}", key)(channel);
        }

        await Stack.Send(
            "DepositCash: {division: GSD, member: BIRCH, amount: 1}",
            "DepositCash: {division: GSD, member: CEDAR, amount: 1}",
            "DepositCash: {division: MBSD, member: NOBODY, amount: 1}");

        var (birch, cedar, nobody) = ("CashDeposited.GSD.BIRCH", "CashDeposited.GSD.CEDAR", "Refused.MBSD.NOBODY");
        Assert.Equal(
            [[birch, cedar, nobody], [nobody], [birch, cedar], [cedar]],
            await Task.WhenAll(keys.Select((_, index) => KeysIn(address, $"{Book.QueueOfClient("subscriber")}.{index}"))));
        await AssertRefused(
            address, [.. Exchanges.Append("backstop.command.TradeSubmitted").Select(Publishing), .. Queues[1..].Select(Reading)]);
    }

    [Fact]
    public async Task The_console_can_audit_and_list_errors_but_forge_no_notice_and_a_service_reads_only_its_own_queue()
    {
        var console = await Stack.AddressOf("console");
        await using var client = await BookClient.Connect(console, Book, Cancel);

        Assert.Empty(Audit.Reconcile(await client.ReportBooks(Cancel)));
        Assert.Equal(
            (await BrokerTools.Errors(Stack.Administrator, Book, replay: false, Cancel)).Count,
            (await BrokerTools.Errors(console, Book, replay: true, Cancel)).Count);
        await client.Settle(Cancel);
        await AssertRefused(console, [Publishing(Book.Notices), Publishing(""), Reading(Book.TradeQueue)]);
        await AssertRefused(
            await Stack.AddressOf("liquidity"),
            [.. Queues.Select(Reading), Publishing("backstop.command.CeaseToAct"), channel => channel.ExchangeDeleteAsync(Book.Notices)]);
    }

    [Fact]
    public async Task MassTransit_publishes_and_consumes_on_accounts_that_may_declare()
    {
        var addresses = await Stack.Add(["bus-out", "--role", "publisher", "--declares"], ["bus-in", "--role", "subscriber", "--declares"]);
        var received = new TaskCompletionSource<CashDeposited>(TaskCreationOptions.RunContinuationsAsynchronously);
        var publisher = Bus.Factory.CreateUsingRabbitMq(rabbit => rabbit.Host(addresses[0]));
        var subscriber = Bus.Factory.CreateUsingRabbitMq(rabbit =>
        {
            rabbit.Host(addresses[1]);
            rabbit.ReceiveEndpoint(
                Book.QueueOfClient("bus-in"),
                endpoint => endpoint.Handler<CashDeposited>(context => Task.FromResult(received.TrySetResult(context.Message))));
        });
        try
        {
            await Task.WhenAll(publisher.StartAsync(Cancel), subscriber.StartAsync(Cancel));
            await publisher.Publish(new DepositCash { Division = Division.GSD, Member = "DOGWOOD", Amount = Money.Dollars(3) }, Cancel);

            Assert.Equal("3", (await received.Task.WaitAsync(TimeSpan.FromMinutes(2), Cancel)).Amount.Plain());
        }
        finally
        {
            await Task.WhenAll(publisher.StopAsync(Cancel), subscriber.StopAsync(Cancel));
        }
    }

    private static Func<IChannel, Task> Publishing(string exchange) => async channel => await channel.BasicPublishAsync(
        exchange,
        Book.QueueOf(ServiceName.Membership),
        false,
        new BasicProperties { Type = "CeaseToAct", MessageId = "1" },
        System.Text.Encoding.UTF8.GetBytes(Cease));

    private static Func<IChannel, Task> Reading(string queue) => channel => channel.BasicGetAsync(queue, autoAck: false);

    private static Func<IChannel, Task> Binding(string queue, string key) => channel => channel.QueueBindAsync(queue, Book.Notices, key);

    private static Func<IChannel, Task> Declaring(string queue, Dictionary<string, object?>? arguments = null) =>
        channel => channel.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false, arguments);

    private static async Task AssertRefused(Uri account, IReadOnlyList<Func<IChannel, Task>> attempts)
    {
        await using var connection = await AmqpClient.Open(account);
        await Assert.AllAsync(attempts, async attempt =>
        {
            await using var channel = await connection.CreateChannelAsync(new(true, true), Cancel);
            await Assert.ThrowsAnyAsync<RabbitMQClientException>(() => attempt(channel));
            Assert.Equal<int?>(Constants.AccessRefused, channel.CloseReason?.ReplyCode);
        });
    }

    private static async Task<List<string>> KeysIn(Uri account, string queue)
    {
        await using var connection = await AmqpClient.Open(account);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: Cancel);
        var keys = new List<string>();
        while (await channel.BasicGetAsync(queue, autoAck: true, Cancel) is { } delivery)
        {
            keys.Add(delivery.RoutingKey);
        }

        return keys;
    }
}
