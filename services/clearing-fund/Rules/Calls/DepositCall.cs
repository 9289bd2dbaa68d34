namespace Backstop.ClearingFund.Rules;

/// <summary>A call to add to a deposit (Rule 4, Section 9). A replenishment is due at once, and is missed only an hour later.</summary>
public sealed record DepositCall(int Number, DepositCallKind Kind, Deficit Outstanding, DateTimeOffset DueAt, DateTimeOffset MissedAfter)
{
    public bool IsMissed { get; init; }
}

public static class DepositCalls
{
    public static Deficit Called(Depositor depositor) =>
        depositor.Calls.Aggregate(default(Deficit), (sum, call) => sum.Plus(call.Outstanding));

    /// <summary>What a new call would be for: the deficit that open calls do not cover.</summary>
    public static Deficit Uncalled(DepositStanding standing, DepositCallKind kind)
    {
        if (!standing.Depositor.IsCurrent)
        {
            return default;
        }

        var isWaived = kind is DepositCallKind.Daily or DepositCallKind.Intraday && IsDeMinimis(standing);
        return (isWaived ? standing.Deficit with { InAmount = Money.Zero } : standing.Deficit).Beyond(Called(standing.Depositor));
    }

    /// <summary>
    /// MBSD Article IV, Rule 1, Section 3: no payment is due on a deficit of at most the lesser of $250,000 and 25 percent of the
    /// deposit, unless the member is on the Watch List. A deficit in form is still called.
    /// </summary>
    public static bool IsDeMinimis(DepositStanding standing)
    {
        var most = Money.Min(
            standing.Schedule.InForce(Parameters.FundDeMinimisAmount),
            standing.ActualDeposit.Percent(standing.Schedule.InForce(Parameters.FundDeMinimisPercent)));
        return standing.Depositor is { Division: Division.MBSD, OnWatchList: false }
            && standing.Deficit.InAmount.IsPositive
            && standing.Deficit.InAmount <= most;
    }

    /// <summary>Null if there is nothing to call. Before the member joins, any call is for its initial deposit.</summary>
    public static DepositCall? Next(
        DepositStanding standing, DepositCallKind kind, DateTimeOffset now, DateOnly joins, DateTimeOffset? named = null)
    {
        var schedule = standing.Schedule;
        kind = joins > schedule.Day ? DepositCallKind.Initial : kind;
        var uncalled = Uncalled(standing, kind);
        if (uncalled.IsNone)
        {
            return null;
        }

        var soon = now.AddMinutes(schedule.InForce(Parameters.FundIntradayMinutes));
        var deadline = NewYork.At(schedule.Day, schedule.InForce(Parameters.FundDepositDeadline));
        var due = named ?? kind switch
        {
            DepositCallKind.Initial => BeforeJoining(joins, now, schedule.Rulebook.CalendarOf(standing.Depositor.Division)),
            DepositCallKind.Daily when now < deadline => deadline,
            DepositCallKind.Replenishment => now,
            _ => soon,
        };
        return new(standing.Depositor.CallsMade + 1, kind, uncalled, due, kind == DepositCallKind.Replenishment ? soon : due);
    }

    /// <summary>
    /// A deposit meets the oldest call first, so one who pays what was called has met the call, whatever prices have done
    /// since. And calls never come to more than the deficit: when that falls, the newest give way.
    /// </summary>
    public static IEnumerable<DepositCall> Reduce(IEnumerable<DepositCall> calls, Deficit paid, Deficit deficit)
    {
        foreach (var call in calls)
        {
            var left = call.Outstanding.Beyond(paid).UpTo(deficit);
            paid = paid.Beyond(call.Outstanding);
            deficit = deficit.Beyond(left);
            yield return call with { Outstanding = left };
        }
    }

    /// <summary>The close of the last Business Day before membership starts, or the moment it starts if that has passed.</summary>
    private static DateTimeOffset BeforeJoining(DateOnly joins, DateTimeOffset now, BusinessCalendar calendar)
    {
        var close = NewYork.Close(calendar.DaysBefore(joins, 1)[0]);
        return now < close ? close : NewYork.StartOf(joins);
    }
}
