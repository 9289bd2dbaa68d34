using System.Collections;
using System.Numerics;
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
    bool reuseRows)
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
        return gaveUp || !AreDistinct(keys) ? null : parts;
    }

    /// <summary>Two keys with one hash are almost surely the same key. The careful pass compares the keys themselves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreDistinct(List<long>[] hashes)
    {
        // Sixteen bits for each key show most of them to be new. Only those that share a bit are compared.
        var bits = new BitArray((int)BitOperations.RoundUpToPowerOf2((uint)(16 * hashes.Sum(part => part.Count)) + 1));
        int BitOf(long hash) => unchecked((int)(hash ^ (hash >> 32))) & (bits.Length - 1);
        var shared = new BitArray(bits.Length);
        foreach (var part in hashes)
        {
            foreach (var hash in part)
            {
                if (bits[BitOf(hash)])
                {
                    shared[BitOf(hash)] = true;
                }

                bits[BitOf(hash)] = true;
            }
        }

        var seen = new HashSet<long>();
        foreach (var part in hashes)
        {
            foreach (var hash in part)
            {
                if (shared[BitOf(hash)] && !seen.Add(hash))
                {
                    return false;
                }
            }
        }

        return true;
    }

    // FNV-1a. A string's own hash has 32 bits, and a million of those would always hold a pair.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Hash(string text)
    {
        var hash = 0xCBF29CE484222325;
        foreach (var each in text)
        {
            hash = unchecked((hash ^ each) * 0x100000001B3);
        }

        return unchecked((long)hash);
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
        var cells = new QuickRow(reader, header, layout, conventions);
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

            keys.Add(Hash(key(row)));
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
