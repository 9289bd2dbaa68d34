using System.Text.Json.Serialization;

namespace Backstop.Contracts;

/// <summary>Asks for some of a deposit back. It is paid at once, refused, or left to an operator.</summary>
/// <remarks>While a request waits, a new one has only what it would leave. It lapses, and is refused, when its member defaults or has left
/// and had its whole deposit back.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RequestExcessReturn : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public Money Cash { get; init; }

    public IReadOnlyList<SecurityPar>? Securities { get; init; }

    /// <summary>The ids of letters of credit, which go back whole.</summary>
    public IReadOnlyList<string>? Letters { get; init; }
}

/// <summary>What went back after <see cref="RequestExcessReturn"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record ExcessReturned : Notice, IReturn
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Cash { get; init; }

    public IReadOnlyList<SecurityPar>? Securities { get; init; }

    public IReadOnlyList<string>? Letters { get; init; }

    /// <summary>The id of the command that asked for it. After an operator's decision, causedBy is that decision's.</summary>
    [JsonPropertyOrder(2)]
    public Guid? Request { get; init; }

    /// <summary>What was asked for and is not returned.</summary>
    [JsonPropertyOrder(2)]
    public DeclinedPart? Declined { get; init; }
}

/// <summary>A notice of what went back to a member at its request.</summary>
[ExcludeFromTopology]
public interface IReturn
{
    Money Cash { get; }

    Guid? Request { get; }

    DeclinedPart? Declined { get; }
}

/// <summary>The part of a request that an operator declined.</summary>
public sealed record DeclinedPart
{
    /// <summary>The code of a refusal, of all or part, that is an operator's decision and no broken rule.</summary>
    public const string Reason = "Declined";

    public required Money Cash { get; init; }

    public IReadOnlyList<SecurityPar>? Securities { get; init; }

    public IReadOnlyList<string>? Letters { get; init; }

    /// <summary>In sentences: what was declined, why it had been held, and the operator's reason.</summary>
    public required string Detail { get; init; }
}

/// <summary>Gives some assets for others: both or neither. A net withdrawal is an excess return.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record SubstituteCollateral : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public IReadOnlyList<SecurityPar>? Pledge { get; init; }

    public Money DepositCash { get; init; }

    public IReadOnlyList<SecurityPar>? Withdraw { get; init; }

    public Money WithdrawCash { get; init; }

    public IReadOnlyList<string>? WithdrawLetters { get; init; }
}

/// <summary>What went back after <see cref="SubstituteCollateral"/>. What came in has its own notices.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CollateralSubstituted : Notice, IReturn
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Cash { get; init; }

    public IReadOnlyList<SecurityPar>? Securities { get; init; }

    public IReadOnlyList<string>? Letters { get; init; }

    /// <summary>By how much the deposit's value fell, if it did.</summary>
    public required Money NetWithdrawal { get; init; }

    /// <summary>The id of the command that asked for it. After an operator's decision, causedBy is that decision's.</summary>
    [JsonPropertyOrder(2)]
    public Guid? Request { get; init; }

    /// <summary>What was asked for and is not returned.</summary>
    [JsonPropertyOrder(2)]
    public DeclinedPart? Declined { get; init; }
}

/// <summary>Makes a member's returns wait for an operator, or stops doing so.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record FlagMember : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required FlagReason Reason { get; init; }

    public required bool Flagged { get; init; }

    public required string By { get; init; }
}

/// <summary>Answers <see cref="FlagMember"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record MemberFlagged : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required FlagReason Reason { get; init; }

    public required bool Flagged { get; init; }

    public required string By { get; init; }
}

/// <summary>The days to a leaver's return have not begun, or have stopped.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositReturnWaiting : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required IReadOnlyList<string> WaitsFor { get; init; }
}

/// <summary>When a leaver's deposit will go back.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositReturnScheduled : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly CountedFrom { get; init; }

    public required DateOnly CashAndSecuritiesOn { get; init; }

    public required DateOnly LettersOn { get; init; }
}

/// <summary>What went back to a leaver.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositReturned : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Cash { get; init; }

    public IReadOnlyList<SecurityPar>? Securities { get; init; }

    public IReadOnlyList<string>? Letters { get; init; }

    /// <summary>Its repayment deposits, which stay until they are released.</summary>
    public required Money Retained { get; init; }
}
