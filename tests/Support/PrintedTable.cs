using System.Globalization;
using System.Text.RegularExpressions;
using Backstop.Kernel;
using Xunit;

namespace Backstop.Tests.Support;

/// <summary>A table of the tool's text, cell by cell.</summary>
public sealed partial record PrintedTable(string[] Headings, List<string[]> Rows)
{
    private const string Dollars = "$#,##0.00;-$#,##0.00";

    /// <summary>How a value must look. It does not use the tool's own code, which is under test.</summary>
    public static string Cell(object? value) => value switch
    {
        Money amount => amount.ToDecimal().ToString(Dollars, CultureInfo.InvariantCulture),
        DateOnly day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>An empty cell is zero.</summary>
    public static Money Amount(string cell) =>
        cell.Length == 0 ? Money.Zero : Money.Dollars(decimal.Parse(cell.Replace("$", ""), CultureInfo.InvariantCulture));

    /// <summary>Columns are parted by two spaces that run down all the lines. A line with no first cell continues the row above.</summary>
    public static PrintedTable Of(IReadOnlyList<string> lines)
    {
        var width = lines.Max(line => line.Length);
        var padded = lines.Select(line => line.PadRight(width)).ToList();
        var inked = string.Concat(Enumerable.Range(0, width).Select(at => padded.TrueForAll(line => line[at] == ' ') ? ' ' : 'x'));
        var columns = Column().Matches(inked);
        List<string[]> rows = [];
        foreach (var cells in padded.Select(line => columns.Select(column => line.Substring(column.Index, column.Length).Trim()).ToArray()))
        {
            if (rows.Count > 0 && cells[0].Length == 0)
            {
                rows[^1] = [.. rows[^1].Zip(cells, (above, below) => $"{above} {below}".Trim())];
            }
            else
            {
                rows.Add(cells);
            }
        }

        return new(rows[0], rows[1..]);
    }

    /// <summary>Zero if there is no such row or column.</summary>
    public Money AmountAt(string row, string column) =>
        Rows.SingleOrDefault(cells => cells[0] == row) is { } found && Array.IndexOf(Headings, column) is >= 0 and var at
            ? Amount(found[at])
            : Money.Zero;

    /// <summary>Checks that the last row has this name, and that each of its amounts is the sum of those above it.</summary>
    public PrintedTable WithoutTotal(string name)
    {
        var (total, rows) = (Rows[^1], Rows[..^1]);
        var sums = total.Index().Skip(1).Where(cell => cell.Item.Length > 0).ToList();
        Assert.Equal(name, total[0]);
        Assert.NotEmpty(sums);
        Assert.All(sums, sum => Assert.Equal(Cell(rows.Sum(row => Amount(row[sum.Index]))), sum.Item));
        return this with { Rows = rows };
    }

    /// <summary>Exactly these, in any order.</summary>
    public void AssertRows(IEnumerable<object?[]> expected) => Assert.Equal(
        expected.Select(row => string.Join(" | ", row.Select(Cell))).Order(StringComparer.Ordinal),
        Rows.Select(row => string.Join(" | ", row)).Order(StringComparer.Ordinal));

    [GeneratedRegex("x+( x+)*")]
    private static partial Regex Column();
}
