using Backstop.Membership.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Membership;

public sealed class TradeEligibilityTests
{
    private static readonly Exit Notice = Firms.Notice("2024-04-01 10:00", "2024-05-01");

    [Theory]
    [InlineData("2024-04-30 10:00", "2024-04-30", "taken")]
    [InlineData("2024-04-30 23:59:59", "2024-05-01", "voids A")]
    [InlineData("2024-05-01 00:00", "2024-05-02", "NotAMember")]
    public void A_trade_that_settles_on_or_after_the_Termination_Date_voids_the_notice_until_that_date_begins(
        string at, string settles, string outcome) =>
        Assert.Equal(outcome, Judge(at, settles, Firms.Of("A").With(Notice.Accepted())));

    [Theory]
    [InlineData("2024-04-02 10:00", "2024-04-30", "taken")]
    [InlineData("2024-04-02 10:00", "2024-05-01", "voids A")]
    [InlineData("2024-05-02 10:00", "2024-05-03", "voids A")]
    public void Before_acceptance_the_desired_date_counts(string at, string settles, string outcome) =>
        Assert.Equal(outcome, Judge(at, settles, Firms.Of("A").With(Notice)));

    [Fact]
    public void A_trade_counts_as_submitted_by_both_parties_and_is_refused_whole_if_either_may_not_trade()
    {
        var (a, b) = (Firms.Of("A").With(Notice), Firms.Of("B").With(Notice with { Id = Guid.NewGuid() }));

        Assert.Equal("voids A B", Judge("2024-04-02 10:00", "2024-05-01", a, b));
        Assert.Equal("NotAMember", Judge("2024-04-02 10:00", "2024-05-01", a, Firms.Of("B", joined: "2024-04-03")));
    }

    [Theory]
    [InlineData("2024-04-01 09:59:59", "taken")]
    [InlineData("2024-04-01 10:00", "NotAMember")]
    public void Ceasing_to_act_ends_trading_at_once_whatever_the_Board_had_allowed(string at, string outcome) => Assert.Equal(
        outcome,
        Judge(
            at,
            "2024-04-02",
            Firms.Of("A").Approved(Approval.OrderlyLiquidation, "2024-03-01 10:00", "2024-12-31").Ceased("2024-04-01 10:00")));

    [Theory]
    [InlineData("2024-04-01 10:00", false, "voids A")]
    [InlineData("2024-04-01 10:00", true, "taken")]
    [InlineData("2024-04-01 09:59:59", false, "taken")]
    [InlineData("2024-05-01 00:00", true, "NotAMember")]
    public void Any_trade_after_a_withdrawal_and_before_its_date_voids_it_unless_approved(string at, bool approved, string outcome)
    {
        var member = Firms.Of("A").With(Notice with { Kind = ExitKind.Withdrawal });
        member = approved ? member.Approved(Approval.TradesAfterWithdrawal, "2024-04-01 09:00", "2024-12-31") : member;

        Assert.Equal(outcome, Judge(at, at[..10], member));
    }

    [Theory]
    [InlineData("2024-05-01", "taken")]
    [InlineData("2024-05-02", "bars A")]
    public void A_trade_submitted_before_the_notice_but_handled_after_bars_it_just_as_it_would_have(string settles, string outcome) =>
        Assert.Equal(outcome, Judge("2024-04-01 09:59", settles, Firms.Of("A").With(Notice)));

    [Theory]
    [InlineData("A", "voids S")]
    [InlineData("SOMEONE-ELSE", "taken")]
    public void A_sponsors_notice_is_voided_only_by_a_trade_for_a_Former_Sponsored_Member(string former, string outcome)
    {
        var sponsor = Firms.Of("S", MemberKind.Sponsoring).With(Notice with { Ends = TerminationScope.Sponsorship, Sponsored = [former] });

        Assert.Equal(
            outcome, Judge("2024-04-02 10:00", "2024-05-01", Firms.Of("A", MemberKind.Sponsored) with { Sponsors = ["S"] }, sponsor));
    }

    /// <summary>A buys from B.</summary>
    private static string Judge(string at, string settles, params Member[] members)
    {
        var trade = new Trade
        {
            Id = "T",
            Division = Division.GSD,
            Buyer = "A",
            Seller = "B",
            Security = "X",
            Par = Money.Dollars(1),
            Price = 100,
            TradeDate = Days.Of(at[..10]),
            SettlementDate = Days.Of(settles),
            SubmittedAt = Script.Time(at),
        };
        return TradeEligibility.Judge(trade, id => members.Append(Firms.Of("B")).FirstOrDefault(member => member.Id == id)) switch
        {
            { IsRefused: true } refused => refused.Refusal.Reason,
            { Value.Undoes: [] } => "taken",
            { Value.Undoes: var undone } =>
                $"{(undone[0].Bar is null ? "voids" : "bars")} {string.Join(' ', undone.Select(each => each.Member))}",
        };
    }
}
