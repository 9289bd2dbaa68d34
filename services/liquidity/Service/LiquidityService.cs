namespace Backstop.Liquidity.Service;

public static class LiquidityService
{
    public static ServiceDefinition Definition { get; } = new(ServiceName.Liquidity, typeof(LiquidityService).Assembly);
}
