using Backstop.Contracts;
using Backstop.Kernel;
using Xunit;

namespace Backstop.Tests.Support;

/// <summary>Checks the tables that a drill and a what-if both print against the notices that they print as JSON.</summary>
public static class LossText
{
    public const string Waterfall = "The waterfall";
    public const string Held = "Held until what is missing arrives";
    public const string Waiting = "Waiting for a round";
    public const string Unallocated = "Unallocated: nobody is left to take it";
    public const string Defaulted = "Less unpaid notices, charged to a default";

    /// <summary>The Loss Allocation Notices that have not been cancelled.</summary>
    public static List<LossAllocationNotice> Charges(IReadOnlyList<Notice> notices, Division division) =>
    [
        .. notices.OfType<LossAllocationNotice>().Where(charge => charge.Division == division)
            .Where(charge => notices.OfType<NoticeCancelled>().All(cancelled => cancelled.Notice != charge.Id)),
    ];

    public static void AssertAgrees(Printed text, IReadOnlyList<Notice> notices)
    {
        var losses = notices.OfType<WaterfallApplied>().Select(loss => (loss.Division, loss.Loss, loss.Amount))
            .Union(notices.OfType<LossHeld>().Select(loss => (loss.Division, loss.Loss, loss.Amount))).ToList();
        Assert.Equal(losses.Count > 0 ? 1 : 0, text.CountOf(Waterfall));
        foreach (var division in Enum.GetValues<Division>())
        {
            AssertWhoPays(text, division, Charges(notices, division));
            if (losses.Exists(loss => loss.Division == division))
            {
                AssertWaterfall(text, notices, division, losses.Where(loss => loss.Division == division).Sum(loss => loss.Amount));
            }
        }
    }

    /// <summary>Checks that each column sums to its total, and that the column for both Divisions is the sum of theirs.</summary>
    public static PrintedTable ByDivision(Printed text, string heading, string total)
    {
        var table = text.Table(heading);
        table.WithoutTotal(total);
        Assert.All(
            table.Headings.Length > 2 ? table.Rows : [],
            row => Assert.Equal(table.AmountAt(row[0], "GSD") + table.AmountAt(row[0], "MBSD"), table.AmountAt(row[0], "Both")));
        return table;
    }

    private static void AssertWaterfall(Printed text, IReadOnlyList<Notice> notices, Division division, Money determined)
    {
        var table = ByDivision(text, Waterfall, "All losses");
        var (charges, applied) = (Charges(notices, division), notices.OfType<WaterfallApplied>().Where(loss => loss.Division == division));
        var unpaid = notices.OfType<UnpaidChargedToDefault>().Where(moved => moved.Division == division).Sum(moved => moved.Amount);
        Money Charged(AllocationBasis basis) => charges.Where(charge => charge.Basis == basis).Sum(charge => charge.Amount);

        (string Row, Money Amount)[] expected =
        [
            ("Off-the-market counterparties", Charged(AllocationBasis.OffMarket)),
            ("Defaulters' own resources", applied.Sum(loss => loss.DefaulterResources)),
            (
                "Corporate Contribution",
                notices.OfType<CorporateContributionApplied>().Where(part => part.Division == division).Sum(part => part.Amount)),
            (
                "The Board's voluntary contribution",
                applied.Sum(loss => loss.VoluntaryContribution)
                    + notices.OfType<VoluntaryContributionMade>().Where(made => made.Division == division).Sum(made => made.Applied)),
            ("Tier Two members", Charged(AllocationBasis.TierTwo)),
            ("Tier One members", Charged(AllocationBasis.TierOne)),
            (Defaulted, -unpaid),
            (Held, determined - applied.Sum(loss => loss.Amount)),
            ("All losses", determined - unpaid),
        ];
        Assert.Equal(expected, expected.Select(row => (row.Row, table.AmountAt(row.Row, $"{division}"))));
    }

    private static void AssertWhoPays(Printed text, Division division, List<LossAllocationNotice> charges)
    {
        var heading = $"Who pays what in {division}";
        if (charges.Count == 0)
        {
            Assert.Equal(0, text.CountOf(heading));
            return;
        }

        // There is a column for each due date, or with many dates a row.
        var table = text.Table(heading).WithoutTotal("All members");
        var dues = table.Headings[1] == "Due on"
            ? table.Rows.Select(row => (Member: row[0], Day: row[1], Amount: row[2]))
            : from row in table.Rows
              from cell in table.Headings.Zip(row)
              where cell.First.StartsWith("By ", StringComparison.Ordinal) && cell.Second.Length > 0
              select (Member: row[0], Day: cell.First[3..], Amount: cell.Second);
        var totals = table.Rows.Where(row => row[^1].Length > 0).Select(row => (row[0].Split(' ')[0], PrintedTable.Amount(row[^1])));

        Assert.Equal(
            charges.GroupBy(charge => (charge.Member, Day: charge.DueOn.Iso()))
                .Select(due => (due.Key.Member, due.Key.Day, due.Sum(charge => charge.Amount))).Order(),
            dues.Select(due => (due.Member.Split(' ')[0], due.Day, PrintedTable.Amount(due.Amount))).Order());
        Assert.Equal(
            charges.GroupBy(charge => charge.Member).Select(member => (member.Key, member.Sum(charge => charge.Amount))).Order(),
            totals.Order());
    }
}
