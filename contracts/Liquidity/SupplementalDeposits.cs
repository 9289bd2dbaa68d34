namespace Backstop.Contracts;

/// <summary>What a member must wire, on top of what it holds or has been asked for already.</summary>
[MessageUrn("backstop:SupplementalDepositDue"), EntityName("backstop.notice.SupplementalDepositDue")]
public sealed record SupplementalDepositDue : Notice
{
    public required string Member { get; init; }

    public required SupplementalBasis Basis { get; init; }

    public required Money Amount { get; init; }

    public required DateOnly DueOn { get; init; }

    public required DateTimeOffset DueAt { get; init; }

    /// <summary>Absent for a Special Activity Liquidity Call, whose return is counted from the day of the deposit.</summary>
    public DateOnly? ReturnOn { get; init; }
}

/// <summary>A recalculation has cancelled some or all of what was unpaid.</summary>
[MessageUrn("backstop:SupplementalDemandReduced"), EntityName("backstop.notice.SupplementalDemandReduced")]
public sealed record SupplementalDemandReduced : Notice
{
    public required string Member { get; init; }

    /// <summary>The id of the <see cref="SupplementalDepositDue"/>.</summary>
    public required Guid Notice { get; init; }

    public required Money Amount { get; init; }

    public required Money Outstanding { get; init; }
}

/// <summary>After a recalculation: when each part of a member's Regular deposit goes back. It replaces the dates given before.</summary>
[MessageUrn("backstop:SupplementalReturnScheduled"), EntityName("backstop.notice.SupplementalReturnScheduled")]
public sealed record SupplementalReturnScheduled : Notice
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public required DateOnly ReturnOn { get; init; }
}

/// <summary>Records a member's wire. It meets what is due soonest, unless it names a notice.</summary>
[MessageUrn("backstop:PaySupplementalDeposit"), EntityName("backstop.command.PaySupplementalDeposit"), HandledBy(ServiceName.Liquidity)]
public sealed record PaySupplementalDeposit : Command
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public Guid? Notice { get; init; }
}

[MessageUrn("backstop:DepositPrefund"), EntityName("backstop.command.DepositPrefund"), HandledBy(ServiceName.Liquidity)]
public sealed record DepositPrefund : Command
{
    public required string Member { get; init; }

    /// <summary>RegularPrefund or SpecialPrefund.</summary>
    public required SupplementalBasis Basis { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Debits all that a member has overdue, to be collected in settlement, and credits it as a deposit.</summary>
[MessageUrn("backstop:DebitSupplementalDeposit"), EntityName("backstop.command.DebitSupplementalDeposit"), HandledBy(ServiceName.Liquidity)]
public sealed record DebitSupplementalDeposit : Command
{
    public required string Member { get; init; }
}

[MessageUrn("backstop:SupplementalDepositReceived"), EntityName("backstop.notice.SupplementalDepositReceived")]
public sealed record SupplementalDepositReceived : Notice
{
    public required string Member { get; init; }

    public required SupplementalBasis Basis { get; init; }

    public required Money Amount { get; init; }

    /// <summary>True if the settlement system is to collect it.</summary>
    public required bool Debited { get; init; }

    /// <summary>The <see cref="SupplementalDepositDue"/> that it meets. Absent for a prefund.</summary>
    public Guid? Notice { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>For a prefund, the first day on which it can be withdrawn.</summary>
    public required DateOnly ReturnOn { get; init; }
}

/// <summary>For the member and an operator, who may send <see cref="DebitSupplementalDeposit"/>.</summary>
[MessageUrn("backstop:SupplementalDepositOverdue"), EntityName("backstop.notice.SupplementalDepositOverdue")]
public sealed record SupplementalDepositOverdue : Notice
{
    public required string Member { get; init; }

    public required SupplementalBasis Basis { get; init; }

    public required Guid Notice { get; init; }

    public required Money Amount { get; init; }

    public required DateOnly DueOn { get; init; }
}

/// <summary>Takes back Prefund Deposits whose holding period is over. All other deposits go back unasked.</summary>
[MessageUrn("backstop:WithdrawSupplementalDeposit"), EntityName("backstop.command.WithdrawSupplementalDeposit")]
[HandledBy(ServiceName.Liquidity)]
public sealed record WithdrawSupplementalDeposit : Command
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

[MessageUrn("backstop:SupplementalDepositReturned"), EntityName("backstop.notice.SupplementalDepositReturned")]
public sealed record SupplementalDepositReturned : Notice
{
    public required string Member { get; init; }

    public required SupplementalBasis Basis { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>For an operator, who may send <see cref="ApplySupplementalDeposit"/> before the deposits go back on their dates.</summary>
[MessageUrn("backstop:DefaulterHoldsSupplementalDeposit"), EntityName("backstop.notice.DefaulterHoldsSupplementalDeposit")]
[ForStaffOnly]
public sealed record DefaulterHoldsSupplementalDeposit : Notice
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Uses a defaulter's own deposits to meet its obligations.</summary>
[MessageUrn("backstop:ApplySupplementalDeposit"), EntityName("backstop.command.ApplySupplementalDeposit"), HandledBy(ServiceName.Liquidity)]
public sealed record ApplySupplementalDeposit : Command
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

[MessageUrn("backstop:SupplementalDepositApplied"), EntityName("backstop.notice.SupplementalDepositApplied")]
public sealed record SupplementalDepositApplied : Notice
{
    public required string Member { get; init; }

    public required SupplementalBasis Basis { get; init; }

    public required Money Amount { get; init; }
}
