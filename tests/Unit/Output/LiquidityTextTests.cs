using Backstop.Contracts;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Output;

public sealed class LiquidityTextTests : TextAndJsonTest
{
    public static MatrixTheoryData<string, int> Calculations => new(["regular", "special", "daily"], Enumerable.Range(1, 8));

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task The_CCLF_prints_the_amounts_of_its_JSON_and_they_add_up_to_the_facility(int seed)
    {
        var (text, notices) = await RunBoth(
        [
            "cclf", .. Files(new(seed), "members", "liquidity-needs"), "--explain", "M1",
            "--tier-counting", seed % 2 == 0 ? "within" : "reached",
        ]);

        var (sized, amounts) = (notices.One<CclfSized>(), notices.OfType<CclfAmountSet>().ToList());
        var table = text.Table("Each member's amount");
        AssertOnly(notices, typeof(CclfSized), typeof(CclfAmountSet));
        text.AssertSays($"The CCLF as of {sized.AsOf.Iso()} is {PrintedTable.Cell(sized.Total)}");
        table.WithoutTotal("All").AssertRows(
            amounts.Select(set => new object?[] { set.Member, $"Firm {set.Member}", set.Regular, set.Supplemental, set.Total }));
        Assert.Equal([sized.Regular, sized.Supplemental, sized.Total], table.Rows[^1][2..].Select(PrintedTable.Amount));
        Assert.All(amounts, amount => Assert.Equal(amount.Total, amount.Regular + amount.Supplemental));
        text.AssertShows(sized.Workings!);
        text.AssertShows(amounts.Single(amount => amount.Member == "M1").Workings!);
        AssertWarns(text, sized.Warnings);
    }

    [Theory]
    [MemberData(nameof(Calculations))]
    public async Task Supplemental_deposits_print_the_rows_of_their_JSON_and_those_add_up_to_the_totals(string basis, int seed)
    {
        var (tables, amount) = (new MadeUpTables(seed), MadeUpTables.Amount(new(seed), 2_000_000_000));
        string[] options = basis switch
        {
            "regular" => Files(tables, "nscc-resources", "commitments"),
            "special" => [.. Files(tables, "nscc-resources", "commitments"), "--regular-deposits", amount],
            _ => ["--qualifying-resources", amount, "--pro-rata-above", seed % 2 == 0 ? "1000000000" : "90000000000"],
        };

        var (text, notices) = await RunBoth(["sld", basis, .. Files(tables, "members", "nscc-needs"), .. options, "--explain", "M1"]);

        var (sized, required) = (notices.One<SupplementalLiquiditySized>(), notices.OfType<SupplementalDepositRequired>().ToList());
        var table = text.Table($"{required.Count} member");
        AssertOnly(notices, typeof(SupplementalLiquiditySized), typeof(SupplementalDepositRequired));
        text.AssertSays($"{sized.Basis} deposits as of {sized.AsOf.Iso()} come to {PrintedTable.Cell(sized.Deposits)}");
        table.WithoutTotal("All").AssertRows(
            required.Select(owed => new object?[] { owed.Member, $"Firm {owed.Member}", owed.Family, owed.Obligation, owed.Deposit }));
        Assert.Equal([sized.Obligations, sized.Deposits], table.Rows[^1][3..].Select(PrintedTable.Amount));
        text.AssertShows(sized.Workings!);
        Assert.Equal(required.TrueForAll(owed => owed.Member != "M1"), text.CountOf("M1 has no obligation") == 1);
        Assert.All(required.Where(owed => owed.Member == "M1"), owed => text.AssertShows(owed.Workings!));
        AssertWarns(text, sized.Warnings);
    }
}
