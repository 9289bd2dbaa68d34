namespace Backstop.Contracts;

/// <summary>The services whose queues get this message. The first of them owns it: only that one refuses it.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public class HandledByAttribute(params ServiceName[] services) : Attribute
{
    public IReadOnlyList<ServiceName> Services { get; } = services;

    /// <summary>It goes to the trade queue, not the queue in which the service decides.</summary>
    public bool InTradeQueue { get; init; }
}

[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class HandledByAllAttribute() : HandledByAttribute(Enum.GetValues<ServiceName>());

/// <summary>The build puts this on each notice for <see cref="ReadBy.AllMembers"/> or <see cref="ReadBy.DivisionMembers"/>.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ForAllMembersAttribute : Attribute;

/// <summary>The build puts this on each notice for <see cref="ReadBy.Staff"/>.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ForStaffOnlyAttribute : Attribute;
