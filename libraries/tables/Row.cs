namespace Backstop.Tables;

internal sealed record Column(string Name, CellType Type, bool IsRequired)
{
    public override string ToString() => IsRequired ? Name : $"[{Name}]";
}

/// <summary>Where a table's definition gets a row's values. The definition asks for every column, every time.</summary>
internal interface IRow
{
    T Required<T>(string column, CellType<T> type);

    /// <summary>The type's default if the column is absent or the cell is empty.</summary>
    T? Optional<T>(string column, CellType<T> type);
}

/// <summary>A row with no values, which notes the columns that it is asked for. So a table names each column once.</summary>
internal sealed class ColumnList : IRow
{
    public List<Column> Columns { get; } = [];

    public T Required<T>(string column, CellType<T> type) => Note(column, type, isRequired: true)!;

    public T? Optional<T>(string column, CellType<T> type) => Note(column, type, isRequired: false);

    private T? Note<T>(string column, CellType<T> type, bool isRequired)
    {
        Columns.Add(new Column(column, type, isRequired));
        return default;
    }
}

/// <summary>A row of a file. A bad cell is noted and reading goes on, so that the row's other faults are found too.</summary>
internal sealed class FileRow(Header header, SheetRow data, Conventions conventions) : IRow
{
    public List<string> Faults { get; } = [];

    public T Required<T>(string column, CellType<T> type)
    {
        if (header.CellOf(data, column).IsEmpty)
        {
            Faults.Add($"column {column}: the cell is empty. Every row needs a value here.");
        }

        return Optional(column, type)!;
    }

    public T? Optional<T>(string column, CellType<T> type)
    {
        var cell = header.CellOf(data, column);
        if (cell.IsEmpty)
        {
            return default;
        }

        var value = type.Read(cell, conventions);
        if (value.IsRefused)
        {
            Reject(column, value.Refusal.Detail);
            return default;
        }

        return value.Value;
    }

    public void Reject(string column, string why) =>
        Faults.Add($"column {column}: {Problems.Quote(header.CellOf(data, column).Text)} {why}");
}
