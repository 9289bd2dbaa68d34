namespace Backstop.ClearingFund.Rules;

/// <summary>A call to add to a deposit (Rule 4, Section 9).</summary>
/// <param name="Number">Counts the member's calls from 1.</param>
/// <param name="Kind">Why it was made.</param>
/// <param name="Outstanding">What is still to come.</param>
/// <param name="DueAt">When it is due.</param>
/// <param name="MissedAfter">When it is reported. A replenishment is due at once, and is reported an hour later.</param>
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
    /// In MBSD no payment is due on a deficit of at most the lesser of $250,000 and 25 percent of the deposit, unless the
    /// member is on the Watch List. A deficit in form is still called.
    /// </summary>
    public static bool IsDeMinimis(DepositStanding standing)
    {
        var (day, rulebook) = (standing.Schedule.Day, standing.Schedule.Rulebook);
        var most = Money.Min(
            rulebook.Value(Parameters.FundDeMinimisAmount, day),
            standing.ActualDeposit.Percent(rulebook.Value(Parameters.FundDeMinimisPercent, day)));
        return standing.Depositor is { Division: Division.MBSD, OnWatchList: false }
            && standing.Deficit.InAmount.IsPositive
            && standing.Deficit.InAmount <= most;
    }

    /// <param name="standing">The member's deposit now.</param>
    /// <param name="kind">Why it is called.</param>
    /// <param name="now">When the call goes out.</param>
    /// <param name="joins">The first day of its membership.</param>
    /// <param name="named">A time that an operator has named.</param>
    /// <returns>Null if there is nothing to call.</returns>
    public static DepositCall? Next(
        DepositStanding standing, DepositCallKind kind, DateTimeOffset now, DateOnly joins, DateTimeOffset? named = null)
    {
        var (day, rulebook) = (standing.Schedule.Day, standing.Schedule.Rulebook);
        kind = joins > day ? DepositCallKind.Initial : kind;
        var uncalled = Uncalled(standing, kind);
        if (uncalled.IsNone)
        {
            return null;
        }

        var soon = now.AddMinutes(rulebook.Value(Parameters.FundIntradayMinutes, day));
        var deadline = NewYork.At(day, rulebook.Value(Parameters.FundDepositDeadline, day));
        var due = named ?? kind switch
        {
            DepositCallKind.Initial => BeforeJoining(joins, now, rulebook.CalendarOf(standing.Depositor.Division)),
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
    /// <param name="calls">The open calls, oldest first.</param>
    /// <param name="paid">By how much a deposit has just reduced the deficit.</param>
    /// <param name="deficit">The deficit now.</param>
    public static IEnumerable<DepositCall> Reduce(IEnumerable<DepositCall> calls, Deficit paid, Deficit deficit)
    {
        foreach (var call in calls)
        {
            var unpaid = call.Outstanding.Beyond(paid);
            var left = unpaid.Beyond(unpaid.Beyond(deficit));
            (paid, deficit) = (paid.Beyond(call.Outstanding), deficit.Beyond(left));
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
