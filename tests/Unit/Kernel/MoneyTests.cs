using System.Text.Json;
using CsCheck;

namespace Backstop.Tests.Unit.Kernel;

public sealed class MoneyTests
{
    [Theory]
    [InlineData("0", 0)]
    [InlineData("-0.01", -1)]
    [InlineData("1234.5", 123_450)]
    [InlineData("007.5000", 750)]
    [InlineData("10000000000000", 1_000_000_000_000_000)]
    public void Plain_decimal_text_is_read_to_the_cent(string text, long cents) => Assert.Equal(cents, Money.Parse(text).Value.Cents);

    [Theory]
    [InlineData("", "InvalidAmount")]
    [InlineData("1,50", "InvalidAmount")]
    [InlineData("1e3", "InvalidAmount")]
    [InlineData("1\n", "InvalidAmount")]
    [InlineData("\u0661", "InvalidAmount")]
    [InlineData("0.001", "SubCentAmount")]
    [InlineData("10000000000000.01", "AmountTooLarge")]
    [InlineData("-99999999999999999999999", "AmountTooLarge")]
    public void Other_text_is_refused_by_name(string text, string reason) => Assert.Equal(reason, Money.Parse(text).Refusal?.Reason);

    [Fact]
    public void Dollars_finer_than_a_cent_are_not_rounded() => Assert.Throws<ArgumentException>(() => Money.Dollars(1.005m));

    [Theory]
    [InlineData(1, 499, 1000, 0)]
    [InlineData(1, 1, 2, 1)]
    [InlineData(5, 1, 2, 3)]
    [InlineData(-5, 1, 2, -3)]
    [InlineData(-1, 499, 1000, 0)]
    [InlineData(long.MaxValue, long.MaxValue, long.MaxValue, long.MaxValue)]
    public void A_fraction_is_rounded_half_away_from_zero(long cents, long numerator, long denominator, long expected) =>
        Assert.Equal(expected, new Money(cents).Times(numerator, denominator).Cents);

    [Fact]
    public void A_percentage_agrees_with_decimal_arithmetic() => Seeded.Check(
        Gen.Select(Gen.Long[-Money.Limit.Cents, Money.Limit.Cents], Gen.Int[0, 100_000].Select(thousandths => thousandths / 1000m)),
        each => Assert.Equal(
            decimal.Round(each.Item1 * each.Item2 / 100, MidpointRounding.AwayFromZero), new Money(each.Item1).Percent(each.Item2).Cents));

    [Fact]
    public void Arithmetic_that_overflows_throws()
    {
        Assert.Throws<OverflowException>(() => new Money(long.MaxValue) + new Money(1));
        Assert.Throws<OverflowException>(() => -new Money(long.MinValue));
        Assert.Throws<OverflowException>(() => new Money(long.MaxValue).Times(2, 1));
    }

    [Fact]
    public void People_get_separators_and_machines_do_not() =>
        Assert.Equal(("-$1,234.50", "-1234.50"), (new Money(-123_450).Display(), new Money(-123_450).ToString()));

    [Fact]
    public void Every_amount_survives_JSON() => Seeded.Check(
        Gen.Long[-Money.Limit.Cents, Money.Limit.Cents].Select(cents => new Money(cents)),
        amount => Assert.Equal(amount, JsonSerializer.Deserialize<Money>(JsonSerializer.Serialize(amount))));

    [Fact]
    public void JSON_is_written_as_a_string_and_a_number_is_read_exactly()
    {
        Assert.Equal("\"12.00\"", JsonSerializer.Serialize(Money.Dollars(12)));
        Assert.Equal(999_999_999_999_999, JsonSerializer.Deserialize<Money>("9999999999999.99").Cents);
    }

    [Theory]
    [InlineData("\"\"")]
    [InlineData("null")]
    [InlineData("\"1,50\"")]
    [InlineData("1.005")]
    [InlineData("true")]
    [InlineData("{\"cents\":1}")]
    public void JSON_that_is_no_amount_is_never_taken_for_one(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Money>(json));
}
