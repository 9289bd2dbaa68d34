using System.Text;
using Backstop.Tables;

namespace Backstop.WebConsole;

/// <summary>Exports. Amounts are plain digits, and no cell can start a spreadsheet formula.</summary>
public static class Csv
{
    private const int Chunk = 1 << 16;

    public static string Text(object? cell) => Listing.AmountIn(cell)?.ToString() ?? Listing.Text(cell);

    public static IResult File(string name, IEnumerable<object?[]> rows) => File(name, rows.ToAsyncEnumerable());

    public static IResult File(string name, IAsyncEnumerable<object?[]> rows) =>
        Results.Stream(body => Write(body, rows), "text/csv; charset=utf-8", $"{name}.csv");

    private static async Task Write(Stream body, IAsyncEnumerable<object?[]> rows)
    {
        // Without the byte-order mark, Excel would not take it for UTF-8.
        var text = new StringBuilder("\uFEFF");
        using var csv = new SafeCsvWriter(new StringWriter(text));
        await foreach (var row in rows)
        {
            csv.WriteRow(row.Select(Text));
            if (text.Length > Chunk)
            {
                await body.WriteAsync(Encoding.UTF8.GetBytes(text.ToString()));
                text.Clear();
            }
        }

        await body.WriteAsync(Encoding.UTF8.GetBytes(text.ToString()));
    }
}
