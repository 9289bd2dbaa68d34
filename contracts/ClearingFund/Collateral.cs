namespace Backstop.Contracts;

/// <summary>One row of the <c>collateral</c> table: an Eligible Clearing Fund Security, and its price on a day.</summary>
public sealed record CollateralRow
{
    public required string Security { get; init; }

    public required CollateralClass Class { get; init; }

    /// <summary>A member's id or name here makes its mortgage-backed securities self-issued.</summary>
    public required string Issuer { get; init; }

    public required DateOnly Maturity { get; init; }

    /// <summary>Per 100 of par. A missing price is reported, and the last one stands.</summary>
    public decimal? Price { get; init; }

    /// <summary>The day of the price, if not the day of the import.</summary>
    public DateOnly? Date { get; init; }
}

/// <summary>Loads the <c>collateral</c> table: all of it or none.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportCollateral : Command
{
    public required IReadOnlyList<CollateralRow> Rows { get; init; }
}

/// <summary>One row of the <c>haircuts</c> table. A class's rows for one date are its whole schedule from that date.</summary>
/// <remarks>Years count to the month, and below the shortest band that band applies. There is no default schedule, and the example's is
/// illustrative.</remarks>
public sealed record HaircutRow
{
    public required CollateralClass Class { get; init; }

    /// <summary>Years to maturity.</summary>
    public required decimal FromYears { get; init; }

    public required decimal Percent { get; init; }

    /// <summary>If not the day of the import.</summary>
    public DateOnly? From { get; init; }
}

/// <summary>Loads the <c>haircuts</c> table: all of it or none.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportHaircuts : Command
{
    public required IReadOnlyList<HaircutRow> Rows { get; init; }
}

/// <summary>One row of the <c>concentration-limits</c> table. It stands from its date until the next for its class and issuer.</summary>
/// <remarks>An issuer's limit applies before its class's. There are no limits by default.</remarks>
public sealed record ConcentrationLimitRow
{
    public required CollateralClass Class { get; init; }

    /// <summary>The most that counts, in percent of the Required Fund Deposit. None lifts the limit.</summary>
    public decimal? Percent { get; init; }

    /// <summary>If not the whole class.</summary>
    public string? Issuer { get; init; }

    /// <summary>If not the day of the import.</summary>
    public DateOnly? From { get; init; }
}

/// <summary>Loads the <c>concentration-limits</c> table: all of it or none.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportConcentrationLimits : Command
{
    public required IReadOnlyList<ConcentrationLimitRow> Rows { get; init; }
}

/// <summary>The <c>collateral</c> table gave a security no price.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CollateralPriceMissing : Notice
{
    public required string Security { get; init; }

    public required DateOnly Date { get; init; }
}

/// <summary>A pledged security has no recent price. It counts at its last one.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CollateralPriceStale : Notice
{
    public required Division Division { get; init; }

    public required string Security { get; init; }

    public required DateOnly PricedOn { get; init; }

    public required decimal Price { get; init; }
}

public sealed record SecurityPar
{
    public required string Security { get; init; }

    public required Money Par { get; init; }
}

/// <summary>Records a security that a member has pledged.</summary>
/// <remarks>It is taken only if it has a price and a haircut, so no holding is ever valued at zero for want of one.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record PledgeSecurity : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }
}

/// <summary>Answers <see cref="PledgeSecurity"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record SecurityPledged : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    /// <summary>After its haircut.</summary>
    public required Money Value { get; init; }
}

/// <summary>Records a letter of credit that a member has deposited.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record DepositLetterOfCredit : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>The letter's id.</summary>
    public required string Letter { get; init; }

    public required string Issuer { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The last day on which it counts.</summary>
    public required DateOnly Expires { get; init; }
}

/// <summary>Answers <see cref="DepositLetterOfCredit"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record LetterOfCreditDeposited : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Letter { get; init; }

    public required Money Amount { get; init; }

    public required DateOnly Expires { get; init; }
}

/// <summary>Refuses new pledges of a type of security, or takes them again. What is already pledged still counts.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record SetCollateralRefusal : Command
{
    public required Division Division { get; init; }

    public required CollateralClass Class { get; init; }

    /// <summary>If not the whole class.</summary>
    public string? Issuer { get; init; }

    public required bool Refused { get; init; }

    public required string By { get; init; }
}

/// <summary>Answers <see cref="SetCollateralRefusal"/>.</summary>
[Notice(ReadBy.AllMembers)]
public sealed partial record CollateralRefusalSet : Notice
{
    public required Division Division { get; init; }

    public required CollateralClass Class { get; init; }

    public string? Issuer { get; init; }

    public required bool Refused { get; init; }

    public required string By { get; init; }
}
