namespace Backstop.ClearingFund.Rules;

/// <summary>What a deposit gives to meet a claim (Rule 4, Section 6). What is unused stays for the next.</summary>
/// <param name="Amount">The value of what is taken.</param>
/// <param name="Taken">The assets.</param>
/// <param name="Workings">Each of them, in the order that they were taken.</param>
public sealed record DepositApplication(Money Amount, Assets Taken, IReadOnlyList<Working> Workings)
{
    /// <summary>Above par, a cent of par is worth more than a cent. What had to be taken beyond the amount goes back as cash.</summary>
    public Money Change { get; init; }

    /// <summary>Takes cash first, then securities at their value after haircuts, Treasuries first, then letters of credit.</summary>
    public static DepositApplication Take(Money claimed, Assets assets, string member, CollateralSchedule schedule)
    {
        var (left, taken, workings) = (claimed, Assets.None, new List<Working>());
        var change = Money.Zero;
        void TakeFrom(string what, Money value, Func<Money, Assets> part)
        {
            var amount = Money.Min(left, value);
            if (amount.IsPositive)
            {
                (left, taken) = (left - amount, taken.Plus(part(amount)));
                workings.Add(Working.Of($"From {what}, of {value.Display()}", amount));
            }
        }

        TakeFrom("withheld income", assets.Withheld, amount => new() { Withheld = amount });
        TakeFrom("cash", assets.Cash, Assets.OfCash);
        foreach (var holding in schedule.Value(assets, member))
        {
            TakeFrom(
                $"{holding.Security.Id} after its haircut",
                holding.Value,
                amount =>
                {
                    var rest = Less(holding, amount);
                    change += holding.Value - amount - rest.Value;
                    return Assets.OfSecurity(holding.Security.Id, holding.Par - rest.Par);
                });
        }

        foreach (var letter in assets.Letters.OrderBy(letter => letter.Expires))
        {
            TakeFrom(
                $"the letter of credit {letter.Id}",
                letter.ValueOn(schedule.Day),
                amount => Assets.OfLetter(letter with { Amount = amount }));
        }

        workings.AddRange(change.IsZero ? [] : [Working.Of("The par taken is worth this much more, which is credited as cash", change)]);
        return new(claimed - left, taken, workings) { Change = change };
    }

    /// <summary>All that the assets could meet. Concentration limits play no part in it.</summary>
    public static Money Worth(Assets assets, string member, CollateralSchedule schedule) => assets.Withheld
        + assets.Cash
        + schedule.Value(assets, member).Sum(holding => holding.Value)
        + assets.Letters.Sum(letter => letter.ValueOn(schedule.Day));

    /// <summary>A GSD defaulter's Permitted Margin Affiliates meet what its own resources leave, in proportion to their deposits.</summary>
    public static IReadOnlyDictionary<string, Money> AmongAffiliates(Money unmet, IReadOnlyDictionary<string, Money> deposits) =>
        MarginAffiliates.Shares(unmet, deposits);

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

    /// <summary>What stays of a holding: worth exactly the amount less if any par is, and otherwise as nearly under that as any.</summary>
    private static ValuedPledge Less(ValuedPledge holding, Money amount)
    {
        var wanted = holding.Value - amount;
        var proRata = holding with { Par = holding.Par - holding.Par.Times(amount.Cents, holding.Value.Cents) };
        if (proRata.Value == wanted)
        {
            return proRata;
        }

        var (fits, tooMuch) = (0L, holding.Par.Cents);
        while (tooMuch - fits > 1)
        {
            var middle = fits + ((tooMuch - fits) / 2);
            (fits, tooMuch) = (holding with { Par = new(middle) }).Value <= wanted ? (middle, tooMuch) : (fits, middle);
        }

        return holding with { Par = new(fits) };
    }
}
