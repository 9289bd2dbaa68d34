namespace Backstop.ClearingFund.Rules;

public sealed record RequestedPar(string Security, Money Par);

/// <summary>What a member asks to have back, and what it offers in its place.</summary>
public sealed record ReturnRequest
{
    public Money Cash { get; init; }

    public IReadOnlyList<RequestedPar> Securities { get; init; } = [];

    public IReadOnlyList<string> Letters { get; init; } = [];

    public Money OfferedCash { get; init; }

    public IReadOnlyList<RequestedPar> OfferedSecurities { get; init; } = [];

    /// <summary>What it asks to have back, in words.</summary>
    public string Asked => string.Join(" and ",
    [
        .. Cash.IsZero ? [] : new[] { $"{Cash.Display()} in cash" },
        .. Securities.Select(asked => $"{asked.Par.Display()} par of {asked.Security}"),
        .. Letters.Select(letter => $"the letter of credit {letter}"),
    ]);

    public ReturnRequest Less(Money cashReturned) => this with { Cash = Cash - cashReturned };

    internal Refusal? Check() => Cash.IsZero && Securities.Count == 0 && Letters.Count == 0
        ? new("ZeroAmount", "Nothing is asked for. Name cash, securities or letters of credit to have back.")
        : Refusal.IfNegative(Cash, "cash")
            ?? Refusal.IfNegative(OfferedCash, "cash to deposit")
            ?? Securities.Concat(OfferedSecurities).Select(named => Refusal.UnlessPositive(named.Par, $"par of {named.Security}"))
                .FirstOrDefault(refusal => refusal is not null)
            ?? Duplicates.AmongNames(Securities.Concat(OfferedSecurities).Select(named => named.Security))
            ?? Duplicates.AmongNames(Letters);
}
