namespace Backstop.Liquidity.Service;

internal static class LiquidityWork
{
    public static void IssueAll(this UnitOfWork work, IEnumerable<Notice> notices)
    {
        foreach (var notice in notices)
        {
            work.Issue(notice);
        }
    }

    public static void Imported(this UnitOfWork work, string table, int rows, int changed, string rule = Rule4A.Whole) =>
        work.Issue(new TableImported { Table = table, Rows = rows, Changed = changed, Rule = rule });

    /// <summary>A deadline when business opens on a day, or at once if that has passed.</summary>
    public static void ScheduleAtOpening(this UnitOfWork work, DateOnly day, Step step) => work.Schedule(work.OpeningOrNow(day), step);

    public static DateTimeOffset OpeningOrNow(this UnitOfWork work, DateOnly day) =>
        NewYork.Opening(day) > work.SubmittedAt ? NewYork.Opening(day) : work.SubmittedAt;

    /// <summary>A deadline on the morning after an NSCC Calculation Date, when that day's needs are in.</summary>
    public static void ScheduleMorningAfter(this UnitOfWork work, DateOnly day, Step step) =>
        work.ScheduleAtOpening(work.Rulebook.Nscc.After(day, 1), step);

    /// <summary>For a saga's deadline that depends on who is a member. If false, the deadline comes again once that is known.</summary>
    public static bool KnowsMembers(this ConsumeContext step) => !step.Work().DeferUntilCaughtUp(ServiceName.Membership);

    /// <summary>A deadline has no command to refuse, so an operator is told instead.</summary>
    public static bool Fails(this UnitOfWork work, Division division, string calculation, DateOnly asOf, Refusal? refusal)
    {
        if (refusal is not null)
        {
            work.Issue(new LiquidityCalculationFailed
            {
                Division = division,
                Calculation = calculation,
                AsOf = asOf,
                Reason = refusal.Reason,
                Detail = refusal.Detail,
                Rule = refusal.Rule ?? Citations.None,
            });
        }

        return refusal is not null;
    }
}
