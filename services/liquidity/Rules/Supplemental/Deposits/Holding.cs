namespace Backstop.Liquidity.Rules;

/// <summary>Part of a deposit that was returned or applied.</summary>
public sealed record Release(DateOnly Date, Money Amount);

/// <summary>Cash that a member has deposited under Rule 4(A). A prefund stays after its return date, until it is asked for.</summary>
public sealed record Holding(Guid Id, string Member, SupplementalBasis Basis, Money Amount, DateOnly DepositedOn, DateOnly ReturnOn)
{
    public IReadOnlyList<Release> Releases { get; init; } = [];

    /// <summary>Parts that go back before <see cref="ReturnOn"/>, after a recalculation (Section 15).</summary>
    public IReadOnlyList<Release> EarlyReturns { get; init; } = [];

    public Money Held => Amount - Releases.Sum(release => release.Amount);

    public bool IsRegular => Basis is SupplementalBasis.Regular or SupplementalBasis.RegularCall;

    public bool IsPrefund => Basis is SupplementalBasis.RegularPrefund or SupplementalBasis.SpecialPrefund;

    /// <summary>At the end of a day.</summary>
    public Money HeldOn(DateOnly day) =>
        day < DepositedOn ? Money.Zero : Amount - Releases.Where(release => release.Date <= day).Sum(release => release.Amount);

    /// <summary>What the member is entitled to have back by a day.</summary>
    public Money ReturnableOn(DateOnly day) =>
        day >= ReturnOn ? Held : Money.Min(Held, EarlyReturns.Where(part => part.Date <= day).Sum(part => part.Amount));

    public IEnumerable<DateOnly> ReturnDates() => EarlyReturns.Select(part => part.Date).Append(ReturnOn);

    public Working[] ReleaseWorkings(Money released) =>
    [
        Working.Of($"Deposited on {DepositedOn.Iso()}", Amount),
        Working.Of("Less returned or applied before", Amount - Held),
        Working.Of("Less what stays on deposit", Held - released),
    ];

    /// <summary>What is taken counts against the parts that are due, in turn. The rest of them stays due.</summary>
    public Holding Less(Money amount, DateOnly day)
    {
        var left = amount;
        var parts = new List<Release>();
        foreach (var part in EarlyReturns)
        {
            var taken = part.Date <= day ? Money.Min(left, part.Amount) : Money.Zero;
            left -= taken;
            parts.Add(part with { Amount = part.Amount - taken });
        }

        return this with { Releases = [.. Releases, new(day, amount)], EarlyReturns = parts.FindAll(part => part.Amount.IsPositive) };
    }
}
