using System.Text;
using Backstop.Contracts;
using Backstop.Tables;
using static Backstop.Tables.KnownTables;
using static Backstop.Tests.Unit.Tables.Reading;

namespace Backstop.Tests.Unit.Tables;

public sealed class LayoutTests
{
    private const string Header = "division,member,kind,tier,joined,name\n";
    private const string Row = "GSD,007,InterDealerBroker,1,2020-01-02,Société\n";

    private static readonly MemberRow Expected = new()
    {
        Division = Division.GSD,
        Member = "007",
        Kind = MemberKind.InterDealerBroker,
        Tier = 1,
        Joined = new DateOnly(2020, 1, 2),
        Name = "Société",
    };

    [Theory]
    [InlineData(Header + Row, 2)]
    [InlineData("sep=;\r\ndivision;member;kind;tier;joined;name\r\nGSD;007;InterDealerBroker;1;2020-01-02;Société", 3)]
    [InlineData("division\tmember\tkind\ttier\tjoined\tname\rGSD\t007\tInterDealerBroker\t1\t2020-01-02\tSociété\r", 2)]
    [InlineData("Members; by \"Division\", 2026\n\"two\nlines\"\n\n" + Header + ",,,,,\n\n" + Row + " \n", 8)]
    [InlineData(" NAME , Joined,Tier,KIND,Member,Division\n \"Société\" ,2020-01-02,1.0,inter-dealer broker,=\"007\", gsd\n", 2)]
    [InlineData(",division,member,kind,tier,joined,name,\n0,GSD,007,InterDealerBroker,1,2020-01-02,Société,\n", 2)]
    [InlineData("division,member,kind,tier,joined,name,family,sponsors,affiliates,notes\n"
        + "GSD,007,InterDealerBroker,1,2020-01-02,Société,,,,5\" pipe\n", 2)]
    public void Any_usual_layout_gives_the_same_row_and_its_line(string text, int line)
    {
        var table = Members.From(text);

        Assert.Equal((Expected, line), (Assert.Single(table.Rows), table.LineOf(0)));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("windows-1252", false)]
    public void Any_usual_encoding_gives_the_same_row(string name, bool marked) =>
        Assert.Equal(Expected, Assert.Single(Members.From(Encoded(name, (marked ? "\uFEFF" : "") + Header + Row)).Rows));

    [Fact]
    public void Another_code_page_must_be_named()
    {
        var bytes = Encoded("windows-1251", Header + Row.Replace("Société", "Банк"));

        Assert.Contains("--encoding", Problem(() => Members.From(bytes)));
        Assert.Equal("Банк", Members.From(bytes, new ReadOptions { Encoding = "windows-1251" }).Rows[0].Name);
        Assert.Contains("is not utf-8", Problem(() => Members.From(bytes, new ReadOptions { Encoding = "utf-8" })));
        var shared = new ReadOptions { Encoding = "windows-1251", AreForSeveralFiles = true };
        Assert.Equal(("Банк", "Société"), (Members.From(bytes, shared).Rows[0].Name, Members.From(Header + Row, shared).Rows[0].Name));
        Assert.Contains("is not an encoding", Problem(() => Members.From(bytes, new ReadOptions { Encoding = "latin-99" })));
    }

    [Theory]
    [InlineData("", "t.csv: the file is empty.")]
    [InlineData("%PDF\0\0", "t.csv: this is neither text nor xlsx.")]
    [InlineData(Row, "t.csv: no row names the columns.")]
    [InlineData("Title\ndivision,member,kind,joined\n", "t.csv:2: the header lacks tier.")]
    [InlineData("division,member,kind,tier,joined,Tier\n", "t.csv:1: column \"Tier\" appears twice.")]
    [InlineData(Row + Header, "t.csv:1: this row of data is above the header.")]
    [InlineData("GSD,A,Bank,1,03/02/2020,\n" + Header + Row, "t.csv:1: this row of data is above the header.")]
    [InlineData(Header + "GSD,A,Bank,1,2020-01-02\n", "t.csv:2: the header has 6 cells and this row has 5.")]
    [InlineData(Header + "GSD,A,Bank,1,2020-01-02,A,\n", "t.csv:2: the header has 6 cells and this row has 7.")]
    [InlineData("division,member,kind,tier,joined,\n" + Row, "t.csv:2: column 6: \"Société\" is under no name.")]
    [InlineData(Header + "GSD,A,Bank,1,2020-01-02,\"Open\n" + Row, "t.csv:2: the row's quotes do not pair up.")]
    [InlineData(Header + "GSD,A,Bank,1,2020-01-02,\"One\nGSD,B,Bank,1,2020-01-02,\"Two\n", "t.csv:2: the row's quotes do not pair up.")]
    [InlineData(Header + Row + Row, "t.csv:3: 007 in GSD from 2020-01-02 is already on line 2.")]
    public void A_broken_layout_is_refused_with_its_place_and_cause(string text, string problem) =>
        Assert.StartsWith(problem, Problem(() => Members.From(text)));

    [Fact]
    public void A_misspelt_optional_column_is_not_passed_over_unless_the_user_says_so()
    {
        const string Text = "division,member,date,amount,legal_rsik\nGSD,A,2026-01-02,10,3\n";

        Assert.Contains("\"legal_rsik\" is unknown. If it is legal_risk or account", Problem(() => RequiredDeposits.From(Text)));
        Assert.Equal(Money.Zero, RequiredDeposits.From(Text, new ReadOptions { IgnoredColumns = ["Legal Rsik"] }).Rows[0].LegalRisk);
    }

    [Fact]
    public void Several_problems_are_given_at_once_each_with_its_row_column_and_value() => Assert.Equal(
        [
            "t.csv:2: column division: \"X\\u001b\" is not one of GSD, MBSD, NSCC.",
            "t.csv:2: column tier: \"3\" is not a tier. Write 1 or 2.",
            "t.csv:4: column member: the cell is empty. Every row needs a value here.",
        ],
        Problems(() => Members.From(Header + "X\u001b,A,Bank,3,2020-01-02,\n" + Row + "GSD,,Bank,1,2020-01-02,\n")));

    [Fact]
    public void Reading_stops_after_the_limit_on_problems()
    {
        var problems = Problems(() => Members.From(Header + string.Concat(Enumerable.Repeat("x\n", 100))));

        Assert.Equal(Limits.Problems + 1, problems.Count);
        Assert.Contains("reading stopped at line 22", problems[^1]);
    }

    [Fact]
    public void A_cell_or_row_past_its_limit_is_refused()
    {
        static string Named(int length) => Header + Row.Replace("Société", new string('x', length));

        Assert.Equal(Limits.CellCharacters, Members.From(Named(Limits.CellCharacters)).Rows[0].Name?.Length);
        Assert.Contains("name: the cell is over the limit of 10,000", Problem(() => Members.From(Named(Limits.CellCharacters + 1))));
        Assert.Contains("limit of 1,000 columns", Problem(() => Members.From(Header + new string(',', Limits.Columns))));
    }

    [Fact]
    public void A_file_that_is_missing_or_too_large_is_refused()
    {
        using var scratch = new ScratchFolder();
        var path = scratch.PathOf("t.csv");
        Assert.Contains("no such file", Problem(() => Members.Read(path)));

        using (var file = File.Create(path))
        {
            file.SetLength(Limits.FileBytes + 1L);
        }

        Assert.Contains("limit of 256 MiB", Problem(() => Members.Read(path)));
    }

    private static byte[] Encoded(string name, string text) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)).GetBytes(text);
}
