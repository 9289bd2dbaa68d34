namespace Backstop.LossAllocation.Service;

public static class LossAllocationService
{
    public static ServiceDefinition Definition { get; } = new(ServiceName.LossAllocation, typeof(LossAllocationService).Assembly);
}
