using CsvHelper;

namespace Backstop.Tables;

internal sealed record TextPart(ArraySegment<byte> Text, int LinesBefore);

/// <summary>Splits text at each usual separator. The right one is the one that gives the table's header.</summary>
internal static class DelimitedText
{
    public static IReadOnlyList<Sheet> Sheets(ArraySegment<byte> utf8) =>
        [.. ",;\t|".Select(separator => new Sheet(Rows(utf8, separator), Separator: separator) { Text = utf8 })];

    public static CsvReader Open(ArraySegment<byte> utf8, char separator, Action<CsvMalformedRecord> malformed) =>
        CsvReader.Create(utf8.AsMemory(), new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            OnMalformedRecord = bad => malformed(bad),
        });

    /// <summary>Text without quotes cannot be malformed, and is split much faster if the caller trims its cells.</summary>
    public static CsvReader OpenUnquoted(ArraySegment<byte> utf8, char separator) =>
        CsvReader.Create(utf8.AsMemory(), new CsvReaderOptions { Separator = separator, HasHeader = false, TrackLineNumbers = true });

    /// <summary>Cuts text into parts that each begin a row, with the number of lines before each.</summary>
    public static List<TextPart> Cut(ArraySegment<byte> utf8, int parts)
    {
        var cut = new List<TextPart>();
        var lines = 0;
        for (; parts > 1; parts--)
        {
            var middle = utf8.Count / parts;
            var length = middle + utf8.AsSpan(middle).IndexOf((byte)'\n') + 1;
            var part = utf8.AsSpan(0, length);

            // After an odd number of quotes, the line break is inside a cell.
            if (length > middle && part.Count((byte)'"') % 2 == 0)
            {
                cut.Add(new(utf8[..length], lines));
                lines += part.Count((byte)'\n') + (part.Contains((byte)'\r') ? part.Count((byte)'\r') - part.Count("\r\n"u8) : 0);
                utf8 = utf8[length..];
            }
        }

        return [.. cut, new(utf8, lines)];
    }

    private static IEnumerable<SheetRow> Rows(ArraySegment<byte> utf8, char separator)
    {
        var misquoted = new HashSet<long>();
        using var reader = Open(utf8, separator, bad =>
        {
            // A quote inside a cell is only a character. One that opens a cell and never closes swallows the rows after it.
            if (bad.Reason != CsvMalformedReason.StrayQuote || bad.RawRecord.AsSpan().ContainsAny('\r', '\n'))
            {
                misquoted.Add(bad.LineNumber);
            }
        });

        while (reader.Read())
        {
            var line = (int)reader.LineNumber;
            if (reader.FieldCount > Limits.Columns)
            {
                yield return new SheetRow(line, [], Limits.TooManyColumns);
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
