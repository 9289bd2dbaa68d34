namespace Backstop.ClearingFund.Service;

public static class ClearingFundService
{
    public static ServiceDefinition Definition { get; } = new(ServiceName.ClearingFund, typeof(ClearingFundService).Assembly);
}
