using System.Text.Json;
using System.Text.Json.Nodes;
using Backstop.Contracts;
using Backstop.Tests.Unit.Compatibility;
using Backstop.Wording;

namespace Backstop.Tests.Unit.Output;

public sealed class OutcomeTextTests
{
    private static readonly Guid Sent = Guid.NewGuid();
    private static readonly Guid Later = Guid.NewGuid();

    [Fact]
    public async Task A_failed_calculation_shows_in_the_outcome_of_the_command_that_set_it_off_that_day()
    {
        var (schedule, failed) = (A<CclfScheduleSet>(), A<LiquidityCalculationFailed>());

        Assert.Matches("^Partly done: .* failed .*Today", await Said<ScheduleCclfResets>(schedule, failed));
        Assert.Matches("^Partly done: .* failed ", await Said<SetCreditFacility>(A<CreditFacilitySet>(), failed));
        Assert.Matches("^Done: .* failed ", await Said<ImportNsccNeeds>(A<TableImported>(), failed));
        Assert.StartsWith("Done: ", await Said<ScheduleCclfResets>(schedule, failed with { IssuedAt = failed.IssuedAt.AddMonths(6) }));
        Assert.Contains(
            "The CCLF is $7.00 from 2026-03-02.",
            await Said<ScheduleCclfResets>(schedule, A<CclfSized>("""{"total": "7", "effectiveOn": "2026-03-02"}""")));
    }

    [Fact]
    public async Task Financing_says_how_much_was_financed_and_a_retry_that_finds_no_room_is_refused()
    {
        var (asked, repo) = (A<CclfFinancingRequired>(), A<CclfTransactionOpened>("""{"purchasePrice": "7"}"""));
        var left = A<CclfShortfall>("""{"amount": "3"}""");

        Assert.Equal("Done: All $7.00 is financed.", await Said<FinanceCclfDeliveries>(asked, repo));
        Assert.StartsWith("Partly done: $7.00 of $10.00 was financed.", await Said<FinanceCclfDeliveries>(asked, repo, left));
        Assert.StartsWith("Refused: $0.00 of $3.00 was financed.", await Said<FinanceCclfDeliveries>(left));
    }

    [Fact]
    public async Task A_close_is_done_once_its_day_is_run_again_but_not_by_an_intraday_run_or_a_later_day()
    {
        var (closed, failed) = (A<TradingDayClosed>(), A<MarginNotCalculated>());
        var figure = A<MarginCalculated>() with { CausedBy = Later, AsOf = closed.Date, Account = failed.Account, Intraday = false };
        var nextDay = closed with { CausedBy = Later, Date = closed.Date.AddDays(1) };

        Assert.StartsWith("Partly done: ", await Said<CloseTradingDay>(closed, failed, figure with { Intraday = true }));
        Assert.Matches("^Done: .* 1 of 1 account margined.$", await Said<CloseTradingDay>(closed, failed, figure));
        Assert.Matches("^Partly done: .* was given up", await Said<CloseTradingDay>(A<TradingDayIncomplete>(), nextDay));
        Assert.EndsWith("was only 2.", await Said<CloseTradingDay>(closed with { Expected = 2, Received = 60 }));
    }

    [Fact]
    public async Task What_is_left_to_happen_is_said()
    {
        Assert.EndsWith("No requirement changed.", await Said<RunMargin>(A<MarginCalculated>() with { Intraday = true }));
        Assert.Contains("$7.00 of trade T-1001 open. It takes both", await Said<CancelTrade>(A<TradeUpdated>("""{"openPar": "7"}""")));
        Assert.EndsWith("ends trade T-1001.", await Said<CancelTrade>(A<TradeUpdated>("""{"openPar": "0"}""")));
        Assert.Contains(
            "has $7.00 unpaid", await Said<PaySupplementalDeposit>(A<SupplementalDepositReceived>("""{"outstanding": "7"}""")));
    }

    private static async Task<string> Said<T>(params Notice[] notices)
    {
        var (name, owner) = (typeof(T).Name, Wire.HandlersOf(typeof(T))[0]);
        return $"{await CommandOutcomes.Of(new(Sent, name), new NoticeList([.. notices.Select(each => each with { Service = owner })]))}";
    }

    private static T A<T>(string fields = "{}")
        where T : Notice
    {
        var example = Examples.Of(typeof(T), everyField: false);
        foreach (var (name, value) in JsonNode.Parse(fields)!.AsObject())
        {
            example[name] = value!.DeepClone();
        }

        Notice notice = example.Deserialize<T>(Wire.Json)!;
        return (T)(notice with { CausedBy = Sent, IssuedAt = new(2026, 3, 2, 15, 0, 0, TimeSpan.Zero) });
    }
}
