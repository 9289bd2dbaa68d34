namespace Backstop.Tables;

/// <summary>A cell, trimmed. A workbook's numbers are exact: they have a decimal point whatever the file's other cells use.</summary>
internal sealed record Cell(string Text, bool IsNumber = false)
{
    /// <summary>The day of the month, if a workbook holds it as a date and not as text.</summary>
    public int? Day { get; init; }

    public bool IsEmpty => Text.Length == 0;
}

/// <summary>A row that is not empty, with the line it starts on and any reason why its cells cannot be trusted.</summary>
internal sealed record SheetRow(int Line, Cell[] Cells, string? Flaw = null);

/// <summary>One way to see a file as rows: a workbook's sheet, or text split at one separator. The rows can be read again.</summary>
internal sealed record Sheet(IEnumerable<SheetRow> Rows, string? Name = null, char? Separator = null)
{
    /// <summary>The whole text in UTF-8. A workbook has none.</summary>
    public ArraySegment<byte> Text { get; init; }
}
