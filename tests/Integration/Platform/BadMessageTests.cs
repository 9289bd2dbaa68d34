namespace Backstop.Tests.Integration.Platform;

public sealed class BadMessageTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task A_command_with_a_wrong_field_gets_one_refusal_and_no_amount_is_read_as_zero()
    {
        await Members("A=100");
        (string Fields, string Reason)[] cases =
        [
            (""" "member": "A", "amount": "" """, "InvalidAmount"),
            (""" "member": "A", "amount": null """, "InvalidAmount"),
            (""" "member": "A", "amount": "1,50" """, "InvalidAmount"),
            (""" "member": "A", "amount": 1.005 """, "SubCentAmount"),
            (""" "member": "A", "amount": "-1" """, "NegativeAmount"),
            (""" "member": "A" """, "MissingField"),
            (""" "member": "A\u0000", "amount": 1 """, "InvalidField"),
            (""" "member": "'; drop table inbox; --", "amount": 1 """, "UnknownMember"),
        ];
        var good = """ "member": "A", "amount": 7, "fromALaterRelease": true """;
        var bodies = cases.Select(each => each.Fields).Append(good)
            .Select(fields => RawBroker.Envelope("DepositCash", $$"""{"division": "GSD", {{fields}}}"""));

        await RawBroker.Publish(Broker, Book.ExchangeOf(typeof(DepositCash))!, [.. bodies]);

        var notices = await Settle();
        Assert.Equal(cases.Select(each => each.Reason), notices.OfType<Refused>().Select(refused => refused.Reason));
        Assert.Equal("7", notices.One<CashDeposited>().Balance.Plain());
    }

    [Fact]
    public async Task A_message_that_cannot_be_read_is_set_aside_with_an_alert_and_blocks_nothing()
    {
        await Members("A=100");
        string[] unreadable = ["", "{not json", "[1]", """{"message": {}}""", RawBroker.Envelope("Mystery", "{}"), "\"\\ud800\""];

        await RawBroker.Publish(Broker, Book.ExchangeOf(typeof(DepositCash))!, unreadable);
        await Publish("2026-03-02 10:00", "DepositCash: {division: GSD, member: A, amount: 7}");

        var notices = await Settle();
        var kept = await BrokerTools.Errors(Broker, Book, replay: false, Cancel);
        Assert.Equal("7", notices.One<CashDeposited>().Balance.Plain());
        Assert.Equal(notices.OfType<MessageSetAside>().Select(alert => alert.Cause), kept.Select(message => message.Cause));
        Assert.Equal(unreadable, kept.Select(message => System.Text.Encoding.UTF8.GetString(message.Body)));
        Assert.Contains("no message named Mystery", kept[4].Cause, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_type_declared_on_another_types_exchange_is_set_aside_even_when_it_is_replayed()
    {
        await Members("A=100");
        var disguised = RawBroker.Envelope("CeaseToAct", """{"event": "e", "member": "A", "divisions": ["GSD"]}""");

        await RawBroker.Publish(Broker, Book.ExchangeOf(typeof(TradeSubmitted))!, disguised);
        await RawBroker.Publish(Broker, Book.ExchangeOf(typeof(GiveTerminationNotice))!, disguised);
        var first = await Settle();
        await BrokerTools.Errors(Broker, Book, replay: true, Cancel);
        var second = await Settle();

        Assert.Equal(4, first.Count + second.Count);
        Assert.All(
            first.Concat(second),
            notice => Assert.Contains("may not come through", Assert.IsType<MessageSetAside>(notice).Cause, StringComparison.Ordinal));
    }
}
