using Backstop.Tables;
using Backstop.Tests.Unit.Tables;

namespace Backstop.Tests.Unit.ClearingFund;

public sealed class FundTableTests
{
    private const string Collateral = "security,class,issuer,maturity,price,date\n";

    [Fact]
    public void An_empty_price_is_missing_and_not_zero()
    {
        var rows =
            FundTables.Collateral.From(Collateral + "T,Treasury,UST,2034-02-15,,\nT,treasury,UST,2034-02-15,99.53125,2026-03-02").Rows;

        Assert.Equal([(null, null), (99.53125m, Days.Of("2026-03-02"))], rows.Select(row => (row.Price, row.Date)));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("99-16")]
    [InlineData("99.5%")]
    [InlineData("9950")]
    public void A_price_that_is_not_per_100_of_par_is_an_error(string price) => Assert.Contains(
        "is not a price",
        Reading.Problem(() => FundTables.Collateral.From($"{Collateral}T,Treasury,UST,2034-02-15,{price},")),
        StringComparison.Ordinal);

    [Fact]
    public void A_band_given_twice_is_an_error() => Assert.Contains(
        "Treasury from 5 years is already on line 2",
        Reading.Problem(() => FundTables.Haircuts.From("class,from_years,percent\nTreasury,5,2\nTreasury,5.0,3")),
        StringComparison.Ordinal);

    [Fact]
    public void Only_the_word_none_lifts_a_limit()
    {
        Assert.Equal(
            [25m, null], FundTables.ConcentrationLimits.From("class,percent\nAgency,25%\nTreasury,None").Rows.Select(row => row.Percent));
        Assert.Contains(
            "empty", Reading.Problem(() => FundTables.ConcentrationLimits.From("class,percent\nAgency,")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1045, false)]
    [InlineData(960, true)]
    [InlineData(2400, true)]
    [InlineData(9.5, true)]
    public void A_time_is_set_as_hours_and_minutes(decimal value, bool refused) =>
        Assert.Equal(refused, Rulebook.AsFiled.WithParameter("fund.deposit-deadline", Funds.Today, value).IsRefused);
}
