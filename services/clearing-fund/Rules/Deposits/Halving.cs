namespace Backstop.ClearingFund.Rules;

internal static class Halving
{
    /// <summary>The largest amount below a limit that fits, or else zero. Whatever is less than one that fits must fit too.</summary>
    public static Money LargestBelow(Money tooMuch, Func<Money, bool> fits)
    {
        var largest = Money.Zero;
        while (tooMuch.Cents - largest.Cents > 1)
        {
            var tried = new Money((largest + tooMuch).Cents / 2);
            var isFit = fits(tried);
            largest = isFit ? tried : largest;
            tooMuch = isFit ? tooMuch : tried;
        }

        return largest;
    }
}
