namespace Backstop.Contracts;

/// <summary>Which members get a notice, on their queues and in the console. Operators, auditors and subscribers get them all.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class NoticeAttribute(ReadBy readBy) : Attribute
{
    public ReadBy ReadBy { get; } = readBy;
}

public enum ReadBy
{
    /// <summary>No member gets it, not even one that it names.</summary>
    Staff,

    /// <summary>The member in its <c>member</c> or <c>party</c> field.</summary>
    ItsMember,

    /// <summary>It is about one member and holds no amounts. Every member of its Divisions gets it.</summary>
    DivisionMembers,

    /// <summary>It is about no one member, and every member gets it.</summary>
    AllMembers,
}
