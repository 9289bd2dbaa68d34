namespace Backstop.Contracts;

/// <summary>FICC's General Business Risk Capital Requirement at the end of a calendar quarter.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record SetCapitalRequirement : Command
{
    public required DateOnly QuarterEnd { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Answers <see cref="SetCapitalRequirement"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CapitalRequirementSet : Notice
{
    public required DateOnly QuarterEnd { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>What the Corporate Contribution bore of one loss.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CorporateContributionApplied : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    /// <summary>Never zero.</summary>
    public required Money Amount { get; init; }
}

/// <summary>A draw has reduced the contribution for every Event Period that begins by <see cref="Until"/>.</summary>
[Notice(ReadBy.AllMembers)]
public sealed partial record CorporateContributionReduced : Notice
{
    public required Money Remaining { get; init; }

    public required DateOnly FirstDrawnOn { get; init; }

    public required DateOnly Until { get; init; }
}

/// <summary>The Board adds to the Corporate Contribution for one event.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record MakeVoluntaryContribution : Command
{
    public required string Event { get; init; }

    public required Division Division { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Answers <see cref="MakeVoluntaryContribution"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record VoluntaryContributionMade : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required Money Amount { get; init; }

    /// <summary>What it took off losses that no member had yet been charged. The rest waits for the event's next loss.</summary>
    public required Money Applied { get; init; }
}
