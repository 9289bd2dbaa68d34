using Backstop.Contracts;
using static Backstop.Tables.CellTypes;

namespace Backstop.Tables;

/// <summary>The tables behind NSCC's Supplemental Liquidity Deposits.</summary>
public static class NsccTables
{
    private const string Negative = "is negative. Give zero or more.";

    public static Table<NsccNeedRow> Needs { get; } = new(
        "nscc-needs",
        row => new NsccNeedRow
        {
            Date = row.Required("date", Date),
            Member = row.Required("member", Id),
            Need = row.Required("need", Amount),
        },
        key: row => $"{row.Member} on {row.Date.Iso()}",
        import: rows => new ImportNsccNeeds { Rows = rows },
        checks: [new("need", row => row.Need.IsNegative, Negative)]);

    public static Table<NsccResourcesRow> Resources { get; } = new(
        "nscc-resources",
        row => new NsccResourcesRow
        {
            Date = row.Required("date", Date),
            RequiredDeposits = row.Required("required_deposits", Amount),
            RegularPrefund = row.Required("regular_prefund", Amount),
            SpecialPrefund = row.Required("special_prefund", Amount),
            OtherResources = row.Required("other_resources", Amount),
        },
        key: row => row.Date.Iso(),
        import: rows => new ImportNsccResources { Rows = rows },
        checks:
        [
            new("required_deposits", row => row.RequiredDeposits.IsNegative, Negative),
            new("regular_prefund", row => row.RegularPrefund.IsNegative, Negative),
            new("special_prefund", row => row.SpecialPrefund.IsNegative, Negative),
            new("other_resources", row => row.OtherResources.IsNegative, Negative),
        ]);

    public static Table<CommitmentRow> Commitments { get; } = new(
        "commitments",
        row => new CommitmentRow
        {
            Lender = row.Required("lender", Id),
            Amount = row.Required("amount", Amount),
            Party = row.Optional("party", GroupId),
            From = row.Optional("from", Date) is var day && day != default ? day : null,
        },
        key: row =>
            $"{row.Lender}'s commitment{(row.Party is null ? "" : $" for {row.Party}")}{(row.From is { } day ? $" from {day.Iso()}" : "")}",
        import: rows => new ImportCommitments { Rows = rows },
        checks:
        [
            new("amount", row => row.Amount.IsNegative, Negative),

            // Lenders are on no register, so a spreadsheet's last row would pass for one and double the facility.
            new(
                "lender",
                row => Spelling.Plain(row.Lender)
                    is "total" or "totals" or "grandtotal" or "subtotal" or "sum" or "totalcommitments" or "totalfacility",
                "looks like a sum of other rows. Remove the row."),
        ]);
}
