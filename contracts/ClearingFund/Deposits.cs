using System.Text.Json.Serialization;

namespace Backstop.Contracts;

[MessageUrn("backstop:DepositCash"), EntityName("backstop.command.DepositCash"), HandledBy(ServiceName.ClearingFund)]
public sealed record DepositCash : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

[MessageUrn("backstop:CashDeposited"), EntityName("backstop.notice.CashDeposited")]
public sealed record CashDeposited : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public required Money Balance { get; init; }
}

/// <summary>Applies what it can of members' deposits. Each claim is met once, however often it is sent.</summary>
[MessageUrn("backstop:ApplyDeposits"), HandledBy(ServiceName.ClearingFund)]
public sealed record ApplyDeposits(DepositUse Use, IReadOnlyList<DepositClaim> Claims) : Question;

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
[MessageUrn("backstop:DepositsApplied")]
public sealed record DepositsApplied(DepositUse Use, IReadOnlyList<DepositClaim> Claims) : Answer;

[MessageUrn("backstop:DepositApplied"), EntityName("backstop.notice.DepositApplied")]
public sealed record DepositApplied : Notice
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
