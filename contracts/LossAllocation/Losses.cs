namespace Backstop.Contracts;

/// <summary>An event has opened an Event Period.</summary>
[Notice(ReadBy.AllMembers)]
public sealed partial record EventPeriodOpened : Notice
{
    public required Division Division { get; init; }

    public required DateOnly FirstDay { get; init; }

    public required DateOnly LastDay { get; init; }

    /// <summary>The event that opened it.</summary>
    public required string Event { get; init; }
}

/// <summary>No more events join it. Losses from its events still belong to it.</summary>
[Notice(ReadBy.AllMembers)]
public sealed partial record EventPeriodEnded : Notice
{
    public required Division Division { get; init; }

    public required DateOnly FirstDay { get; init; }

    public required DateOnly LastDay { get; init; }
}

/// <summary>A further amount lost in an event.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.Required, FormPreview.Shown)]
public sealed partial record DetermineLoss : Command
{
    public required string Event { get; init; }

    public required IReadOnlyList<DivisionLoss> Losses { get; init; }
}

public sealed record DivisionLoss
{
    public required Division Division { get; init; }

    /// <summary>Before the defaulter's resources, and with the off-market parts.</summary>
    public required Money Amount { get; init; }

    /// <summary>Settlement amounts, and what cross-guaranty and cross-margining bring.</summary>
    public Money OtherResources { get; init; }

    public IReadOnlyList<OffMarketPart>? OffMarket { get; init; }

    public IReadOnlyList<BilateralResult>? Bilateral { get; init; }

    /// <summary>The allocation instructions of each Joint Account that <see cref="Bilateral"/> names.</summary>
    public IReadOnlyList<JointAccount>? JointAccounts { get; init; }
}

/// <summary>The part of a loss that came from an Off-the-Market Transaction with this member.</summary>
public sealed record OffMarketPart
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>The result of liquidating the defaulter's trades with one counterparty.</summary>
public sealed record BilateralResult
{
    /// <summary>A member, or a Joint Account.</summary>
    public required string Member { get; init; }

    /// <summary>A loss is negative.</summary>
    public required Money Result { get; init; }

    /// <summary>CCIT Members and Joint Accounts are measured by Generic CUSIP.</summary>
    public string? GenericCusip { get; init; }
}

public sealed record JointAccount
{
    public required string Account { get; init; }

    public required IReadOnlyList<JointAccountShare> Shares { get; init; }
}

public sealed record JointAccountShare
{
    public required string Member { get; init; }

    /// <summary>What the instructions allocate to this CCIT Member. Only the proportions matter.</summary>
    public required Money Amount { get; init; }
}

/// <summary>
/// Answers <see cref="DetermineLoss"/> when a figure is missing. The loss waits, whole, and goes on by itself when what is missing arrives.
/// </summary>
[Notice(ReadBy.Staff)]
public sealed partial record LossHeld : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    public required Money Amount { get; init; }

    public required IReadOnlyList<string> Missing { get; init; }
}

/// <summary>Answers <see cref="DetermineLoss"/>. How one loss went down the waterfall. The parts sum to <see cref="Amount"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record WaterfallApplied : Notice
{
    public required Division Division { get; init; }

    public required DateOnly EventPeriod { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    public required Money Amount { get; init; }

    public required Money OffMarket { get; init; }

    public required Money DefaulterResources { get; init; }

    public required Money CorporateContribution { get; init; }

    public required Money VoluntaryContribution { get; init; }

    public required Money TierTwo { get; init; }

    public required Money TierOne { get; init; }
}

/// <summary>What a defaulter owes for the event: all its losses, less its own resources and what has been recovered.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record DefaulterDebtRecorded : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>What a member must pay. There is one for each member, loss and round.</summary>
/// <remarks>Only a Tier One notice has a round, a date to withdraw by, and caps.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record LossAllocationNotice : Notice
{
    public required Division Division { get; init; }

    /// <summary>The Event Period's first day.</summary>
    public required DateOnly EventPeriod { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    public required AllocationBasis Basis { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public required DateOnly IssuedOn { get; init; }

    public required DateOnly DueOn { get; init; }

    public int? Round { get; init; }

    public DateOnly? WithdrawBy { get; init; }

    /// <summary>Marks the notices of a round's first loss.</summary>
    public bool? OpensRound { get; init; }

    /// <summary>The member's Loss Allocation Cap.</summary>
    public Money? Cap { get; init; }

    /// <summary>The sum of the limits of those liable for this loss in this round.</summary>
    public Money? RoundCap { get; init; }

    /// <summary>The notice in words.</summary>
    public required string Statement { get; init; }
}

/// <summary>Nobody is left to take this much of a loss.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record LossUnallocated : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    public required Money Amount { get; init; }
}
