using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

public sealed class EventPeriodTests
{
    private static readonly EventPeriod March = new(Division.GSD, Given.FirstDay, new(2026, 3, 13));

    [Theory]
    [InlineData(Division.GSD, "2026-03-13", "2026-03-02", "2026-03-13")]
    [InlineData(Division.GSD, "2026-03-14", "2026-03-16", "2026-03-27")]
    [InlineData(Division.MBSD, "2026-03-13", "2026-03-13", "2026-03-26")]
    [InlineData(Division.GSD, "2026-11-21", "2026-11-23", "2026-12-07")]
    public void An_event_joins_its_Divisions_Period_or_opens_one_of_ten_Business_Days(
        Division division, string announced, string first, string last) =>
        Assert.Equal(
            new(division, Days.Of(first), Days.Of(last)), EventPeriod.For(division, Days.Of(announced), [March], Rulebook.AsFiled));

    [Theory]
    [InlineData("2025-11-17", "800")]
    [InlineData("2025-11-18", "790")]
    [InlineData("2026-02-27", "110")]
    [InlineData("2026-03-02", "100")]
    public void The_Average_RFD_is_over_the_70_Business_Days_before_the_first_day(string risesOn, string average) =>
        Assert.Equal(average, Figures("2020-01-02", Rfd("2020-01-02", 100), Rfd(risesOn, 800)).Single().AverageRfd.Plain());

    [Theory]
    [InlineData("2026-02-25", "100.01")]
    [InlineData("2026-03-02", "900")]
    public void A_newcomers_average_is_over_its_own_days_or_is_its_first_day_RFD(string since, string average) => Assert.Equal(
        average, Figures(since, Rfd("2026-02-25", 100), Rfd("2026-02-27", 100.02m), Rfd("2026-03-02", 900)).Single().AverageRfd.Plain());

    [Theory]
    [InlineData(99.99, "100")]
    [InlineData(100.01, "100.01")]
    public void The_Loss_Allocation_Cap_is_the_greater_of_the_average_and_the_first_day_RFD(decimal firstDay, string cap) =>
        Assert.Equal(
            cap, Figures("2020-01-02", Rfd("2020-01-02", 100), Rfd("2026-03-02", firstDay), Rfd("2026-03-03", 999)).Single().Cap.Plain());

    [Fact]
    public void A_Sponsoring_Members_figures_are_on_the_sum_of_its_own_and_omnibus_RFDs()
    {
        var figures = Figures(
            "2020-01-02", Rfd("2020-01-02", 100), Rfd("2020-01-02", 50, FundAccount.Omnibus), Rfd("2026-03-02", 70, FundAccount.Omnibus));

        Assert.Equal(("150", "170"), (figures.Single().AverageRfd.Plain(), figures.Single().Cap.Plain()));
    }

    [Theory]
    [InlineData("2025-11-17", 0)]
    [InlineData("2025-11-18", 1)]
    public void An_RFD_that_is_missing_on_any_day_is_named_and_never_read_as_zero(string firstRfd, int missing) => Assert.Equal(
        Enumerable.Repeat("M's GSD Required Fund Deposit for 2025-11-17", missing),
        AverageRfds.Fix(March, [new("M", MemberKind.Dealer, new(2020, 1, 2))], [Rfd(firstRfd, 100)], Rulebook.AsFiled).Missing);

    [Theory]
    [InlineData(Division.GSD, MemberKind.InterDealerBroker, FundAccount.Own, "5000000")]
    [InlineData(Division.MBSD, MemberKind.InterDealerBroker, FundAccount.Own, null)]
    [InlineData(Division.GSD, MemberKind.RepoBroker, FundAccount.SegregatedRepo, "5000000")]
    [InlineData(Division.GSD, MemberKind.RepoBroker, FundAccount.Own, null)]
    public void The_brokers_limit_is_for_GSDs_inter_dealer_brokers_and_Segregated_Repo_Accounts(
        Division division, MemberKind kind, FundAccount account, string? limit)
    {
        var (figures, _) = AverageRfds.Fix(
            March with { Division = division }, [new("M", kind, new(2020, 1, 2))], [Rfd("2020-01-02", 100, account)], Rulebook.AsFiled);

        Assert.Equal(limit, figures.Single().BrokerLimit?.Plain());
    }

    private static StandingRfd Rfd(string from, decimal dollars, FundAccount account = FundAccount.Own) =>
        new("M", account, Days.Of(from), Money.Dollars(dollars));

    private static IReadOnlyList<LiableMember> Figures(string since, params StandingRfd[] history) =>
        AverageRfds.Fix(March, [new("M", MemberKind.Dealer, Days.Of(since))], history, Rulebook.AsFiled).Figures;
}
