namespace Backstop.Kernel;

public static class InTurn
{
    /// <summary>Gives an amount to each item in turn, up to what it can take. Items that get nothing are left out.</summary>
    public static List<(T Item, Money Amount)> Take<T>(Money amount, IEnumerable<T> items, Func<T, Money> most)
    {
        var parts = new List<(T, Money)>();
        foreach (var item in items)
        {
            if (Money.Min(amount, most(item)) is { IsPositive: true } part)
            {
                parts.Add((item, part));
                amount -= part;
            }
        }

        return parts;
    }
}
