namespace Backstop.Tests.EndToEnd;

public sealed class TerminationTests(Deployment deployment) : DeploymentTest(deployment)
{
    [Fact]
    public async Task One_notice_is_accepted_by_its_deadline_and_takes_effect_while_another_is_voided_by_a_trade()
    {
        var (leaves, stays) = (await Member("LEAVES", 1), await Member("STAYS", 1));
        var other = await Member("OTHER", 1);
        string Trade(string member, int day) =>
            $"TradeSubmitted: {{trade: {member}, division: GSD, buyer: {member}, seller: {other}, security: X, par: 5, price: 99.5, " +
            $"tradeDate: {Day(day).Iso()}, settlementDate: {Day(60).Iso()}}}";
        await Send(0, "10:00", $"GiveTerminationNotice: {{division: GSD, member: {leaves}, desiredDate: {Day(50).Iso()}}}");
        await Send(0, "10:00", $"GiveTerminationNotice: {{division: GSD, member: {stays}, desiredDate: {Day(60).Iso()}}}");

        var voiding = await Send(1, "10:00", Trade(stays, 1));
        var tooLate = await Send(50, "10:00", Trade(leaves, 50));

        var accepted = Notices.One<TerminationAccepted>();
        Assert.Equal(stays, voiding.One<TerminationVoided>().Member);
        Assert.Equal((leaves, Day(50), NewYork.Close(Day(14))), (accepted.Member, accepted.TerminationDate, accepted.IssuedAt));
        Assert.Equal(leaves, Notices.One<MembershipEnded>().Member);
        Assert.Equal("NotAMember", tooLate.Reason());
    }
}
