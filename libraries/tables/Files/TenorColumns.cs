using System.Globalization;
using System.Text.RegularExpressions;

namespace Backstop.Tables;

internal sealed record TenorColumn(string Name, int Position, decimal Months);

/// <summary>A column for each tenor that a file has.</summary>
/// <param name="Name">How a message names them all.</param>
/// <param name="Pattern">Finds the count and the unit in a column's name.</param>
/// <param name="IsStrict">An unknown column is a problem: it may be one of these misspelt, which would leave out risk.</param>
internal sealed partial record TenorColumns(string Name, Func<Regex> Pattern, bool IsStrict)
{
    private const string Tenor =
        @"(?<count>[0-9]{1,3}([.,][0-9])?)[\W_]*((?<months>m|mos?|mths?|months?)|(?<weeks>w|wks?|weeks?)|y|yrs?|years?)";

    public static TenorColumns Durations { get; } = new("krd_TENOR (such as krd_10y)", DurationName, IsStrict: true);

    /// <summary>The Treasury's <c>10 Yr</c>, FRED's <c>DGS10</c> and H.15's <c>RIFLGFCY10_N.B</c>. Other series are passed over.</summary>
    public static TenorColumns Yields { get; } = new("a column for each tenor (such as 10 Yr, DGS10 or RIFLGFCY10_N.B)", YieldName, false);

    public TenorColumn[] In(SheetRow header)
    {
        var found = new List<TenorColumn>();
        foreach (var (position, cell) in header.Cells.Index())
        {
            if (cell.Text.Length <= Limits.IdCharacters && Pattern().Match(cell.Text) is { Success: true, Groups: var parts })
            {
                var count = decimal.Parse(parts["count"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
                var months = parts["months"].Success ? count : parts["weeks"].Success ? count / 4 : count * 12;
                found.AddRange(months > 0 ? [new TenorColumn(cell.Text.ReplaceLineEndings(" "), position, months)] : []);
            }
        }

        return [.. found.OrderBy(column => column.Months)];
    }

    // "KRD .5Y" is not five years, though R's "krd.5y" is.
    [GeneratedRegex(@"\Akrd[\W_]*(?<![\W_][.,])" + Tenor + @"\W*\z", RegexOptions.IgnoreCase)]
    private static partial Regex DurationName();

    [GeneratedRegex(
        @"\A(" + Tenor + @"|DGS[\W_]*(?<count>[0-9]{1,2})[\W_]*(?<months>MO)?"
        + @"|RIFLGFC((?<months>M)|Y)(?<count>[0-9]{2})[\W_]*N[\W_]*B)\W*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex YieldName();
}
