namespace Backstop.Contracts;

/// <summary>One row of the <c>securities</c> table. Without a price, or without analytics or an index, its holders get no figure.</summary>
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
[MessageUrn("backstop:ImportSecurities"), EntityName("backstop.command.ImportSecurities"), HandledBy(ServiceName.ClearingFund)]
public sealed record ImportSecurities : Command
{
    public required IReadOnlyList<SecurityRow> Rows { get; init; }
}

/// <summary>Loads days of the Treasury curve: all of them or none.</summary>
[MessageUrn("backstop:ImportYields"), EntityName("backstop.command.ImportYields"), HandledBy(ServiceName.ClearingFund)]
public sealed record ImportYields : Command
{
    public required IReadOnlyList<YieldRow> Rows { get; init; }
}

/// <summary>Loads the <c>price-indexes</c> table: all of it or none.</summary>
[MessageUrn("backstop:ImportPriceIndexes"), EntityName("backstop.command.ImportPriceIndexes"), HandledBy(ServiceName.ClearingFund)]
public sealed record ImportPriceIndexes : Command
{
    public required IReadOnlyList<PriceIndexRow> Rows { get; init; }
}

/// <summary>Loads the <c>accounts</c> table: all of it or none. An account that is left out stays as it was.</summary>
[MessageUrn("backstop:ImportAccounts"), EntityName("backstop.command.ImportAccounts"), HandledBy(ServiceName.ClearingFund)]
public sealed record ImportAccounts : Command
{
    public required IReadOnlyList<AccountRow> Rows { get; init; }
}
