using Backstop.Tests.Integration.Platform;
using RabbitMQ.Client;

namespace Backstop.Tests.Integration.Outsiders;

public sealed class PlainJsonTests(TestServers servers) : SharedBookTest(servers)
{
    private const string Deposit = """{"division": "GSD", "member": "A", "amount": "7.50"}""";

    [Fact]
    public async Task Each_bad_message_is_refused_or_set_aside_with_its_cause_and_blocks_nothing()
    {
        await Members("A=100");
        await using var client = await AmqpClient.Connect(Broker, Book);
        (string Body, Action<BasicProperties>? Change, string Cause)[] cases =
        [
            ("{not json", null, "SetAside .*invalid start"),
            ("", null, "SetAside .*body is empty"),
            (Deposit, label => label.Type = null, "SetAside .*no type"),
            (Deposit, label => label.Type = "Mystery", "SetAside .*no message named Mystery"),
            (Deposit, label => label.Type = "My\0stery", "SetAside .*no message named"),
            (Deposit, label => label.Timestamp = new(1_772_463_600_000), "SetAside .*not in seconds"),
            (Deposit, Stamp("2026-03-02 10:00"), "SetAside .*not an ISO time"),
            (Deposit, Stamp(new string('9', 100_000)), "SetAside .*not an ISO time"),
            (Deposit + new string(' ', 16 << 20), null, "SetAside .*limit is 16 MiB"),
            ("[1]", null, "Refused InvalidField"),
            ("""{"division": "GSD", "member": "A"}""", null, "Refused MissingField .*amount"),
            (Deposit.Replace("\"7.50\"", "\"\"", StringComparison.Ordinal), null, "Refused InvalidAmount"),
            (Deposit.Replace("\"7.50\"", "null", StringComparison.Ordinal), null, "Refused InvalidAmount"),
            (Deposit.Replace("7.50", "1,50", StringComparison.Ordinal), null, "Refused InvalidAmount"),
        ];

        // From version 4 the broker itself refuses a message over the limit.
        var version = System.Text.Encoding.UTF8.GetString((byte[])client.Connection.ServerProperties!["version"]!);
        foreach (var (body, change, cause) in cases.Where(each => each.Body.Length < 1 << 20 || version.StartsWith('3')))
        {
            var outcome = await client.Send("DepositCash", body, change);
            Assert.Matches(
                cause,
                $"{outcome.Status} {outcome.Cause}{outcome.Refusals.Select(each => $"{each.Reason} {each.Detail}").SingleOrDefault()}");
        }

        var newer = Deposit.Replace("}", """, "message": {"new": 1}}""", StringComparison.Ordinal);
        await client.Send("DepositCash", '\uFEFF' + newer, label => label.ContentType = "json");
        Assert.Equal("7.5", (await Settle()).One<CashDeposited>().Balance.Plain());
    }

    [Fact]
    public async Task Two_equal_commands_with_no_id_are_two_and_one_that_is_delivered_again_waits_for_an_operator()
    {
        await Members("A=100");
        await using var client = await AmqpClient.Connect(Broker, Book);
        await client.Send("DepositCash", Deposit, label => label.MessageId = null);
        await client.Send("DepositCash", Deposit, label => label.MessageId = null);
        Assert.Equal(["7.5", "15"], (await Settle()).OfType<CashDeposited>().Select(each => each.Balance.Plain()));

        // A consumer takes it and dies, as a service might just before or just after its commit.
        await Services.StopAsync(ServiceName.ClearingFund);
        await client.Publish("DepositCash", Deposit, label => label.MessageId = null);
        await using (var dying = await AmqpClient.Connect(Broker, Book))
        {
            var taken = new TaskCompletionSource();
            var consumer = new RabbitMQ.Client.Events.AsyncEventingBasicConsumer(dying.Channel);
            consumer.ReceivedAsync += (_, _) => Task.FromResult(taken.TrySetResult());
            await dying.Channel.BasicConsumeAsync(Book.QueueOf(ServiceName.ClearingFund), autoAck: false, consumer, Cancel);
            await taken.Task.WaitAsync(TimeSpan.FromMinutes(2), Cancel);
        }

        await Restart(ServiceName.ClearingFund);
        Assert.Contains("delivered again", Assert.IsType<MessageSetAside>(Assert.Single(await Settle())).Cause, StringComparison.Ordinal);
        await BrokerTools.Errors(Broker, Book, replay: true, Cancel);
        Assert.Equal("22.5", (await Settle()).One<CashDeposited>().Balance.Plain());
    }

    [Fact]
    public async Task Plain_JSON_and_an_envelope_are_one_command_with_one_stamp_and_sender()
    {
        await Members("A=100");
        await using var client = await AmqpClient.Connect(Broker, Book);
        var account = Uri.UnescapeDataString(Broker.UserInfo.Split(':')[0]);
        var envelope = RawBroker.Envelope("DepositCash", Deposit);
        var id = Envelope.Parse(System.Text.Encoding.UTF8.GetBytes(envelope)).MessageId;

        await client.Send("DepositCash", Deposit, label =>
        {
            (label.Type, label.MessageId, label.UserId) = (null, $"{id}", account);
            label.Headers = new Dictionary<string, object?>
            {
                ["MT-MessageType"] = "urn:message:Other:Base;urn:message:backstop:DepositCash",
                [Envelope.SubmittedAtHeader] = "2026-03-02T10:00:00-05:00",
                [Envelope.SentByHeader] = "ana",
            };
        });
        var second = await client.Send("DepositCash", envelope);

        var deposited = (await Settle()).One<CashDeposited>();
        Assert.Equal((id, Script.Time("2026-03-02 10:00"), true), (deposited.CausedBy, deposited.IssuedAt, second.Repeat));
        Assert.Equal(
            ("ana", account),
            await InDatabase(
                ServiceName.ClearingFund,
                db => db.One<(string, string)>("select sent_by, account from journal where message_id = @id", new { id })));
    }

    [Fact]
    public async Task A_replay_is_read_with_the_label_that_it_first_had_and_never_with_a_route_that_its_sender_wrote()
    {
        await Members("A=100");
        await using var client = await AmqpClient.Connect(Broker, Book);
        await client.Send("DepositCash", Deposit, label => label.Type = "Mystery");

        // A message that expires in its queue reaches the error queue with its sender's headers.
        await Services.StopAsync(ServiceName.Membership);
        await client.Publish("TradeSubmitted", """{"event": "e", "member": "A", "divisions": ["GSD"]}""", label =>
        {
            (label.Type, label.Expiration) = ("CeaseToAct", "1");
            label.Headers = new Dictionary<string, object?>
            {
                ["Backstop-Queue"] = Book.QueueOf(ServiceName.Membership),
                ["Backstop-Exchange"] = Book.ExchangeOf(typeof(CeaseToAct)),
            };
        });
        await Eventually.True(async () => await client.Channel.MessageCountAsync(Book.Errors, Cancel) == 2);
        await Restart(ServiceName.Membership);
        var replayed = await BrokerTools.Errors(Broker, Book, replay: true, Cancel);

        string?[] causes = [(await client.NextOutcome()).Cause, (await client.NextOutcome()).Cause];
        Assert.Equal([Book.QueueOf(ServiceName.ClearingFund), Book.TradeQueue], replayed.Select(message => message.Queue));
        Assert.Matches("CeaseToAct may not come through.*no message named Mystery", string.Concat(causes.Order()));
        Assert.All(await Settle(), notice => Assert.IsType<MessageSetAside>(notice));
    }

    private static Action<BasicProperties> Stamp(string text) =>
        label => label.Headers = new Dictionary<string, object?> { [Envelope.SubmittedAtHeader] = text };
}
