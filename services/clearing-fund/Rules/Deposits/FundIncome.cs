using System.Numerics;

namespace Backstop.ClearingFund.Rules;

/// <summary>A change in a member's cash deposit.</summary>
public sealed record CashMovement(string Member, DateOnly Day, Money Amount);

/// <summary>One member's interest (Rule 4, Section 3a), or its coupon and the par that has become cash (Section 3b).</summary>
public sealed record FundIncome(Money Income, Money Principal, IReadOnlyList<Working> Workings)
{
    /// <summary>Interest goes by each member's cash at the end of each calendar day of the period.</summary>
    public static Decision<Dictionary<string, FundIncome>> Interest(
        Money amount, DateOnly from, DateOnly to, DateOnly today, IEnumerable<CashMovement> movements)
    {
        if ((Refusal.UnlessPositive(amount, "interest") ?? BusinessCalendar.UnlessCovered(from)) is { } refusal)
        {
            return refusal;
        }

        if (to < from || to >= today)
        {
            return new Refusal("InvalidPeriod", $"{from.Iso()} to {to.Iso()} is not a period that has ended. Check the dates.");
        }

        var centDays = movements.Where(movement => movement.Day <= to)
            .AggregateBy(movement => movement.Member, BigInteger.Zero, (sum, moved) => sum + CentDays(moved, from, to)).ToDictionary();
        var stakes = centDays.Where(member => member.Value > 0).Select(member => new Stake(member.Key, member.Value)).ToList();
        if (stakes.Count == 0)
        {
            return new Refusal("NoCash", $"No member had cash on deposit from {from.Iso()} to {to.Iso()}. Check the dates.");
        }

        return Split.ProRata(amount, stakes).ToDictionary(share => share.Key, share => new FundIncome(share.Value, Money.Zero,
        [
            Working.Of($"Interest on the fund's cash from {from.Iso()} to {to.Iso()}", amount),
            Working.Of("Your cash at the end of each day, added up", (decimal)centDays[share.Key] * 0.01m),
            Working.Of("All members' cash, added up likewise", stakes.Sum(stake => (decimal)stake.Weight) * 0.01m),
            Working.Of("Your share, by largest remainder", share.Value),
        ]));
    }

    public static Refusal? CheckPayment(decimal coupon, decimal principal) =>
        coupon is < 0 or > 100 || principal is < 0 or > 100 || coupon + principal == 0
            ? new("InvalidField", "Give a coupon, a principal or both, each per 100 of par and from 0 to 100.")
            : null;

    public static FundIncome OnSecurity(Money par, decimal coupon, decimal principal) => new(par.Percent(coupon), par.Percent(principal),
    [
        Working.Of("Par pledged", par),
        Working.Of($"Coupon, at {coupon} per 100", par.Percent(coupon)),
        Working.Of($"Principal, at {principal} per 100", par.Percent(principal)),
    ]);

    /// <summary>It is added to the member's cash, but a defaulter's income is withheld.</summary>
    public Assets CreditFor(Depositor depositor) =>
        depositor.Default is null ? Assets.OfCash(Income + Principal) : new() { Cash = Principal, Withheld = Income };

    /// <summary>A movement counts for each day of the period from its own on.</summary>
    private static BigInteger CentDays(CashMovement movement, DateOnly from, DateOnly to) =>
        (to.DayNumber - Math.Max(from.DayNumber, movement.Day.DayNumber) + 1) * (BigInteger)movement.Amount.Cents;
}
