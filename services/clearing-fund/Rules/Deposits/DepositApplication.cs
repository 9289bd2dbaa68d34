namespace Backstop.ClearingFund.Rules;

/// <summary>What one member's deposit gives to meet a claim (Rule 4, Section 6). What is unused stays for the next.</summary>
public sealed record DepositApplication(string Member, Money Claimed)
{
    /// <summary>The value of what is taken.</summary>
    public Money Amount { get; private init; }

    public Assets Taken { get; private init; } = Assets.None;

    /// <summary>Above par, a cent of par is worth more than a cent. What had to be taken beyond the amount goes back as cash.</summary>
    public Money Change { get; private init; }

    public Money CashTaken => Taken.Cash - Change;

    public Money Unmet => Claimed - Amount;

    public IReadOnlyList<Working> Workings =>
        [.. Steps, .. Lines.UnlessZero("The par taken is worth this much more, which is credited as cash", Change)];

    private IReadOnlyList<Working> Steps { get; init; } = [];

    /// <summary>
    /// Second paragraph: (a) the member's own deposit and other resources, and then (b) its Permitted Margin Affiliates' deposits.
    /// Those that give nothing are left out.
    /// </summary>
    public static List<DepositApplication> Meet(
        Money claim, string member, Assets own, Money otherResources, Dictionary<string, Assets> affiliates, CollateralSchedule schedule)
    {
        var fromOwn = Take(claim, own, member, schedule);
        var deposits = affiliates.ToDictionary(affiliate => affiliate.Key, affiliate => Worth(affiliate.Value, affiliate.Key, schedule));
        return MarginAffiliates.Shares(fromOwn.Unmet - otherResources, deposits)
            .Select(share => Take(share.Value, affiliates[share.Key], share.Key, schedule))
            .Prepend(fromOwn).Where(application => application.Amount.IsPositive).ToList();
    }

    /// <summary>Takes cash first, then securities at their value after haircuts, Treasuries first, then letters of credit.</summary>
    public static DepositApplication Take(Money claimed, Assets assets, string member, CollateralSchedule schedule)
    {
        var afterCash = new DepositApplication(member, claimed)
            .TakeFrom("withheld income", assets.Withheld, amount => new() { Withheld = amount })
            .TakeFrom("cash", assets.Cash, Assets.OfCash);
        var afterSecurities = schedule.Value(assets, member).Aggregate(afterCash, (soFar, pledge) => soFar.TakeFrom(pledge));
        return assets.Letters.OrderBy(letter => letter.Expires).Aggregate(afterSecurities, (soFar, letter) => soFar.TakeFrom(
            $"the letter of credit {letter.Id}", letter.ValueOn(schedule.Day), amount => Assets.OfLetter(letter with { Amount = amount })));
    }

    /// <summary>All that the assets could meet. Concentration limits play no part in it.</summary>
    public static Money Worth(Assets assets, string member, CollateralSchedule schedule) => assets.Withheld
        + assets.Cash
        + schedule.Value(assets, member).Sum(holding => holding.Value)
        + assets.Letters.Sum(letter => letter.ValueOn(schedule.Day));

    /// <summary>Securities are in the ledger at par, so what they met is entered beside them.</summary>
    public (Depositor After, LedgerEntry Entry) From(Depositor depositor, string claim)
    {
        var (after, moved) = depositor.Move("DepositApplied", claim, Assets.OfCash(Change), Taken);
        return (after, new(moved.Division, moved.Kind, claim,
        [
            .. moved.Lines,
            LedgerLine.Debit(FundAccounts.DepositsApplied, claim, Amount),
            LedgerLine.Credit(FundAccounts.ClaimsMet, claim, Amount),
        ]));
    }

    private DepositApplication TakeFrom(string what, Money value, Func<Money, Assets> part)
    {
        var amount = Money.Min(Unmet, value);
        return !amount.IsPositive ? this : this with
        {
            Amount = Amount + amount,
            Taken = Taken.Plus(part(amount)),
            Steps = [.. Steps, Working.Of($"From {what}, of {value.Display()}", amount)],
        };
    }

    private DepositApplication TakeFrom(ValuedPledge pledge)
    {
        var amount = Money.Min(Unmet, pledge.Value);
        var rest = amount.IsPositive ? Less(pledge, amount) : pledge;
        var par = Assets.OfSecurity(pledge.Security.Id, pledge.Par - rest.Par);
        var change = pledge.Value - rest.Value - amount.AtLeastZero();
        return TakeFrom($"{pledge.Security.Id} after its haircut", pledge.Value, _ => par) with { Change = Change + change };
    }

    /// <summary>What stays of a holding: worth exactly the amount less if any par is, and otherwise as nearly under that as any.</summary>
    private static ValuedPledge Less(ValuedPledge holding, Money amount)
    {
        var wanted = holding.Value - amount;
        var proRata = holding with { Par = holding.Par - holding.Par.Times(amount.Cents, holding.Value.Cents) };
        return proRata.Value == wanted
            ? proRata
            : holding with { Par = Halving.LargestBelow(holding.Par, par => (holding with { Par = par }).Value <= wanted) };
    }
}
