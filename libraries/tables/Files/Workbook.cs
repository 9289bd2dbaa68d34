using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Backstop.Tables;

/// <summary>Reads the sheets of an xlsx workbook as they were last calculated.</summary>
internal static class Workbook
{
    public static bool Holds(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The sheet that is named, or else all that are not hidden.</summary>
    public static IReadOnlyList<Sheet> Sheets(byte[] bytes, ReadOptions options, Problems problems)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.Entries.Sum(entry => entry.Length) > Limits.UnpackedBytes)
            {
                throw problems.Fatal($"the workbook unpacks to over the limit of {Limits.UnpackedBytes >> 20} MiB. Save it as CSV.");
            }

            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            var named = options.AreForSeveralFiles && reader.ResultsCount == 1 ? null : options.Sheet;
            var (sheets, names) = (new List<Sheet>(), new List<string>());
            do
            {
                names.Add(Problems.Quote(reader.Name));
                if (named is null ? reader.VisibleState == "visible" : named.Equals(reader.Name, StringComparison.OrdinalIgnoreCase))
                {
                    sheets.Add(new Sheet(Rows(reader, archive), reader.Name));
                }
            }
            while (reader.NextResult());

            return sheets.Count > 0 || named is null
                ? sheets
                : throw problems.Fatal($"there is no sheet {Problems.Quote(named)}. Give --sheet one of {string.Join(", ", names)}.");
        }
        catch (Exception error) when (error is not (TableException or OutOfMemoryException))
        {
            // A damaged archive can fail anywhere in the zip, XML or Excel readers, each with exceptions of its own.
            throw problems.Fatal("this is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.");
        }
    }

    private static List<SheetRow> Rows(IExcelDataReader reader, ZipArchive archive)
    {
        var rows = new List<SheetRow>();
        var failed = FailedFormulas.In(archive, reader.Name);
        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).Select(range => range.FromRow + 1).ToHashSet();
        for (var line = 1; reader.Read(); line++)
        {
            // A sheet's own width counts cells that have only a format.
            var width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1) && !failed.ContainsKey((line, width)))
            {
                width--;
            }

            if (width > Limits.Columns)
            {
                rows.Add(new SheetRow(line, [], Limits.TooManyColumns));
                break;
            }

            var cells = Enumerable.Range(0, width)
                .Select(column => failed.TryGetValue((line, column + 1), out var shown) ? new Cell(shown) : CellAt(reader, column))
                .ToArray();
            if (cells.Any(cell => !cell.IsEmpty))
            {
                // Only the first of merged cells holds the value that all of them show.
                var flaw = merged.Contains(line) ? "a cell is merged with the row below. Unmerge it, and fill in each row." : null;
                rows.Add(new SheetRow(line, cells, flaw));
            }
        }

        var widest = rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        return rows.ConvertAll(row => row with { Cells = [.. row.Cells, .. Enumerable.Repeat(new Cell(""), widest - row.Cells.Length)] });
    }

    private static Cell CellAt(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        DateTime time =>
            new Cell(time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture).Replace(" 00:00:00", "")) { Day = time.Day },
        double number => NumberFormat.CellOf(number, reader.GetNumberFormatString(column)),
        int number => NumberFormat.CellOf(number, reader.GetNumberFormatString(column)),
        var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? ""),
    };
}
