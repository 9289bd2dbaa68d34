using Backstop.Liquidity.Rules;
using static Backstop.Tests.Unit.Liquidity.Nscc;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class FinancingTests
{
    private static readonly DateOnly Today = Days.Of("2026-03-02");
    private static readonly Rulebook Rules = Rulebook.AsFiled;
    private static readonly Dictionary<string, Money> Limits = new() { ["A"] = M(100), ["B"] = M(50), ["C"] = M(30) };

    [Theory]
    [InlineData(100, "A=100 B=20", 0)]
    [InlineData(130, "A=100 B=15 C=15 B=20", 0)]
    [InlineData(160, "A=100 B=30 C=30 B=20", 0)]
    [InlineData(161, "A=100 B=30 C=30 B=20", 1)]
    public void Members_finance_their_own_deliveries_first_and_the_rest_goes_by_unused_capacity(int amount, string repos, int shortfall)
    {
        var financed = Finance([Delivery("A", amount), Delivery("B", 20)]);

        Assert.Equal((repos, M(shortfall)), (Buyers(financed), financed.Shortfall));
    }

    [Fact]
    public void Another_events_open_repos_use_up_the_same_limits() =>
        Assert.Equal("A=10 B=25 C=15", Buyers(Finance([Delivery("A", 50)], Finance([Delivery("A", 90)]))));

    [Theory]
    [InlineData(FinancedClass.Treasury, "2026-04-01")]
    [InlineData(FinancedClass.Agency, "2026-04-01")]
    [InlineData(FinancedClass.MortgageBacked, "2026-05-01")]
    public void The_Termination_Date_is_30_days_on_or_60_for_mortgages(FinancedClass kind, string date) =>
        Assert.Equal(Days.Of(date), Finance([Delivery("A", 1) with { Class = kind }]).Repos.Single().TerminationDate);

    [Fact]
    public void A_part_is_repurchased_at_its_share_of_the_price_plus_interest_on_actual_over_360()
    {
        var repo = new Repo("e/1", "A", "S", M(1_000_000), M(980_000), 4.5m, Today, Today.AddDays(30));

        var part = repo.Terminate(M(250_000), Days.Of("2026-03-09"), Today, Rules).Value;

        Assert.Equal(new Repurchase(Days.Of("2026-03-09"), M(250_000), M(245_000), M(214.38m)), part.Repurchases.Single());
        Assert.Equal((M(980_000), M(735_000)), (part.Outstanding, part.Settle(0).Outstanding));
        Assert.Equal("MoreThanFinanced", part.Terminate(M(750_000.01m), Today, Today, Rules).Refusal?.Reason);
        Assert.Equal("NotABusinessDay", part.Terminate(null, Days.Of("2026-03-07"), Today, Rules).Refusal?.Reason);
        Assert.Equal("DateInThePast", part.Terminate(null, Days.Of("2026-02-27"), Today, Rules).Refusal?.Reason);
        Assert.Equal(
            "TransactionEnded", part.Terminate(null, Today, Today, Rules).Value.Terminate(null, Today, Today, Rules).Refusal?.Reason);
        Assert.Equal("NoRightToCloseOut", part.CloseOut(Today).Refusal?.Reason);
        Assert.Equal(M(980_000), (part with { MayBeClosedOut = true }).CloseOut(Today).Value.Repurchases.Single().PurchasePrice);
    }

    [Fact]
    public void A_Liquidating_Trade_is_shared_among_the_repos_and_then_takes_what_was_never_financed()
    {
        var financed = Finance([Delivery("A", 200)]);

        Assert.Equal(
            [M(50), M(25), M(15)],
            financed.Liquidate("S", M(90), Today, Today, Rules).Value.Called.Select(repo => repo.Repurchases[0].Par));
        Assert.Equal(M(5), financed.Liquidate("S", M(195), Today, Today, Rules).Value.Event.Shortfall);
        Assert.Equal("MoreThanFinanced", financed.Liquidate("S", M(200.01m), Today, Today, Rules).Refusal?.Reason);
        Assert.Equal("MoreThanFinanced", financed.Liquidate("T", M(1), Today, Today, Rules).Refusal?.Reason);
    }

    [Theory]
    [InlineData("X", 1, 4, "DeliveryByDefaulter")]
    [InlineData("A", 0, 4, "ZeroAmount")]
    [InlineData("A", 1, 101, "InvalidRate")]
    public void A_bad_delivery_or_rate_is_refused(string member, int amount, int rate, string reason) =>
        Assert.Equal(reason, new CclfEvent("e", "X", 4).Add([Delivery(member, amount)], rate).Refusal?.Reason);

    private static DueDelivery Delivery(string member, int amount) => new(member, "S", FinancedClass.Treasury, M(amount), M(amount));

    private static CclfEvent Finance(DueDelivery[] deliveries, params CclfEvent[] others) =>
        Financing.Arrange(new CclfEvent("e", "X", 4).Add(deliveries, 4).Value, Limits, others, Today, Rules).Event;

    private static string Buyers(CclfEvent financed) =>
        string.Join(' ', financed.Repos.Select(repo => $"{repo.Buyer}={repo.PurchasePrice.ToDecimal():0.##}"));
}
