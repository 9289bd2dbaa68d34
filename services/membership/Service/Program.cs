using Backstop.Membership.Service;

return await ServiceHost.RunAsync(MembershipService.Definition, args);
