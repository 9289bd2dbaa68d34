using System.Text.Json.Serialization;

namespace Backstop.Contracts;

[MessageUrn("backstop:RequestExcessReturn"), EntityName("backstop.command.RequestExcessReturn"), HandledBy(ServiceName.ClearingFund)]
public sealed record RequestExcessReturn : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public Money Cash { get; init; }

    public IReadOnlyList<SecurityPar>? Securities { get; init; }

    /// <summary>The ids of letters of credit, which go back whole.</summary>
    public IReadOnlyList<string>? Letters { get; init; }
}

[MessageUrn("backstop:ExcessReturned"), EntityName("backstop.notice.ExcessReturned")]
public sealed record ExcessReturned : Notice, IReturn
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
[MessageUrn("backstop:SubstituteCollateral"), EntityName("backstop.command.SubstituteCollateral"), HandledBy(ServiceName.ClearingFund)]
public sealed record SubstituteCollateral : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public IReadOnlyList<SecurityPar>? Pledge { get; init; }

    public Money DepositCash { get; init; }

    public IReadOnlyList<SecurityPar>? Withdraw { get; init; }

    public Money WithdrawCash { get; init; }

    public IReadOnlyList<string>? WithdrawLetters { get; init; }
}

/// <summary>What went back to the member. What came in has its own notices.</summary>
[MessageUrn("backstop:CollateralSubstituted"), EntityName("backstop.notice.CollateralSubstituted")]
public sealed record CollateralSubstituted : Notice, IReturn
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

[MessageUrn("backstop:FlagMember"), EntityName("backstop.command.FlagMember"), HandledBy(ServiceName.ClearingFund)]
public sealed record FlagMember : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required FlagReason Reason { get; init; }

    public required bool Flagged { get; init; }

    public required string By { get; init; }
}

[MessageUrn("backstop:MemberFlagged"), EntityName("backstop.notice.MemberFlagged")]
public sealed record MemberFlagged : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required FlagReason Reason { get; init; }

    public required bool Flagged { get; init; }

    public required string By { get; init; }
}

/// <summary>The days to a leaver's return have not begun, or have stopped.</summary>
[MessageUrn("backstop:DepositReturnWaiting"), EntityName("backstop.notice.DepositReturnWaiting")]
public sealed record DepositReturnWaiting : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required IReadOnlyList<string> WaitsFor { get; init; }
}

[MessageUrn("backstop:DepositReturnScheduled"), EntityName("backstop.notice.DepositReturnScheduled")]
public sealed record DepositReturnScheduled : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly CountedFrom { get; init; }

    public required DateOnly CashAndSecuritiesOn { get; init; }

    public required DateOnly LettersOn { get; init; }
}

/// <summary>To a leaver.</summary>
[MessageUrn("backstop:DepositReturned"), EntityName("backstop.notice.DepositReturned")]
public sealed record DepositReturned : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Cash { get; init; }

    public IReadOnlyList<SecurityPar>? Securities { get; init; }

    public IReadOnlyList<string>? Letters { get; init; }

    /// <summary>Its repayment deposits, which stay until they are released.</summary>
    public required Money Retained { get; init; }
}
