using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using Backstop.Cli.Output;
using Backstop.Contracts;
using Backstop.Tables;
using CsCheck;
using static Backstop.Tables.MarginTables;
using static Backstop.Tests.Unit.Tables.Reading;

namespace Backstop.Tests.Unit.Tables;

public sealed class LargeFileTests
{
    private const string Header = "trade,buyer,seller,security,par,price\n";
    private const int Rows = 70_000;

    [Fact]
    public void The_quick_pass_gives_what_the_careful_pass_gives_whatever_a_cell_holds()
    {
        string[] cells =
        [
            "5",
            "007",
            "1.5",
            "1.50",
            "1.500",
            "99.12345678901",
            "1.",
            ".5",
            "-0",
            "-1",
            "1e-5",
            "1E+5",
            "-1E-5",
            "9999999999999",
            "10000000000001",
            "1000",
            " 5 ",
            "\"1,5\"",
            "\"1,500\"",
            "$5",
            "99-16",
            "2026-02-28",
            "2026-02-30",
            "1899-01-01",
            "2026-1--01",
            "3/14/2026",
            "",
            " ",
            "é",
            "abcdefgh", "abcdefghi", "abcdefghijklmnop", "abcdefghijklmnopq", "#N/A",
        ];
        string[] usual = ["X", "5", "99", ""];
        var row = Gen.Select(Gen.Int[0, 3], Gen.Int[0, cells.Length - 1], (column, cell) =>
            string.Join(',', usual.Select((plain, place) => place == column ? cells[cell] : plain)));

        Seeded.Check(row.List[1, 3], rows =>
        {
            var file = "trade,buyer,seller,security,par,price,trade_date\n" + string.Concat(rows.Select((each, n) => $"{n},A,B,{each}\n"));

            // A stray quote in the title is harmless, but makes the quick pass give up.
            Assert.Equal(Outcome(Trades, "5\" of rain\n" + file), Outcome(Trades, "Title\n" + file));
        });
    }

    [Theory]
    [InlineData("99.5")]
    [InlineData("99,5")]
    [InlineData("99")]
    public void Both_passes_read_a_figure_by_the_files_own_decimal_mark(string price)
    {
        foreach (var convexity in new[] { "-150", "-150.25", "1.500", "-0", "0.0", "007", "999999999999", "1000000000000" })
        {
            var file = $"security;price;convexity;krd_10y\nX;{price};{convexity};5\n";

            Assert.Equal(Outcome(Securities, "5\" of rain\n" + file), Outcome(Securities, "Title\n" + file));
        }
    }

    [Fact]
    public void A_row_that_is_used_again_keeps_nothing_of_the_row_before()
    {
        using var scratch = new ScratchFolder();
        var path = scratch.Write("t.csv", """
            trade,buyer,seller,security,par,price,broker,type,strike,expiry,buyer_status,seller_status,trade_date,settlement_date
            1,A,B,X,5,,K,put,99,2026-07-01,dk,uncompared,2026-06-01,2026-06-02
            2,C,D,Y,6,98,,,,,,,,
            3,A,B,X,5,1,K,call,97,2026-07-02,uncompared,dk,2026-06-03,2026-06-04
            """);

        var parts = Trades.Gather(path, null, () => new List<TradeRow>(), (rows, row, _) => rows.Add(row with { }), reuseRows: true);

        Assert.Equal(Trades.Read(path).Rows, Assert.Single(parts));
    }

    [Theory]
    [InlineData("\n", "A")]
    [InlineData("\r\n", "\"A\"")]
    [InlineData("\r", "A")]
    public void A_file_that_is_read_in_parts_keeps_its_order_and_its_lines_and_reports_progress(string lineEnd, string buyer)
    {
        var reports = new ConcurrentBag<int>();

        var table = Trades.From(Large(buyer).ReplaceLineEndings(lineEnd), new() { Progress = (_, rows) => reports.Add(rows) });

        Assert.Equal(Enumerable.Range(0, Rows).Select(n => ($"T{n}", n + 2)), table.Rows.Select((row, n) => (row.Trade, table.LineOf(n))));
        Assert.Contains(10_000, reports);
    }

    [Theory]
    [InlineData("T0,A,B,X,5,99", "t.csv:70002: T0 is already on line 2. Keep one of the two rows.")]
    [InlineData("U,A,B,X,x,99", "t.csv:70002: column par: \"x\" is not an amount. Write dollars, such as 1234.50 or $1,234.50.")]
    public void A_problem_in_the_last_row_of_a_large_file_is_found_and_no_row_is_given(string last, string problem) =>
        Assert.Equal(problem, Problem(() => Trades.From(Large("A") + last)));

    [Theory]
    [InlineData("T69999", "t.csv:70002: T69999 is already on line 70001. Keep one of the two rows.")]
    [InlineData("T0", "t.csv:70002: T0 is already on line 2. Keep one of the two rows.")]
    [InlineData(" T0 ", "t.csv:70002: T0 is already on line 2. Keep one of the two rows.")]
    [InlineData("\"=\"\"T0\"\"\"", "t.csv:70002: T0 is already on line 2. Keep one of the two rows.")]
    [InlineData("", "t.csv:70002: column trade: the cell is empty. Every row needs a value here.")]
    [InlineData("#N/A", "t.csv:70002: column trade: \"#N/A\" is a spreadsheet's error. Mend the formula.")]
    public void An_id_that_nobody_needs_is_still_checked_and_may_not_be_repeated_in_any_form(string id, string problem)
    {
        using var scratch = new ScratchFolder();
        var path = scratch.Write("t.csv", $"{Large("A")}{id},A,B,X,5,99");

        var refused = Assert.Throws<TableException>(() => IdsWhenNoneIsNeeded(path));

        Assert.EndsWith(problem, refused.Message);
    }

    [Fact]
    public void A_large_file_of_different_ids_needs_no_careful_pass()
    {
        using var scratch = new ScratchFolder();

        // Only the quick pass leaves ids out.
        Assert.Equal(Enumerable.Repeat("", Rows), IdsWhenNoneIsNeeded(scratch.Write("t.csv", Large("A"))));
    }

    [Fact]
    public void A_file_past_the_limit_on_rows_is_refused_before_any_is_built()
    {
        var file = new StringBuilder(Header).Insert(Header.Length, "x\n", Limits.Rows + 1).ToString();

        Assert.Equal("t.csv:5000002: the table is over the limit of 5,000,000 rows. Split it.", Problem(() => Trades.From(file)));
    }

    [Fact]
    public void A_header_is_looked_for_below_at_most_fifty_title_rows()
    {
        static string Titled(int rows) => string.Concat(Enumerable.Repeat("Title\n", rows)) + Header + "T,A,B,X,5,99";

        Assert.Single(Trades.From(Titled(Limits.TitleRows)).Rows);
        Assert.Contains("no row names the columns", Problem(() => Trades.From(Titled(Limits.TitleRows + 1))));
    }

    [Fact]
    public void A_workbook_that_would_unpack_past_the_limit_is_refused_unopened()
    {
        using var bytes = new MemoryStream();
        using (var archive = new System.IO.Compression.ZipArchive(bytes, System.IO.Compression.ZipArchiveMode.Create))
        {
            using var part = archive.CreateEntry("xl/worksheets/sheet1.xml", System.IO.Compression.CompressionLevel.Fastest).Open();
            var megabyte = new byte[1 << 20];
            for (var written = 0; written <= Limits.UnpackedBytes; written += megabyte.Length)
            {
                part.Write(megabyte);
            }
        }

        Assert.Contains("unpacks to over the limit of 1024 MiB", Problem(() => Trades.From(bytes.ToArray())));
    }

    [Fact]
    public void Progress_is_shown_only_once_a_second_has_passed()
    {
        using var error = new StringWriter();
        var clock = new Stopwatch();
        var progress = new ReadingProgress(error, clock);

        foreach (var (milliseconds, rows) in new[] { (999, 10_000), (1_000, 20_000), (1_500, 30_000) })
        {
            clock.Milliseconds = milliseconds;
            progress.Report("t.csv", rows);
        }

        Assert.Equal("Reading t.csv: 20,000 rows so far...\n", error.ToString());
    }

    private static string Large(string buyer) =>
        Header + string.Concat(Enumerable.Range(0, Rows).Select(n => $"T{n},{buyer},SELLER,SECURITY-{n % 30_000},5000000,99.5\n"));

    private static IEnumerable<string> IdsWhenNoneIsNeeded(string path) =>
        Trades.Gather(path, null, () => new List<string>(), (ids, row, _) => ids.Add(row.Trade), needKeys: false).SelectMany(ids => ids);

    private static string Outcome<T>(Table<T> table, string file)
        where T : class
    {
        try
        {
            return JsonSerializer.Serialize(table.From(file).Rows, Wire.Json);
        }
        catch (TableException)
        {
            return string.Join('\n', Problems(() => table.From(file)));
        }
    }

    private sealed class Stopwatch : TimeProvider
    {
        public long Milliseconds { get; set; }

        public override long TimestampFrequency => 1_000;

        public override long GetTimestamp() => Milliseconds;
    }
}
