namespace Backstop.ClearingFund.Rules;

/// <summary>A member's Actual Deposit, valued on a day and set against its requirement (Rule 4, Sections 3, 9 and 10).</summary>
public sealed class DepositStanding
{
    private readonly List<(CollateralClass Class, string Issuer, Money Value)> byIssuer;

    public DepositStanding(Depositor depositor, DepositRequirement? requirement, CollateralSchedule schedule)
    {
        Depositor = depositor;
        Requirement = requirement;
        Schedule = schedule;
        Pledges = schedule.Value(depositor.Assets, depositor.Member);
        byIssuer =
        [
            .. Pledges.GroupBy(pledge => (pledge.Security.Class, Issuer: pledge.Security.Issuer.ToUpperInvariant()))
                .Select(same => (same.Key.Class, same.Key.Issuer, same.Sum(pledge => pledge.Value))),
        ];
        var counted = Counted();
        Treasuries = counted.GetValueOrDefault(CollateralClass.Treasury);
        Securities = counted.Values.Sum();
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

    /// <summary>A statement goes to each member that has a requirement, and to anyone that has something on deposit.</summary>
    public bool IsDueAStatement => !Depositor.Assets.IsEmpty || (Depositor.IsCurrent && Requirement is not null);

    /// <summary>Section 10, first paragraph: the excess, as far as the minimums of Section 3 allow.</summary>
    public Money MostCash => AllowsReturns
        ? Money.Min(
            ActualDeposit - MustStay,
            Money.Min(Cash - Requirement!.CashMinimum, Cash + Treasuries - Requirement.CashAndTreasuriesMinimum))
        : Money.Zero;

    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("Cash", Cash),
        .. Pledges.Select(pledge => Working.Of(pledge.Sum, pledge.Value)),
        .. Lines.UnlessZero("Less what is over the concentration limits", OverLimits),
        .. Lines.UnlessZero("Letters of credit", Letters),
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
    public Money MostPar(ValuedPledge pledge) => !AllowsReturns ? Money.Zero : Halving.LargestBelow(pledge.Par + new Money(1), par =>
    {
        var counted = Counted(pledge.Security, pledge.Value - (pledge with { Par = pledge.Par - par }).Value);
        return Cash + counted.Values.Sum() + Letters >= MustStay
            && Cash + counted.GetValueOrDefault(CollateralClass.Treasury) >= Requirement!.CashAndTreasuriesMinimum;
    });

    public bool CanSpare(LetterOfCredit letter) => AllowsReturns && ActualDeposit - letter.ValueOn(Schedule.Day) >= MustStay;

    /// <summary>Each issuer counts up to its limit, and then each class up to its own.</summary>
    private Dictionary<CollateralClass, Money> Counted(EligibleSecurity? reduced = null, Money less = default) => (
        from held in byIssuer
        let isReduced = reduced?.Class == held.Class && CollateralSchedule.SameIssuer(reduced.Issuer, held.Issuer)
        group UpToLimit(isReduced ? held.Value - less : held.Value, held.Class, held.Issuer) by held.Class)
        .ToDictionary(issuers => issuers.Key, issuers => UpToLimit(issuers.Sum(), issuers.Key, issuer: null));

    private Money UpToLimit(Money value, CollateralClass type, string? issuer) =>
        Requirement is { Rfd.IsPositive: true } && Schedule.LimitOn(type, issuer) is { } percent
            ? Money.Min(value, Requirement.Rfd.Percent(percent))
            : value;
}
