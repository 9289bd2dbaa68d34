namespace Backstop.LossAllocation.Service;

internal sealed class EarlyRoundConsumer(UnitOfWork work) : IConsumer<OpenRoundEarly>
{
    public async Task Consume(ConsumeContext<OpenRoundEarly> context)
    {
        var command = context.Message;
        var period = EarlyRound.Period(command.Division, command.EventPeriod, await work.Db.Losses(command.Division));
        if (!work.Refuses(period.Refusal))
        {
            work.Then(LossesAreWaiting.In(command.Division, period.Value, openEarly: true));
        }
    }
}
