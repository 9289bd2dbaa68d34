using static Backstop.Contracts.OutcomeStatus;

namespace Backstop.Tests.Integration.Outsiders;

public sealed class OutcomeTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task A_publisher_learns_each_outcome_once_and_a_repeat_gets_the_first_ones()
    {
        await Members("A=100");
        await using var client = await AmqpClient.Connect(Broker, Book);
        Task<CommandOutcome> Deposit(string member, string id, string more = "") => client.Send(
            "DepositCash", $$"""{"division": "GSD", "member": "{{member}}", "amount": "7.50"{{more}}}""", label => label.MessageId = id);

        var taken = await Deposit("A", "1", """, "reference": "r" """);
        var refused = await Deposit("Z", "2");
        var reused = await Deposit("A", "1");
        CommandOutcome[] repeats =
        [
            await Deposit("A", "1", """, "reference": "r" """), await Deposit("Z", "2"), await Deposit("A", "1"),
            await Deposit("A", "3", """, "reference": "r" """),
        ];
        var shared = await client.Send("SetClosure", """{"calendar": "Ficc", "date": "2026-03-03", "closed": true}""");
        var afterwards = await client.Send("CeaseToAct", "", label => label.CorrelationId = "mine");

        var deposited = (await Settle()).One<CashDeposited>();
        Assert.Equal((Accepted, deposited.CausedBy, "r", false), (taken.Status, taken.CausedBy, taken.Reference, taken.Repeat));
        Assert.Equal(["Refused UnknownMember", "Refused MessageIdReused"], [Show(refused), Show(reused)]);
        Assert.Equal(["Accepted", "Refused UnknownMember", "Refused MessageIdReused", "Accepted"], repeats.Select(Show));
        Assert.All(repeats, repeat => Assert.True(repeat.Repeat));
        Assert.Equal(deposited.CausedBy, repeats[^1].CausedBy);
        Assert.Equal((Accepted, SetAside, "mine"), (shared.Status, afterwards.Status, client.CorrelationId));
    }

    [Fact]
    public async Task One_bad_trade_does_not_sink_its_batch_and_the_outcome_names_each_that_was_refused()
    {
        await Members("A=100 B=100");
        await using var client = await AmqpClient.Connect(Broker, Book);
        string[] trades =
        [
            Trade("good"), Trade("empty", par: "\"\""), Trade("null", par: "null"), Trade("comma", par: "\"1,50\""),
            Trade("stranger", buyer: "Z"), Trade("negative", par: "-5"), Trade("far", settles: "9999-12-31"), "7", Trade("last"),
        ];
        Task<CommandOutcome> Batch() =>
            client.Send("TradesSubmitted", $$"""{"trades": [{{string.Join(',', trades)}}]}""", label => label.MessageId = "batch");

        var (first, again) = (await Batch(), await Batch());
        var alone = await client.Send("TradeSubmitted", Trade("alone"), label => label.MessageId = null);
        var hopeless = await client.Send("TradesSubmitted", $$"""{"trades": [{{Trade("x", buyer: "Z")}}, {}]}""");

        Assert.Equal(
            [PartlyRefused, PartlyRefused, Accepted, OutcomeStatus.Refused], [first.Status, again.Status, alone.Status, hopeless.Status]);
        Assert.Equal(
            [
                " InvalidField",
                "comma InvalidAmount",
                "empty InvalidAmount",
                "far DateOutOfRange",
                "negative NegativeAmount",
                "null InvalidAmount",
                "stranger UnknownMember",
            ],
            first.Refusals.Select(each => $"{each.Trade} {each.Reason}").Order(StringComparer.Ordinal));
        Assert.Equal(first.Refusals, again.Refusals);
        Assert.Equal(9, (await Settle()).OfType<Contracts.Refused>().Count());
        Assert.Equal(
            ["alone", "good", "last"],
            await InDatabase(ServiceName.Membership, db => db.Query<string>("select id from trades order by 1")));
    }

    [Fact]
    public async Task An_outcome_waits_for_another_services_answer_and_one_left_to_an_operator_is_pending_until_it_is_decided()
    {
        await Members("A=1000000");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 1500000}");
        await Send(Start, "SetWatchList: {division: GSD, member: A, listed: true}");
        await using var treasury = await AmqpClient.Connect(Broker, Book);
        await using var desk = await AmqpClient.Connect(Broker, Book);

        var unknown = await desk.Send("DetermineLoss", """{"event": "none", "losses": [{"division": "GSD", "amount": 1}]}""");
        var asked = new[] { await Ask(), await Ask() };
        await Settle();
        var deciding = await desk.Send("DecideFundMatter", """{"decision": 1, "approve": true, "by": "risk"}""");
        var (decided, paid) = (await desk.NextOutcome(), await treasury.NextOutcome());
        await desk.Send("DecideFundMatter", """{"decision": 2, "approve": false, "by": "risk"}""");
        var declined = await treasury.NextOutcome();

        Assert.Equal(
            ["Refused UnknownEvent", "Pending", "Pending", "Pending", "Accepted", "Accepted", "Refused Declined"],
            new[] { unknown, asked[0], asked[1], deciding, decided, paid, declined }.Select(Show));
        Assert.Equal(asked.Select(each => each.CausedBy), [paid.CausedBy, declined.CausedBy]);

        Task<CommandOutcome> Ask() => treasury.Send("RequestExcessReturn", """{"division": "GSD", "member": "A", "cash": 250000}""");
    }

    [Fact]
    public async Task An_outcome_goes_only_to_a_queue_that_is_its_senders_own_and_a_full_one_holds_nothing_up()
    {
        await Members("A=100");
        var account = Uri.UnescapeDataString(Broker.UserInfo.Split(':')[0]);
        await using var own = await AmqpClient.Connect(Broker, Book, $"{Book.QueueOfClient(account)}.outcomes");
        string others = await own.Channel.QueueDeclareAsync(
            Book.QueueOfClient($"{account}2"), durable: false, exclusive: true, autoDelete: true, cancellationToken: Cancel);
        var full = await own.Channel.QueueDeclareAsync(
            "",
            false,
            true,
            true,
            new Dictionary<string, object?> { ["x-max-length"] = 0, ["x-overflow"] = "reject-publish" },
            cancellationToken: Cancel);
        const string Deposit = """{"division": "GSD", "member": "A", "amount": 1}""";

        foreach (var queue in new[] { Book.QueueOf(ServiceName.Membership), Book.Errors, others, full.QueueName })
        {
            await own.Publish("DepositCash", Deposit, label => (label.ReplyTo, label.UserId) = (queue, account));
        }

        await own.Publish("DepositCash", Deposit);
        await own.Send("DepositCash", Deposit, label => (label.UserId, label.MessageId) = (account, "vouched"));

        var notices = await Settle();
        Assert.Equal("vouched", own.CorrelationId);
        Assert.Equal(6, notices.Count);
        Assert.All(notices, notice => Assert.IsType<CashDeposited>(notice));
        Assert.Equal(0u, await own.Channel.MessageCountAsync(others, Cancel));
        Assert.Empty(await BrokerTools.Errors(Broker, Book, replay: false, Cancel));
        Assert.Equal(4, Services.Warnings.Count(line => line.Contains("gets no outcome", StringComparison.Ordinal)));
    }

    private static string Show(CommandOutcome outcome) =>
        string.Join(' ', outcome.Refusals.Select(each => each.Reason).Prepend($"{outcome.Status}"));

    private static string Trade(string id, string buyer = "A", string par = "5", string settles = "2026-01-06") => $$"""
        {"trade": "{{id}}", "division": "GSD", "buyer": "{{buyer}}", "seller": "B", "security": "X", "par": {{par}}, "price": 99.5,
         "tradeDate": "2026-01-05", "settlementDate": "{{settles}}"}
        """;
}
