using System.Numerics;
using CsCheck;

namespace Backstop.Tests.Unit.LossAllocation;

public sealed class CrisisPropertyTests
{
    [Fact]
    public void Cents_are_conserved() => ForRandomCrises(crisis =>
    {
        var charged = crisis.Charges.ToLookup(each => each.Charge.Loss, each => each.Charge.Amount);
        Assert.All(crisis.Losses.Values, loss => Assert.Equal(loss.Amount, loss.NotCharged + charged[loss.Id].Sum()));
        Assert.All(crisis.Charges, each => Assert.True(each.Charge.Amount.IsPositive));
        Assert.Equal(crisis.Contribution.Used, crisis.Losses.Values.Sum(loss => loss.Contribution));
        Assert.False(crisis.Contribution.Remaining.IsNegative);
    });

    [Fact]
    public void No_cap_or_broker_limit_is_passed() => ForRandomCrises(crisis =>
    {
        var tierOne = crisis.Charges.Select(each => each.Charge).Where(charge => charge.Round is not null).ToList();
        foreach (var (period, account) in crisis.Periods.Values.SelectMany(period => period.Members.Select(account => (period, account))))
        {
            var byRound = tierOne.Where(charge => (charge.Period, charge.Member) == (period.FirstDay, account.Member))
                .GroupBy(
                    charge => charge.Round,
                    charge => account.SegregatedRepo ? charge.SegregatedPart : charge.Amount - charge.SegregatedPart)
                .Select(round => round.Sum())
                .ToList();
            Assert.All(byRound, paid => Assert.True(paid <= account.Cap));
            Assert.False(byRound.Sum() > account.BrokerLimit);
        }

        // What was charged before the member withdrew stands, even if other Periods' notices had taken it past its cap.
        foreach (var withdrawal in crisis.Withdrawals)
        {
            var since = tierOne.Where(charge => charge.Member == withdrawal.Member && charge.IssuedAt >= withdrawal.Round.OpenedAt)
                .Where(charge => charge.Period != withdrawal.Round.Period || charge.Round >= withdrawal.Round.Number)
                .ToList();
            var before = since.Where(charge => charge.IssuedAt <= withdrawal.SubmittedAt).Sum(charge => charge.Amount);
            Assert.True(since.Sum(charge => charge.Amount) <= Money.Max(withdrawal.Cap, before));
            Assert.DoesNotContain(since, charge => charge.Period == withdrawal.Round.Period && charge.Round > withdrawal.Round.Number);
        }
    });

    [Fact]
    public void Nobody_pays_for_its_own_default() => ForRandomCrises(crisis =>
        Assert.DoesNotContain(crisis.Charges, each => each.Charge.Member == crisis.Losses[each.Charge.Loss].Defaulter));

    [Fact]
    public void Nobody_gets_back_more_than_it_was_charged() => ForRandomCrises(crisis =>
    {
        foreach (var (lossEvent, recovery) in crisis.Recoveries)
        {
            var charges =
                crisis.Charges.Select(each => each.Charge).Where(charge => charge.Event == lossEvent.Id).ToLookup(charge => charge.Member);
            Assert.All(
                lossEvent.Credited.Remove(Parties.Corporation),
                credit => Assert.True(credit.Value <= charges[credit.Key].Sum(each => each.Amount)));
            Assert.Equal(
                recovery.Net,
                recovery.ReducedWaiting + recovery.Credits.Sum(each => each.Amount) + recovery.ReducedUnallocated + recovery.Surplus);
        }
    });

    [Fact]
    public void The_order_of_the_input_rows_changes_nothing() => Seeded.Check(
        Gen.Int,
        seed =>
        {
            static IEnumerable<string> Outcome(RandomCrisis crisis) => crisis.Charges.Select(each => $"{each.Charge}")
                .Concat(crisis.Recoveries.SelectMany(each => each.Recovery.Credits).Select(credit => $"{credit.Party} {credit.Amount}"))
                .Order(StringComparer.Ordinal);
            Assert.Equal(Outcome(new(seed, shuffle: 1)), Outcome(new(seed, shuffle: 2)));
        },
        count: 200);

    [Fact]
    public void A_member_can_recompute_its_Tier_One_amount_from_its_own_workings() => ForRandomCrises(crisis =>
    {
        const string Segregated = "Segregated Repo Account: ";
        foreach (var (charge, workings) in crisis.Charges.Where(each => each.Charge.Round is not null))
        {
            var accounts = workings.Skip(4).SkipLast(1).GroupBy(step => step.Step.StartsWith(Segregated, StringComparison.Ordinal))
                .Select(steps => steps.Select(step => step with { Step = step.Step.Replace(Segregated, "", StringComparison.Ordinal) }));
            Assert.Equal(charge.Amount, accounts.Sum(steps => WithACalculator([.. workings.Take(4), .. steps])));
        }
    });

    [Fact]
    public void The_random_crises_reach_the_cases_that_matter()
    {
        var crises = Enumerable.Range(0, 100).Select(seed => new RandomCrisis(seed, 0)).ToList();

        Assert.Contains(crises, crisis => crisis.Periods.Count > 1 && crisis.Withdrawals.Count > 1 && crisis.Recoveries.Count > 0);
        Assert.Contains(crises, crisis => crisis.Losses.Values.Any(loss => loss.Unallocated.IsPositive));
        Assert.Contains(
            crises.SelectMany(crisis => crisis.Charges), each => each.Charge is { Round: > 2, SegregatedPart.IsPositive: true });
    }

    private static void ForRandomCrises(Action<RandomCrisis> assert) =>
        Seeded.Check(Gen.Int, seed => assert(new(seed, shuffle: 0)), count: 300);

    /// <summary>Uses only the inputs among the workings, never a line that is itself the result.</summary>
    private static Money WithACalculator(List<Working> steps)
    {
        Working? Step(string start) => steps.Find(step => step.Step.StartsWith(start, StringComparison.Ordinal));
        Money? Line(string start) => Step(start)?.Amount;
        static Money Share(Money? whole, Money mine, Money? all) =>
            new((long)((BigInteger)whole!.Value.Cents * mine.Cents / all!.Value.Cents));

        var average = Line("Sum of your RFDs")!.Value.Times(
            1, BigInteger.Parse(Step("Your Business Days")!.Value!, System.Globalization.CultureInfo.InvariantCulture));
        Money?[] limits =
        [
            Money.Max(average, Line("Your RFD on the first day")!.Value),
            Line("A broker's limit") - Line("Less what you were charged in its other"),
            Line("Your cap as fixed") - Line("Less what you were charged since"),
        ];
        var room = limits.Min()!.Value - Line("Less what you were already charged")!.Value;
        if (Line("Loss waiting") >= Line("Room of all"))
        {
            return room;
        }

        var (spread, others) = (Line("Spread over") ?? Line("Loss waiting"), Line("Sum of the others'") ?? Line("Sum of the Average RFDs"));
        var share = average.IsZero
            ? Share(spread, room, Line("Room of those with no"))
            : others!.Value.IsZero ? room : Share(spread, average, others);
        return Money.Min(room, share) + (Line("Plus an odd cent") ?? Money.Zero);
    }
}
