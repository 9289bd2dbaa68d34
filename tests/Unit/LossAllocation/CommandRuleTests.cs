using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

/// <summary>What an operator's command may name, and when it may be given.</summary>
public sealed class CommandRuleTests
{
    private static readonly LossEvent Event = new("e", Division.GSD, Given.FirstDay, "A");

    [Theory]
    [InlineData("NoDivision")]
    [InlineData(null, Division.GSD, Division.MBSD)]
    [InlineData("DuplicateDivision", Division.GSD, Division.MBSD, Division.GSD)]
    public void At_least_one_Division_is_named_and_each_once(string? reason, params Division[] divisions) =>
        Assert.Equal(reason, NamedDivisions.UnlessEachOnce(divisions)?.Reason);

    [Theory]
    [InlineData("e", Division.GSD, null)]
    [InlineData("e", Division.MBSD, "EventNotInDivision")]
    [InlineData("e", Division.NSCC, "NotAFiccDivision")]
    [InlineData("x", Division.GSD, "UnknownEvent")]
    public void An_event_must_have_been_announced_in_the_Division(string id, Division division, string? reason) =>
        Assert.Equal(reason, LossEvent.Named(id, division, [Event]).Refusal?.Reason);

    [Theory]
    [InlineData(0, 0, null, "NothingWaiting")]
    [InlineData(0.01, 0, null, "2026-03-02")]
    [InlineData(0.01, 0, "2026-04-06", "NothingWaiting")]
    [InlineData(0.01, 0.01, null, "PeriodNotNamed")]
    [InlineData(0.01, 0.01, "2026-04-06", "2026-04-06")]
    public void A_round_opens_early_in_the_one_Period_where_a_loss_waits(decimal march, decimal april, string? named, string answer)
    {
        Loss[] losses = [Given.Loss(march), Given.Loss(april, 2) with { Period = new(2026, 4, 6) }];

        var period = EarlyRound.Period(Division.GSD, named is null ? null : Days.Of(named), losses);

        Assert.Equal(answer, period.Refusal?.Reason ?? period.Value.Iso());
    }

    [Theory]
    [InlineData("2026-03-05 17:00", "NothingOverdue")]
    [InlineData("2026-03-05 17:00:01", null)]
    public void The_Corporation_may_proceed_against_a_member_only_after_the_close_of_the_due_date(string at, string? reason) =>
        Assert.Equal(reason, FailureToPay.Overdue("B", [Notice()], Script.Time(at)).Refusal?.Reason);

    [Theory]
    [InlineData(0, "NoDeposit")]
    [InlineData(0.01, "59.99")]
    public void What_a_deposit_leaves_unpaid_can_be_charged_to_the_members_default(decimal applied, string answer)
    {
        var paid = FailureToPay.FromDeposit(Money.Dollars(applied), Division.GSD, "B", [Notice()], Script.Time("2026-03-06 09:00"));

        Assert.Equal(answer, paid.Refusal?.Reason ?? FailureToPay.ChargeToDefault(paid.Value.Single().Charge).Defaulted.Plain());
    }

    [Theory]
    [InlineData("A", null)]
    [InlineData(null, "NotADefault")]
    public void Unpaid_notices_are_charged_only_to_an_event_with_a_defaulter(string? defaulter, string? reason) =>
        Assert.Equal(reason, FailureToPay.DefaulterIn(Event with { Defaulter = defaulter }).Refusal?.Reason);

    [Theory]
    [InlineData("2026-03-01", 0, "DateTooEarly")]
    [InlineData("2026-03-02", 0, null)]
    [InlineData("2026-03-02", 0.01, "LossesWaiting")]
    public void Net_amounts_are_due_today_or_later_and_wait_for_every_loss(string dueOn, decimal waiting, string? reason) =>
        Assert.Equal(reason, NetAmount.CheckReady(Days.Of(dueOn), Given.FirstDay, [], [Given.Loss(waiting)])?.Reason);

    [Fact]
    public void A_member_has_a_net_amount_only_if_it_reported_has_a_deposit_or_owes() => Assert.Equal(
        [null, "0", "0.01", "-60"],
        new[]
        {
            NetAmount.Of("B", null, Money.Zero, []),
            NetAmount.Of("B", Money.Zero, Money.Zero, []),
            NetAmount.Of("B", null, new(1), []),
            NetAmount.Of("B", null, Money.Zero, [Notice()]),
        }.Select(net => net?.Amount.Plain()));

    private static Charge Notice() => Given.Period("B=100").Allocate(Given.Tuesday, Given.Loss(60)).Period.Charges.Single();
}
