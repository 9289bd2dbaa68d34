namespace Backstop.Tests.Integration.Margin;

public sealed class MarginRunTests(TestServers servers) : MarginBookTest(servers)
{
    [Fact]
    public async Task A_missing_price_or_account_stops_the_members_requirement_until_the_day_is_run_again()
    {
        await OpenMarket();
        await Send(Start, "ImportRequiredDeposits: {rows: [{division: MBSD, member: B, date: 2026-01-02, amount: 90, legalRisk: 7}]}");
        await Send(
            Start,
            "ImportAccounts: {rows: [{account: A1, member: A, kind: Dealer, specialCharge: 5}, {account: A2, member: A, kind: Dealer}]}");
        await Send($"{Monday} 10:00", Trade("1", more: ", buyerAccount: A1"));
        await Send(
            $"{Monday} 10:00",
            Trade("2", seller: "C", more: ", buyerAccount: A2, sellerAccount: C9").Replace("security: X", "security: Y"));

        var first = await Close(trades: 2);
        await Send($"{Monday} 21:10", MarginMarket.Security(id: "Y"));
        await Send($"{Monday} 21:10", "ImportAccounts: {rows: [{account: C9, member: C, kind: Dealer, cashObligation: -100}]}");
        var again = await Send($"{Monday} 21:20", $"RunMargin: {{date: {Monday}}}");

        Assert.Equal(
            ["A2 MissingMarketData", "C UnknownAccount"],
            first.OfType<MarginNotCalculated>().Select(each => $"{each.Account} {each.Reason}"));
        Assert.Equal("B=500007", Required(first));
        Assert.Equal("A=1000005 B=500007 C=499900", Required(again));
        Assert.Equal("NotTheLastClosedDay", (await Send($"{Monday} 21:30", "RunMargin: {date: 2026-01-02}")).Reason());
    }

    [Fact]
    public async Task Running_the_last_close_again_keeps_an_intraday_raise()
    {
        await OpenMarket();
        await Send($"{Monday} 10:00", Trade("1"));
        await Close(trades: 1);
        await Send("2026-01-06 11:00", MarginMarket.Security(price: 99.9m));
        var raised = await Send("2026-01-06 12:00", "RunMargin: {member: A, raiseDeposit: true}");
        await Send("2026-01-06 13:00", MarginMarket.Security());

        var again = await Send("2026-01-06 13:00", $"RunMargin: {{date: {Monday}, member: A}}");

        Assert.True(again.One<MarginCalculated>().Required < raised.One<MarginRequirementSet>().Amount);
        Assert.Equal(Required(raised), Required(again));
    }

    [Fact]
    public async Task An_intraday_run_can_only_raise_the_deposit_and_an_adjustment_holds_until_its_date()
    {
        await OpenMarket();
        await Send(Start, "DepositCash: {division: MBSD, member: A, amount: 500000}");
        await Send($"{Monday} 10:00", Trade("1"));
        await Send($"{Monday} 10:00", Trade("2", buyer: "C"));
        await Close(trades: 2);
        await Send("2026-01-06 11:00", MarginMarket.Security(price: 99.9m));
        await Send(
            "2026-01-06 11:00", "AdjustMargin: {account: A, component: SpecialCharge, amount: 11, reason: watch, until: 2026-01-06}");
        await Send("2026-01-06 11:00", "SetMarginModel: {model: Historical}");

        var looked = await Send("2026-01-06 12:00", "RunMargin: {member: B}");
        var raised = await Send("2026-01-06 12:00", "RunMargin: {raiseDeposit: true}");
        await Send("2026-01-07 08:00", "SetMarginModel: {model: Scaled}");
        var nextDay = (await Send("2026-01-07 08:00", "RunMargin: {member: A}")).One<MarginCalculated>();

        Assert.Equal(("B=799000", ""), (Figures(looked, each => each.Required), Required(looked)));

        // A and C hold the same, but C missed the morning's call.
        Assert.Equal("A=99500 B=0 C=149250", Figures(raised, each => each.Differential));
        Assert.Equal("A=699011 C=748750", Required(raised));
        Assert.All(raised.OfType<MarginRequirementSet>(), set => Assert.Equal(Script.Day("2026-01-06"), set.From));
        Assert.Equal((Money.Zero, VarModel.Scaled), (nextDay.SpecialCharge, nextDay.Model));
        Assert.Contains(nextDay.Warnings, warning => warning.Contains("X's is from 2026-01-06"));
        Assert.Equal(
            "UnknownAccount",
            (await Send("2026-01-07 08:00", "AdjustMargin: {account: Z, component: ValueAtRisk, amount: 1, reason: r}")).Reason());
    }

    [Fact]
    public async Task Three_losses_above_VaR_bring_a_Coverage_Component_once_their_three_days_have_passed()
    {
        await OpenMarket();
        await Send($"{Monday} 10:00", Trade("1"));
        var runs = new List<string> { Figures(await Close(trades: 1), each => each.CoverageComponent) };
        foreach (
            var (day, percent) in new[]
            {
                ("2026-01-06", 4m),
                ("2026-01-07", 4m),
                ("2026-01-08", 4.5m),
                ("2026-01-09", 4.4m),
                ("2026-01-12", 4.3m),
            })
        {
            await Send($"{day} 18:00", new ImportYields { Rows = [MarginMarket.Curve(Script.Day(day), percent)] });
            runs.Add(Figures(await Close(trades: 0, day), each => each.CoverageComponent));
        }

        Assert.Equal([.. Enumerable.Repeat("A=0 B=0", 5), "A=1000000 B=0"], runs);
    }

    [Fact]
    public async Task An_import_is_all_or_nothing_and_a_second_one_changes_nothing()
    {
        await OpenMarket();
        var day = Script.Day("2026-01-06");
        Command[] tables =
        [
            new ImportYields { Rows = [MarginMarket.Curve(day, 4)] },
            MarginMarket.Security(id: "Y"),
            new ImportPriceIndexes { Rows = [new() { Index = "I", Date = day, Level = 100 }] },
            new ImportAccounts { Rows = [new() { Account = "1", Member = "A", Kind = MarginAccountKind.Dealer }] },
        ];

        Assert.Equal(
            "YieldsNotInPercent",
            (await Send(Start, new ImportYields { Rows = [MarginMarket.Curve(day, 4), MarginMarket.Curve(day.AddDays(1), 410)] }))
                .Reason());
        Assert.Equal("YieldsNotInPercent", (await Send(Start, new ImportYields { Rows = [MarginMarket.Curve(day, 0.04m)] })).Reason());
        Assert.Equal(
            "DuplicateRow",
            (await Send(Start, new ImportYields { Rows = [MarginMarket.Curve(day, 4), MarginMarket.Curve(day, 4)] })).Reason());
        Assert.Equal("InvalidSecurity", (await Send(Start, MarginMarket.Security(price: 0))).Reason());
        foreach (var table in tables)
        {
            Assert.Equal(
                (1, 0), ((await Send(Start, table)).One<TableImported>().Changed, (await Send(Start, table)).One<TableImported>().Changed));
        }

        Assert.Equal("AccountTaken", (await Send(Start, "ImportAccounts: {rows: [{account: '1', member: B, kind: Dealer}]}")).Reason());
        Assert.Equal(
            "InvalidAggregate",
            (await Send(Start, "ImportAccounts: {rows: [{account: '2', member: A, kind: Broker, aggregate: '1'}]}")).Reason());
    }
}
