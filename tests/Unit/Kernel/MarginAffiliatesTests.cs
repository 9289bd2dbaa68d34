using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Kernel;

public sealed class MarginAffiliatesTests
{
    [Theory]
    [InlineData(-1, "0 0")]
    [InlineData(40, "30 10")]
    [InlineData(400, "300 100")]
    [InlineData(400.01, "300 100")]
    public void Affiliates_meet_what_is_unmet_by_their_deposits_and_never_more_than_those(decimal unmet, string shares)
    {
        var deposits = new Dictionary<string, Money> { ["B"] = Money.Dollars(300), ["C"] = Money.Dollars(100) };

        Assert.Equal(shares, string.Join(' ', MarginAffiliates.Shares(Money.Dollars(unmet), deposits).Values.Select(Script.Plain)));
    }
}
