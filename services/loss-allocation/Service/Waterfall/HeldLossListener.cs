namespace Backstop.LossAllocation.Service;

/// <summary>A corrected member or calendar may mean that the RFD which a loss is held for is not needed after all.</summary>
internal sealed class HeldLossListener : IStandingDataListener
{
    public Task Changed(UnitOfWork work) => DeterminationsConsumer.TryFirstHeld(work);
}
