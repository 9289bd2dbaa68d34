using Backstop.ClearingFund.Rules;

namespace Backstop.Tests.Unit.ClearingFund;

/// <summary>A member M on Monday 2026-03-02. At par, T counts for 98 percent, AGENCY for 97 and POOL for 93.</summary>
internal static class Funds
{
    public static DateOnly Today { get; } = Days.Of("2026-03-02");

    public static CollateralSchedule Schedule { get; } = new(Division.GSD, Today, Rulebook.AsFiled)
    {
        Securities = new EligibleSecurity[]
        {
            new("T", CollateralClass.Treasury, "UST", Days.Of("2034-02-15"), 100, Today),
            new("AGENCY", CollateralClass.Agency, "FHLB", Days.Of("2029-06-08"), 100, Today),
            new("POOL", CollateralClass.MortgageBacked, "FNMA", Days.Of("2055-01-01"), 100, Today),
            new("OWN", CollateralClass.MortgageBacked, "m", Days.Of("2055-01-01"), 100, Today),
        }.ToDictionary(each => each.Id),
        Haircuts =
        [
            new(CollateralClass.Treasury, Today, 0, 1),
            new(CollateralClass.Treasury, Today, 5, 2),
            new(CollateralClass.Agency, Today, 0, 3),
            new(CollateralClass.MortgageBacked, Today, 0, 7),
        ],
    };

    public static Money D(decimal dollars) => Money.Dollars(dollars);

    public static DateTimeOffset At(string time, string day = "2026-03-02") =>
        NewYork.At(Days.Of(day), TimeOnly.Parse(time, System.Globalization.CultureInfo.InvariantCulture));

    public static Depositor Holding(decimal cash, decimal treasuries = 0, decimal pool = 0, decimal letter = 0) => new(Division.GSD, "M")
    {
        Assets = Assets.OfCash(D(cash)).Plus(Assets.OfSecurity("T", D(treasuries))).Plus(Assets.OfSecurity("POOL", D(pool)))
            .Plus(Assets.OfLetter(new("LC", "BANK", D(letter), Days.Of("2026-12-31")))),
    };

    public static RequiredFundDeposit Rfd(decimal amount, FundAccount account = FundAccount.Own, decimal legalRisk = 0) =>
        new(Division.GSD, "M", account, Today, D(amount), D(legalRisk));

    public static DepositStanding Against(this Depositor depositor, decimal rfd, CollateralSchedule? schedule = null)
    {
        schedule ??= Schedule;
        return new(
            depositor,
            DepositRequirement.Of(depositor, MemberKind.Dealer, [Rfd(rfd)], Money.Zero, schedule.Day, schedule.Rulebook),
            schedule);
    }

    public static CollateralSchedule With(this CollateralSchedule schedule, EligibleSecurity security) => schedule with
    {
        Securities = new Dictionary<string, EligibleSecurity>(schedule.Securities) { [security.Id] = security },
    };

    public static Decision<DepositExchange> Ask(this DepositStanding standing, decimal cash) =>
        DepositExchange.Check(new() { Cash = D(cash) }, standing);
}
