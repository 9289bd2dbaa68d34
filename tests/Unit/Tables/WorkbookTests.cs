using System.IO.Compression;
using Backstop.Tables;
using static Backstop.Tables.KnownTables;
using static Backstop.Tests.Unit.Tables.Reading;

namespace Backstop.Tests.Unit.Tables;

public sealed class WorkbookTests
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    [Fact]
    public void Typed_cells_are_read_as_the_sheet_shows_them()
    {
        var table = RequiredDeposits.From(Xlsx(Sheet([Text("Notes")]), Deposits("<v>0.30000000000000004</v>")));

        var row = Assert.Single(table.Rows);
        Assert.Equal(("0042", "2026-03-02", "9999999999999.99"), (row.Member, row.Date.Iso(), row.Amount.ToString()));
        Assert.Equal((30, 3), (row.LegalRisk.Cents, table.LineOf(0)));
    }

    [Theory]
    [InlineData("<v>1.234</v>", "", "\"1.234\" is not a whole number of cents")]
    [InlineData("<v>1E+300</v>", "", "column legal_risk")]
    [InlineData("<f>1/0</f><v>#DIV/0!</v>", "t='e'", "\"#DIV/0!\" is not an amount")]
    [InlineData("<f>B1*2</f><v></v>", "", "NOT_CALCULATED")]
    public void A_bad_cell_in_an_optional_column_is_not_taken_for_an_empty_one(string value, string type, string why) =>
        Assert.Contains(why, Problem(() => RequiredDeposits.From(Xlsx(Deposits(value, type)))));

    [Fact]
    public void A_formula_gives_its_result_even_an_empty_one()
    {
        Assert.Equal(Money.Dollars(2), RequiredDeposits.From(Xlsx(Deposits("<f>1+1</f><v>2</v>"))).Rows[0].LegalRisk);
        Assert.Equal(Money.Zero, RequiredDeposits.From(Xlsx(Deposits("<f>T(1)</f><v></v>", "t='str'"))).Rows[0].LegalRisk);
    }

    [Fact]
    public void Cells_merged_over_rows_are_refused() => Assert.Contains(
        "t.csv:3: a cell is merged",
        Problem(() => RequiredDeposits.From(Xlsx(Deposits("<v>1</v>") + "<mergeCells><mergeCell ref='E3:E4'/></mergeCells>"))));

    [Fact]
    public void Of_two_sheets_that_fit_the_user_chooses()
    {
        var workbook = Xlsx(Deposits("<v>1</v>"), Deposits("<v>2</v>"));

        Assert.Contains("Choose one with --sheet", Problem(() => RequiredDeposits.From(workbook)));
        Assert.Equal(Money.Dollars(2), RequiredDeposits.From(workbook, new ReadOptions { Sheet = "s2" }).Rows[0].LegalRisk);
        Assert.Contains("\"S1\", \"S2\"", Problem(() => RequiredDeposits.From(workbook, new ReadOptions { Sheet = "S3" })));
    }

    [Fact]
    public void A_workbook_cut_short_is_refused() =>
        Assert.Contains("damaged", Problem(() => RequiredDeposits.From(Xlsx(Deposits("<v>1</v>"))[..^40])));

    private static string Text(string text) => $"t='inlineStr'><is><t>{text}</t></is>";

    private static string Deposits(string legalRisk, string type = "") => Sheet(
        [Text("Deposits for March")],
        [.. "Division,Member,Date,Amount,Legal Risk".Split(',').Select(Text)],
        [Text("GSD"), "s='2'><v>42</v>", "s='1'><v>46083</v>", "><v>9999999999999.9902</v>", $"{type}>{legalRisk}"]);

    private static string Sheet(params string[][] rows) => "<sheetData>" + string.Concat(rows.Select((cells, row) =>
        $"<row r='{row + 1}'>{string.Concat(cells.Select((cell, column) => $"<c r='{(char)('A' + column)}{row + 1}' {cell}</c>"))}</row>"))
        + "</sheetData>";

    private static byte[] Xlsx(params string[] sheets)
    {
        var numbers = Enumerable.Range(1, sheets.Length).ToList();
        var parts = numbers.ToDictionary(n => $"xl/worksheets/sheet{n}.xml", n => $"<worksheet {Main}>{sheets[n - 1]}</worksheet>");
        parts["xl/workbook.xml"] = $"<workbook {Main} xmlns:r='{Relations}'><sheets>"
            + string.Concat(numbers.Select(n => $"<sheet name='S{n}' sheetId='{n}' r:id='r{n}'/>")) + "</sheets></workbook>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(numbers.Select(n => $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>"))
            + "</Relationships>";
        parts["xl/styles.xml"] = $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts><cellXfs>"
            + "<xf numFmtId='0'/><xf numFmtId='14' applyNumberFormat='1'/><xf numFmtId='164' applyNumberFormat='1'/>"
            + "</cellXfs></styleSheet>";

        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var part = new StreamWriter(archive.CreateEntry(name).Open());
                part.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
