namespace Backstop.Liquidity.Service;

internal static class MonthSteps
{
    public static async Task Report(UnitOfWork work, DateOnly month)
    {
        var lastDay = month.AddMonths(1).AddDays(-1);
        if ((await work.Db.PeriodicFacility(month) ?? await work.Db.PeriodicFacility(lastDay)) is null)
        {
            return;
        }

        var information = await work.Calculate(lastDay, history => MonthlyInformation.For(history, month));
        if (!work.Fails(Division.NSCC, Calculations.MonthlyReport, lastDay, information.Refusal))
        {
            work.IssueAll(information.Value.Select(member => new SupplementalLiquidityReport
            {
                Month = month,
                Member = member.Member,
                Family = member.Family,
                PeakNeed = member.PeakNeed,
                Days = [.. member.Days.Select(
                    day => new ExposureOnDay { Date = day.Date, PeakExposure = day.PeakExposure, Percent = day.Percent })],
                Workings = member.Workings,
                Rule = Rule4A.Section(31),
            }));
        }
    }

    public static async Task Announce(UnitOfWork work, MonthSaga saga)
    {
        var period = ExpirationPeriod.InMonthOf(saga.Month, work.Rulebook);
        var asOf = period.CalculationDate(work.Rulebook);
        work.ScheduleMorningAfter(asOf, new SpecialDatePassed(saga.CorrelationId, asOf));
        if (await Applies(work, period, asOf))
        {
            work.Issue(new ExpirationPeriodAnnounced
            {
                FirstDay = period.FirstDay,
                LastDay = period.LastDay,
                CalculationDate = asOf,
                DueOn = period.DueOn(work.Rulebook),
                ReturnOn = period.ReturnOn(work.Rulebook),
                Rule = Rule4A.Section(20),
            });
        }
    }

    public static async Task OnDeadline(UnitOfWork work, DateOnly asOf)
    {
        var period = ExpirationPeriod.InMonthOf(asOf, work.Rulebook);
        if (await Applies(work, period, asOf) && !await HasCalled(work, period))
        {
            work.Fails(Division.NSCC, Calculations.Special, asOf, await Require(work, period, asOf));
        }
    }

    /// <summary>For an operator, after the month's own calculation failed or rested on wrong rows.</summary>
    /// <returns>Why nothing was done, if nothing could be.</returns>
    public static async Task<Refusal?> RequireLate(UnitOfWork work)
    {
        var period = ExpirationPeriod.InMonthOf(work.Today, work.Rulebook);
        var asOf = period.CalculationDate(work.Rulebook);
        if (work.Today < asOf || work.Today >= period.LastDay)
        {
            return new(
                "OutsideSpecialCycle",
                $"This month's Special calculation can be made from {asOf.Iso()} until before {period.LastDay.Iso()}.");
        }

        if (!await Applies(work, period, asOf))
        {
            return new(
                "OutsideSpecialCycle",
                $"The Period from {period.FirstDay.Iso()} has no Special deposits: they would fall due in the transition, " +
                "or it is not under a Credit Facility and the periodic edition. Wait for the next Period.");
        }

        return await HasCalled(work, period)
            ? new(
                "AlreadyRequired",
                "This month's Special deposits have been asked for. For more, send MakeLiquidityCall.",
                Rule4A.Section(24))
            : await Require(work, period, asOf);
    }

    private static async Task<bool> Applies(UnitOfWork work, ExpirationPeriod period, DateOnly asOf) =>
        await work.Db.PeriodicFacility(asOf) is { } facility
        && !facility.IsInTransitionOn(period.DueOn(work.Rulebook), work.Rulebook)
        && !await work.Db.IsDaily(period.FirstDay)
        && work.Today < period.LastDay;

    private static async Task<bool> HasCalled(UnitOfWork work, ExpirationPeriod period) => (await work.Db.Demands())
        .Any(demand => demand.Basis == SupplementalBasis.Special
            && (demand.For.Year, demand.For.Month) == (period.FirstDay.Year, period.FirstDay.Month));

    private static async Task<Refusal?> Require(UnitOfWork work, ExpirationPeriod period, DateOnly asOf)
    {
        var regularDeposits = (await work.Db.Holdings()).Where(holding => holding.IsRegular).Sum(holding => holding.HeldOn(asOf));
        var study = await work.Calculate(asOf, history => SpecialActivity.Study(history, asOf, regularDeposits));
        if (study.IsRefused)
        {
            return study.Refusal;
        }

        work.IssueAll(study.Value.Notices());
        var dueAt = NewYork.Close(period.DueAfterNoticeOn(work.Today, work.Rulebook));
        var returnOn = period.ReturnOn(work.Rulebook);
        foreach (var member in study.Value.Members)
        {
            var demand = new Demand(Guid.CreateVersion7(), member.Member, SupplementalBasis.Special, member.Deposit, asOf, dueAt, returnOn);
            await DepositSteps.Ask(work, demand, member.Workings);
        }

        return null;
    }
}
