namespace Backstop.Tests.Integration.Margin;

/// <summary>What happens to a figure when its day is run again, or its inputs come late or are changed.</summary>
public sealed class CorrectionTests(TestServers servers) : MarginBookTest(servers)
{
    private const string Tuesday = "2026-01-06";

    [Theory]
    [InlineData($"{Tuesday} 08:59", "A=0 B=300000 C=300000")]
    [InlineData($"{Tuesday} 09:00", "A=500000 B=1000000 C=500000")]
    public async Task A_day_that_is_run_again_keeps_what_settled_once_the_next_had_opened(string settledAt, string figures)
    {
        await OpenMarket();
        await Send($"{Monday} 10:00", Trade("whole"));
        await Send($"{Monday} 10:00", Trade("part", buyer: "C"));
        await Close(trades: 2);
        await Send(settledAt, "TradeSettled: {trade: whole}");
        await Send(settledAt, "NotifySettlement: {trade: part, member: B, par: 40000000}");
        await Send(settledAt, "NotifySettlement: {trade: part, member: C, par: 40000000}");
        await Send($"{Tuesday} 09:05", Trade("new", day: Tuesday));
        await Send($"{Tuesday} 09:05", MarginMarket.Security());

        var again = await Send($"{Tuesday} 09:10", $"RunMargin: {{date: {Monday}}}");

        Assert.Equal(figures, Figures(again));
        Assert.Contains(
            $"The prices of 1 of its securities are from a later day; X's is from {Tuesday}.",
            again.OfType<MarginCalculated>().Last().Warnings);
        Assert.Equal("A=500000 B=800000 C=300000", Figures(await Send($"{Tuesday} 09:15", "RunMargin: {}")));
    }

    [Fact]
    public async Task A_day_that_an_early_stamped_trade_completes_is_margined_as_of_its_close()
    {
        await OpenMarket();
        await Send($"{Monday} 09:30", Trade("settled"));
        await Send($"{Monday} 15:00", "TradeSettled: {trade: settled}");
        (await Close(trades: 2)).One<TradingDayIncomplete>();

        await Publish($"{Monday} 10:00", Trade("delayed", buyer: "C"));

        Assert.Equal("B=500000 C=500000", Figures(await Settle()));
    }

    [Fact]
    public async Task A_raise_after_the_close_also_raises_what_the_close_set_and_running_it_again_keeps_that()
    {
        await OpenMarket();
        await Send($"{Monday} 10:00", Trade("1"));
        await Close(trades: 1);
        await Send($"{Monday} 22:00", MarginMarket.Security(price: 99.9m));

        var raised = await Send($"{Monday} 22:00", "RunMargin: {member: A, raiseDeposit: true}");
        await Send($"{Monday} 22:30", MarginMarket.Security());
        var again = await Send($"{Monday} 22:30", $"RunMargin: {{date: {Monday}, member: A}}");
        var morning = await RunTo($"{Tuesday} 09:00");

        Assert.Equal([Monday, Tuesday], raised.OfType<MarginRequirementSet>().Select(set => set.From.Iso()));
        Assert.Equal(("A=599500 A=599500", "A=599500"), (Required(raised), Required(again)));
        Assert.Equal("599500", morning.OfType<FundStatement>().Single(each => each.Member == "A").Required?.Plain());
    }

    [Fact]
    public async Task A_file_with_one_tenor_or_none_takes_no_yield_away()
    {
        await OpenMarket();
        var history = MarginMarket.History(Script.Day(Monday)).Rows;
        var twoYears = new ImportYields
        {
            Rows = [.. history.Select((row, age) => row with { Percents = age < 10 ? [] : [new() { Months = 24, Value = 3 }] })],
        };
        await Send($"{Monday} 10:00", Trade("1"));

        var (first, second) = (await Send($"{Monday} 11:00", twoYears), await Send($"{Monday} 11:00", twoYears));

        Assert.Equal((270, 0), (first.One<TableImported>().Changed, second.One<TableImported>().Changed));
        Assert.Equal("A=500000 B=500000", Figures(await Close(trades: 1)));
    }

    [Fact]
    public async Task A_corrected_yield_corrects_the_back_test_that_it_completed()
    {
        await OpenTheDayOfALoss();

        await Send("2026-01-08 21:10", new ImportYields { Rows = [MarginMarket.Curve(Script.Day("2026-01-08"), 4.2m)] });
        var again = await Send("2026-01-08 21:10", "RunMargin: {date: 2026-01-08}");

        Assert.Equal("A=500000 B=0", Figures(again, each => each.CoverageComponent));
    }

    [Fact]
    public async Task An_account_that_is_only_renamed_keeps_its_history_and_one_that_is_split_cannot_lose_an_adjustment()
    {
        const string At = "2026-01-08 21:10";
        await OpenTheDayOfALoss();
        await Send(At, "AdjustMargin: {account: A, component: SpecialCharge, amount: 7, reason: watch}");

        var taken = await Send(At, "ImportAccounts: {rows: [{account: A, member: B, kind: Dealer}]}");
        var split =
            await Send(At, "ImportAccounts: {rows: [{account: A1, member: A, kind: Dealer}, {account: A2, member: A, kind: Dealer}]}");
        await Send(At, "ImportAccounts: {rows: [{account: A1, member: A, kind: Dealer}]}");
        var joined = await Send(At, """
            ImportAccounts: {rows: [
              {account: A1, member: A, kind: Dealer, aggregate: ALL}, {account: A2, member: A, kind: Dealer, aggregate: ALL}]}
            """);
        var margin = (await Send(At, "RunMargin: {date: 2026-01-08, member: A}")).One<MarginCalculated>();

        Assert.Equal(("AccountTaken", "AdjustmentStands"), (taken.Reason(), split.Reason()));
        Assert.Equal("ALL", Assert.Single(joined.One<TableImported>().Workings!).Value);
        Assert.Equal(("ALL", "2000000", "7"), (margin.Account, margin.CoverageComponent.Plain(), margin.SpecialCharge.Plain()));
    }

    [Fact]
    public async Task A_leavers_deposit_waits_for_a_margined_trade_that_has_failed_to_settle()
    {
        await OpenMarket();
        await Send(Start, "DepositCash: {division: MBSD, member: A, amount: 500000}");
        await Send($"{Monday} 10:00", Trade("fail"));
        await Close(trades: 1);
        await Send($"{Tuesday} 10:00", "GrantApproval: {division: MBSD, member: A, approval: EarlyExit, until: 2026-01-31}");
        await Send($"{Tuesday} 10:00", "GiveTerminationNotice: {division: MBSD, member: A, desiredDate: 2026-01-07}");
        await Send($"{Tuesday} 10:00", "AcceptTermination: {division: MBSD, member: A}");

        var waiting = await RunTo("2026-01-09 10:00");
        await Send("2026-01-09 10:00", "TradeSettled: {trade: fail}");
        var later = await RunTo("2026-01-12 10:00");

        Assert.Equal([$"A trade that was to settle by {Monday} is still open."], waiting.One<DepositReturnWaiting>().WaitsFor);
        Assert.Empty(waiting.OfType<DepositReturnScheduled>());
        Assert.Equal(Script.Day("2026-01-09"), later.One<DepositReturnScheduled>().CountedFrom);
    }

    /// <summary>Monday's position loses $2,000,000 more than its VaR by Thursday, and one exception is enough.</summary>
    private async Task OpenTheDayOfALoss()
    {
        await OpenMarket();
        await Send(Start, $"SetParameter: {{name: margin.coverage-rank, from: {Monday}, value: 1}}");
        await Send($"{Monday} 10:00", Trade("1"));
        await Close(trades: 1);
        YieldRow[] days = [.. new[] { 4, 4, 4.5m }.Select((percent, day) => MarginMarket.Curve(Script.Day(Tuesday).AddDays(day), percent))];
        await Send("2026-01-08 18:00", new ImportYields { Rows = days });
        Assert.Equal("A=2000000 B=0", Figures(await Close(trades: 0, "2026-01-08"), each => each.CoverageComponent));
    }
}
