using Backstop.Contracts;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Output;

public sealed class WhatIfTextTests : TextAndJsonTest
{
    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_what_if_prints_the_shares_rounds_thresholds_and_bills_of_its_JSON(int seed)
    {
        var (tables, random) = (new MadeUpTables(seed), new Random(seed));
        string Loss() => MadeUpTables.Amount(random, seed % 4 == 0 ? 900_000_000 : 9_000_000_000);
        var (billed, withdrawing) = (tables.Members[^1], tables.Members.Skip(1).Where(_ => random.Next(4) == 0));

        await AssertAgrees(
            tables,
            billed,
            [
                "--default", $"M0:GSD={Loss()}{(seed % 2 == 0 ? $",MBSD={Loss()}" : "")}",
                .. seed % 3 == 0 ? ["--default", $"M1@2026-06-17:GSD={Loss()}"] : Array.Empty<string>(),
                .. withdrawing.SelectMany(member => new[] { "--withdraw", member }),
            ]);
    }

    [Fact]
    public async Task What_twelve_rounds_leave_is_shown_as_waiting_with_a_warning()
    {
        var text = await AssertAgrees(new(1), "M1", ["--default", "M0:GSD=900000000000"]);

        Assert.True(text.Table(LossText.Waterfall).AmountAt(LossText.Waiting, "GSD").IsPositive);
        text.AssertSays("Warning: A what-if stops after 12 rounds.");
    }

    [Fact]
    public async Task What_is_left_when_everyone_withdraws_is_shown_as_unallocated_and_not_as_waiting()
    {
        var tables = new MadeUpTables(1);
        var everyone = tables.Members.Skip(1).SelectMany(member => new[] { "--withdraw", member });

        var text = await AssertAgrees(tables, "M1", ["--default", "M0:GSD=900000000000", .. everyone]);

        Assert.True(text.Table(LossText.Waterfall).AmountAt(LossText.Unallocated, "GSD").IsPositive);
        Assert.DoesNotContain(LossText.Waiting, text.Prose);
        text.AssertSays("M1 (withdraws)");
    }

    [Fact]
    public async Task A_member_that_is_charged_nothing_is_told_so_when_it_asks_for_workings() =>
        (await AssertAgrees(new(1), "M1", ["--default", "M0:GSD=1"])).AssertSays("M1 is charged nothing");

    private static void AssertUnborne(Printed text, List<Notice> notices)
    {
        var waterfall = text.Table(LossText.Waterfall);
        foreach (var losses in notices.OfType<WaterfallApplied>().GroupBy(loss => loss.Division))
        {
            var unallocated = notices.OfType<LossUnallocated>().Where(left => left.Division == losses.Key).Sum(left => left.Amount);
            var charged = LossText.Charges(notices, losses.Key).Sum(charge => charge.Amount);
            Assert.Equal(losses.Sum(loss => loss.TierOne) - charged - unallocated, waterfall.AmountAt(LossText.Waiting, $"{losses.Key}"));
            Assert.Equal(unallocated, waterfall.AmountAt(LossText.Unallocated, $"{losses.Key}"));
        }
    }

    private static void AssertBills(Printed text, List<Notice> notices)
    {
        Assert.NotEmpty(notices.OfType<BillEstimated>());
        foreach (var bills in notices.OfType<BillEstimated>().GroupBy(bill => $"{bill.Member}'s {bill.Division} bill"))
        {
            var table = text.Table(bills.Key);
            (table with { Rows = table.Rows.ConvertAll(row => row[..4]) }).AssertRows(
                bills.Select(bill => new[] { bill.Loss, bill.Staying, bill.Withdrawing, (object?)bill.ToReapply ?? "unknown" }));
        }
    }

    private static void AssertComparison(Printed text, List<RulesCompared> compared)
    {
        static object?[] Row(string name, IEnumerable<RulesCompared> some) =>
            [name, some.Sum(party => party.Before2018), some.Sum(party => party.Now), some.Sum(party => party.Now - party.Before2018)];
        var members = compared.FindAll(party => party.Party != Parties.Corporation);

        text.Table("Beside the rule before 2018").AssertRows(
        [
            Row("The Corporation", compared.Except(members)),
            .. members.Select(member => Row($"{member.Party} in {member.Division}", [member])),
            .. members.GroupBy(member => member.Division).Select(division => Row($"All {division.Key} members", division)),
            Row("The Corporation and all members", compared),
        ]);
    }

    private async Task<Printed> AssertAgrees(MadeUpTables tables, string member, string[] options)
    {
        var (text, notices) = await RunBoth(
        [
            "what-if", .. Files(tables, "members", "required-deposits"), "--capital-requirement", "98000000.01",
            "--retained-earnings", "176000000", "--member", member, "--explain", member, .. options,
        ]);
        var charges = notices.OfType<LossAllocationNotice>().ToList();

        AssertOnly(
            notices,
            typeof(WaterfallApplied),
            typeof(CorporateContributionApplied),
            typeof(LossAllocationNotice),
            typeof(LossUnallocated),
            typeof(ThresholdFound),
            typeof(BillEstimated),
            typeof(RulesCompared));
        LossText.AssertAgrees(text, notices);
        AssertUnborne(text, notices);
        text.AssertTable(
            "The rounds",
            from round in charges.GroupBy(charge => (charge.Loss, charge.Round, charge.IssuedOn))
            let first = round.First()
            select new object?[]
            {
                first.Division, first.Round, first.Event, first.IssuedOn, first.DueOn, first.WithdrawBy, round.Sum(charge => charge.Amount),
            },
            total: "All");
        Assert.All(charges.Where(charge => charge.Member == member), charge =>
        {
            text.AssertSays(charge.Statement);
            text.AssertShows(charge.Workings!);
        });
        Assert.All(notices.OfType<ThresholdFound>().GroupBy(threshold => threshold.Division), thresholds => text.AssertSays(
            $"The smallest {thresholds.Key} loss from {thresholds.First().Event}, before its deposit, that reaches Members, in round "
            + string.Join(" Round ", thresholds.Select(threshold => $"{threshold.Round} {PrintedTable.Cell(threshold.Loss)}"))));
        AssertBills(text, notices);
        AssertComparison(text, [.. notices.OfType<RulesCompared>()]);
        return text;
    }
}
