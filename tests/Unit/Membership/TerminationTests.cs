using Backstop.Membership.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Membership;

public sealed class TerminationTests
{
    private const string Given = "2024-04-01 10:00";

    [Theory]
    [InlineData("2024-05-14", "BeforeLastSettlement")]
    [InlineData("2024-05-15", null)]
    public void A_desired_date_may_not_be_before_the_last_settlement_date(string desired, string? reason) =>
        Assert.Equal(reason, Give(Firms.Of("A"), Firms.Notice(Given, desired)).Refusal?.Reason);

    [Theory]
    [InlineData("2024-04-01 10:00", "2024-04-01", null)]
    [InlineData("2024-03-01 10:00", "2024-03-31", "BeforeLastSettlement")]
    [InlineData("2024-04-01 10:01", "2024-04-30", "BeforeLastSettlement")]
    public void An_approval_counts_only_from_when_it_is_granted_until_its_last_day(string granted, string until, string? reason) =>
        Assert.Equal(
            reason, Give(Firms.Of("A").Approved(Approval.EarlyExit, granted, until), Firms.Notice(Given, "2024-05-01")).Refusal?.Reason);

    [Theory]
    [InlineData(MemberKind.Dealer, null)]
    [InlineData(MemberKind.ComparisonOnly, "NotANettingMember")]
    public void A_Netting_Member_that_only_leaves_the_Netting_System_need_not_wait_for_its_trades(MemberKind kind, string? reason) =>
        Assert.Equal(
            reason, Give(Firms.Of("A", kind), Firms.Notice(Given, "2024-05-01") with { Ends = TerminationScope.Netting }).Refusal?.Reason);

    [Fact]
    public void A_second_notice_is_refused_while_the_first_stands_but_not_once_it_is_void()
    {
        var (first, second) = (Firms.Notice(Given, "2024-06-03"), Firms.Notice(Given, "2024-06-04"));

        Assert.Equal("NoticeAlreadyGiven", Give(Firms.Of("A").With(first), second).Refusal?.Reason);
        Assert.False(Give(Firms.Of("A").With(first with { IsVoid = true }), second).IsRefused);
    }

    [Theory]
    [InlineData("2024-04-01 10:00", "2024-04-15")]
    [InlineData("2024-03-23 10:00", "2024-04-08")]
    public void A_notice_is_accepted_by_the_tenth_Business_Day_after_it(string given, string acceptBy) =>
        Assert.Equal(acceptBy, Termination.AcceptBy(Division.GSD, Firms.Notice(given, "2024-06-03"), Rulebook.AsFiled).Iso());

    [Theory]
    [InlineData("2024-04-05", null, "2024-04-05")]
    [InlineData("2024-04-08", null, "2024-04-09")]
    [InlineData("2024-04-12", null, "2024-04-15")]
    [InlineData("2024-04-04", "2024-04-20", "2024-04-20")]
    [InlineData("2024-04-08", "2024-04-08", "DateTooEarly")]
    public void The_Termination_Date_is_the_desired_date_or_the_next_Business_Day_or_a_later_one_named(
        string acceptedOn, string? named, string date)
    {
        var decided = Termination.TerminationDate(
            Firms.Notice(Given, "2024-04-05"), Days.Of(acceptedOn), named is null ? null : Days.Of(named), BusinessCalendar.Ficc);

        Assert.Equal(date, decided.Refusal?.Reason ?? decided.Value.Iso());
    }

    [Theory]
    [InlineData("", "NotASponsor")]
    [InlineData("X", null)]
    [InlineData("X Z", "NotASponsor")]
    public void A_sponsorship_can_end_only_for_those_sponsored(string named, string? reason)
    {
        var notice = Firms.Notice(Given, "2024-06-03") with
        {
            Ends = TerminationScope.Sponsorship,
            Sponsored = [.. named.Split(' ', StringSplitOptions.RemoveEmptyEntries)],
        };

        Assert.Equal(reason, Termination.GiveNotice(Firms.Of("S", MemberKind.Sponsoring), notice, null, ["X", "Y"]).Refusal?.Reason);
    }

    [Theory]
    [InlineData(MemberKind.Dealer, Citations.VoluntaryTermination)]
    [InlineData(MemberKind.Sponsored, Citations.SponsoredTermination)]
    [InlineData(MemberKind.Ccit, Citations.CcitTermination)]
    public void The_same_procedure_ends_each_kind_of_membership_under_its_own_rule(MemberKind kind, string rule) =>
        Assert.Equal(rule, Give(Firms.Of("A", kind), Firms.Notice(Given, "2024-05-14")).Refusal?.Rule);

    [Theory]
    [InlineData("2024-05-14 16:00", 1)]
    [InlineData("2024-05-15 00:00", 0)]
    public void A_withdrawal_voids_a_termination_notice_whose_date_has_not_come(string at, int voided) =>
        Assert.Equal(
            voided, Withdrawal.Supersedes(Firms.Of("A").With(Firms.Notice(Given, "2024-05-15").Accepted()), Script.Time(at)).Count());

    [Theory]
    [InlineData("2024-05-14", false, "BeforeLastSettlement")]
    [InlineData("2024-05-14", true, null)]
    [InlineData("2024-05-15", false, null)]
    public void A_withdrawal_dated_before_the_last_settlement_date_needs_approval(string date, bool approved, string? reason)
    {
        var member = approved ? Firms.Of("A").Approved(Approval.EarlyExit, Given, "2024-04-01") : Firms.Of("A");

        Assert.Equal(
            reason, Withdrawal.GiveNotice(member, Firms.Notice(Given, date, ExitKind.Withdrawal), Days.Of("2024-05-15")).Refusal?.Reason);
    }

    private static Decision<Exit> Give(Member member, Exit notice) => Termination.GiveNotice(member, notice, Days.Of("2024-05-15"), []);
}
