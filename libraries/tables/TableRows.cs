using Backstop.Contracts;

namespace Backstop.Tables;

/// <summary>A file's rows in its own order, each of which can be traced to its line.</summary>
public sealed class TableRows<TRow>(string file, IReadOnlyList<TRow> rows, IReadOnlyList<int> lines)
{
    public string File { get; } = file;

    public IReadOnlyList<TRow> Rows { get; } = rows;

    /// <summary>The line of the file, or the row of the sheet, counted from 1.</summary>
    public int LineOf(int index) => lines[index];
}

/// <summary>A file's rows, for callers that know the table only by name.</summary>
public sealed class LoadedTable(string file, IReadOnlyList<object> rows, Func<int, int> lineOf, Func<Command> command)
{
    public string File { get; } = file;

    public IReadOnlyList<object> Rows { get; } = rows;

    /// <summary>The command that imports these rows.</summary>
    /// <exception cref="TableException">The rows serve a calculator, but lack something that their service needs.</exception>
    public Command Command => field ??= command();

    public int LineOf(int index) => lineOf(index);
}
