using System.Runtime.CompilerServices;
using CsvHelper;

namespace Backstop.Tables;

/// <summary>
/// Reads a text file that has nothing wrong with it, on every core, with the table's own definition and checks. At the first
/// doubt it gives up, and the careful pass reads the file and says what is wrong.
/// </summary>
internal sealed class QuickPass<TRow>(
    Header header,
    IReadOnlyList<Column> layout,
    Conventions conventions,
    Func<Row, TRow> build,
    Func<TRow, string> key,
    RowCheck<TRow>[] checks,
    Action<int> progress,
    bool reuseRows,
    bool needKeys)
{
    private const int SmallestPartBytes = 1 << 20;

    private volatile bool gaveUp;
    private int rowsRead;

    /// <returns>Null if the file needs the careful pass.</returns>
    public IReadOnlyList<TPart>? TryRead<TPart>(Func<TPart> start, Action<TPart, TRow, int> add, Problems problems)
    {
        if (header.Sheet is not { Separator: { } separator, Text: var text })
        {
            return null;
        }

        RefuseTooManyRows(text, separator, problems);
        var texts = DelimitedText.Cut(text, Math.Clamp(text.Count / SmallestPartBytes, 1, Environment.ProcessorCount));
        var (parts, keys) = (new TPart[texts.Count], new List<long>[texts.Count]);
        Parallel.For(0, texts.Count, index =>
        {
            var (part, linesBefore) = texts[index];

            // Made on the core that will use them, so that two cores do not fight for one line of the cache.
            (parts[index], keys[index]) = (start(), new(part.AsSpan().Count((byte)'\n') + 1));
            using var reader = part.AsSpan().Contains((byte)'"')
                ? DelimitedText.Open(part, separator, _ => gaveUp = true)
                : DelimitedText.OpenUnquoted(part, separator);
            ReadPart(reader, linesBefore, keys[index], parts[index], add);
        });
        return gaveUp || !KeyHashes.AreDistinct(keys) ? null : parts;
    }

    private static bool IsEmpty(CsvReader reader)
    {
        for (var column = 0; column < reader.FieldCount; column++)
        {
            if (!reader.IsEmpty(column))
            {
                return false;
            }
        }

        return reader.FieldCount <= Limits.Columns;
    }

    /// <summary>Counting rows takes a moment, where reading so many would take long and much memory.</summary>
    private void RefuseTooManyRows(ArraySegment<byte> text, char separator, Problems problems)
    {
        if (text.AsSpan().Count((byte)'\n') < Limits.Rows && text.AsSpan().Count((byte)'\r') < Limits.Rows)
        {
            return;
        }

        using var reader = DelimitedText.Open(text, separator, _ => { });
        for (var rows = 0; reader.Read();)
        {
            if (reader.LineNumber > header.Line && !IsEmpty(reader) && ++rows > Limits.Rows)
            {
                throw problems.Fatal(Limits.TooManyRows, (int)reader.LineNumber);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadPart<TPart>(CsvReader reader, int linesBefore, List<long> keys, TPart part, Action<TPart, TRow, int> add)
    {
        var cells = new QuickRow(reader, header, layout, conventions, needKeys);
        int[] unnamed = [.. header.Unnamed];
        while (!gaveUp && reader.Read())
        {
            var line = linesBefore + (int)reader.LineNumber;
            if (line <= header.Line || IsEmpty(reader))
            {
                continue;
            }

            if (!Fits(reader, unnamed) || !Builds(cells, out var row))
            {
                gaveUp = true;
                return;
            }

            keys.Add(cells.SkippedKey ?? KeyHashes.Of(key(row).AsSpan()));
            add(part, row, line);
            if (reuseRows)
            {
                cells.Spare ??= row;
            }

            if (keys.Count % Limits.RowsBetweenReports == 0)
            {
                progress(Interlocked.Add(ref rowsRead, Limits.RowsBetweenReports));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(CsvReader reader, int[] unnamed)
    {
        var fits = reader.FieldCount == header.Width && reader.RawRecord.Length <= Limits.CellCharacters;
        foreach (var position in unnamed)
        {
            fits = fits && reader.IsEmpty(position);
        }

        return fits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Builds(QuickRow cells, out TRow row)
    {
        cells.Start();
        row = build(cells);
        var isSound = !cells.IsDoubtful;
        foreach (var check in checks)
        {
            isSound = isSound && !check.Fails(row);
        }

        return isSound;
    }
}
