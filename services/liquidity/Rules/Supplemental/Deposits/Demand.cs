namespace Backstop.Liquidity.Rules;

/// <summary>
/// A deposit that a member has been asked for, under its notice's id. It is for a Calculation Date, or for the day whose need was
/// called. A Special Activity Liquidity Call has no return date, since that counts from the deposit.
/// </summary>
public sealed record Demand(
    Guid Id, string Member, SupplementalBasis Basis, Money Amount, DateOnly For, DateTimeOffset DueAt, DateOnly? ReturnOn)
{
    public Money Paid { get; init; }

    public Money Cancelled { get; init; }

    public bool IsRegular => Basis is SupplementalBasis.Regular or SupplementalBasis.RegularCall;

    /// <summary>Nothing is owed once the deposit would have gone back.</summary>
    public Money OutstandingOn(DateOnly day) => day >= ReturnOn ? Money.Zero : Amount - Paid - Cancelled;

    public bool IsMet() => Paid + Cancelled == Amount;

    public Working[] Workings() =>
        [Working.Of("Asked for", Amount), Working.Of("Less paid in all", Paid), Working.Of("Less cancelled", Cancelled)];

    /// <summary>Section 27: a Special call's deposit goes back 90 days after it was made, or on the next Business Day.</summary>
    public DateOnly ReturnOfDepositMadeOn(DateOnly day, Rulebook rulebook) =>
        ReturnOn ?? rulebook.Nscc.OnOrAfter(day.AddDays(rulebook.Value(Parameters.SldSpecialCallReturnDays, day)));
}

/// <summary>The sections under which each kind of deposit is paid and returned.</summary>
public static class SupplementalRules
{
    public static string ForPayment(SupplementalBasis basis) => basis switch
    {
        SupplementalBasis.Regular => Rule4A.Section(15),
        SupplementalBasis.RegularCall => Rule4A.Sections(16, 17),
        SupplementalBasis.Special => Rule4A.Section(23),
        SupplementalBasis.SpecialCall => Rule4A.Sections(24, 25),
        SupplementalBasis.Daily => Rule4A.Daily,
        _ => Rule4A.Section(2),
    };

    public static string ForReturn(Holding holding, DateOnly day) => holding.Basis switch
    {
        _ when holding.IsRegular => Rule4A.Section(day < holding.ReturnOn ? 15 : 18),
        SupplementalBasis.Special => Rule4A.Section(26),
        SupplementalBasis.SpecialCall => Rule4A.Section(27),
        _ => ForPayment(holding.Basis),
    };
}
