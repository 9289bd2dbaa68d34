namespace Backstop.Tests.Integration.Platform;

public sealed class RepeatTests(TestServers servers) : SharedBookTest(servers)
{
    private const string At = "2026-03-02 10:00";

    [Fact]
    public async Task A_message_delivered_twice_acts_once_and_its_id_cannot_be_used_for_other_content()
    {
        await Members("A=100");
        var deposit = Script.Command(At, "DepositCash: {division: GSD, member: A, amount: 100}");
        var other = Script.Command(At, "DepositCash: {division: GSD, member: A, amount: 999}") with { MessageId = deposit.MessageId };

        Assert.Equal("100", (await Send(deposit)).One<CashDeposited>().Balance.Plain());
        Assert.Empty(await Send(deposit));
        Assert.Equal("MessageIdReused", (await Send(other)).Reason());
        Assert.Empty(await Send(other));

        // An equal command with no id in common is another command.
        Assert.Equal("200", (await Send(deposit with { MessageId = Guid.NewGuid() })).One<CashDeposited>().Balance.Plain());
    }

    [Fact]
    public async Task A_reference_makes_a_resend_harmless_however_it_is_written()
    {
        await Members("A=100");

        var first = await Send(At, "DepositCash: {division: GSD, member: A, amount: 100, reference: wire-7}");
        var resent = await Send(At, "DepositCash: {reference: wire-7, amount: 100.00, member: A, division: GSD}");
        var changed = await Send(At, "DepositCash: {division: GSD, member: A, amount: 101, reference: wire-7}");

        Assert.Equal("100", first.One<CashDeposited>().Balance.Plain());
        Assert.Empty(resent);
        Assert.Equal(("ReferenceReused", "wire-7"), (changed.Reason(), changed.One<Refused>().Reference));
    }

    [Fact]
    public async Task References_are_judged_in_order_among_trades_that_are_handled_together()
    {
        await Members("A=100 B=100");
        await Services.StopAsync(ServiceName.Membership);
        foreach (var (trade, reference) in new[] { ("T1", "z"), ("T1", "z"), ("T2", "z"), ("T3", "a") })
        {
            await Publish(At, Trades.Of(trade, "A", "B", settles: "2026-03-03", $", reference: {reference}"));
        }

        await Restart(ServiceName.Membership);

        var refused = Assert.IsType<Refused>(Assert.Single(await Settle()));
        Assert.Equal(("ReferenceReused", "T2"), (refused.Reason, refused.Trade));
        Assert.Equal(["T1", "T3"], await InDatabase(ServiceName.Membership, db => db.Query<string>("select id from trades order by id")));
    }

    [Fact]
    public async Task A_closure_reaches_every_service_even_if_one_of_them_has_seen_its_reference_on_another_command()
    {
        await Members("A=100");
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2025-09-30, amount: 0, reference: r1}");

        (await Send(Start, "SetClosure: {calendar: Ficc, date: 2026-03-05, closed: true, reference: r1}")).One<ClosureSet>();
        await ADefaults();

        Assert.Equal("2026-03-16", Notices.OfType<EventPeriodOpened>().Single().LastDay.Iso());
    }

    [Fact]
    public async Task An_event_id_or_a_trade_id_that_comes_again_changes_nothing_and_with_other_content_is_refused()
    {
        await Members("A=100 B=100 C=100");
        const string Trade =
            "trade: T1, division: GSD, buyer: B, seller: C, security: X, par: 5, tradeDate: 2026-03-02, settlementDate: 2026-03-03";
        await ADefaults();

        Assert.Empty(await Send(At, "CeaseToAct: {event: e, member: A, divisions: [GSD]}"));
        Assert.Equal("EventIdReused", (await Send(At, "CeaseToAct: {event: e, member: B, divisions: [GSD]}")).Reason());
        Assert.Equal("EventIdReused", (await Send(At, "DeclareNonDefaultLoss: {event: e, divisions: [GSD]}")).Reason());
        Assert.Empty(await Send(At, $"TradeSubmitted: {{{Trade}, price: 99.5}}"));
        Assert.Empty(await Send(At, $"TradeSubmitted: {{{Trade}, price: 99.50}}"));
        Assert.Equal("TradeIdReused", (await Send(At, $"TradeSubmitted: {{{Trade}, price: 99.6}}")).Reason());
        Assert.Equal(1, await InDatabase(ServiceName.Membership, db => db.One<long>("select count(*) from trades")));
    }

    [Fact]
    public async Task A_table_too_large_for_one_plain_message_loads_whole_and_a_second_time_changes_nothing()
    {
        var name = new string('n', 200);
        var rows = Enumerable.Range(0, 25_000).Select(number => new MemberRow
        {
            Division = Division.NSCC,
            Member = $"M{number}",
            Kind = MemberKind.Dealer,
            Tier = 1,
            Joined = new(2020, 1, 2),
            Name = name,
            Family = $"{name[..50]}{number}",
        });
        var import = new ImportMembers { Rows = [.. rows] };
        Assert.True(Envelope.Of(import).ToBytes().Length > 8 << 20);

        Assert.Equal(25_000, (await Send(At, import)).One<TableImported>().Changed);
        Assert.Equal(0, (await Send(At, import)).One<TableImported>().Changed);
        Assert.Equal(25_000, await InDatabase(ServiceName.Liquidity, db => db.One<long>("select count(*) from known_members")));
    }
}
