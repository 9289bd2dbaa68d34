using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

public sealed class WaterfallTests
{
    private static readonly Dictionary<string, Counterparty> Members = new()
    {
        ["B"] = new(MemberKind.Dealer, 1),
        ["F"] = new(MemberKind.Dealer, 2),
        ["G"] = new(MemberKind.Bank, 2),
        ["CCIT"] = new(MemberKind.Ccit, 2),
        ["CCIT2"] = new(MemberKind.Ccit, 2),
        ["CLIENT"] = new(MemberKind.Sponsored, 2),
    };

    [Fact]
    public void Off_the_market_parts_come_first_even_when_the_defaulters_resources_could_meet_them()
    {
        var terms = Terms(100) with { OtherResources = Money.Dollars(500), OffMarket = [new("B", Money.Dollars(30))] };

        var result = Run(Contribution(1000), Input(terms)).Single();

        Assert.Equal("B=30", result.Charges.Charged());
        Assert.Equal(
            ("70", "0", "430"),
            (result.Loss.FromOtherResources.Plain(), result.Loss.Contribution.Plain(), result.Event.UnusedResources.Plain()));
    }

    [Theory]
    [InlineData(100, 100, "30", "10")]
    [InlineData(100, 4, "36", "4")]
    [InlineData(7, 100, "7", "33")]
    [InlineData(7, 4, "7", "4")]
    public void The_contribution_is_split_by_Average_RFDs_and_what_one_Division_does_not_need_goes_to_the_other(
        int gsdLoss, int mbsdLoss, string gsd, string mbsd)
    {
        var results = Run(
            Contribution(40),
            Input(Terms(mbsdLoss) with { Division = Division.MBSD }, averageRfds: 1),
            Input(Terms(gsdLoss), averageRfds: 3));

        Assert.Equal([gsd, mbsd], results.Select(result => result.Loss.Contribution.Plain()));
    }

    [Theory]
    [InlineData("2026-03-31", "2025-12-31")]
    [InlineData("2026-04-01", "2026-03-31")]
    public void The_contribution_is_half_the_capital_requirement_at_the_end_of_the_quarter_before_the_Period(
        string firstDay, string quarterEnd)
    {
        var capital = new Dictionary<DateOnly, Money> { [Days.Of(quarterEnd)] = Money.Dollars(98.01m) };

        Assert.Equal("49.01", CorporateContribution.For(Days.Of(firstDay), [], capital, Rulebook.AsFiled)?.Remaining.Plain());
    }

    [Theory]
    [InlineData("2025-03-06", "15")]
    [InlineData("2025-03-07", "60")]
    public void A_Period_within_250_Business_Days_of_the_first_draw_gets_what_is_left_and_later_draws_do_not_restart_them(
        string firstDay, string gets)
    {
        var drawn = Contribution(49).Draw(Money.Dollars(30), new(2024, 3, 5), Rulebook.AsFiled)
            .Draw(Money.Dollars(4), new(2024, 12, 2), Rulebook.AsFiled);
        var capital = new Dictionary<DateOnly, Money> { [new(2024, 12, 31)] = Money.Dollars(120) };

        Assert.Equal(gets, CorporateContribution.For(Days.Of(firstDay), [drawn], capital, Rulebook.AsFiled)?.Remaining.Plain());
    }

    [Theory]
    [InlineData("100", "B=-300 F=-75 G=-25", "F=18.75 G=6.25")]
    [InlineData("100", "B=-300 F=-100 G=900", "F=25")]
    [InlineData("500", "B=-300 F=-100", "F=100")]
    [InlineData("0.01", "B=-1 F=-1", "")]
    [InlineData("0.03", "B=-1 F=-1", "F=0.01")]
    [InlineData("100", "B=50 F=50", "")]
    [InlineData("100", "CLIENT=-300 F=-100", "F=25")]
    public void Tier_Two_takes_its_part_by_bilateral_losses_and_at_most_those_losses(string loss, string results, string charged)
    {
        var terms = new LossTerms(Division.GSD, Given.Dollars(loss))
        {
            Bilateral =
                [.. results.Split(' ').Select(result => result.Split('=')).Select(part => new Bilateral(part[0], Given.Dollars(part[1])))],
        };

        Assert.Equal(charged, Run(Contribution(0), Input(terms)).Single().Charges.Charged());
    }

    [Fact]
    public void Tier_Two_has_no_part_in_a_non_default_loss()
    {
        var input = Input(Terms(100) with { Bilateral = [new("F", Money.Dollars(-100))] });

        var result = Run(Contribution(0), input with { Event = input.Event with { Defaulter = null } }).Single();

        Assert.Equal(("", "100"), (result.Charges.Charged(), result.Loss.Waiting.Plain()));
    }

    [Fact]
    public void CCIT_Members_are_measured_by_Generic_CUSIP_and_a_Joint_Account_is_divided_by_its_instructions()
    {
        static Bilateral Result(string who, int dollars, string cusip) => new(who, Money.Dollars(dollars), cusip);
        var terms = Terms(50) with
        {
            Bilateral =
            [
                Result("CCIT", -40, "X"),
                Result("CCIT", 900, "Y"),
                Result("F", -40, "X"),
                Result("F", 20, "Y"),
                Result("JOINT", -40, "X"),
            ],
            JointAccounts = [new("JOINT", [new("CCIT", Money.Dollars(1)), new("CCIT2", Money.Dollars(3))])],
        };

        Assert.Null(terms.Check("A", Members));
        Assert.Equal("CCIT=25 CCIT2=15 F=10", Run(Contribution(0), Input(terms)).Single().Charges.Charged());
    }

    [Theory]
    [InlineData("B", 100, null)]
    [InlineData("B", 100.01, "OffMarketAboveLoss")]
    [InlineData("B", -1, "NegativeAmount")]
    [InlineData("F", 1, "DefaulterAsCounterparty")]
    [InlineData("CLIENT", 1, "SponsoredNotLiable")]
    [InlineData("NOBODY", 1, "UnknownMember")]
    public void An_off_market_part_must_be_within_the_loss_and_name_a_member_that_can_be_charged(
        string member, decimal dollars, string? reason) =>
        Assert.Equal(reason, (Terms(100) with { OffMarket = [new(member, Money.Dollars(dollars))] }).Check("F", Members)?.Reason);

    private static LossTerms Terms(decimal dollars) => new(Division.GSD, Money.Dollars(dollars));

    private static CorporateContribution Contribution(int dollars) => new(new(2025, 12, 31), Money.Dollars(dollars * 2), 50);

    private static WaterfallInput Input(LossTerms terms, int averageRfds = 1) => new(
        Given.Loss(terms.Amount.ToDecimal()) with { Division = terms.Division },
        terms,
        new("e", terms.Division, Given.FirstDay, "A"),
        Money.Zero,
        Money.Dollars(averageRfds),
        Members);

    private static IReadOnlyList<WaterfallResult> Run(CorporateContribution contribution, params WaterfallInput[] inputs) =>
        Waterfall.Run(inputs, contribution, Given.Tuesday, Given.Tuesday, Rulebook.AsFiled).Results;
}
