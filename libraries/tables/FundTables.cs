using Backstop.Contracts;
using static Backstop.Tables.CellTypes;

namespace Backstop.Tables;

/// <summary>The tables by which pledged securities are valued.</summary>
public static class FundTables
{
    private static readonly CellType<decimal> Price = Figure("is not a price. Write it per 100 of par, such as 99.5.");
    private static readonly CellType<decimal> Years = Figure("is not a number of years. Write one such as 5 or 0.5.");

    public static Table<CollateralRow> Collateral { get; } = new(
        "collateral",
        row => new CollateralRow
        {
            Security = row.Required("security", Id),
            Class = row.Required("class", Choice<CollateralClass>()),
            Issuer = row.Required("issuer", Id),
            Maturity = row.Required("maturity", Date),
            Price = row.Optional("price", OrNone(Price)),
            Date = row.Optional("date", Date) is var date && date != default ? date : null,
        },
        key: row => row.Security + (row.Date is { } date ? $" on {date.Iso()}" : ""),
        import: rows => new ImportCollateral { Rows = rows },
        checks: [new("price", row => row.Price is <= 0 or > 1000, "is not a price per 100 of par, above 0 and at most 1000.")]);

    public static Table<HaircutRow> Haircuts { get; } = new(
        "haircuts",
        row => new HaircutRow
        {
            Class = row.Required("class", Choice<CollateralClass>()),
            FromYears = row.Required("from_years", Years),
            Percent = row.Required("percent", Percent),
            From = row.Optional("from", Date) is var date && date != default ? date : null,
        },
        key: row => $"{row.Class} from {row.FromYears:0.##########} years" + (row.From is { } date ? $" on {date.Iso()}" : ""),
        import: rows => new ImportHaircuts { Rows = rows },
        checks:
        [
            new("from_years", row => row.FromYears is < 0 or > 100, "is not from 0 to 100 years."),
            new("percent", row => row.Percent is < 0 or > 100, "is not a haircut from 0 to 100 percent."),
        ]);

    public static Table<ConcentrationLimitRow> ConcentrationLimits { get; } = new(
        "concentration-limits",
        row => new ConcentrationLimitRow
        {
            Class = row.Required("class", Choice<CollateralClass>()),
            Percent = row.Required("percent", Limit),
            Issuer = row.Optional("issuer", GroupId),
            From = row.Optional("from", Date) is var date && date != default ? date : null,
        },
        key: row => $"{row.Class} of {row.Issuer?.ToUpperInvariant() ?? "any issuer"}" + (row.From is { } date ? $" on {date.Iso()}" : ""),
        import: rows => new ImportConcentrationLimits { Rows = rows },
        checks: [new("percent", row => row.Percent is < 0 or > 100, "is not a limit from 0 to 100 percent, or none.")]);

    /// <summary>The word none lifts a limit. An empty cell could be an oversight, so it does not.</summary>
    private static CellType<decimal?> Limit =>
        new((cell, file) => Spelling.Plain(cell.Text) == "none" ? (decimal?)null : OrNone(Percent).Read(cell, file));

    /// <summary>A figure that is never in the thousands, and is no percentage.</summary>
    private static CellType<decimal> Figure(string why) =>
        new(
            (cell, file) =>
                !cell.Text.EndsWith('%') && Percent.Read(cell, file) is { IsRefused: false } figure ? figure : CellType.Bad(why));

    private static CellType<decimal?> OrNone(CellType<decimal> type) =>
        new((cell, file) => type.Read(cell, file) is var read && read.IsRefused ? read.Refusal : (Decision<decimal?>)(decimal?)read.Value);
}
