namespace Backstop.Contracts;

/// <summary>What a member must wire, on top of what it holds or has been asked for already.</summary>
/// <remarks>It follows a calculation, or <see cref="MakeLiquidityCall"/>.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalDepositDue : Notice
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
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalDemandReduced : Notice
{
    public required string Member { get; init; }

    /// <summary>The id of the <see cref="SupplementalDepositDue"/>.</summary>
    public required Guid Notice { get; init; }

    public required Money Amount { get; init; }

    public required Money Outstanding { get; init; }
}

/// <summary>After a recalculation: when each part of a member's Regular deposit goes back. It replaces the dates given before.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalReturnScheduled : Notice
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public required DateOnly ReturnOn { get; init; }
}

/// <summary>Records a member's wire. It meets what is due soonest, unless it names a notice.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record PaySupplementalDeposit : Command
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public Guid? Notice { get; init; }
}

/// <summary>Records cash that a member deposits before it is asked to.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record DepositPrefund : Command
{
    public required string Member { get; init; }

    /// <summary>RegularPrefund or SpecialPrefund.</summary>
    public required SupplementalBasis Basis { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Debits all that a member has overdue, to be collected in settlement, and credits it as a deposit.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record DebitSupplementalDeposit : Command
{
    public required string Member { get; init; }
}

/// <summary>Answers <see cref="PaySupplementalDeposit"/>, <see cref="DepositPrefund"/> or <see cref="DebitSupplementalDeposit"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalDepositReceived : Notice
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
/// <remarks>The deposit stays owed until the day that it would have gone back.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalDepositOverdue : Notice
{
    public required string Member { get; init; }

    public required SupplementalBasis Basis { get; init; }

    public required Guid Notice { get; init; }

    public required Money Amount { get; init; }

    public required DateOnly DueOn { get; init; }
}

/// <summary>Takes back Prefund Deposits whose holding period is over. All other deposits go back unasked.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record WithdrawSupplementalDeposit : Command
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>A deposit has gone back, on its date or on <see cref="WithdrawSupplementalDeposit"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalDepositReturned : Notice
{
    public required string Member { get; init; }

    public required SupplementalBasis Basis { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>For an operator, who may send <see cref="ApplySupplementalDeposit"/> before the deposits go back on their dates.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record DefaulterHoldsSupplementalDeposit : Notice
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Uses a defaulter's own deposits to meet its obligations.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record ApplySupplementalDeposit : Command
{
    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Answers <see cref="ApplySupplementalDeposit"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalDepositApplied : Notice
{
    public required string Member { get; init; }

    public required SupplementalBasis Basis { get; init; }

    public required Money Amount { get; init; }
}
