using System.Text.Json.Serialization;

namespace Backstop.Contracts.Views;

/// <summary>What a member owes, then what is held for it.</summary>
[JsonConverter(typeof(NameJsonConverter<StatementAccount>))]
public enum StatementAccount
{
    FundCalls,
    FundDebts,
    LossAllocations,
    Reapplications,
    SupplementalCalls,

    /// <summary>After a Corporation Default.</summary>
    NetAmount,
    RecoveryCredits,
    Cash,
    SecuritiesAtPar,
    LettersOfCredit,
    WithheldIncome,
    SupplementalDeposits,
    CclfFinancing,
}

[JsonConverter(typeof(NameJsonConverter<MovementKind>))]
public enum MovementKind
{
    Call,
    Charge,
    Payment,
    Credit,
    Cancellation,

    /// <summary>A payment goes back, because its notice was cancelled.</summary>
    Refund,

    /// <summary>It went unpaid and became a loss, or was netted after a Corporation Default.</summary>
    Transfer,
    Deposit,
    Income,
    Return,

    /// <summary>The deposit met a claim.</summary>
    Application,
    Financing,
    Repurchase,
}

/// <summary>One change in one of a member's accounts.</summary>
/// <param name="At">The time of its entry in the ledger.</param>
/// <param name="Division">Where.</param>
/// <param name="Account">What changed.</param>
/// <param name="Kind">How.</param>
/// <param name="What">In words.</param>
/// <param name="Amount">Positive when the member owes more, or more is held for it.</param>
public sealed record Movement(DateTimeOffset At, Division Division, StatementAccount Account, MovementKind Kind, string What, Money Amount)
{
    /// <summary>The notice that it arose from, or that it meets.</summary>
    public Guid? Notice { get; init; }
}

/// <summary>One service's part of a member's statement.</summary>
/// <param name="Now">The service's time.</param>
/// <param name="Movements">All that there have been, in the order they were entered.</param>
public sealed record MemberMovements(DateTimeOffset Now, IReadOnlyList<Movement> Movements)
{
    public string? Name { get; init; }
}
