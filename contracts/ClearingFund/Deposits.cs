using System.Text.Json.Serialization;

namespace Backstop.Contracts;

/// <summary>Records cash that a member has paid into the Clearing Fund.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record DepositCash : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Answers <see cref="DepositCash"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CashDeposited : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public required Money Balance { get; init; }
}

/// <summary>Applies what it can of members' deposits. Each claim is met once, however often it is sent.</summary>
[HandledBy(ServiceName.ClearingFund)]
public sealed partial record ApplyDeposits(DepositUse Use, IReadOnlyList<DepositClaim> Claims) : Question;

[JsonConverter(typeof(NameJsonConverter<DepositUse>))]
public enum DepositUse
{
    DefaultLoss,
    OverduePayment,
    CorporationDefault,

    /// <summary>An indemnity share, a loan or a reimbursement.</summary>
    Debt,

    /// <summary>The Corporation had to repay a cross-guaranty or cross-margining payment.</summary>
    Repayment,
}

public sealed record DepositClaim(string Id, Division Division, string Member, Money Amount)
{
    /// <summary>The defaulter's other resources. Its Permitted Margin Affiliates meet only what these and its deposit leave.</summary>
    public Money OtherResources { get; init; }
}

/// <summary>The same claims, each with the amount that the deposit met.</summary>
public sealed partial record DepositsApplied(DepositUse Use, IReadOnlyList<DepositClaim> Claims) : Answer;

/// <summary>What a claim took from a member's deposit.</summary>
/// <remarks>When it takes part of a security, the par that stays is worth exactly the old value less the amount. Above par there may be no
/// such par. A little more is then taken and the odd cents are credited as cash, so <see cref="Cash"/> can be negative.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositApplied : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DepositUse Use { get; init; }

    public required string Claim { get; init; }

    /// <summary>The value of all that was taken, with securities after haircuts.</summary>
    public required Money Amount { get; init; }

    /// <summary>The part that came from the cash deposit.</summary>
    public required Money Cash { get; init; }

    public IReadOnlyList<SecurityPar>? Securities { get; init; }

    /// <summary>The value of what is left.</summary>
    public required Money Balance { get; init; }

    /// <summary>Where the member pays as a Permitted Margin Affiliate: for whom.</summary>
    public string? Defaulter { get; init; }

    /// <summary>For an overdue payment or a debt: the part that the deposit did not meet, if any.</summary>
    [JsonPropertyOrder(2)]
    public Money? StillOwed { get; init; }
}
