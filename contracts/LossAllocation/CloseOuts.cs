namespace Backstop.Contracts;

/// <summary>After a Corporation Default: the result of the member's close-out. A later report replaces it.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record ReportCloseOut : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>Positive when the Corporation owes it to the member.</summary>
    public required Money Result { get; init; }
}

/// <summary>Answers <see cref="ReportCloseOut"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CloseOutReported : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Result { get; init; }
}

/// <summary>The Board's determination of one net amount for each member, once all have reported.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record DetermineNetAmounts : Command
{
    public required Division Division { get; init; }

    public required DateOnly DueOn { get; init; }
}

/// <summary>A member's one amount, after <see cref="DetermineNetAmounts"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record NetAmountDetermined : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>Positive when the member has a claim on the Corporation; negative when it must pay.</summary>
    public required Money Amount { get; init; }

    public required DateOnly DueOn { get; init; }
}

/// <summary>Answers <see cref="DetermineNetAmounts"/> when no member has an amount.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record NothingToNet : Notice
{
    public required Division Division { get; init; }
}
