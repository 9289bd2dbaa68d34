namespace Backstop.Tables;

/// <summary>A file could not be read as its table. None of its rows are to be used.</summary>
public sealed class TableException(params IReadOnlyList<string> problems) : Exception(string.Join('\n', problems))
{
    /// <summary>One line each, such as <c>members.csv:4: column tier: "x" is not a tier. Write 1 or 2.</c></summary>
    public IReadOnlyList<string> Problems { get; } = problems;
}
