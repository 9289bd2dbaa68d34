using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

public sealed class RoundTests
{
    [Theory]
    [InlineData("A", "1: B=45 C=15")]
    [InlineData("B", "1: A=40 C=20")]
    [InlineData(null, "1: A=20 B=30 C=10")]
    public void Shares_go_by_Average_RFD_and_nobody_shares_in_its_own_default(string? defaulter, string charged) =>
        Assert.Equal(charged, Given.Period("A=200 B=300 C=100").Allocate(Given.Tuesday, Given.Loss(60, defaulter: defaulter)).Charged());

    [Fact]
    public void What_a_member_at_its_cap_cannot_take_is_spread_over_the_others_whose_workings_show_how_much_more()
    {
        var result = Given.Period("B=100/400 C=100").Allocate(Given.Tuesday, Given.Loss(300));

        Assert.Equal("1: B=200 C=100", result.Charged());
        Assert.Contains(
            result.Allocations[0].Charges[0].Workings,
            step => step.Step.StartsWith("Above your plain share", StringComparison.Ordinal) && step.Amount == Money.Dollars(50));
    }

    [Theory]
    [InlineData(400, false)]
    [InlineData(400.01, true)]
    public void A_round_is_full_only_when_a_loss_overflows_it(decimal loss, bool full)
    {
        var result = Given.Period("B=300 C=100").Allocate(Given.Tuesday, Given.Loss(loss));

        Assert.Equal(("1: B=300 C=100", full, full), (result.Charged(), result.Period.Rounds[0].IsFull, result.NextRoundAt is not null));
    }

    [Fact]
    public void A_full_round_stays_full_and_later_losses_wait_behind_the_one_that_overflowed()
    {
        var waiting =
            Given.Period("A=500 B=100").Allocate(Given.Tuesday, Given.Loss(110)).Then("2026-03-04 10:00", Given.Loss(5, 2, defaulter: "B"));

        Assert.Equal("", waiting.Charged());
        Assert.Equal("2: B=10 | 2: A=5", waiting.Then("2026-03-11 09:00").Charged());
    }

    [Theory]
    [InlineData("2026-03-10 17:00", "2026-03-11 09:00")]
    [InlineData("2026-03-10 17:00:01", null)]
    public void The_next_round_opens_at_nine_after_the_window_ends_or_at_once_if_it_has_ended(string overflowsAt, string? opensAt)
    {
        var result = Given.Period("B=100").Allocate(Given.Tuesday, Given.Loss(60)).Then(overflowsAt, Given.Loss(60, 2));

        Assert.Equal(opensAt, result.NextRoundAt is { } at ? NewYork.Display(at) : null);
        Assert.Equal(opensAt is null ? "1: B=40 | 2: B=20" : "1: B=40", result.Charged());
    }

    [Fact]
    public void A_notice_is_due_on_the_second_Business_Day_and_a_window_ends_on_the_fifth()
    {
        var allocation = Given.Period("B=100").Allocate(Script.Time("2026-05-22 16:00"), Given.Loss(1)).Allocations.Single();

        Assert.Equal(("2026-05-27", "2026-06-01"), (allocation.Charges[0].Charge.DueOn.Iso(), allocation.Round.WithdrawBy.Iso()));
    }

    [Fact]
    public void A_broker_pays_at_most_five_million_in_the_whole_Period()
    {
        var period = Given.Period("BROKER=3000000 C=3000000");
        period = period with { Members = [period.Members[0] with { BrokerLimit = Money.Dollars(5_000_000) }, period.Members[1]] };

        var second = period.Allocate(Given.Tuesday, Given.Loss(12_000_000)).Then("2026-03-11 09:00");

        Assert.Equal(("2: BROKER=2000000 C=3000000", "5000000"), (second.Charged(), second.Allocations[0].RoundCap.Plain()));
        Assert.Equal("3: C=1000000", second.Then("2026-03-19 09:00").Charged());
    }

    [Fact]
    public void No_notice_is_issued_for_zero_and_a_loss_that_nobody_is_left_to_take_is_unallocated()
    {
        var result = Given.Period("B=100 C=0").Allocate(Given.Tuesday, Given.Loss(130));
        var rest = result.Withdraw("B").Then("2026-03-11 09:00");

        Assert.Equal("1: B=100", result.Charged());
        Assert.Equal(("", "30", 1), (rest.Charged(), rest.Unallocated.Single().Amount.Plain(), rest.Period.Rounds.Count));
    }

    [Fact]
    public void A_member_that_withdraws_pays_in_that_round_up_to_its_cap_and_is_in_no_later_one() => Assert.Equal(
        "1: B=80 C=80 | 2: C=40",
        Given.Period("B=100 C=100").Allocate(Given.Tuesday, Given.Loss(40)).Withdraw("B").Then("2026-03-20 10:00", Given.Loss(200, 2))
            .Charged());

    [Fact]
    public void From_the_round_it_withdrew_in_its_cap_limits_all_it_pays_and_it_is_in_only_a_later_Periods_first_round()
    {
        var earlier = Given.Period("B=100 C=100").Allocate(Given.Tuesday, Given.Loss(260)).Then("2026-03-11 09:00").Withdraw("B").Period;
        var later = Given.Period("B=500 C=500", new(2026, 4, 6)) with { Charges = earlier.Charges, Withdrawals = earlier.Withdrawals };
        var at = Script.Time("2026-04-06 10:00");

        // Round 1's 100 stands apart. Round 2's 30 leaves 70 of its cap.
        var first = later.Allocate(at, Given.Loss(600, 2, at: at));

        Assert.Equal("1: B=70 C=500", first.Charged());
        Assert.Equal("2: C=30", first.Then("2026-04-14 09:00").Charged());
    }

    [Theory]
    [InlineData("2026-03-10 17:00", null, "2026-03-02")]
    [InlineData("2026-03-10 17:00", "2026-02-02", "2026-02-02")]
    [InlineData("2026-03-10 17:00:01", null, "2026-02-02")]
    [InlineData("2026-03-10 17:00:01", "2026-03-02", "NoWindowOpen")]
    [InlineData("2026-03-12 17:00:01", null, "NoWindowOpen")]
    public void A_withdrawal_belongs_to_the_earliest_open_window_unless_it_names_a_Period(string at, string? named, string period)
    {
        Round[] rounds =
        [
            Round.Open(new(2026, 2, 2), 3, Script.Time("2026-03-05 09:00"), Rulebook.AsFiled),
            Round.Open(Given.FirstDay, 1, Given.Tuesday, Rulebook.AsFiled),
        ];

        var chosen = WithdrawalWindows.Choose("B", Script.Time(at), named is null ? null : Days.Of(named), rounds, _ => true);

        Assert.Equal(period, chosen.Refusal?.Reason ?? chosen.Value.Period.Iso());
    }
}
