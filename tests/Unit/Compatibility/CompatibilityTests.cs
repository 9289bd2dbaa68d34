using Backstop.Contracts;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Compatibility;

public sealed class CompatibilityTests
{
    [Fact]
    public void Nothing_that_was_released_is_lost_and_all_that_is_new_is_listed()
    {
        var names = PublicApi.Lines().Concat(WireNames.Lines()).Concat(Parameters.All.Select(each => $"parameter {each.Name}")).ToList();
        IEnumerable<string> Unlisted(string[] lines) => names.Except(lines).Concat(Samples.Lacking(lines.Where(Samples.IsOne)));

        var released = StoredFiles.Grown(Checkout.Path("contracts", "released.txt"), Unlisted);

        var lost = released.Except(names).Select(line => Samples.IsOne(line) ? Samples.Harm(line) : line).OfType<string>();
        AssertNone(lost, "Programs may use these. Restore them, or delete their lines if no release has had them:");
        AssertNone(Unlisted(released), StoredFiles.Advice);
    }

    [Theory]
    [InlineData("""{"type":"Withdrawn","message":{}}""", "no longer a message")]
    [InlineData("""{"type":"DepositCash","message":{"division":"GSD","member":"A"}}""", "amount")]
    [InlineData("""{"type":"TradeSettled","message":{"trade":"T","oldName":"x"}}""", "oldName")]
    [InlineData("""{"type":"CatchUp","message":{"oldName":"x"}}""", "oldName")]
    public void A_sample_shows_a_lost_type_a_lost_field_and_a_newly_required_one(string sample, string named) =>
        Assert.Contains(named, Samples.Harm(sample), StringComparison.Ordinal);

    [Fact]
    public void A_missing_figure_counts_as_zero_only_where_it_is_an_optional_part_of_a_command() => Assert.Equal(
        [
            "AccountRow.cashObligation", "AccountRow.specialCharge", "DivisionLoss.otherResources", "RecordCoupon.coupon",
            "RecordCoupon.principal", "RecordRecovery.costs", "RequestExcessReturn.cash", "RequiredDepositRow.legalRisk",
            "SubstituteCollateral.depositCash", "SubstituteCollateral.withdrawCash",
        ],
        Schemas.Sent.SelectMany(type => Wire.Json.GetTypeInfo(type).Properties
                .Where(field => !field.IsRequired && (field.PropertyType == typeof(Money) || field.PropertyType == typeof(decimal)))
                .Select(field => $"{type.Name}.{field.Name}"))
            .Order(StringComparer.Ordinal));

    private static void AssertNone(IEnumerable<string> found, string advice) =>
        Assert.True(!found.Any(), $"{advice}\n{string.Join('\n', found.Take(20))}");
}
