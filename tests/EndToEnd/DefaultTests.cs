namespace Backstop.Tests.EndToEnd;

public sealed class DefaultTests(Deployment deployment) : DeploymentTest(deployment)
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_default_goes_in_and_two_rounds_of_notices_come_out(bool killEveryServiceBetweenRounds)
    {
        Assert.SkipWhen(killEveryServiceBetweenRounds && Deployment.Programs.Count == 0, "The tests kill only programs that they started.");
        var a = await Member("A", 300_000_000);
        var (b, c, d) = (await Member("B", 2_000_000_000), await Member("C", 1_200_000_000), await Member("D", 800_000_000));
        var lossEvent = Id("default");
        await Send(0, "09:00", $"SetCapitalRequirement: {{quarterEnd: {Day(0).Year - 1}-12-31, amount: 98000000}}");
        await Send(0, "09:15", $"DepositCash: {{division: GSD, member: {a}, amount: 300000000}}");

        var ceased = await Send(0, "10:00", $"CeaseToAct: {{event: {lossEvent}, member: {a}, divisions: [GSD]}}");
        var first = await Send(2, "11:00", $"DetermineLoss: {{event: {lossEvent}, losses: [{{division: GSD, amount: 5349000000}}]}}");
        await Send(9, "16:59", $"WithdrawFromLossAllocation: {{division: GSD, member: {d}, effectiveDate: {Day(18).Iso()}}}");
        await Task.WhenAll(Deployment.Programs.Where(_ => killEveryServiceBetweenRounds).Select(async program =>
        {
            program.Process.Kill();
            await program.StartAsync(Cancel);
        }));
        await RunTo(30, "09:00");

        var second = Notices.OfType<LossAllocationNotice>().Where(notice => notice.Round == 2).ToList();
        Assert.Equal((Day(0), Day(11)), (ceased.One<EventPeriodOpened>().FirstDay, ceased.One<EventPeriodOpened>().LastDay));
        Assert.Equal(
            ("300000000", "49000000"),
            (first.One<DepositApplied>().Amount.Plain(), first.One<CorporateContributionApplied>().Amount.Plain()));
        Assert.Equal($"{b}=2000000000 {c}=1200000000 {d}=800000000", first.Charged());
        Assert.Equal($"{b}=625000000 {c}=375000000", second.Charged());
        Assert.All(second, notice => Assert.Equal((Day(10), Day(14)), (notice.IssuedOn, notice.DueOn)));
        Assert.Equal([1, 0], Notices.OfType<WithdrawalWindowClosed>().Select(closed => closed.NoticesGiven));
        Assert.Contains(Notices.OfType<EventPeriodEnded>(), ended => ended.FirstDay == Day(0));
        Assert.Equal((d, Day(18)), (Notices.One<MembershipEnded>().Member, Notices.One<MembershipEnded>().Date));
    }
}
