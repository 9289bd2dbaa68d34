namespace Backstop.Tables;

/// <summary>Well above real use, so that the wrong file is refused quickly instead of filling memory.</summary>
public static class Limits
{
    public const int FileBytes = 256 << 20;

    /// <summary>A workbook is a zip archive, and can be far larger inside than on disk.</summary>
    public const int UnpackedBytes = 1 << 30;

    public const int Rows = 5_000_000;

    public const int Columns = 1_000;

    public const int CellCharacters = 10_000;

    public const int IdCharacters = 64;

    /// <summary>The rows above the header, empty ones aside.</summary>
    public const int TitleRows = 50;

    /// <summary>Reading stops at this many problems.</summary>
    public const int Problems = 20;

    internal const int RowsBetweenReports = 10_000;

    internal static string TooManyColumns => $"the row is over the limit of {Columns:N0} columns.";

    internal static string TooManyRows => $"the table is over the limit of {Rows:N0} rows. Split it.";
}
