using Backstop.Contracts;

namespace Backstop.Tables;

public interface ITable
{
    string Name { get; }

    /// <exception cref="TableException">The file is not a good table of this kind.</exception>
    LoadedTable Load(string path, ReadOptions? options = null);
}

/// <summary>What is wrong with a row whose cells are each well formed, in words that follow the column's value.</summary>
internal sealed record RowCheck<TRow>(string Column, Func<TRow, bool> Fails, string Why);

/// <summary>A kind of table. A file gives all of its rows or none.</summary>
public sealed class Table<TRow> : ITable
    where TRow : class
{
    private readonly Func<IRow, TRow> build;
    private readonly Func<TRow, string> key;
    private readonly Func<IReadOnlyList<TRow>, Command> import;
    private readonly RowCheck<TRow>[] checks;
    private readonly ColumnList layout = new();

    /// <param name="name">The name that users know it by.</param>
    /// <param name="build">Makes a row from its cells, and so declares the columns.</param>
    /// <param name="key">What a row is about, in words. No two rows may be about the same thing.</param>
    /// <param name="import">Makes the command that loads the rows into their service.</param>
    /// <param name="checks">What else a row must satisfy.</param>
    internal Table(
        string name,
        Func<IRow, TRow> build,
        Func<TRow, string> key,
        Func<IReadOnlyList<TRow>, Command> import,
        params RowCheck<TRow>[] checks)
    {
        (Name, this.build, this.key, this.import, this.checks) = (name, build, key, import, checks);
        build(layout);
    }

    public string Name { get; }

    /// <exception cref="TableException">The file is not a good table of this kind.</exception>
    public TableRows<TRow> Read(string path, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        var problems = new Problems(path);
        var header = Header.Find(TableFile.Open(path, options, problems), Name, layout.Columns, problems);
        var conventions = new Conventions(header, options);

        // Sorting a sheet can move its header down among the rows.
        foreach (var title in header.Above.Where(title => ReadRow(header, title, conventions).Row is not null))
        {
            problems.Add(title.Line, "this row of data is above the header. Move the header to the top.");
        }

        header.Check(options, problems);
        var (rows, lines, firstLines) = (new List<TRow>(), new List<int>(), new Dictionary<string, int>(StringComparer.Ordinal));
        foreach (var data in header.Below)
        {
            if (rows.Count == Limits.Rows)
            {
                throw problems.Fatal($"the table is over the limit of {Limits.Rows:N0} rows. Split it.", data.Line);
            }

            var (row, faults) = ReadRow(header, data, conventions);
            faults.ForEach(fault => problems.Add(data.Line, fault));
            if (row is null)
            {
                continue;
            }

            if (!firstLines.TryAdd(key(row), data.Line))
            {
                problems.Add(data.Line, $"{key(row)} is already on line {firstLines[key(row)]}. Keep one of the two rows.");
            }

            rows.Add(row);
            lines.Add(data.Line);
        }

        problems.ThrowIfAny();
        return new TableRows<TRow>(path, rows, lines);
    }

    public LoadedTable Load(string path, ReadOptions? options = null)
    {
        var table = Read(path, options);
        return new LoadedTable(table.File, table.Rows, table.LineOf, import(table.Rows));
    }

    private (TRow? Row, List<string> Faults) ReadRow(Header header, SheetRow data, Conventions conventions)
    {
        if (header.FlawIn(data) is { } flaw)
        {
            return (null, [flaw]);
        }

        var cells = new FileRow(header, data, conventions);
        var row = build(cells);
        if (cells.Faults.Count == 0 && checks.FirstOrDefault(check => check.Fails(row)) is { } failed)
        {
            cells.Reject(failed.Column, failed.Why);
        }

        return (cells.Faults.Count == 0 ? row : null, cells.Faults);
    }
}
