using System.Text;
using CsvHelper;

namespace Backstop.Tables;

/// <summary>Splits text at each usual separator. The right one is the one that gives the table's header.</summary>
internal static class DelimitedText
{
    public static IReadOnlyList<Sheet> Sheets(string text)
    {
        var utf8 = Encoding.UTF8.GetBytes(text);
        return [.. ",;\t|".Select(separator => new Sheet(Rows(utf8, separator), Separator: separator))];
    }

    private static IEnumerable<SheetRow> Rows(byte[] utf8, char separator)
    {
        var misquoted = new HashSet<long>();
        using var reader = CsvReader.Create(utf8, new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            OnMalformedRecord = bad =>
            {
                // A quote inside a cell is only a character. One that opens a cell and never closes swallows the rows after it.
                if (bad.Reason != CsvMalformedReason.StrayQuote || bad.RawRecord.AsSpan().ContainsAny('\r', '\n'))
                {
                    misquoted.Add(bad.LineNumber);
                }
            },
        });

        while (reader.Read())
        {
            var line = (int)reader.LineNumber;
            if (reader.FieldCount > Limits.Columns)
            {
                yield return new SheetRow(line, [], $"the row is over the limit of {Limits.Columns:N0} columns.");
                continue;
            }

            Cell[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => new Cell(reader.GetString(column).Trim()))];
            if (misquoted.Contains(line))
            {
                yield return new SheetRow(line, cells, "the row's quotes do not pair up. Close the quote, and double any inside it.");
            }
            else if (cells.Any(cell => !cell.IsEmpty))
            {
                yield return new SheetRow(line, cells);
            }
        }
    }
}
