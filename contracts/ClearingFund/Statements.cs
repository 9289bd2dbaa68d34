namespace Backstop.Contracts;

/// <summary>Asks for a member's statement as it stands now. It changes nothing.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.None)]
public sealed partial record RequestFundStatement : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }
}

/// <summary>All that a member's treasury needs for the day. It is also the notice of an Excess Clearing Fund Deposit.</summary>
/// <remarks>It comes each morning, and on <see cref="RequestFundStatement"/>. It covers one Division's fund. Its warnings name stale
/// prices, expired letters, matured securities, amounts over a limit and a leaver's dates.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record FundStatement : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly Date { get; init; }

    /// <summary>The parts of <see cref="Required"/>.</summary>
    public required IReadOnlyList<Working> Components { get; init; }

    /// <summary>None while its Required Fund Deposit is missing.</summary>
    public Money? Required { get; init; }

    public required IReadOnlyList<StatementHolding> Holdings { get; init; }

    /// <summary>After haircuts and concentration limits.</summary>
    public required Money ActualDeposit { get; init; }

    public FormTest? CashTest { get; init; }

    public FormTest? CashAndTreasuriesTest { get; init; }

    public required Money Deficit { get; init; }

    public required Money Excess { get; init; }

    /// <summary>The most cash that it can take back, if it takes nothing else beyond its requests that wait.</summary>
    public required Money ReturnableCash { get; init; }

    public required IReadOnlyList<StatementDue> Due { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>Cash, one security or one letter of credit.</summary>
public sealed record StatementHolding
{
    public required string Asset { get; init; }

    public Money? Par { get; init; }

    public decimal? Price { get; init; }

    public DateOnly? PricedOn { get; init; }

    public required Money MarketValue { get; init; }

    /// <summary>In percent.</summary>
    public decimal? Haircut { get; init; }

    public required Money Value { get; init; }

    /// <summary>The most that it can take back, if it takes nothing else. For a security it is par.</summary>
    public Money? Returnable { get; init; }
}

public sealed record FormTest(Money Minimum, Money Held, bool Met);

/// <summary>An open call, or a debt, which has no set time.</summary>
public sealed record StatementDue(string What, Money Amount, DateTimeOffset? DueAt = null);
