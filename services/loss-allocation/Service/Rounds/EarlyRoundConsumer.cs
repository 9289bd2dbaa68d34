namespace Backstop.LossAllocation.Service;

internal sealed class EarlyRoundConsumer(UnitOfWork work) : IConsumer<OpenRoundEarly>
{
    public async Task Consume(ConsumeContext<OpenRoundEarly> context)
    {
        var (division, named) = (context.Message.Division, context.Message.EventPeriod);
        var periods = (await work.Db.Losses(division))
            .Where(loss => loss.Waiting.IsPositive && loss.Period == (named ?? loss.Period))
            .Select(loss => loss.Period)
            .Distinct()
            .ToList();
        if (periods is [var period])
        {
            work.Then(LossesAreWaiting.In(division, period, openEarly: true));
            return;
        }

        work.Refuse(periods.Count == 0
            ? new(
                "NothingWaiting",
                $"No {division} loss waits for a round{(named is null ? "" : " in that Event Period")}. There is none to open.")
            : new(
                "PeriodNotNamed",
                $"Losses wait in the Event Periods from {string.Join(" and ", periods.Select(day => day.Iso()))}. Name one."));
    }
}
