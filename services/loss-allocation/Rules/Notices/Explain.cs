using System.Numerics;

namespace Backstop.LossAllocation.Rules;

/// <summary>A party's part of an amount, with the arithmetic behind it.</summary>
public sealed record Share(string Party, Money Amount, IReadOnlyList<Working> Workings);

internal static class Explain
{
    /// <summary>The last lines of any pro rata share: the product rounded down, and the odd cent if this party took one.</summary>
    public static IEnumerable<Working> Share(string formula, Money whole, Money weight, Money totalWeight, Money share)
    {
        var roundedDown = new Money((long)((BigInteger)whole.Cents * weight.Cents / totalWeight.Cents));
        return If(share != roundedDown, "Plus an odd cent, for one of the largest remainders", share - roundedDown)
            .Prepend(Working.Of($"{formula}, rounded down", roundedDown));
    }

    public static IEnumerable<Working> If(bool applies, string step, Money amount) => applies ? [Working.Of(step, amount)] : [];
}
