namespace Backstop.Tables;

/// <summary>The row that names the columns, and where each of the table's columns is in it.</summary>
internal sealed class Header
{
    private readonly SheetRow row;
    private readonly IReadOnlyList<Column> columns;
    private readonly string[] names;
    private readonly Dictionary<string, int> positions;
    private readonly int[] unnamed;
    private readonly Dictionary<string, TenorColumn[]> tenors;

    private Header(Sheet sheet, SheetRow row, IReadOnlyList<Column> columns)
    {
        (Sheet, this.row, this.columns) = (sheet, row, columns);
        names = [.. row.Cells.Select(cell => cell.Text.Length > Limits.CellCharacters ? "" : Spelling.Plain(cell.Text))];
        tenors = columns.Where(column => column.Tenors is not null).ToDictionary(column => column.Name, column => column.Tenors!.In(row));
        positions = columns.ToDictionary(column => column.Name, column => tenors.TryGetValue(column.Name, out var found)
            ? found.FirstOrDefault()?.Position ?? -1
            : Array.FindIndex(names, column.Spellings.Contains));

        // Unnamed columns on the left are row numbers. Anywhere else, a value under no name has strayed from its column.
        unnamed = [.. row.Cells.Index().SkipWhile(cell => cell.Item.IsEmpty).Where(cell => cell.Item.IsEmpty).Select(cell => cell.Index)];
    }

    public Sheet Sheet { get; }

    public int Line => row.Line;

    public int Width => names.Length;

    /// <summary>Where a value would be under no name.</summary>
    public IReadOnlyList<int> Unnamed => unnamed;

    public IEnumerable<SheetRow> Above => Sheet.Rows.TakeWhile(each => each.Line < row.Line);

    public IEnumerable<SheetRow> Below => Sheet.Rows.SkipWhile(each => each.Line <= row.Line);

    private List<string> Missing => [.. Absent.Where(column => column.IsRequired).Select(column => column.Name)];

    private IEnumerable<Column> Absent => columns.Where(column => positions[column.Name] < 0);

    /// <summary>The first row with all the required columns. Whatever is above it is a title.</summary>
    public static Header Find(IReadOnlyList<Sheet> sheets, string table, IReadOnlyList<Column> columns, Problems problems)
    {
        IEnumerable<Header> Candidates(Sheet sheet) => sheet.Rows.Take(Limits.TitleRows + 1).Select(row => new Header(sheet, row, columns));

        var found = sheets.SelectMany(sheet => Candidates(sheet).Where(header => header.Missing.Count == 0).Take(1));
        if (found.FirstOrDefault() is { } first)
        {
            return first.Sheet.Name is not null && found.Select(each => Problems.Quote(each.Sheet.Name!)).ToList() is { Count: > 1 } several
                ? throw problems.Fatal($"sheets {string.Join(" and ", several)} each hold a {table} table. Choose one with --sheet.")
                : first;
        }

        var wanted = $"The {table} table has: {string.Join(", ", columns)}.";
        throw sheets.SelectMany(Candidates).MinBy(header => header.Missing.Count) switch
        {
            null => problems.Fatal($"the file is empty. {wanted}"),
            { row: { Flaw: { } flaw, Line: var line } } => problems.Fatal(flaw, line),
            var nearest when nearest.Absent.Count() == columns.Count => problems.Fatal($"no row names the columns. {wanted}"),
            var nearest => problems.Fatal($"the header lacks {string.Join(", ", nearest.Missing)}. {wanted}", nearest.row.Line),
        };
    }

    public void Check(ReadOptions options, Problems problems)
    {
        var known = columns.Where(column => column.Tenors is null).SelectMany(column => column.Spellings).ToHashSet();
        var byTenor = tenors.Values.SelectMany(each => each).ToDictionary(each => each.Position);
        var ignored = options.IgnoredColumns.Append(KnownTables.ReasonColumn).Select(Spelling.Plain).ToHashSet();
        var absent =
            string.Join(" or ", Absent.Union(columns.Where(column => column.Tenors is { IsStrict: true })).Select(each => each.Name));
        if (row.Flaw is not null && Sheet.Separator is not null)
        {
            problems.Add(row.Line, row.Flaw);
        }

        foreach (var (position, name) in names.Index().Where(each => !row.Cells[each.Index].IsEmpty))
        {
            var shown = Problems.Quote(row.Cells[position].Text);
            if (byTenor.TryGetValue(position, out var tenor))
            {
                if (byTenor.Values.Any(other => other.Months == tenor.Months && other.Position < position))
                {
                    problems.Add(row.Line, $"column {shown} is a second column for {TenorFigure.NameOf(tenor.Months)}. Remove one.");
                }
            }
            else if (known.Contains(name) && Array.IndexOf(names, name) < position)
            {
                problems.Add(row.Line, $"column {shown} appears twice. Remove one.");
            }
            else if (!known.Contains(name) && !ignored.Contains(name) && absent.Length > 0)
            {
                // It may be an optional column under another name, and to pass over it would leave out its values.
                problems.Add(row.Line, $"column {shown} is unknown. If it is {absent}, rename it; if not, add --ignore-column {shown}.");
            }
        }
    }

    /// <summary>Why a row's cells cannot be matched to the columns, if they cannot.</summary>
    public string? FlawIn(SheetRow data)
    {
        if (data.Flaw is not null)
        {
            return data.Flaw;
        }

        if (Array.FindIndex(data.Cells, cell => cell.Text.Length > Limits.CellCharacters) is >= 0 and var huge)
        {
            var name = huge < names.Length && names[huge].Length is > 0 and <= Limits.IdCharacters ? names[huge] : $"{huge + 1}";
            return $"column {name}: the cell is over the limit of {Limits.CellCharacters:N0} characters.";
        }

        if (data.Cells.Length != names.Length)
        {
            return $"the header has {names.Length} cells and this row has {data.Cells.Length}. "
                + (data.Cells.Length > names.Length ? "Put quotes round a value that holds the separator." : "Give every column a cell.");
        }

        return unnamed.Where(position => !data.Cells[position].IsEmpty)
            .Select(position => $"column {position + 1}: {Problems.Quote(data.Cells[position].Text)} is under no name. Name or clear it.")
            .FirstOrDefault();
    }

    public Cell CellOf(SheetRow data, string column) => positions[column] is >= 0 and var position ? data.Cells[position] : new Cell("");

    /// <summary>Negative if the file lacks the column.</summary>
    public int PositionOf(string column) => positions[column];

    /// <summary>The file's columns that stand for one of the table's, shortest tenor first.</summary>
    public IReadOnlyList<TenorColumn> TenorsOf(string column) => tenors[column];

    /// <summary>Every cell of some types, from the top.</summary>
    public IEnumerable<(int Line, Cell Cell)> CellsOf(params CellType[] types) =>
        from data in Below
        where FlawIn(data) is null
        from column in columns
        where types.Contains(column.Type)
        from cell in column.Tenors is null ? [CellOf(data, column.Name)] : tenors[column.Name].Select(each => data.Cells[each.Position])
        select (data.Line, cell);
}
