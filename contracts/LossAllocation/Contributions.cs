namespace Backstop.Contracts;

/// <summary>FICC's General Business Risk Capital Requirement at the end of a calendar quarter.</summary>
[MessageUrn("backstop:SetCapitalRequirement"), EntityName("backstop.command.SetCapitalRequirement"), HandledBy(ServiceName.LossAllocation)]
public sealed record SetCapitalRequirement : Command
{
    public required DateOnly QuarterEnd { get; init; }

    public required Money Amount { get; init; }
}

[MessageUrn("backstop:CapitalRequirementSet"), EntityName("backstop.notice.CapitalRequirementSet")]
public sealed record CapitalRequirementSet : Notice
{
    public required DateOnly QuarterEnd { get; init; }

    public required Money Amount { get; init; }
}

[MessageUrn("backstop:CorporateContributionApplied"), EntityName("backstop.notice.CorporateContributionApplied")]
public sealed record CorporateContributionApplied : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    /// <summary>Never zero.</summary>
    public required Money Amount { get; init; }
}

/// <summary>For all members: a draw has reduced the contribution for every Event Period that begins by <see cref="Until"/>.</summary>
[MessageUrn("backstop:CorporateContributionReduced"), EntityName("backstop.notice.CorporateContributionReduced")]
[ForAllMembers]
public sealed record CorporateContributionReduced : Notice
{
    public required Money Remaining { get; init; }

    public required DateOnly FirstDrawnOn { get; init; }

    public required DateOnly Until { get; init; }
}

/// <summary>The Board adds to the Corporate Contribution for one event.</summary>
[MessageUrn("backstop:MakeVoluntaryContribution"), EntityName("backstop.command.MakeVoluntaryContribution")]
[HandledBy(ServiceName.LossAllocation)]
public sealed record MakeVoluntaryContribution : Command
{
    public required string Event { get; init; }

    public required Division Division { get; init; }

    public required Money Amount { get; init; }
}

[MessageUrn("backstop:VoluntaryContributionMade"), EntityName("backstop.notice.VoluntaryContributionMade")]
public sealed record VoluntaryContributionMade : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required Money Amount { get; init; }

    /// <summary>What it took off losses that no member had yet been charged. The rest waits for the event's next loss.</summary>
    public required Money Applied { get; init; }
}
