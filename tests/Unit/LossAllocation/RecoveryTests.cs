using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

public sealed class RecoveryTests
{
    private static readonly LossEvent Event = new("e", Division.GSD, Given.FirstDay, "A");

    [Theory]
    [InlineData(50, "0", "", "0")]
    [InlineData(100, "0", "B=30 C=10 CORPORATION=10", "0")]
    [InlineData(49.99, "0.01", "", "0")]
    [InlineData(550.01, "0", "B=300 C=100 CORPORATION=100", "0.01")]
    public void A_recovery_first_reduces_what_waits_then_credits_those_charged_and_never_more(
        decimal amount, string waits, string credits, string surplus)
    {
        var allocated = Given.Period("B=300 C=100").Allocate(Given.Tuesday, Given.Loss(450) with { Contribution = Money.Dollars(100) });

        var recovery = Recovery.Apply(Money.Dollars(amount + 7), Money.Dollars(7), Event, allocated.Losses, allocated.Period.Charges).Value;

        Assert.Equal((waits, credits, surplus), (recovery.Losses.Single().Waiting.Plain(), Credits(recovery), recovery.Surplus.Plain()));
    }

    [Fact]
    public void A_second_recovery_goes_by_what_each_has_not_yet_got_back()
    {
        var allocated = Given.Period("B=100 C=100").Allocate(Given.Tuesday, Given.Loss(200));
        var lossEvent = Event with { Credited = Event.Credited.Add("B", Money.Dollars(75)) };

        Assert.Equal(
            "B=10 C=40",
            Credits(Recovery.Apply(Money.Dollars(50), Money.Zero, lossEvent, allocated.Losses, allocated.Period.Charges).Value));
    }

    [Fact]
    public void A_payment_meets_notices_in_the_order_they_fall_due()
    {
        var charges = Given.Period("B=100").Allocate(Given.Tuesday, Given.Loss(30)).Then("2026-03-05 10:00", Given.Loss(30, 2))
            .Period.Charges;

        var parts = Payments.Apply(Money.Dollars(40), "B", charges.Reverse(), null).Value;

        Assert.Equal(["e/GSD/1 0", "e/GSD/2 20"], parts.Select(part => $"{part.Charge.Loss} {part.Charge.Outstanding.Plain()}"));
    }

    [Fact]
    public void Interest_to_reapply_is_simple_actual_over_360_at_the_average_Federal_Funds_Rate_plus_one_percent()
    {
        var history = Given.Period("B=1000000 C=3000000").Allocate(Given.Tuesday, Given.Loss(6_000_000)).Withdraw("B", "2026-04-01")
            .Then("2026-03-11 09:00");
        var (period, today) = (history.Period, new DateOnly(2026, 5, 1));
        var rates = Days.From(Given.FirstDay, today.AddDays(-1)).ToDictionary(day => day, day => day.Month == 3 ? 4.33m : 3.08m);
        var record = new DivisionRecord(
            new Dictionary<DateOnly, IReadOnlyList<LiableMember>> { [period.FirstDay] = period.Members },
            history.Losses,
            period.Charges,
            period.Withdrawals);

        var quote = Reapplication.Quote(period.Withdrawals[0], record, rates, today, Rulebook.AsFiled).Value;

        // A quarter of round 2's $2 million, for 60 days at an average of 3.705 percent plus 1.
        Assert.Equal(("500000", "3920.83"), (quote.Avoided.Plain(), quote.Interest.Plain()));
    }

    [Fact]
    public void FREDs_Federal_Funds_download_is_read_as_it_comes()
    {
        var folder = Environment.GetEnvironmentVariable("BACKSTOP_TEST_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "BACKSTOP_TEST_DATA does not name a folder with FRED's downloads.");

        var rows = Backstop.Tables.KnownTables.FederalFunds.Read(Path.Combine(folder!, "fred_DFF_1954_2026-07.csv")).Rows;

        Assert.Equal(Days.From(new(1954, 7, 1), rows[^1].Date), rows.Select(row => row.Date));
        Assert.Equal(1.13m, rows[0].Percent);
        Assert.Null(Reapplication.CheckRates(rows.Select(row => (row.Date, row.Percent))));
    }

    private static string Credits(Recovery recovery) =>
        string.Join(' ', recovery.Credits.Select(credit => $"{credit.Party}={credit.Amount.Plain()}"));
}
