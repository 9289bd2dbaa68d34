using System.Collections.Immutable;

namespace Backstop.LossAllocation.Rules;

/// <summary>What a member that withdrew must pay before it may re-apply (Rule 4, Section 7).</summary>
public sealed record Reapplication(Money Avoided, Money Interest, IReadOnlyList<Working> Workings)
{
    // Over twenty years of rounds: the replay stops here, as real ones would have.
    private const int MostRounds = 1000;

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

    /// <param name="withdrawal">The member's withdrawal.</param>
    /// <param name="division">The Division's record.</param>
    /// <param name="federalFunds">The rate in percent on each calendar day.</param>
    /// <param name="today">The day of payment.</param>
    /// <param name="rulebook">The calendar and parameters.</param>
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

        var losses = division.Losses.Where(loss => withdrawal.Governs(loss.Period)).ToList();
        if (losses.Find(loss => loss.IsHeld || loss.Waiting.IsPositive) is { } open)
        {
            return new Refusal("LossesWaiting", $"The loss {open.Id} is still being allocated. Ask again when its rounds have ended.");
        }

        var stayed = HadItStayed(withdrawal, division, losses, rulebook);
        var (avoided, interest, workings) = (Money.Zero, Money.Zero, new List<Working>());
        foreach (var period in losses.Select(loss => loss.Period).Distinct().Order())
        {
            Money Sum(IEnumerable<Charge> charges) =>
                charges.Where(each => each.Member == withdrawal.Member && each.Period == period).Sum(each => each.Amount);

            var (wouldBe, was) = (Sum(stayed), Sum(division.Charges));
            if (wouldBe <= was)
            {
                continue;
            }

            var days = Enumerable.Range(0, today.DayNumber - period.DayNumber).Select(period.AddDays).ToList();
            if (days.FindIndex(day => !federalFunds.ContainsKey(day)) is >= 0 and var gap)
            {
                return new Refusal(
                    "RateMissing",
                    $"There is no Federal Funds Rate for {days[gap].Iso()}. Import the federal-funds table up to yesterday.");
            }

            // Simple interest, actual/360. The average rate times the days is the sum of the rates, which needs no rounding.
            var (rates, spread) = (days.Sum(day => federalFunds[day]), rulebook.Value(Parameters.ReapplicationSpread, today));
            var accrued = (wouldBe - was).Times(new((rates + (spread * days.Count)) * 1e14m), new(36_000 * 1e14m));
            (avoided, interest) = (avoided + wouldBe - was, interest + accrued);
            workings.AddRange(
            [
                Working.Of($"Your Tier One allocations in the Event Period from {period.Iso()}, had you stayed", wouldBe),
                Working.Of("Less your allocations in it", was),
                Working.Of("Calendar days from its first day to today", days.Count),
                Working.Of("Sum of the Federal Funds Rate over those days, in percent", rates),
                Working.Of($"Interest: the difference x (that sum + {spread} x days) / 100 / 360", accrued),
            ]);
        }

        return new Reapplication(avoided, interest, [.. workings, Working.Of("To pay", avoided + interest)]);
    }

    /// <summary>It must have paid the notices that it did get, too.</summary>
    public Refusal? CheckPayment(Money paid, IEnumerable<Charge> charges) =>
        charges.Sum(charge => charge.Outstanding) is { IsPositive: true } owed
            ? new(
                "NoticesUnpaid",
                $"The member still owes {owed.Display()} on its notices. Record that payment first.",
                Citations.LossAllocation)
            : paid != Amount
                ? new(
                    "WrongAmount",
                    $"Today's amount is {Amount.Display()}, not {paid.Display()}. Pay exactly that.",
                    Citations.LossAllocation)
                : null;

    /// <summary>Runs the rounds again on all that reached Tier One, with every other member's withdrawal as it was.</summary>
    private static ImmutableList<Charge> HadItStayed(Withdrawal withdrawal, DivisionRecord division, List<Loss> losses, Rulebook rulebook)
    {
        var others = division.Withdrawals.Where(each => each != withdrawal && each.VoidedAt is null).ToList();
        var books = division.Figures.ToDictionary(
            period => period.Key, period => new TierOneBook(period.Key, period.Value) { Withdrawals = others });
        var allocated = division.Charges.ToLookup(charge => charge.Loss);
        ImmutableList<Charge> charges = [];
        foreach (var loss in losses.OrderBy(loss => loss.Number))
        {
            var reached = loss with { Waiting = allocated[loss.Id].Sum(charge => charge.Amount) + loss.Unallocated };
            var at = allocated[loss.Id].Select(charge => charge.IssuedAt).DefaultIfEmpty(loss.WaitingSince).Min();
            var book = books[loss.Period] with { Charges = charges };
            books[loss.Period] = TierOne.Allocate(book, [reached], at, at, rulebook, roundsEarly: MostRounds).Book;
            charges = books[loss.Period].Charges;
        }

        return charges;
    }
}

/// <summary>A Division's whole Tier One history.</summary>
/// <param name="Figures">Each Period's liable members, by its first day.</param>
/// <param name="Losses">Every loss.</param>
/// <param name="Charges">Every Tier One charge that stands.</param>
/// <param name="Withdrawals">Every withdrawal.</param>
public sealed record DivisionRecord(
    IReadOnlyDictionary<DateOnly, IReadOnlyList<LiableMember>> Figures,
    IReadOnlyList<Loss> Losses,
    IReadOnlyList<Charge> Charges,
    IReadOnlyList<Withdrawal> Withdrawals);
