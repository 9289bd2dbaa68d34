namespace Backstop.Kernel;

/// <summary>Permitted Margin Affiliates meet what a defaulter's resources leave, by their deposits (GSD Rule 4, Section 6).</summary>
public static class MarginAffiliates
{
    public static IReadOnlyDictionary<string, Money> Shares(Money unmet, IReadOnlyDictionary<string, Money> deposits) => Split.ProRata(
        Money.Min(unmet.AtLeastZero(), deposits.Values.Sum()), deposits.Select(deposit => new Stake(deposit.Key, deposit.Value)));
}
