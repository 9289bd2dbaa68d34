using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace Backstop.Tables;

/// <summary>Writes CSV in which no cell can start a spreadsheet formula. Each row is flushed as it is written.</summary>
public sealed partial class SafeCsvWriter(TextWriter output) : IDisposable
{
    private readonly CsvWriter csv = CsvWriter.Create(output);

    /// <summary>Replaces the file. Without the byte-order mark, Excel would not take it for UTF-8.</summary>
    public static SafeCsvWriter Create(string path) => new(new StreamWriter(path, append: false, Encoding.UTF8));

    public void WriteRow(IEnumerable<string?> cells)
    {
        foreach (var cell in cells.Select(cell => cell ?? ""))
        {
            // In some countries a spreadsheet splits at semicolons, where our quotes are inside its cell and protect nothing.
            var quoting = cell.AsSpan().ContainsAny(';', '\t') ? CsvQuoting.Always : CsvQuoting.WhenNeeded;
            csv.WriteField(NegativeNumber().IsMatch(cell) ? cell : BeforeFormula().Replace(cell, "'"), quoting);
        }

        csv.EndRecord();
        csv.Flush();
    }

    public void Dispose() => csv.Dispose();

    [GeneratedRegex(@"\A(?=[\t\r\n])|(\A|(?<=[;\t\r\n]))(?=[\s""]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20])")]
    private static partial Regex BeforeFormula();

    [GeneratedRegex(@"\A-[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex NegativeNumber();
}
