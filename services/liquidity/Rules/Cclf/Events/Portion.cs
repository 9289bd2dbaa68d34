namespace Backstop.Liquidity.Rules;

internal static class Portion
{
    /// <summary>
    /// The price that goes with some par, or the par with some price. Only the whole of one takes the whole of the other, so
    /// rounding never leaves par with no price.
    /// </summary>
    public static Money Of(Money amount, Money part, Money whole) =>
        part == whole ? amount : Money.Min(amount.Times(part.Cents, whole.Cents), amount - new Money(1));
}
