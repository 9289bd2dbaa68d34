using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

/// <summary>A random crisis in one Division, played through the rules in the order that the service calls them.</summary>
internal sealed class RandomCrisis
{
    private static readonly Rulebook Rules = Rulebook.AsFiled;

    private readonly Random random;
    private readonly Random order;
    private readonly List<TierOneMember> roster;
    private readonly List<StandingRfd> history = [];
    private readonly List<EventPeriod> periods = [];
    private readonly Dictionary<string, LossEvent> events = [];
    private DateTimeOffset now = Script.Time("2026-03-02 10:00");

    /// <param name="seed">Decides what happens.</param>
    /// <param name="shuffle">Decides only the order of every list of rows.</param>
    public RandomCrisis(int seed, int shuffle)
    {
        (random, order) = (new(seed), new(shuffle));
        MemberKind[] kinds =
            [MemberKind.Dealer, MemberKind.Dealer, MemberKind.InterDealerBroker, MemberKind.RepoBroker, MemberKind.Sponsoring];
        roster =
            [.. Enumerable.Range(0, random.Next(2, 9)).Select(number => new TierOneMember($"M{number}", Pick(kinds), new(2020, 1, 2)))];
        foreach (var member in roster)
        {
            FundAccount[] accounts = member.Kind switch
            {
                MemberKind.RepoBroker => [FundAccount.Own, FundAccount.SegregatedRepo],
                MemberKind.Sponsoring => [FundAccount.Own, FundAccount.Omnibus],
                _ => [FundAccount.Own],
            };
            DateOnly[] dates = [new(2020, 1, 2), new(2026, 2, 2), new(2026, 3, 2), new(2026, 4, 1)];
            history.AddRange(
                from account in accounts from date in dates select new StandingRfd(member.Member, account, date, Amount(9_000_000)));
        }

        Contribution = new(new(2025, 12, 31), Amount(9_000_000), 50);
        for (var step = random.Next(4, 25); step > 0; step--)
        {
            Pick<Action>([Announce, Determine, Determine, Determine, Withdraw, Withdraw, Recover])();
            RunTo(now.AddDays(random.Next(0, 5)).AddMinutes(1));
        }

        RunTo(now.AddDays(90));
    }

    public CorporateContribution Contribution { get; private set; }

    public SortedDictionary<DateOnly, TierOnePeriod> Periods { get; } = [];

    public Dictionary<string, Loss> Losses { get; } = [];

    public List<ExplainedCharge> Charges { get; } = [];

    public List<Withdrawal> Withdrawals { get; } = [];

    public List<(LossEvent Event, Recovery Recovery)> Recoveries { get; } = [];

    private SortedDictionary<DateOnly, DateTimeOffset> NextRounds { get; } = [];

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    // Zero and a few cents come often, since that is where ties and empty weights are.
    private Money Amount(long mostDollars) =>
        new(Pick([0, random.Next(5), 300_000_000, random.NextInt64(mostDollars * 100), random.NextInt64(mostDollars * 100)]));

    private List<T> Shuffled<T>(IEnumerable<T> rows) => [.. rows.OrderBy(_ => order.Next())];

    private void Announce()
    {
        var period = EventPeriod.For(Division.GSD, NewYork.DayOf(now), periods, Rules);
        periods.AddRange(periods.Contains(period) ? [] : [period]);
        var id = $"E{events.Count}";
        events[id] = new(id, Division.GSD, period.FirstDay, random.Next(4) == 0 ? null : Pick(roster).Member);
    }

    private void Determine()
    {
        if (events.Count == 0)
        {
            Announce();
        }

        var lossEvent = Pick([.. events.Values]);
        if (!Periods.ContainsKey(lossEvent.Period))
        {
            var liable =
                roster.Where(member => !Withdrawals.Any(each => each.Member == member.Member && each.EffectiveDate <= lossEvent.Period));
            var period = periods.Single(each => each.FirstDay == lossEvent.Period);
            Periods[lossEvent.Period] = new(lossEvent.Period, AverageRfds.Fix(period, Shuffled(liable), Shuffled(history), Rules).Figures);
        }

        var others = roster.Select(member => member.Member).Where(member => member != lossEvent.Defaulter).Concat(["F1", "F2"]).ToList();
        var offMarket = others.Where(_ => random.Next(6) == 0).Select(member => new MemberAmount(member, Amount(900_000))).ToList();
        var terms = new LossTerms(Division.GSD, Amount(60_000_000) + offMarket.Sum(part => part.Amount) + new Money(1))
        {
            OtherResources = Amount(2_000_000),
            OffMarket = Shuffled(offMarket),
            Bilateral = Shuffled(others.Select(member => new Bilateral(member, Amount(1_000_000) - Amount(4_000_000)))),
        };
        var loss = Given.Loss(
            terms.Amount.ToDecimal(), Losses.Count + 1, lossEvent.Defaulter) with
        { Event = lossEvent.Id, Period = lossEvent.Period };
        var counterparties = others.ToDictionary(member => member, member => new Counterparty(MemberKind.Dealer, member[0] == 'F' ? 2 : 1));
        var input = new WaterfallInput(
            loss, terms, lossEvent, Money.Min(Amount(3_000_000), terms.AfterOffMarket), Money.Dollars(1), counterparties);
        (var results, Contribution) = Waterfall.Run([input], Contribution, now, now, Rules);
        (Losses[loss.Id], events[lossEvent.Id]) = (results[0].Loss, results[0].Event);
        Charges.AddRange(results[0].Charges);
        Allocate(lossEvent.Period);
    }

    private void Allocate(DateOnly period)
    {
        var tierOne = Periods[period] with
        {
            Members = Shuffled(Periods[period].Members),
            Charges = [.. Shuffled(Charges.Select(each => each.Charge).Where(charge => charge.Round is not null))],
            Withdrawals = Shuffled(Withdrawals),
        };
        var result = TierOne.Allocate(tierOne, Shuffled(Losses.Values.Where(loss => loss.Period == period)), now, now, Rules);
        Periods[period] = result.Period;
        Charges.AddRange(result.Allocations.SelectMany(each => each.Charges));
        result.Losses.ToList().ForEach(loss => Losses[loss.Id] = loss);
        NextRounds.Remove(period);
        if (result.NextRoundAt is { } at)
        {
            NextRounds[period] = at;
        }
    }

    private void Withdraw()
    {
        var member = Pick(roster).Member;
        var window = WithdrawalWindows.Choose(
            member,
            now,
            null,
            Shuffled(Periods.Values.SelectMany(period => period.Rounds)),
            round => Periods[round.Period].Members.Any(each => each.Member == member));
        if (!window.IsRefused && Withdrawals.All(each => each.Member != member))
        {
            var date = NewYork.DayOf(now).AddDays(random.Next(3, 40));
            Withdrawals.Add(Withdrawal.From(Guid.Empty, member, window.Value, now, date, Periods[window.Value.Period].Members));
        }
    }

    private void Recover()
    {
        foreach (var lossEvent in events.Values.Take(1).ToList())
        {
            var losses = Shuffled(Losses.Values.Where(loss => loss.Event == lossEvent.Id));
            var charges = Shuffled(Charges.Select(each => each.Charge).Where(charge => charge.Event == lossEvent.Id));
            if (Recovery.Apply(Amount(40_000_000), Money.Zero, lossEvent, losses, charges) is { IsRefused: false, Value: var recovery })
            {
                events[lossEvent.Id] = recovery.Event;
                recovery.Losses.ToList().ForEach(loss => Losses[loss.Id] = loss);
                Recoveries.Add((recovery.Event, recovery));
            }
        }
    }

    private void RunTo(DateTimeOffset time)
    {
        while (NextRounds.Count > 0 && NextRounds.MinBy(each => each.Value) is var (period, at) && at <= time)
        {
            now = at;
            Allocate(period);
        }

        now = time;
    }
}
