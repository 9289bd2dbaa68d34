namespace Backstop.LossAllocation.Service;

/// <summary>Three procedures claim deposits. This hands clearing-fund's answer to the one that asked.</summary>
internal sealed class DepositsAppliedConsumer(UnitOfWork work) : IConsumer<DepositsApplied>
{
    public Task Consume(ConsumeContext<DepositsApplied> context)
    {
        var answer = context.Message;
        work.Then(answer.Use switch
        {
            DepositUse.DefaultLoss => new DefaulterDepositApplied(answer.Saga, answer.Claims),
            DepositUse.OverduePayment => new OverdueDepositApplied(answer.Claims.Single()),
            _ => new DepositsNetted(answer.Claims),
        });
        return Task.CompletedTask;
    }
}
