using Backstop.LossAllocation.Service;

return await ServiceHost.RunAsync(LossAllocationService.Definition, args);
