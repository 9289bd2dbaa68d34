using System.Runtime.CompilerServices;
using CsvHelper;

namespace Backstop.Tables;

/// <summary>The row that a reader is on. It says nothing of what is wrong, only that something may be.</summary>
internal sealed class QuickRow : Row
{
    private readonly CsvReader reader;
    private readonly QuickColumn[] columns;
    private readonly Header header;
    private readonly bool needKeys;
    private int next;

    public QuickRow(CsvReader reader, Header header, IReadOnlyList<Column> layout, Conventions conventions, bool needKeys)
    {
        (this.reader, this.header, this.needKeys) = (reader, header, needKeys);
        columns =
        [
            .. layout.SelectMany(column => column.Tenors is null
                ? [column.Type.QuickColumn(column.Name, header.PositionOf(column.Name), conventions)]
                : header.TenorsOf(column.Name).Select(tenor => column.Type.QuickColumn(column.Name, tenor.Position, conventions))),
        ];
    }

    public bool IsDoubtful { get; private set; }

    /// <summary>The hash of the row's key, if that was not made into text.</summary>
    public long? SkippedKey { get; private set; }

    public void Start() => (next, IsDoubtful, SkippedKey) = (0, false, null);

    /// <summary>Passes over the next column if it is a plain id that nobody needs. A million of them would take 40 MB.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SkipsKey(string name)
    {
        if (needKeys || columns[next] is not { Position: >= 0 } column || !ReferenceEquals(column.Name, name))
        {
            return false;
        }

        var text = reader.GetSpan(column.Position);
        if (PlainCells.IsId(text))
        {
            (SkippedKey, next) = (KeyHashes.Of(text), next + 1);
        }

        return SkippedKey is not null;
    }

    /// <summary>A definition asks for its columns in the same order for every row, so none is looked up by name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next<T>(string name, CellType<T> type, Need need, out T value)
    {
        value = default!;
        if (next == columns.Length || columns[next++] is not { } column || column.Type != type || !ReferenceEquals(column.Name, name))
        {
            IsDoubtful = true;
            return false;
        }

        // The column was made by this very type, so it reads a T.
        var text = column.Position < 0 ? [] : reader.GetSpan(column.Position);
        var cell = text.IsEmpty ? QuickCell.Empty : Unsafe.As<QuickColumn<T>>(column).Read(text, out value);
        IsDoubtful |= cell == QuickCell.Bad || (cell == QuickCell.Empty && need == Need.Value);
        return cell == QuickCell.Read;
    }

    public override (IReadOnlyList<TenorFigure> Figures, bool IsComplete) ByTenor(TenorColumns columns, CellType<decimal?> type)
    {
        var tenors = header.TenorsOf(columns.Name);
        var figures = new List<TenorFigure>(tenors.Count);
        foreach (var tenor in tenors)
        {
            if (Next(columns.Name, type, Need.Column, out var figure) && figure is { } value)
            {
                figures.Add(new() { Months = tenor.Months, Value = value });
            }
        }

        return (figures, figures.Count == tenors.Count);
    }

    protected override bool Read<T>(string column, CellType<T> type, Need need, out T value) => Next(column, type, need, out value);
}
