using System.Collections.Immutable;

namespace Backstop.LossAllocation.Rules;

/// <summary>What a member that withdrew must pay to be "eligible to re-apply" (Rule 4, Section 7, Tier One, re-applying).</summary>
public sealed record Reapplication(Money Avoided, Money Interest, IReadOnlyList<Working> Workings)
{
    // Over twenty years of rounds: the replay stops here, as real ones would have.
    private const int MostRounds = 1000;
    private const decimal ToWholeNumbers = 1e14m;

    public Money Amount => Avoided + Interest;

    public static Refusal? CheckRates(IEnumerable<(DateOnly Date, decimal Percent)> rates)
    {
        var seen = new HashSet<DateOnly>();
        return rates.Select(rate =>
            !seen.Add(rate.Date) ? new Refusal("DuplicateRow", $"There are two rates for {rate.Date.Iso()}. Keep one.")
            : rate.Percent is < 0 or > 30
                ? new Refusal("InvalidRate", $"The rate for {rate.Date.Iso()} is {rate.Percent}. Give percent, from 0 to 30.")
            : null).FirstOrDefault(refusal => refusal is not null);
    }

    public static Decision<Withdrawal> ToPayFor(Division division, string member, IEnumerable<Withdrawal> withdrawals) =>
        withdrawals.LastOrDefault(given => given.Member == member && given is { VoidedAt: null, PaidToReapply: false }) is { } latest
            ? latest
            : new Refusal("NotWithdrawn", $"{member} has no {division} withdrawal that it has yet to pay for. There is nothing to pay.");

    /// <summary>For payment today, at the Federal Funds Rate "plus one percent". The rates are in percent, for each calendar day.</summary>
    public static Decision<Reapplication> Quote(
        Withdrawal withdrawal,
        DivisionRecord division,
        IReadOnlyDictionary<DateOnly, decimal> federalFunds,
        DateOnly today,
        Rulebook rulebook)
    {
        if (today < withdrawal.EffectiveDate)
        {
            return new Refusal(
                "StillAMember", $"{withdrawal.Member} is a member until {withdrawal.EffectiveDate.Iso()}. Ask again from then.");
        }

        var losses = division.Losses.Where(loss => withdrawal.AppliesTo(loss.Period)).ToList();
        if (losses.Find(loss => loss.IsBeingAllocated()) is { } open)
        {
            return new Refusal("LossesWaiting", $"The loss {open.Id} is still being allocated. Ask again when its rounds have ended.");
        }

        var stayed = HadItStayed(withdrawal, division, losses, rulebook);
        var quote = new Reapplication(Money.Zero, Money.Zero, []);
        foreach (var period in losses.Select(loss => loss.Period).Distinct().Order())
        {
            bool IsIts(Charge charge) => charge.Member == withdrawal.Member && charge.Period == period;

            var wouldBe = stayed.Where(IsIts).Sum(charge => charge.Amount);
            var was = division.Charges.Where(IsIts).Sum(charge => charge.Amount);
            if (wouldBe <= was)
            {
                continue;
            }

            // Interest is "calculated from the date on which the Event Period began".
            var days = Enumerable.Range(0, today.DayNumber - period.DayNumber).Select(period.AddDays).ToList();
            if (days.FindAll(day => !federalFunds.ContainsKey(day)) is [var gap, ..])
            {
                return new Refusal(
                    "RateMissing", $"There is no Federal Funds Rate for {gap.Iso()}. An operator must import the federal-funds table.");
            }

            var rates = days.Sum(day => federalFunds[day]);
            var spread = rulebook.Value(Parameters.ReapplicationSpread, today);
            var interest = SimpleInterest(wouldBe - was, sumOfDailyPercents: rates + (spread * days.Count));
            quote = new(quote.Avoided + wouldBe - was, quote.Interest + interest,
            [
                .. quote.Workings,
                Working.Of($"Your Tier One allocations in the Event Period from {period.Iso()}, had you stayed", wouldBe),
                Working.Of("Less your allocations in it", was),
                Working.Of("Calendar days from its first day to today", days.Count),
                Working.Of("Sum of the Federal Funds Rate over those days, in percent", rates),
                Working.Of($"Interest: the difference x (that sum + {spread} x days) / 100 / 360", interest),
            ]);
        }

        return quote with { Workings = [.. quote.Workings, Working.Of("To pay", quote.Amount)] };
    }

    /// <summary>It must have paid the notices that it did get, too.</summary>
    public Refusal? CheckPayment(Money paid, IEnumerable<Charge> charges) =>
        charges.Sum(charge => charge.Outstanding) is { IsPositive: true } owed
            ? new(
                "NoticesUnpaid",
                $"The member still owes {owed.Display()} on its notices. Record that payment first.",
                Citations.Reapplication)
        : paid != Amount
            ? new("WrongAmount", $"Today's amount is {Amount.Display()}, not {paid.Display()}. Pay exactly that.", Citations.Reapplication)
        : null;

    /// <summary>Our reading: actual/360. The average rate times the days is the sum of the rates, which needs no rounding.</summary>
    private static Money SimpleInterest(Money amount, decimal sumOfDailyPercents) =>
        amount.Times(new(sumOfDailyPercents * ToWholeNumbers), new(100 * 360 * ToWholeNumbers));

    /// <summary>The rounds again, "as if the Tier One Netting Member had not withdrawn". Others' withdrawals stay as they were.</summary>
    private static ImmutableList<Charge> HadItStayed(Withdrawal withdrawal, DivisionRecord division, List<Loss> losses, Rulebook rulebook)
    {
        var others = division.Withdrawals.Where(other => other != withdrawal && other.VoidedAt is null).ToList();
        var periods = division.Figures.ToDictionary(
            period => period.Key, period => new TierOnePeriod(period.Key, period.Value) { Withdrawals = others });
        var allocated = division.Charges.ToLookup(charge => charge.Loss);
        ImmutableList<Charge> charges = [];
        foreach (var loss in losses.OrderBy(loss => loss.Number))
        {
            var reached = loss with { Waiting = allocated[loss.Id].Sum(charge => charge.Amount) + loss.Unallocated };
            var at = allocated[loss.Id].Select(charge => charge.IssuedAt).DefaultIfEmpty(loss.WaitingSince).Min();
            var before = periods[loss.Period] with { Charges = charges };
            periods[loss.Period] = TierOne.Allocate(before, [reached], at, at, rulebook, roundsEarly: MostRounds).Period;
            charges = periods[loss.Period].Charges;
        }

        return charges;
    }
}

/// <summary>A Division's whole Tier One history: each Period's figures by its first day, and the Tier One charges that stand.</summary>
public sealed record DivisionRecord(
    IReadOnlyDictionary<DateOnly, IReadOnlyList<LiableMember>> Figures,
    IReadOnlyList<Loss> Losses,
    IReadOnlyList<Charge> Charges,
    IReadOnlyList<Withdrawal> Withdrawals);
