using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>The classes of Eligible Clearing Fund Securities.</summary>
[JsonConverter(typeof(NameJsonConverter<CollateralClass>))]
public enum CollateralClass
{
    Treasury,
    Agency,
    MortgageBacked,
}

/// <summary>Why a member must add to its Clearing Fund deposit.</summary>
[JsonConverter(typeof(NameJsonConverter<DepositCallKind>))]
public enum DepositCallKind
{
    /// <summary>Its membership has yet to start.</summary>
    Initial,
    Daily,
    Intraday,

    /// <summary>A Watch List member's intraday VaR (MBSD).</summary>
    IntradayVar,

    /// <summary>Its deposit was applied.</summary>
    Replenishment,
}

/// <summary>What an operator knows of a member, and Backstop cannot. Either makes a return wait for a decision.</summary>
[JsonConverter(typeof(NameJsonConverter<FlagReason>))]
public enum FlagReason
{
    ActivityChange,

    /// <summary>It owes a payment that Backstop does not collect, such as a Funds-Only Settlement Amount.</summary>
    OwesPayment,
}

/// <summary>What a member can owe the Corporation, apart from its deposit and loss allocations.</summary>
[JsonConverter(typeof(NameJsonConverter<FundDebtKind>))]
public enum FundDebtKind
{
    IndemnityShare,
    BrokerLoan,

    /// <summary>A cross-margining Reimbursement Obligation.</summary>
    Reimbursement,
}

/// <summary>The agreements under which another clearing organization pays for a defaulter.</summary>
[JsonConverter(typeof(NameJsonConverter<CrossAgreement>))]
public enum CrossAgreement
{
    CrossGuaranty,
    CrossMargining,
}

/// <summary>What the rules of the Clearing Fund leave to the Corporation.</summary>
[JsonConverter(typeof(NameJsonConverter<FundDecisionKind>))]
public enum FundDecisionKind
{
    /// <summary>Whether to make an excess return or a substitution.</summary>
    Return,

    /// <summary>Whether to call today a deficit that arose after the deadline.</summary>
    IntradayCall,

    /// <summary>Whether a default needs no more of the deposits that stand behind it.</summary>
    EndOfDefault,

    /// <summary>Whether to apply a cross-guaranty or cross-margining payment at once, or to hold it.</summary>
    CrossPayment,

    /// <summary>Whether what is unpaid of an indemnity claim or a reimbursement becomes a loss.</summary>
    UnpaidClaim,
}
