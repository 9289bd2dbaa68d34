using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Backstop.Tables;

/// <summary>The values of a column's short cells, by their bytes. A dictionary here would take a fifth of the whole reading time.</summary>
internal sealed class SeenCells<T>
{
    public const int LongestCell = 2 * sizeof(ulong);

    private Entry[] entries = new Entry[64];

    public int Count { get; private set; }

    /// <summary>The cell's entry, or the empty one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Entry Find(ulong head, ulong tail)
    {
        var mask = entries.Length - 1;
        var slot = unchecked((int)(((head ^ (tail >> 29) ^ tail) * 0x9E3779B97F4A7C15) >> 45)) & mask;
        while (entries[slot].Head != 0 && (entries[slot].Head != head || entries[slot].Tail != tail))
        {
            slot = (slot + 1) & mask;
        }

        return ref entries[slot];
    }

    public void Add(ulong head, ulong tail, T value)
    {
        if (++Count * 3 > entries.Length)
        {
            (var old, entries) = (entries, new Entry[entries.Length * 2]);
            foreach (var entry in old)
            {
                if (entry.Head != 0)
                {
                    Find(entry.Head, entry.Tail) = entry;
                }
            }
        }

        Find(head, tail) = new(head, tail, value);
    }

    internal readonly record struct Entry(ulong Head, ulong Tail, T Value);
}

internal static class CellKey
{
    /// <summary>A short cell that is not empty, exactly. Text never holds a zero byte, so the head is never zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (ulong Head, ulong Tail) Of(ReadOnlySpan<byte> text)
    {
        if (text.Length >= sizeof(ulong))
        {
            var extra = text.Length - sizeof(ulong);
            var last = BinaryPrimitives.ReadUInt64LittleEndian(text[^sizeof(ulong)..]);
            return (BinaryPrimitives.ReadUInt64LittleEndian(text), extra == 0 ? 0 : last >> (8 * (sizeof(ulong) - extra)));
        }

        var head = 0UL;
        foreach (var each in text)
        {
            head = (head << 8) | each;
        }

        return (head, 0);
    }
}
