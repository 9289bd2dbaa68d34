using Backstop.Liquidity.Service;

return await ServiceHost.RunAsync(LiquidityService.Definition, args);
