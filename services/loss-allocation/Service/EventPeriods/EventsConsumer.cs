namespace Backstop.LossAllocation.Service;

internal sealed class EventsConsumer(Work work) : IConsumer<CeasedToAct>, IConsumer<NonDefaultLossDeclared>
{
    public Task Consume(ConsumeContext<CeasedToAct> context) =>
        Record(context.Message.Event, context.Message.Member, context.Message.Divisions, context.Message.IssuedAt);

    public Task Consume(ConsumeContext<NonDefaultLossDeclared> context) =>
        Record(context.Message.Event, null, context.Message.Divisions, context.Message.IssuedAt);

    public async Task Record(string id, string? defaulter, IEnumerable<Division> divisions, DateTimeOffset announcedAt)
    {
        foreach (var division in divisions.Where(division => division != Division.NSCC))
        {
            var periods = await work.Db.Periods(division);
            var period = EventPeriod.For(division, NewYork.DayOf(announcedAt), periods, work.Rulebook);
            await work.Db.Save(new LossEvent(id, division, period.FirstDay, defaulter));
            if (!periods.Contains(period))
            {
                await work.Db.Execute("insert into event_periods values (@Division, @FirstDay, @LastDay)", period);
                work.Then(new PeriodBegan(SagaState.IdOf(division.ToString(), period.FirstDay.Iso()), period, id));
            }
        }
    }
}
