using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

public sealed class WithdrawalTests
{
    private static readonly LossEvent Event = new("e", Division.GSD, Given.FirstDay, "A");

    [Theory]
    [InlineData("B", null, 60, true)]
    [InlineData("STRANGER", null, 60, false)]
    [InlineData("A", "2026-03-02", 60, false)]
    [InlineData("A", "2026-03-16", 60, false)]
    [InlineData("A", "2026-02-27", 60, true)]
    [InlineData("B", "2026-03-02", 60, true)]
    [InlineData("B", "2026-03-02", 0.01, true)]
    [InlineData("C", "2026-03-02", 0.01, false)]
    public void A_liable_member_may_withdraw_but_a_defaulter_only_if_it_was_charged_in_the_round(
        string member, string? defaultedIn, decimal loss, bool may)
    {
        var period = Given.Period("A=100 B=100 C=100").Allocate(Given.Tuesday, Given.Loss(loss)).Period;
        LossEvent[] events = defaultedIn is null ? [] : [new("own", Division.GSD, Days.Of(defaultedIn), member)];
        var charges = period.Charges.Where(charge => charge.Member == member);

        Assert.Equal(may, WithdrawalWindows.IsIn(member, period.Rounds[0], period.Members, events, charges));
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("2026-03-03 10:00:01", true)]
    [InlineData("2026-03-03 10:00", false)]
    public void A_withdrawal_stands_until_the_moment_that_it_is_voided(string? voidedAt, bool stands)
    {
        var given = Given.Period("B=100").Allocate(Given.Tuesday, Given.Loss(1)).Withdraw("B").Period.Withdrawals[0];

        Assert.Equal(stands, (given with { VoidedAt = voidedAt is null ? null : Script.Time(voidedAt) }).StandsAt(Given.Tuesday));
    }

    [Theory]
    [InlineData(0, 0, "50", "Waiting=50 Receivable=-50")]
    [InlineData(20, 0, "50", "Waiting=50 Receivable=-30 Cash=-20")]
    [InlineData(50, 30, "40", "Waiting=40 RecoveryCredits=10 Cash=-50")]
    public void A_cancelled_notice_is_repaid_and_waits_again_less_the_recovery_credit_that_rested_on_it(
        int paid, int credited, string waits, string lines)
    {
        var result = Given.Period("B=100").Allocate(Given.Tuesday, Given.Loss(150)).Then("2026-03-11 09:00");
        var later = result.Period.Charges[1] with { Id = Guid.NewGuid(), Paid = Money.Dollars(paid) };
        var lossEvent = credited == 0 ? Event : Event.Crediting("B", Money.Dollars(credited));

        var after = Cancellation.Of(later, result.Losses[0], lossEvent, [result.Period.Charges[0], later], Given.Tuesday);

        Assert.Equal((true, Money.Zero, waits), (after.Charge.Cancelled, after.Charge.Paid, after.Loss.Waiting.Plain()));
        Assert.Equal(later.Amount, after.Loss.Waiting + after.Loss.Recovered);
        Assert.Equal(Money.Dollars(credited), after.Event.Credited.Values.Sum() + after.Loss.Recovered);
        Assert.Equal(lines, string.Join(' ', after.Entry.Lines.Select(line => $"{line.Account}={line.Amount.Plain()}")));
    }

    [Theory]
    [InlineData(100, "2026-03-05 12:00")]
    [InlineData(100.01, "2026-03-03 10:00")]
    public void A_cancelled_amount_waits_from_its_cancelling_unless_the_loss_was_waiting_already(decimal loss, string since)
    {
        var result = Given.Period("B=100").Allocate(Given.Tuesday, Given.Loss(loss));

        var after = Cancellation.Of(result.Period.Charges[0], result.Losses[0], Event, [], Script.Time("2026-03-05 12:00"));

        Assert.Equal(Script.Time(since), after.Loss.WaitingSince);
    }

    [Theory]
    [InlineData(false, false, null)]
    [InlineData(true, false, "NotWithdrawn")]
    [InlineData(false, true, "NotWithdrawn")]
    public void Only_a_withdrawal_that_stands_and_is_not_yet_paid_for_can_be_paid_for(bool isVoid, bool isPaid, string? reason)
    {
        var given = Given.Period("B=100").Allocate(Given.Tuesday, Given.Loss(1)).Withdraw("B").Period.Withdrawals[0];
        given = given with { VoidedAt = isVoid ? Given.Tuesday : null, PaidToReapply = isPaid };

        Assert.Equal(reason, Reapplication.ToPayFor(Division.GSD, "B", [given]).Refusal?.Reason);
    }
}
