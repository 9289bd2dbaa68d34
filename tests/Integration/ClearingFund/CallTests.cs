using Backstop.Cli.Output;
using Backstop.Cli.Story;

namespace Backstop.Tests.Integration.ClearingFund;

public sealed class CallTests(TestServers servers) : FundTest(servers)
{
    [Fact]
    public async Task A_morning_call_is_met_at_the_deadline_or_reported_once_and_an_operator_can_give_more_time()
    {
        await Members("A=1000000 B=1000000 C=1000000");
        var morning = await RunTo("2026-01-06 09:00");
        var extended = await Gsd("01-06 09:10", "ExtendDepositDeadline", "member: C, to: '2026-01-06T11:00:00-05:00', by: risk-desk");
        await Gsd("01-06 09:20", "DepositCash", "member: B, amount: 400000");
        var inTime = await Gsd("01-06 09:30", "DepositCash", "member: A, amount: 1000000");
        var atTen = await RunTo("2026-01-06 10:00");
        var tooLate = await Gsd("01-06 10:05", "ExtendDepositDeadline", "member: B, to: '2026-01-06T11:00:00-05:00', by: risk-desk");
        var later = await RunTo("2026-01-09 10:00");
        var late = await Gsd("01-09 10:00", "DepositCash", "member: B, amount: 600000");

        Assert.Equal(
            3,
            morning.OfType<DepositCalled>()
                .Count(call => call.Amount.Plain() == "1000000" && call.DueAt == Script.Time("2026-01-06 09:30")));
        Assert.Equal("1000000", morning.OfType<FundStatement>().First().Due.Single().Amount.Plain());
        Assert.Equal(("risk-desk", false), (extended.One<DepositDeadlineExtended>().By, inTime.One<DepositCallMet>().Late));
        Assert.Equal(("B", "600000"), (atTen.One<DepositCallMissed>().Member, atTen.One<DepositCallMissed>().Amount.Plain()));
        Assert.Equal(("NoOpenCall", "C"), (tooLate.Reason(), later.One<DepositCallMissed>().Member));
        Assert.Empty(later.OfType<DepositCalled>());
        Assert.True(late.One<DepositCallMet>().Late);
    }

    [Fact]
    public async Task A_price_fall_after_the_deadline_waits_for_an_operator_and_a_missing_price_is_never_zero()
    {
        await Members("A=1000000");
        await Deposits("A=100000");
        await PriceT("01-05 10:00");
        await Gsd("01-05 10:00", "PledgeSecurity", "member: A, security: T, par: 1000000");

        var fall = await PriceT("01-06 11:00", "90");
        var called = await Decide("01-06 11:30", 1);
        var nothingMore = await Gsd("01-06 11:40", "CallDepositIntraday", "member: A, by: risk-desk");
        var missing = await PriceT("01-07 11:00", "null");
        var morning = await RunTo("2026-01-08 09:00");
        foreach (var (on, answer) in new[] { ("false", "Refused"), ("true", "CollateralRefusalSet"), ("false", "CollateralRefusalSet") })
        {
            var set = await Gsd("01-08 10:00", "SetCollateralRefusal", $"class: Treasury, refused: {on}, by: risk-desk");
            Assert.Equal(answer, Assert.Single(set).GetType().Name);
        }

        await Gsd("01-08 10:00", "SetCollateralRefusal", "class: Treasury, refused: true, by: risk-desk");
        var refused = await Gsd("01-08 10:05", "PledgeSecurity", "member: A, security: T, par: 1");
        await Send("2026-01-08 11:00", "ImportConcentrationLimits: {rows: [{class: Treasury, percent: 50}]}");
        await Gsd("01-08 11:05", "SetDepositForm", "member: A, cashPercent: 20, by: legal");
        var ordered = await Gsd("01-08 11:10", "CallDepositIntraday", "member: A, by: risk-desk");

        Assert.Equal(FundDecisionKind.IntradayCall, fall.One<FundDecisionNeeded>().Kind);
        Assert.Equal(
            ("18000", Script.Time("2026-01-06 12:30")), (called.One<DepositCalled>().Amount.Plain(), called.One<DepositCalled>().DueAt));
        Assert.Equal(("NothingToCall", "T"), (nothingMore.Reason(), missing.One<CollateralPriceMissing>().Security));
        Assert.Equal((90m, "982000"), (morning.One<CollateralPriceStale>().Price, morning.One<FundStatement>().ActualDeposit.Plain()));
        Assert.Equal("SecurityRefused", refused.Reason());
        Assert.Equal(("382000", "100000"), (ordered.One<DepositCalled>().Amount.Plain(), ordered.One<DepositCalled>().InCash.Plain()));
        Assert.Equal(2, ordered.One<FundDecisionLapsed>().Decision);

        var shown = new StringWriter();
        FundViews.Show(new Terminal(shown), await Statement("01-08 11:20", "A"));
        Assert.Matches(@"T +\$1,000,000.00 +90 +\$900,000.00 +2 +\$882,000.00", shown.ToString());
        Assert.Matches(@"Cash +\$200,000.00 +\$100,000.00 +NOT MET", shown.ToString());
        Assert.Contains("$382,000.00 is over the concentration limits", shown.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_watch_list_ends_MBSDs_de_minimis_and_its_measures_are_called()
    {
        await Members("A=2100000", Division.MBSD);
        await Send(Start, "DepositCash: {division: MBSD, member: A, amount: 2000000}");
        Assert.Empty((await RunTo("2026-01-06 10:00")).OfType<DepositCalled>());

        await Send("2026-01-06 10:00", "SetWatchList: {division: MBSD, member: A, listed: true}");
        var morning = await RunTo("2026-01-07 09:00");
        var more = await Send("2026-01-07 09:00", "SetWatchListMeasure: {division: MBSD, member: A, measure: MoreDeposit, amount: 7}");
        var intraday =
            await Send("2026-01-07 13:00", "SetWatchListMeasure: {division: MBSD, member: A, measure: CallIntradayVar, amount: 500}");

        var call = intraday.One<DepositCalled>();
        Assert.Equal(("100000", "7"), (morning.One<DepositCalled>().Amount.Plain(), more.One<DepositCalled>().Amount.Plain()));
        Assert.Equal((DepositCallKind.IntradayVar, "500", Script.Time("2026-01-07 14:00")), (call.Kind, call.Amount.Plain(), call.DueAt));
    }
}
