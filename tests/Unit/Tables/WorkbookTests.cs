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
    public void A_sheet_that_is_named_for_several_files_does_not_stop_a_workbook_with_only_one()
    {
        var options = new ReadOptions { Sheet = "S3", AreForSeveralFiles = true };

        Assert.Single(RequiredDeposits.From(Xlsx(Deposits("<v>1</v>")), options).Rows);
        Assert.Contains("no sheet", Problem(() => RequiredDeposits.From(Xlsx(Deposits("<v>1</v>"), Sheet([Text("Notes")])), options)));
    }

    [Theory]
    [InlineData("0.00%", "0.0433", 4.33)]
    [InlineData("[Blue]0%;[Red]-0%", "0.07", 7)]
    [InlineData("0.00\"%\"", "4.33", 4.33)]
    [InlineData("0.00\\%", "4.33", 4.33)]
    [InlineData("0.00_%", "4.33", 4.33)]
    public void A_percentage_is_what_the_sheet_shows(string format, string value, decimal percent)
    {
        var sheet = Sheet([Text("observation_date"), Text("DFF")], ["s='1'><v>46083</v>", $"s='2'><v>{value}</v>"]);

        Assert.Equal(percent, FederalFunds.From(Formatted(format, sheet)).Rows[0].Percent);
    }

    [Theory]
    [InlineData("0000_)", "0042")]
    [InlineData("0000;@", "0042")]
    [InlineData("000#", "0042")]
    [InlineData("\"00\"0", "0042")]
    [InlineData("[$-409]0000", "0042")]
    [InlineData("#,##0.00", "42")]
    public void An_id_has_the_zeros_that_its_format_shows(string format, string id) =>
        Assert.Equal(id, RequiredDeposits.From(Formatted(format, Deposits("<v>1</v>"))).Rows[0].Member);

    [Fact]
    public void Dates_that_a_spreadsheet_converted_only_where_it_could_swap_day_and_month_are_refused()
    {
        const int Feb3 = 46056, Mar3 = 46084, Mar16 = 46097;
        static byte[] Rates(params int[] days) => Xlsx(Sheet(
        [
            [Text("observation_date"), Text("DFF")],
            [Text("03/13/2026"), "><v>4</v>"],
            .. days.Select(day => new[] { $"s='1'><v>{day}</v>", "><v>4</v>" }),
        ]));

        Assert.Contains(
            "t.csv:3: column observation_date: \"2026-02-03\" may have had its day and month swapped",
            Problem(() => FederalFunds.From(Rates(Feb3, Mar3))));
        Assert.Equal(3, FederalFunds.From(Rates(Feb3, Mar16)).Rows.Count);
    }

    [Fact]
    public void Only_cells_with_values_count_towards_the_limit_on_columns_and_only_in_the_sheet_that_is_read()
    {
        static string Widened(string cell) =>
            Deposits("<v>1</v>").Replace("</row></sheetData>", $"<c r='AMJ3' {cell}</c></row></sheetData>");

        Assert.Single(RequiredDeposits.From(Xlsx(Widened("s='1'>"))).Rows);
        Assert.Single(RequiredDeposits.From(Xlsx(Deposits("<v>1</v>"), Widened("><v>1</v>").Replace("Member", "Other"))).Rows);
        Assert.Contains("t.csv:3: the row is over the limit of 1,000", Problem(() => RequiredDeposits.From(Xlsx(Widened("><v>1</v>")))));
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

    private static byte[] Xlsx(params string[] sheets) => Formatted("0000", sheets);

    /// <summary>Style 1 is a date's, and style 2 has the format.</summary>
    private static byte[] Formatted(string format, params string[] sheets)
    {
        var numbers = Enumerable.Range(1, sheets.Length).ToList();
        var parts = numbers.ToDictionary(n => $"xl/worksheets/sheet{n}.xml", n => $"<worksheet {Main}>{sheets[n - 1]}</worksheet>");
        parts["xl/workbook.xml"] = $"<workbook {Main} xmlns:r='{Relations}'><sheets>"
            + string.Concat(numbers.Select(n => $"<sheet name='S{n}' sheetId='{n}' r:id='r{n}'/>")) + "</sheets></workbook>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(numbers.Select(n => $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>"))
            + "</Relationships>";
        parts["xl/styles.xml"] = $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts><cellXfs>"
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
