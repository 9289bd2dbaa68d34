using System.Collections.Immutable;

namespace Backstop.ClearingFund.Rules;

/// <summary>An Eligible Letter of Credit. It counts for its undrawn amount, through the day on which it expires.</summary>
public sealed record LetterOfCredit(string Id, string Issuer, Money Amount, DateOnly Expires)
{
    public Money ValueOn(DateOnly day) => day <= Expires ? Amount : Money.Zero;
}

/// <summary>What a member has on deposit, or some part of it that comes or goes (Rule 4, Sections 3 and 4).</summary>
public sealed record Assets
{
    public static Assets None { get; } = new();

    public Money Cash { get; init; }

    /// <summary>A defaulter's interest and coupons. They meet its default, and do not count towards its requirement.</summary>
    public Money Withheld { get; init; }

    /// <summary>The par of each pledged security.</summary>
    public ImmutableDictionary<string, Money> Securities { get; init; } = [];

    public ImmutableList<LetterOfCredit> Letters { get; init; } = [];

    public bool IsEmpty => Cash.IsZero && Withheld.IsZero && Securities.IsEmpty && Letters.IsEmpty;

    public static Assets OfCash(Money cash) => new() { Cash = cash };

    public static Assets OfSecurity(string security, Money par) =>
        new() { Securities = par.IsZero ? [] : None.Securities.Add(security, par) };

    public static Assets OfLetter(LetterOfCredit letter) => new() { Letters = letter.Amount.IsZero ? [] : [letter] };

    public Assets Plus(Assets more) => Combine(more, (held, amount) => held + amount);

    /// <exception cref="InvalidOperationException">A holding would go below zero.</exception>
    public Assets Minus(Assets less) => Combine(less, (held, amount) => held >= amount
        ? held - amount
        : throw new InvalidOperationException($"{amount.Display()} cannot be taken from a holding of {held.Display()}."));

    /// <summary>A claim cannot take what was deposited after it was submitted. That is given by its ledger account and party.</summary>
    public Assets Before(IReadOnlyDictionary<(string Account, string Party), Money> later, string member)
    {
        Money Earlier(Money held, string account, string? asset = null) =>
            (held - later.GetValueOrDefault((account, asset is null ? member : FundAccounts.Holding(member, asset)))).AtLeastZero();

        var letters = Letters.Select(letter => letter with { Amount = Earlier(letter.Amount, FundAccounts.LetterDeposit, letter.Id) });
        return Securities.Select(pledge => OfSecurity(pledge.Key, Earlier(pledge.Value, FundAccounts.PledgedPar, pledge.Key)))
            .Concat(letters.Select(OfLetter))
            .Aggregate(new Assets { Cash = Earlier(Cash, FundAccounts.CashDeposit), Withheld = Withheld }, (sum, part) => sum.Plus(part));
    }

    /// <summary>The ledger's lines for these assets coming into a member's deposit.</summary>
    public IEnumerable<LedgerLine> LinesIn(string member)
    {
        yield return LedgerLine.Debit(FundAccounts.Cash, Parties.Corporation, Cash + Withheld);
        yield return LedgerLine.Credit(FundAccounts.CashDeposit, member, Cash);
        yield return LedgerLine.Credit(FundAccounts.WithheldIncome, member, Withheld);
        foreach (var (security, par) in Securities)
        {
            yield return LedgerLine.Debit(FundAccounts.SecuritiesHeld, security, par);
            yield return LedgerLine.Credit(FundAccounts.PledgedPar, FundAccounts.Holding(member, security), par);
        }

        foreach (var letter in Letters)
        {
            yield return LedgerLine.Debit(FundAccounts.LettersHeld, Parties.Corporation, letter.Amount);
            yield return LedgerLine.Credit(FundAccounts.LetterDeposit, FundAccounts.Holding(member, letter.Id), letter.Amount);
        }
    }

    public IEnumerable<LedgerLine> LinesOut(string member) => LinesIn(member).Select(line => line with { Amount = -line.Amount });

    private Assets Combine(Assets other, Func<Money, Money, Money> combine)
    {
        var securities = Securities;
        foreach (var (security, par) in other.Securities)
        {
            var left = combine(securities.GetValueOrDefault(security), par);
            securities = left.IsZero ? securities.Remove(security) : securities.SetItem(security, left);
        }

        var letters = Letters;
        foreach (var letter in other.Letters)
        {
            var left = combine(letters.Find(held => held.Id == letter.Id)?.Amount ?? Money.Zero, letter.Amount);
            letters = letters.RemoveAll(held => held.Id == letter.Id);
            letters = left.IsZero ? letters : letters.Add(letter with { Amount = left });
        }

        return new()
        {
            Cash = combine(Cash, other.Cash),
            Withheld = combine(Withheld, other.Withheld),
            Securities = securities,
            Letters = letters.Sort((a, b) => string.CompareOrdinal(a.Id, b.Id)),
        };
    }
}
