namespace Backstop.Liquidity.Service;

/// <summary>The Regular calculations. None is made for a day under the daily rule.</summary>
internal static class RegularSteps
{
    public static async Task<bool> Stands(UnitOfWork work, CreditFacility facility) =>
        facility.StandsAmong(await work.Db.Facilities(), work.Today);

    public static async Task Estimate(UnitOfWork work, CreditFacility facility)
    {
        if (await work.Db.IsDaily(facility.EffectiveDate))
        {
            return;
        }

        var asOf = facility.FirstCalculationDate;
        var study = await Study(work, facility, Tranche.First, asOf);
        if (!work.Fails(Division.NSCC, Calculations.RegularEstimate, asOf, study.Refusal))
        {
            work.IssueAll(study.Value.Members.Select(member => new SupplementalObligationEstimated
            {
                AsOf = asOf,
                Member = member.Member,
                Obligation = member.Obligation,
                Workings = member.Workings,
                Rule = Rule4A.Section(6),
            }));
        }
    }

    public static Task FirstTranche(UnitOfWork work, CreditFacility facility) =>
        OnDeadline(work, facility, Tranche.First, facility.FirstCalculationDate);

    public static Task Transition(UnitOfWork work, CreditFacility facility) =>
        OnDeadline(work, facility, Tranche.Interim, facility.TransitionOn!.Value);

    public static Task SecondTranche(UnitOfWork work, CreditFacility facility) =>
        OnDeadline(work, facility, Tranche.Second, facility.SecondCalculationDate);

    /// <summary>
    /// The second tranche is announced before the Commitments that it rests on are final. Members hear again only of a change.
    /// An interim calculation made since then keeps its later look-back.
    /// </summary>
    public static async Task ConfirmSecondTranche(UnitOfWork work, CreditFacility facility)
    {
        var latest = (await work.Db.Requirement())?.AsOf;
        var asOf = latest > facility.SecondCalculationDate ? latest.Value : facility.SecondCalculationDate;
        await OnDeadline(work, facility, Tranche.Second, asOf, onlyIfChanged: true);
    }

    public static async Task OnDeadline(
        UnitOfWork work, CreditFacility facility, Tranche tranche, DateOnly asOf, bool onlyIfChanged = false)
    {
        if (!await work.Db.IsDaily(work.Today) && !(tranche == Tranche.Second && await work.Db.IsDaily(facility.ResetDate)))
        {
            work.Fails(Division.NSCC, Calculations.Regular(tranche), asOf, await Require(work, facility, tranche, asOf, onlyIfChanged));
        }
    }

    /// <returns>Why nothing was done, if nothing could be.</returns>
    public static async Task<Refusal?> Require(
        UnitOfWork work, CreditFacility facility, Tranche tranche, DateOnly asOf, bool onlyIfChanged = false)
    {
        var study = await Study(work, facility, tranche, asOf);
        if (study.IsRefused)
        {
            return study.Refusal;
        }

        var (before, requirement) = (await work.Db.Requirement(), RegularRequirement.Of(study.Value, await work.CommitmentsToday()));

        // Nothing is due on the second tranche until after the Reset Date, so before then it cannot stand in for an interim calculation.
        var keepsInterim = tranche == Tranche.Second && work.Today <= facility.ResetDate;
        await work.Db.Save(requirement with { InterimOn = keepsInterim ? before?.InterimOn : null });
        if (onlyIfChanged && before is not null && before.HasDepositsOf(requirement))
        {
            return null;
        }

        work.IssueAll(study.Value.Notices(tranche));
        var dates = facility.DatesFor(tranche, asOf, work.Today, work.Rulebook);
        var demands = (await work.Db.Demands()).ToLookup(demand => demand.Member);
        var holdings = (await work.Db.Holdings()).ToLookup(holding => holding.Member);
        foreach (var member in requirement.Deposits.Keys.Union(demands.Select(own => own.Key)).Order(StringComparer.Ordinal))
        {
            var account = new SupplementalAccount(member, [.. demands[member]], [.. holdings[member]]);
            await Adjust(work, account, requirement.Deposits.GetValueOrDefault(member), asOf, dates);
        }

        return null;
    }

    private static Task<Decision<SupplementalStudy>> Study(UnitOfWork work, CreditFacility facility, Tranche tranche, DateOnly asOf) =>
        work.Calculate(asOf, history => RegularActivity.Study(history, asOf, facility.CommitmentsOn(tranche, asOf)));

    private static async Task Adjust(UnitOfWork work, SupplementalAccount account, Money required, DateOnly asOf, AdjustmentDates dates)
    {
        var adjustment = Adjustment.Of(account, required, dates, asOf, work.Today);
        foreach (var (demand, cancelled) in adjustment.Demands)
        {
            await DepositSteps.Update(work, demand);
            if (cancelled.IsPositive)
            {
                work.Issue(new SupplementalDemandReduced
                {
                    Member = account.Member,
                    Notice = demand.Id,
                    Amount = cancelled,
                    Outstanding = demand.OutstandingOn(work.Today),
                    Workings = [.. adjustment.Workings, .. demand.Workings()],
                    Rule = Rule4A.Section(15),
                });
            }
        }

        if (adjustment.ToDeposit.IsPositive)
        {
            var dueAt = NewYork.Close(dates.DueOn);
            var more = new Demand(
                Guid.CreateVersion7(), account.Member, SupplementalBasis.Regular, adjustment.ToDeposit, asOf, dueAt, dates.FinalReturnOn);
            await DepositSteps.Ask(work, more, adjustment.Workings);
        }

        foreach (var holding in adjustment.Holdings)
        {
            await work.Db.Save(holding);
            DepositSteps.ScheduleReturns(work, holding);
        }

        var returns = Adjustment.Returns(adjustment.Holdings);
        work.IssueAll(returns.SequenceEqual(
            Adjustment.Returns(account.Holdings)) ? [] : returns.Select(part => new SupplementalReturnScheduled
            {
                Member = account.Member,
                Amount = part.Amount,
                ReturnOn = part.Date,
                Workings = adjustment.Workings,
                Rule = Rule4A.Section(part.Date < dates.FinalReturnOn ? 15 : 18),
            }));
    }
}
