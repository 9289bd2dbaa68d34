namespace Backstop.Liquidity.Rules;

internal static class InTurn
{
    /// <summary>Takes an amount from the first as far as it goes, then from the next. Those that give nothing are left out.</summary>
    public static List<(T From, Money Amount)> Take<T>(Money amount, IEnumerable<T> sources, Func<T, Money> available)
    {
        var taken = new List<(T, Money)>();
        foreach (var source in sources)
        {
            if (Money.Min(amount, available(source)) is { IsPositive: true } part)
            {
                taken.Add((source, part));
                amount -= part;
            }
        }

        return taken;
    }
}
