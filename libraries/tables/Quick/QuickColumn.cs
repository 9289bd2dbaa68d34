using System.Runtime.CompilerServices;
using System.Text;

namespace Backstop.Tables;

internal enum QuickCell
{
    Empty,
    Read,
    Bad,
}

internal abstract class QuickColumn(string name, int position, CellType type)
{
    public CellType Type { get; } = type;

    public string Name { get; } = name;

    /// <summary>Negative if the file lacks it.</summary>
    public int Position { get; } = position;
}

/// <summary>Reads one column's cells from their bytes. Most columns repeat a few values, and each is worked out only once.</summary>
internal sealed class QuickColumn<T>(string name, int position, CellType<T> type, PlainReader<T>? plain, Conventions conventions)
    : QuickColumn(name, position, type)
{
    private const int MostRemembered = 10_000;

    private readonly CellType<T> type = type;

    // A plain number is quicker to read than to look up; an id is worth sharing.
    private bool plainFirst = plain is not null && typeof(T).IsValueType;
    private SeenCells<T>? seen = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public QuickCell Read(ReadOnlySpan<byte> text, out T value)
    {
        if (plainFirst && plain!(text, conventions, out value))
        {
            return QuickCell.Read;
        }

        if (seen is null || text.Length > SeenCells<T>.LongestCell)
        {
            return WorkOut(text, out value);
        }

        var (head, tail) = CellKey.Of(text);
        ref var entry = ref seen.Find(head, tail);
        value = entry.Value;
        return entry.Head != 0 ? QuickCell.Read : WorkOutAndRemember(text, head, tail, out value);
    }

    private QuickCell WorkOutAndRemember(ReadOnlySpan<byte> text, ulong head, ulong tail, out T value)
    {
        var outcome = WorkOut(text, out value);
        if (outcome == QuickCell.Read)
        {
            seen!.Add(head, tail, value);
        }

        // With so many different values, looking one up would cost more than reading it again.
        if (seen!.Count == MostRemembered)
        {
            (seen, plainFirst) = (null, plain is not null);
        }

        return outcome;
    }

    private QuickCell WorkOut(ReadOnlySpan<byte> text, out T value)
    {
        if (plain is not null && plain(text, conventions, out value))
        {
            return QuickCell.Read;
        }

        var cell = new Cell(Encoding.UTF8.GetString(text).Trim());
        var read = cell.IsEmpty ? null : type.Read(cell, conventions);
        value = read is { IsRefused: false } ? read.Value : default!;
        return read is null ? QuickCell.Empty : read.IsRefused ? QuickCell.Bad : QuickCell.Read;
    }
}
