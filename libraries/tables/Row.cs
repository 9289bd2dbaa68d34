using System.Runtime.CompilerServices;

namespace Backstop.Tables;

internal enum Need
{
    Optional,

    /// <summary>The header must name the column, but a cell may be empty.</summary>
    Column,
    Value,
}

/// <param name="Name">Other names that it goes by follow, each after a bar.</param>
/// <param name="Type">What it holds.</param>
/// <param name="Need">Whether a file can do without it.</param>
/// <param name="Tenors">Set if it stands for a column for each tenor.</param>
internal sealed record Column(string Name, CellType Type, Need Need, TenorColumns? Tenors = null)
{
    public bool IsRequired => Need != Need.Optional;

    public IReadOnlyList<string> Spellings { get; } = [.. Name.Split('|').Select(Spelling.Plain)];

    public override string ToString() => IsRequired ? Name : $"[{Name}]";
}

/// <summary>Where a table's definition gets a row's values. The definition asks for every column, every time.</summary>
internal abstract class Row
{
    /// <summary>An earlier row that nobody keeps. A definition may set all its fields again, in place of making a new one.</summary>
    public object? Spare { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Required<T>(string column, CellType<T> type) => Get(column, type, Need.Value, out var value) ? value : default!;

    /// <summary>The id that is the whole of the table's key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string Key(string column) => this is QuickRow quick && quick.SkipsKey(column) ? "" : Required(column, CellTypes.Id);

    /// <summary>The type's default if the column is absent or the cell is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Optional<T>(string column, CellType<T> type) => Get(column, type, Need.Optional, out var value) ? value : default;

    /// <summary>Null if the column is absent or the cell is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? OrNull<T>(string column, CellType<T> type, Need need = Need.Optional)
        where T : struct => Get(column, type, need, out var value) ? value : null;

    /// <summary>The figures that the row has, shortest tenor first, and whether it has one in each of the file's tenor columns.</summary>
    public abstract (IReadOnlyList<TenorFigure> Figures, bool IsComplete) ByTenor(TenorColumns columns, CellType<decimal?> type);

    protected abstract bool Read<T>(string column, CellType<T> type, Need need, out T value);

    // A generic virtual call costs more than reading a plain cell does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Get<T>(string column, CellType<T> type, Need need, out T value) =>
        this is QuickRow quick ? quick.Next(column, type, need, out value) : Read(column, type, need, out value);
}

/// <summary>A row with no values, which notes the columns that it is asked for. So a table names each column once.</summary>
internal sealed class ColumnList : Row
{
    private List<Column> Columns { get; } = [];

    public static IReadOnlyList<Column> Of(Action<Row> definition)
    {
        var list = new ColumnList();
        definition(list);
        return list.Columns;
    }

    public override (IReadOnlyList<TenorFigure> Figures, bool IsComplete) ByTenor(TenorColumns columns, CellType<decimal?> type)
    {
        Columns.Add(new Column(columns.Name, type, Need.Column, columns));
        return ([], false);
    }

    protected override bool Read<T>(string column, CellType<T> type, Need need, out T value)
    {
        Columns.Add(new Column(column, type, need));
        value = default!;
        return false;
    }
}

/// <summary>A row of a file. A bad cell is noted and reading goes on, so that the row's other faults are found too.</summary>
internal sealed class FileRow(Header header, SheetRow data, Conventions conventions) : Row
{
    public List<string> Faults { get; } = [];

    public void Reject(string column, string why) => Reject(column, header.CellOf(data, column), why);

    public override (IReadOnlyList<TenorFigure> Figures, bool IsComplete) ByTenor(TenorColumns columns, CellType<decimal?> type)
    {
        var figures = new List<TenorFigure>();
        foreach (var tenor in header.TenorsOf(columns.Name))
        {
            if (Read(tenor.Name, data.Cells[tenor.Position], type, out var figure) && figure is { } value)
            {
                figures.Add(new() { Months = tenor.Months, Value = value });
            }
        }

        return (figures, figures.Count == header.TenorsOf(columns.Name).Count);
    }

    protected override bool Read<T>(string column, CellType<T> type, Need need, out T value)
    {
        var cell = header.CellOf(data, column);
        if (cell.IsEmpty && need == Need.Value)
        {
            Faults.Add($"column {Shown(column)}: the cell is empty. Every row needs a value here.");
        }

        return Read(column, cell, type, out value);
    }

    private static string Shown(string column) => column.Split('|')[0];

    private bool Read<T>(string column, Cell cell, CellType<T> type, out T value)
    {
        var read = cell.IsEmpty ? null : type.Read(cell, conventions);
        if (read is { IsRefused: true })
        {
            Reject(column, cell, read.Refusal.Detail);
        }

        value = read is { IsRefused: false } ? read.Value : default!;
        return read is { IsRefused: false };
    }

    private void Reject(string column, Cell cell, string why) => Faults.Add($"column {Shown(column)}: {Problems.Quote(cell.Text)} {why}");
}
