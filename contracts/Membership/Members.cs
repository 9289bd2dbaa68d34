namespace Backstop.Contracts;

/// <summary>One row of the <c>members</c> table.</summary>
public sealed record MemberRow
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required MemberKind Kind { get; init; }

    /// <summary>1 or 2.</summary>
    public required int Tier { get; init; }

    public required DateOnly Joined { get; init; }

    public string? Name { get; init; }

    /// <summary>The family of affiliates that it belongs to.</summary>
    public string? Family { get; init; }
}

/// <summary>Loads the <c>members</c> table: all of it or none.</summary>
[MessageUrn("backstop:ImportMembers"), EntityName("backstop.command.ImportMembers"), HandledBy(ServiceName.Membership)]
public sealed record ImportMembers : Command
{
    public required IReadOnlyList<MemberRow> Rows { get; init; }
}

/// <summary>These members are new or changed.</summary>
[MessageUrn("backstop:MembersRegistered"), HandledBy(ServiceName.ClearingFund, ServiceName.LossAllocation, ServiceName.Liquidity)]
public sealed record MembersRegistered(IReadOnlyList<MemberRow> Rows) : Fact;
