namespace Backstop.ClearingFund.Rules;

/// <summary>How far a deposit is short by each of the three tests. They overlap: a dollar of cash counts towards all three.</summary>
public readonly record struct Deficit(Money InAmount, Money InCashAndTreasuries, Money InCash)
{
    /// <summary>The least in cash or Treasuries that cures the form.</summary>
    public Money InForm => Money.Max(InCashAndTreasuries, InCash);

    /// <summary>The least deposit that cures all three.</summary>
    public Money ToPay => Money.Max(InAmount, InForm);

    public bool IsNone => ToPay.IsZero;

    public Deficit Plus(Deficit more) =>
        new(InAmount + more.InAmount, InCashAndTreasuries + more.InCashAndTreasuries, InCash + more.InCash);

    /// <summary>What each test is short beyond the other deficit, at least zero.</summary>
    public Deficit Beyond(Deficit other) => new(
        (InAmount - other.InAmount).AtLeastZero(),
        (InCashAndTreasuries - other.InCashAndTreasuries).AtLeastZero(),
        (InCash - other.InCash).AtLeastZero());

    public Deficit UpTo(Deficit most) => Beyond(Beyond(most));
}
