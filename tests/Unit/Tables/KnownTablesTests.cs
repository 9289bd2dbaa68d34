using Backstop.Contracts;
using Backstop.Tables;
using static Backstop.Tables.KnownTables;
using static Backstop.Tests.Unit.Tables.Reading;

namespace Backstop.Tests.Unit.Tables;

public sealed class KnownTablesTests
{
    private const string Deposits = "division,member,date,amount,legal_risk,account\n";

    [Fact]
    public void A_member_has_one_deposit_a_day_for_each_account()
    {
        const string Three = Deposits + "GSD,A,2026-01-02,5,5,\nGSD,A,2026-01-02,0,,omnibus\nGSD,A,2026-01-02,7,,segregated repo\n";

        Assert.Equal(
            [FundAccount.Own, FundAccount.Omnibus, FundAccount.SegregatedRepo],
            RequiredDeposits.From(Three).Rows.Select(row => row.Account));
        Assert.Contains("already on line 2", Problem(() => RequiredDeposits.From(Three + "gsd,A,2 Jan 2026,9,,own\n")));
    }

    [Theory]
    [InlineData("-0.01,", "column amount: \"-0.01\" is negative")]
    [InlineData("5,-0.01", "column legal_risk: \"-0.01\" is negative")]
    [InlineData("5,5.01", "column legal_risk: \"5.01\" is more than amount")]
    public void A_deposit_that_makes_no_sense_is_refused(string amounts, string problem) =>
        Assert.Contains(problem, Problem(() => RequiredDeposits.From($"{Deposits}GSD,A,2026-01-02,{amounts},\n")));

    [Theory]
    [InlineData("CORPORATION", "", "clearing house's own id")]
    [InlineData("A\tB", "", "control or invisible")]
    [InlineData("A\u200B", "", "control or invisible")]
    [InlineData("1.23457E+11", "", "has rounded")]
    [InlineData("#REF!", "", "spreadsheet's error")]
    [InlineData("A", "n/a", "Leave the cell empty")]
    [InlineData("A", "-", "Leave the cell empty")]
    public void An_id_that_would_mislead_is_refused(string member, string family, string why) =>
        Assert.Contains(why, Problem(() => Member(member, family)));

    [Fact]
    public void An_id_has_at_most_64_characters()
    {
        Assert.Equal(64, Member(new string('A', 64)).Member.Length);
        Assert.Contains("limit of 64", Problem(() => Member(new string('A', 65))));
    }

    [Fact]
    public void A_no_break_space_does_not_make_a_second_family() => Assert.Equal("Big Bank", Member("A", "Big\u00A0Bank").Family);

    [Fact]
    public void A_table_found_by_name_gives_its_import_command()
    {
        using var scratch = new ScratchFolder();

        var loaded = Find("required-deposits")!.Load(scratch.Write("d.csv", Deposits + "\nGSD,A,2026-01-02,5,,\n"), new ReadOptions());

        Assert.Equal(Money.Dollars(5), Assert.Single(Assert.IsType<ImportRequiredDeposits>(loaded.Command).Rows).Amount);
        Assert.Equal(3, loaded.LineOf(0));
        Assert.Null(Find("deposits"));
    }

    private static MemberRow Member(string member, string family = "") =>
        Members.From($"division,member,kind,tier,joined,family\nGSD,{member},Bank,2,1999-01-04,{family}\n").Rows[0];
}
