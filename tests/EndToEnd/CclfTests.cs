namespace Backstop.Tests.EndToEnd;

public sealed class CclfTests(Deployment deployment) : DeploymentTest(deployment)
{
    [Fact]
    public async Task Liquidity_sizes_the_CCLF_for_the_members_that_membership_has_told_it_of()
    {
        var (large, small) = (await Member("LARGE", 1), await Member("SMALL", 1));
        string Need(string member, long receive) =>
            $"{{date: {Day(0).Iso()}, member: {member}, receive: {receive}, deliver: {receive}, fundsOnly: 0}}";
        await Send(0, "18:00", $"ImportLiquidityNeeds: {{rows: [{Need(large, 90_000_000_000)}, {Need(small, 10_000_000_000)}]}}");

        var notices = await Send(1, "09:00", $"SizeCclf: {{asOf: {Day(0).Iso()}}}");

        Assert.Equal("108000000000", notices.One<CclfSized>().Total.Plain());
        Assert.Equal(
            [$"{large}=106500000000", $"{small}=1500000000"],
            notices.OfType<CclfAmountSet>().Where(each => each.Total.IsPositive).Select(each => $"{each.Member}={each.Total.Plain()}"));
    }
}
