namespace Backstop.Membership.Service;

public static class MembershipService
{
    public static ServiceDefinition Definition { get; } = new(ServiceName.Membership, typeof(MembershipService).Assembly);
}
