namespace Backstop.Liquidity.Service;

internal sealed class CyclesConsumer(UnitOfWork work)
    : IConsumer<SetCreditFacility>,
        IConsumer<RecalculateSupplementalDeposits>,
        IConsumer<ChooseSupplementalEdition>,
        IConsumer<SetQualifyingResources>
{
    public async Task Consume(ConsumeContext<SetCreditFacility> context)
    {
        var day = NewYork.DayOf(work.SubmittedAt);
        var earlier = await work.Db.Facilities();
        var set = CreditFacility.Set(
            Guid.CreateVersion7(), context.Message.EffectiveDate, context.Message.MaturityDate, earlier, day, work.Rulebook);
        if (work.Refuses(set.Refusal))
        {
            return;
        }

        // The stamp decides whether the start is late. Members' 30 days run from the notice, so an outage does not shorten them.
        var facility = set.Value.TransitionOn is null ? set.Value : set.Value with { TransitionOn = work.Today };
        foreach (var replaced in earlier.Where(other => facility.Replaces(other, day)))
        {
            await work.Db.Execute("delete from credit_facilities where effective_date = @EffectiveDate", new { replaced.EffectiveDate });
        }

        await work.Db.Execute(
            "insert into credit_facilities values (@EffectiveDate, @document::jsonb)",
            new { facility.EffectiveDate, document = Db.Json(facility) });
        work.Issue(new CreditFacilitySet
        {
            EffectiveDate = facility.EffectiveDate,
            MaturityDate = facility.MaturityDate,
            FirstCalculationDate = facility.FirstCalculationDate,
            SecondCalculationDate = facility.SecondCalculationDate,
            ResetDate = facility.ResetDate,
            ReturnOn = facility.ReturnOn(work.Rulebook),
            Rule = Rule4A.Section(3),
        });
        work.Then(new FacilityDated(facility.Id, facility));

        // The month after maturity has the report on the last one.
        var from = facility.EffectiveDate > work.Today ? facility.EffectiveDate : work.Today;
        for (var month = from.AddDays(1 - from.Day); month <= facility.MaturityDate.AddMonths(1); month = month.AddMonths(1))
        {
            work.ScheduleAtOpening(work.Rulebook.Nscc.OnOrAfter(month), new MonthBegan(SagaState.IdOf("NSCC month", month.Iso()), month));
        }
    }

    public async Task Consume(ConsumeContext<RecalculateSupplementalDeposits> context)
    {
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        work.Refuses((context.Message.Basis, await work.Db.PeriodicFacility(work.Today)) switch
        {
            (not (SupplementalBasis.Regular or SupplementalBasis.Special), _) => new(
                "NotACalculation",
                $"{context.Message.Basis} deposits are not recalculated. Give Regular or Special, or send MakeLiquidityCall."),
            (_, null) => SupplementalStore.NoPeriodicFacility(work.Today),
            (SupplementalBasis.Regular, { } facility) => await RegularSteps.Require(work, facility, Tranche.Interim, work.Today),
            _ => await MonthSteps.RequireLate(work),
        });
    }

    public async Task Consume(ConsumeContext<ChooseSupplementalEdition> context)
    {
        var (edition, from) = (context.Message.Edition, context.Message.From);
        if (work.Refuses(BusinessCalendar.UnlessCovered(from)))
        {
            return;
        }

        await work.Db.Execute(
            """insert into supplemental_editions values (@from, @edition) on conflict ("from") do update set edition = @edition""",
            new { from, edition });
        work.Issue(new SupplementalEditionChosen
        {
            Edition = edition,
            From = from,
            Rule = edition == SupplementalEdition.Daily ? Rule4A.Daily : Rule4A.Whole,
        });
        await ReviewTodayIfFrom(from);
    }

    public async Task Consume(ConsumeContext<SetQualifyingResources> context)
    {
        var (from, amount, proRata) = (context.Message.From, context.Message.Amount, context.Message.ProRata);
        if (work.Refuses(BusinessCalendar.UnlessCovered(from) ?? Refusal.IfNegative(amount, "amount")))
        {
            return;
        }

        await work.Db.Execute(
            """
            insert into qualifying_resources values (@from, @amount, @proRata)
            on conflict ("from") do update set amount = @amount, pro_rata = @proRata
            """,
            new { from, amount, proRata });
        work.Issue(new QualifyingResourcesSet
        {
            From = from,
            Amount = amount,
            ProRata = proRata,
            Workings = [Working.Of("As given by the Corporation", amount)],
            Rule = Rule4A.Daily,
        });
        await ReviewTodayIfFrom(from);
    }

    private async Task ReviewTodayIfFrom(DateOnly from) => await CallsConsumer.ScheduleReviews(
        work,
        await work.Db.Query<DateOnly>(
            "select date from nscc_needs where date = @Today and @from <= date limit 1", new { work.Today, from }));
}
