namespace Backstop.LossAllocation.Service;

internal sealed class EventsConsumer(UnitOfWork work) : IConsumer<CeasedToAct>, IConsumer<NonDefaultLossDeclared>
{
    public async Task Consume(ConsumeContext<CeasedToAct> context)
    {
        var ceased = context.Message;
        await Record(ceased.Event, ceased.Member, ceased.Divisions, ceased.IssuedAt, await work.RulebookWithWaitingChanges());
    }

    public async Task Consume(ConsumeContext<NonDefaultLossDeclared> context)
    {
        var declared = context.Message;
        await Record(declared.Event, null, declared.Divisions, declared.IssuedAt, await work.RulebookWithWaitingChanges());
    }

    public async Task Record(string id, string? defaulter, IEnumerable<Division> divisions, DateTimeOffset announcedAt, Rulebook rulebook)
    {
        foreach (var division in divisions.Where(division => division != Division.NSCC))
        {
            var periods = await work.Db.Periods(division);
            var period = EventPeriod.For(division, NewYork.DayOf(announcedAt), periods, rulebook);
            await work.Db.Save(new LossEvent(id, division, period.FirstDay, defaulter));
            if (!periods.Contains(period))
            {
                await work.Db.Execute("insert into event_periods values (@Division, @FirstDay, @LastDay)", period);
                work.Then(new PeriodBegan(SagaState.IdOf(division.ToString(), period.FirstDay.Iso()), period, id));
            }
        }
    }
}
