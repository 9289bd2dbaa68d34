using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Backstop.Tables;

/// <summary>
/// Finds a sheet's error cells, and formulas that were never calculated. ExcelDataReader gives both as empty,
/// which in an optional column would turn a failed look-up into zero.
/// </summary>
internal static class FailedFormulas
{
    /// <summary>What each such cell shows, by its row and column, both counted from 1.</summary>
    public static Dictionary<(int Row, int Column), string> In(ZipArchive workbook, string sheet)
    {
        var id = ValueOf(Find(workbook, "xl/workbook.xml", "sheet", "name", sheet), "id");
        var target = ValueOf(Find(workbook, "xl/_rels/workbook.xml.rels", "Relationship", "Id", id), "Target");
        using var xml = Open(workbook, target.StartsWith('/') ? target[1..] : $"xl/{target}");

        var failed = new Dictionary<(int, int), string>();
        var (row, column) = (0, 0);
        while (xml.Read())
        {
            // A row or cell that does not say where it is follows the one before.
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (row, column) = (xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : row + 1, 0);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r")?.TakeWhile(char.IsAsciiLetter).Aggregate(0, (sum, each) => (sum * 26) + (each & 31))
                    ?? column + 1;
                using var cell = xml.ReadSubtree();
                if (FailureOf(XElement.Load(cell)) is { } shown)
                {
                    failed[(row, column)] = shown;
                }
            }
        }

        return failed;
    }

    private static string? FailureOf(XElement cell) => (cell.Attribute("t")?.Value, cell.Element(cell.Name.Namespace + "v")?.Value) switch
    {
        ("e", var error) => string.IsNullOrEmpty(error) ? "#ERROR!" : error,
        (_, null) or (not "str", "") when cell.Element(cell.Name.Namespace + "f") is not null => "#NOT_CALCULATED!",
        _ => null,
    };

    private static XElement Find(ZipArchive workbook, string part, string element, string attribute, string value)
    {
        using var xml = Open(workbook, part);
        return XElement.Load(xml).Descendants().First(each => each.Name.LocalName == element && ValueOf(each, attribute) == value);
    }

    private static string ValueOf(XElement element, string attribute) =>
        element.Attributes().First(each => each.Name.LocalName == attribute).Value;

    private static XmlReader Open(ZipArchive workbook, string part) => XmlReader.Create(
        workbook.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open(),
        new XmlReaderSettings { CloseInput = true });
}
