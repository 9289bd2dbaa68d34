using CsCheck;

namespace Backstop.Tests.Unit;

public sealed class SeededTests
{
    [Fact]
    public void A_failure_is_shrunk_and_is_the_same_on_every_run()
    {
        static string Failure() => Assert.Throws<InvalidOperationException>(
            () => Seeded.Check(Gen.Int[0, 1_000], number => Assert.True(number < 100))).Message;

        Assert.EndsWith("failed: 100", Failure(), StringComparison.Ordinal);
        Assert.Equal(Failure(), Failure());
    }
}
