namespace Backstop.Tables;

public enum DateOrder
{
    MonthFirst,
    DayFirst,
}

public enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Settles what a file leaves open. Each is needed only when an error asks for it.</summary>
public sealed record ReadOptions
{
    /// <summary>Whether 01/02/2026 is in January or February.</summary>
    public DateOrder? Dates { get; init; }

    /// <summary>Whether 1,250 is more than a thousand or less than two.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The encoding of a text file that has no byte-order mark, such as <c>windows-1251</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>The sheet of a workbook, where several hold the table's columns.</summary>
    public string? Sheet { get; init; }

    /// <summary>They may be meant for another file, so they give way to what this one shows. Otherwise it must agree with them.</summary>
    public bool AreForSeveralFiles { get; init; }

    /// <summary>Columns that are known to be no part of the table.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];

    /// <summary>Told the file and how many rows have been read, now and then, from any thread.</summary>
    public Action<string, int>? Progress { get; init; }
}
