using Backstop.Contracts;

namespace Backstop.Tables;

public interface ITable
{
    string Name { get; }

    /// <summary>Each column, with what can be wrong with a value that is well formed.</summary>
    IEnumerable<(string Name, bool IsRequired, IEnumerable<string> Faults)> Describe();

    /// <exception cref="TableException">The file is not a good table of this kind.</exception>
    LoadedTable Load(string path, ReadOptions? options = null);
}

/// <summary>What is wrong with a row whose cells are each well formed, in words that follow the column's value.</summary>
internal sealed record RowCheck<TRow>(string Column, Func<TRow, bool> Fails, string Why)
{
    /// <summary>The part of the row that is at fault, where the column is only the row's key.</summary>
    public Func<TRow, object?>? Culprit { get; init; }

    public string WhyFor(TRow row) => Culprit is null ? Why : $"has {Culprit(row)}, which {Why}";
}

/// <summary>A kind of table. A file gives all of its rows or none.</summary>
public sealed class Table<TRow> : ITable
    where TRow : class
{
    private readonly Func<Row, TRow> build;
    private readonly Func<TRow, string> key;
    private readonly Func<IReadOnlyList<TRow>, Command> import;
    private readonly RowCheck<TRow>[] checks;

    /// <param name="name">The name that users know it by.</param>
    /// <param name="build">Makes a row from its cells, and so declares the columns.</param>
    /// <param name="key">What a row is about, in words. No two rows may be about the same thing.</param>
    /// <param name="import">Makes the command that loads the rows into their service.</param>
    /// <param name="checks">What else a row must satisfy.</param>
    internal Table(
        string name,
        Func<Row, TRow> build,
        Func<TRow, string> key,
        Func<IReadOnlyList<TRow>, Command> import,
        params RowCheck<TRow>[] checks)
    {
        (Name, this.build, this.key, this.import, this.checks) = (name, build, key, import, checks);
    }

    public string Name { get; }

    /// <summary>The cells that the service needs in every row, and a calculator does not.</summary>
    internal RowCheck<TRow>[] ImportChecks { get; init; } = [];

    private IReadOnlyList<Column> Columns => field ??= ColumnList.Of(row => build(row));

    public IEnumerable<(string Name, bool IsRequired, IEnumerable<string> Faults)> Describe() => Columns.Select(
        column => (column.Name, column.IsRequired, checks.Where(check => check.Column == column.Name).Select(check => check.Why)));

    /// <exception cref="TableException">The file is not a good table of this kind.</exception>
    public TableRows<TRow> Read(string path, ReadOptions? options = null)
    {
        var parts = Gather(path, options, () => new Kept([], []), (part, row, line) =>
        {
            part.Rows.Add(row);
            part.Lines.Add(line);
        });
        return new TableRows<TRow>(path, [.. parts.SelectMany(part => part.Rows)], [.. parts.SelectMany(part => part.Lines)]);
    }

    /// <summary>Reads a file without keeping its rows. A large one is read in parts, each on a core of its own.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What the file leaves open.</param>
    /// <param name="start">Makes an empty part.</param>
    /// <param name="add">Adds a row, with its line, to a part. It must change nothing else: a part may be thrown away.</param>
    /// <param name="reuseRows">No row is kept once it has been added, so one object can serve for them all, which is quicker.</param>
    /// <param name="needKeys">If not, a row's own id may be left empty. It is still checked, and may still not be repeated.</param>
    /// <returns>The parts, in the file's order.</returns>
    /// <exception cref="TableException">The file is not a good table of this kind.</exception>
    public IReadOnlyList<TPart> Gather<TPart>(
        string path,
        ReadOptions? options,
        Func<TPart> start,
        Action<TPart, TRow, int> add,
        bool reuseRows = false,
        bool needKeys = true)
    {
        options ??= new ReadOptions();
        var problems = new Problems(path);
        var header = Header.Find(TableFile.Open(path, options, problems), Name, Columns, problems);
        var conventions = new Conventions(header, options);

        // Sorting a sheet can move its header down among the rows. One cell alone is a title, even where it would pass for an id.
        var above = header.Above.Where(title => title.Cells.Count(cell => !cell.IsEmpty) > 1);
        var assumed = new Conventions(header, new() { Dates = DateOrder.MonthFirst, DecimalMark = DecimalMark.Point });
        bool IsData(SheetRow title) => (ReadRow(header, title, conventions).Row ?? ReadRow(header, title, assumed).Row) is not null;
        foreach (var title in above.Where(IsData))
        {
            problems.Add(title.Line, "this row of data is above the header. Move the header to the top.");
        }

        header.Check(options, problems);
        void Progress(int rows) => options.Progress?.Invoke(path, rows);
        var quick = new QuickPass<TRow>(header, Columns, conventions, build, key, checks, Progress, reuseRows, needKeys);
        var parts = quick.TryRead(start, add, problems);
        if (parts is null)
        {
            var whole = start();
            ReadCarefully(header, conventions, problems, Progress, (row, line) => add(whole, row, line));
            parts = [whole];
        }

        problems.ThrowIfAny();
        return parts;
    }

    public LoadedTable Load(string path, ReadOptions? options = null)
    {
        var table = Read(path, options);
        return new LoadedTable(table.File, table.Rows, table.LineOf, () => Import(table));
    }

    private Command Import(TableRows<TRow> table)
    {
        var problems = new Problems(table.File);
        if (table.Rows.Count > 1 && ImportChecks.Where(check => table.Rows.All(check.Fails)).ToList() is [_, ..] lacking)
        {
            var columns = string.Join(" or ", lacking.Select(check => check.Column));
            throw problems.Fatal(
                $"no row has a {columns}. A calculator can do without, but an import cannot, and nothing is guessed. "
                + $"Add {(lacking.Count == 1 ? "that column" : "those columns")}, with a value in every row.");
        }

        foreach (var (index, row) in table.Rows.Index())
        {
            foreach (var failed in ImportChecks.Where(check => check.Fails(row)))
            {
                problems.Add(table.LineOf(index), $"column {failed.Column}: {failed.Why}");
            }
        }

        problems.ThrowIfAny();
        return import(table.Rows);
    }

    /// <summary>The one source of problems with rows: the quick pass only finds that there is none.</summary>
    private void ReadCarefully(Header header, Conventions conventions, Problems problems, Action<int> progress, Action<TRow, int> add)
    {
        var (count, firstLines) = (0, new Dictionary<string, int>(StringComparer.Ordinal));
        foreach (var data in header.Below)
        {
            if (count == Limits.Rows)
            {
                throw problems.Fatal(Limits.TooManyRows, data.Line);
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

            add(row, data.Line);
            if (++count % Limits.RowsBetweenReports == 0)
            {
                progress(count);
            }
        }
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
            cells.Reject(failed.Column, failed.WhyFor(row));
        }

        return (cells.Faults.Count == 0 ? row : null, cells.Faults);
    }

    private sealed record Kept(List<TRow> Rows, List<int> Lines);
}
