namespace Backstop.ClearingFund.Rules;

/// <summary>A member's Actual Deposit, valued on a day and set against its requirement (Rule 4, Sections 3, 9 and 10).</summary>
public sealed class DepositStanding
{
    private readonly List<(CollateralClass Class, string Issuer, Money Value)> byIssuer;

    public DepositStanding(Depositor depositor, DepositRequirement? requirement, CollateralSchedule schedule)
    {
        (Depositor, Requirement, Schedule) = (depositor, requirement, schedule);
        Pledges = schedule.Value(depositor.Assets, depositor.Member);
        byIssuer =
        [
            .. Pledges.GroupBy(pledge => (pledge.Security.Class, Issuer: pledge.Security.Issuer.ToUpperInvariant()))
                .Select(same => (same.Key.Class, same.Key.Issuer, same.Sum(pledge => pledge.Value))),
        ];
        (Treasuries, Securities) = Counted();
    }

    public Depositor Depositor { get; }

    /// <summary>Null while its RFD is missing. Then nothing is called and nothing is returned.</summary>
    public DepositRequirement? Requirement { get; }

    public CollateralSchedule Schedule { get; }

    public IReadOnlyList<ValuedPledge> Pledges { get; }

    /// <summary>After haircuts and concentration limits.</summary>
    public Money Treasuries { get; }

    /// <summary>All classes, after haircuts and concentration limits.</summary>
    public Money Securities { get; }

    public Money Cash => Depositor.Assets.Cash;

    public Money Letters => Depositor.Assets.Letters.Sum(letter => letter.ValueOn(Schedule.Day));

    public Money ActualDeposit => Cash + Securities + Letters;

    public Money OverLimits => Pledges.Sum(pledge => pledge.Value) - Securities;

    public Money Excess => Requirement is null ? Money.Zero : (ActualDeposit - Requirement.Total).AtLeastZero();

    public Deficit Deficit => Requirement is null
        ? default
        : new(
            (Requirement.Total - ActualDeposit).AtLeastZero(),
            (Requirement.CashAndTreasuriesMinimum - Cash - Treasuries).AtLeastZero(),
            (Requirement.CashMinimum - Cash).AtLeastZero());

    /// <summary>What a return must leave: the requirement, or the loans that are secured on the deposit if they are more.</summary>
    public Money MustStay => Requirement is null ? ActualDeposit : Money.Max(Requirement.Total, Depositor.SecuredLoans);

    public bool AllowsReturns => Requirement is not null && Deficit.IsNone && ActualDeposit >= MustStay;

    public Money MostCash => AllowsReturns
        ? Money.Min(
            ActualDeposit - MustStay,
            Money.Min(Cash - Requirement!.CashMinimum, Cash + Treasuries - Requirement.CashAndTreasuriesMinimum))
        : Money.Zero;

    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("Cash", Cash),
        .. Pledges.Select(pledge => Working.Of(pledge.Sum, pledge.Value)),
        .. OverLimits.IsZero ? [] : new[] { Working.Of("Less what is over the concentration limits", OverLimits) },
        .. Letters.IsZero ? [] : new[] { Working.Of("Letters of credit", Letters) },
        Working.Of("Actual Deposit", ActualDeposit),
        .. Requirement is null ? [] : new[]
        {
            Working.Of("Required", Requirement.Total),
            Working.Of("Least cash", Requirement.CashMinimum),
            Working.Of("Least cash and Treasuries", Requirement.CashAndTreasuriesMinimum),
            Working.Of("Cash and Treasuries held", Cash + Treasuries),
        },
    ];

    public DepositStanding With(Assets assets) => new(Depositor with { Assets = assets }, Requirement, Schedule);

    /// <summary>The most par of one security that could go back. Limits make that no simple sum, so it is found by halving.</summary>
    public Money MostPar(ValuedPledge pledge)
    {
        var (fits, tooMuch) = (0L, AllowsReturns ? pledge.Par.Cents + 1 : 1);
        while (tooMuch - fits > 1)
        {
            var tried = (fits + tooMuch) / 2;
            var kept = pledge with { Par = pledge.Par - new Money(tried) };
            var (treasuries, securities) = Counted(pledge.Security, pledge.Value - kept.Value);
            var allowed = Cash + securities + Letters >= MustStay && Cash + treasuries >= Requirement!.CashAndTreasuriesMinimum;
            (fits, tooMuch) = allowed ? (tried, tooMuch) : (fits, tried);
        }

        return new(fits);
    }

    public bool CanSpare(LetterOfCredit letter) => AllowsReturns && ActualDeposit - letter.ValueOn(Schedule.Day) >= MustStay;

    /// <summary>Each issuer counts up to its limit, and then each class up to its own.</summary>
    private (Money Treasuries, Money All) Counted(EligibleSecurity? reduced = null, Money by = default)
    {
        var (treasuries, all) = (Money.Zero, Money.Zero);
        foreach (var type in byIssuer.GroupBy(each => each.Class))
        {
            var sum = Money.Zero;
            foreach (var (_, issuer, value) in type)
            {
                var isReduced = reduced?.Class == type.Key && CollateralSchedule.SameIssuer(reduced.Issuer, issuer);
                sum += UpToLimit(isReduced ? value - by : value, type.Key, issuer);
            }

            sum = UpToLimit(sum, type.Key, null);
            treasuries += type.Key == CollateralClass.Treasury ? sum : Money.Zero;
            all += sum;
        }

        return (treasuries, all);
    }

    private Money UpToLimit(Money value, CollateralClass type, string? issuer) =>
        Requirement is { Rfd.IsPositive: true } && Schedule.LimitOn(type, issuer) is { } percent
            ? Money.Min(value, Requirement.Rfd.Percent(percent))
            : value;
}
