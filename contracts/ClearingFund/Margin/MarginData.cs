namespace Backstop.Contracts;

/// <summary>One row of the <c>securities</c> table. Without a price, or without analytics or an index, its holders get no figure.</summary>
/// <remarks>A price is under 1,000. A file may give it in 32nds: <c>99-16</c>, <c>99-16+</c> or <c>99-162</c>. Convexity is in years
/// squared: -150, not -1.5. An empty cell is missing, not zero. Any unknown column needs <c>--ignore-column</c>, since it may be a misspelt
/// tenor.</remarks>
public sealed record SecurityRow
{
    public required string Security { get; init; }

    /// <summary>Per 100 of par.</summary>
    public decimal? Price { get; init; }

    /// <summary>The price index by which it is charged, in place of the yield model.</summary>
    public string? Index { get; init; }

    public decimal? Convexity { get; init; }

    /// <summary>In years.</summary>
    public IReadOnlyList<TenorFigure>? KeyRateDurations { get; init; }
}

/// <summary>One day of the Treasury curve. A day with no yields is a holiday.</summary>
/// <remarks>Yields are in percent, from -5 to 30. A file is a download from the Treasury, FRED or the Federal Reserve's H.15, as it comes:
/// other series are passed over, an empty cell, <c>N/A</c>, <c>.</c> or <c>ND</c> is no yield, and a two-digit year is from 1962 to
/// 2061.</remarks>
public sealed record YieldRow
{
    public required DateOnly Date { get; init; }

    public required IReadOnlyList<TenorFigure> Percents { get; init; }
}

/// <summary>One row of the <c>price-indexes</c> table.</summary>
public sealed record PriceIndexRow
{
    public required string Index { get; init; }

    public required DateOnly Date { get; init; }

    public required decimal Level { get; init; }
}

/// <summary>One row of the <c>accounts</c> table.</summary>
/// <remarks>A cash obligation stands until the account is imported again.</remarks>
public sealed record AccountRow
{
    public required string Account { get; init; }

    public required string Member { get; init; }

    public required MarginAccountKind Kind { get; init; }

    /// <summary>The set of Aggregated Accounts that it nets with.</summary>
    public string? Aggregate { get; init; }

    /// <summary>A debit is positive.</summary>
    public Money CashObligation { get; init; }

    public Money SpecialCharge { get; init; }
}

/// <summary>One row of the <c>trades</c> table.</summary>
/// <remarks>For a calculator the parties are accounts, and without an <c>accounts</c> table each id is one. For an import they are members,
/// and every row needs both dates. A calculator leaves out a trade dated after its as-of date, keeps one that is past its settlement date,
/// and takes an expired option as cancelled.</remarks>
public sealed record TradeRow
{
    public required string Trade { get; set; }

    public required string Buyer { get; set; }

    public required string Seller { get; set; }

    public required string Security { get; set; }

    public required Money Par { get; set; }

    /// <summary>Per 100 of par. An option needs none.</summary>
    public decimal? Price { get; set; }

    public string? Broker { get; set; }

    public TradeType Type { get; set; }

    public decimal? Strike { get; set; }

    public DateOnly? Expiry { get; set; }

    public ComparisonStatus BuyerStatus { get; set; }

    public ComparisonStatus SellerStatus { get; set; }

    public DateOnly? TradeDate { get; set; }

    public DateOnly? SettlementDate { get; set; }
}

/// <summary>Loads today's prices and analytics: all of them or none. A security that is left out keeps what it had.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportSecurities : Command
{
    public required IReadOnlyList<SecurityRow> Rows { get; init; }
}

/// <summary>Loads days of the Treasury curve: all of them or none.</summary>
/// <remarks>It adds to or corrects a day's tenors and never removes one, so series can come a file at a time. A change to a past day has
/// the last 31 days' back-tests worked out again.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportYields : Command
{
    public required IReadOnlyList<YieldRow> Rows { get; init; }
}

/// <summary>Loads the <c>price-indexes</c> table: all of it or none.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportPriceIndexes : Command
{
    public required IReadOnlyList<PriceIndexRow> Rows { get; init; }
}

/// <summary>Loads the <c>accounts</c> table: all of it or none. An account that is left out stays as it was.</summary>
/// <remarks>A member that has imported no account gets <c>MEMBER</c> for dealing and <c>MEMBER:broker</c> for brokering. A trade's side
/// that names no account goes to the account with that id, or else to the member's only account or aggregate of that kind. Renaming an
/// account or aggregate carries over its history and adjustments. Merging or splitting it ends its history, and is refused while an
/// adjustment stands on it.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportAccounts : Command
{
    public required IReadOnlyList<AccountRow> Rows { get; init; }
}
