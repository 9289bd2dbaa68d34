using Backstop.ClearingFund.Service;

return await ServiceHost.RunAsync(ClearingFundService.Definition, args);
