namespace Backstop.Contracts;

/// <summary>
/// Puts the CCLF in force, with its resets, reviews and funding reports. It replaces any earlier schedule. If the date has passed,
/// the latest reset is made at once.
/// </summary>
/// <remarks>Send it again after a reset has failed. A reset that is made again never goes below a total that a review or an increase has
/// put in force in its period.</remarks>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ScheduleCclfResets : Command
{
    public required DateOnly FirstReset { get; init; }

    /// <summary>If absent, a need counts in every tier that it reached.</summary>
    public TierCounting? TierCounting { get; init; }

    /// <summary>Whether every Netting Member is asked to attest at each reset.</summary>
    public bool Attest { get; init; }
}

/// <summary>What <see cref="ScheduleCclfResets"/> has scheduled.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CclfScheduleSet : Notice
{
    public required DateOnly FirstReset { get; init; }

    public required int EveryMonths { get; init; }

    /// <summary>When the next reset is made. For one whose date has passed, that is at once.</summary>
    public required DateTimeOffset NextAt { get; init; }

    /// <summary>The last day of that reset's Look-Back Period.</summary>
    public required DateOnly AsOf { get; init; }

    public required TierCounting TierCounting { get; init; }

    public required bool Attest { get; init; }
}

/// <summary>A reset lies ahead. At 09:00 on its date, a study as of the day before takes effect.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CclfResetScheduled : Notice
{
    public required DateOnly ResetOn { get; init; }
}

/// <summary>
/// The quarterly review. Nothing changes before the next reset, whose total is then at least <see cref="Total"/> if that is an
/// increase.
/// </summary>
[Notice(ReadBy.Staff)]
public sealed partial record CclfReviewed : Notice
{
    public required DateOnly AsOf { get; init; }

    public required Money Total { get; init; }

    public required Money InForce { get; init; }

    public required DateOnly NextReset { get; init; }
}

/// <summary>For each member whose amount is higher on review. The next reset sets its amount.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfAmountReviewed : Notice
{
    public required string Member { get; init; }

    public required Money Total { get; init; }

    public required Money InForce { get; init; }

    public required DateOnly NextReset { get; init; }
}

/// <summary>Raises the Aggregate Total Amount between reviews.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record IncreaseCclf : Command
{
    /// <summary>The new total.</summary>
    public required Money Total { get; init; }
}

/// <summary>
/// Answers <see cref="IncreaseCclf"/>. The Important Notice of an increase. A <see cref="CclfAmountSet"/> follows for each member.
/// </summary>
[Notice(ReadBy.AllMembers)]
public sealed partial record CclfIncreaseAnnounced : Notice
{
    public required Money Total { get; init; }

    public required Money InForce { get; init; }

    public required DateOnly EffectiveOn { get; init; }
}

/// <summary>For an operator: a day's need and its buffer come to more than the facility.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CclfIncreaseAdvised : Notice
{
    public required DateOnly Date { get; init; }

    public required Money Total { get; init; }

    public required Money InForce { get; init; }
}

/// <summary>A Netting Member's liquidity funding report, each Business Day.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfFundingReport : Notice
{
    public required DateOnly Date { get; init; }

    public required string Member { get; init; }

    public required Money Regular { get; init; }

    public required Money Supplemental { get; init; }

    public required Money Total { get; init; }

    public required Money AggregateRegular { get; init; }

    public required Money AggregateSupplemental { get; init; }

    public required Money AggregateTotal { get; init; }

    /// <summary>The daily liquidity coverage: the largest need of a member or family on <see cref="CoverageOn"/>.</summary>
    public required Money Coverage { get; init; }

    /// <summary>The latest day that has liquidity needs.</summary>
    public required DateOnly CoverageOn { get; init; }
}

/// <summary>For an operator: liquidity needs have stopped coming. Reports start again with the next import.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CclfReportsPaused : Notice
{
    public required DateOnly LastNeedsOn { get; init; }
}

/// <summary>Asks Netting Members to attest that they have planned for their amounts.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record RequestCclfAttestation : Command
{
    /// <summary>If absent, every Netting Member.</summary>
    public string? Member { get; init; }

    public DateOnly? DueOn { get; init; }
}

/// <summary>Follows <see cref="RequestCclfAttestation"/>, or a reset whose schedule asks for it.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfAttestationRequested : Notice
{
    public required string Member { get; init; }

    /// <summary>The Individual Total Amount that its liquidity plans must allow for.</summary>
    public required Money Total { get; init; }

    public required DateOnly DueOn { get; init; }
}

/// <summary>A Netting Member's attestation: five certifications, signed by two officers.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.None)]
public sealed partial record AttestCclf : Command
{
    public required string Member { get; init; }

    /// <summary>The authorized officers who signed.</summary>
    public required IReadOnlyList<string> Officers { get; init; }

    /// <summary>Those that they give, by their numbers in the rule: 1 to 5.</summary>
    public required IReadOnlyList<int> Certifications { get; init; }
}

/// <summary>An operator accepts an attestation that is satisfactory in another form.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record AcceptCclfAttestation : Command
{
    public required string Member { get; init; }

    /// <summary>What was accepted.</summary>
    public required string Form { get; init; }
}

/// <summary>Answers <see cref="AttestCclf"/> or <see cref="AcceptCclfAttestation"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfAttested : Notice
{
    public required string Member { get; init; }

    public required IReadOnlyList<string> Officers { get; init; }

    /// <summary>Given if an operator accepted another form.</summary>
    public string? Form { get; init; }

    public required bool Late { get; init; }
}

/// <summary>A member had not attested by the close of the due date.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfAttestationOverdue : Notice
{
    public required string Member { get; init; }

    public required DateOnly DueOn { get; init; }
}
