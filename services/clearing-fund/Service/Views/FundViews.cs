using Backstop.Contracts.Views;

namespace Backstop.ClearingFund.Service;

internal sealed class FundViews : IServiceViews
{
    public void Map(ViewRoutes routes)
    {
        routes.Get("alerts", (work, _) => FundAlerts.Standing(work));
        routes.Get("deposits", (work, _) => Summaries(work));
        routes.Get("deposit", (work, query) => Deposits(work, query.Text("member")));
        routes.Get("movements", (work, query) => FundMovements.Of(work, query.Text("member")));
        routes.Get("required-deposits", (work, query) =>
            RequirementStore.History(work.Db, [new(query.Division(), query.Value<DateOnly>("from"), query.Value<DateOnly>("to"))]));
    }

    public Task<Diary> Diary(UnitOfWork work) => FundDiary.Of(work);

    private static async Task<List<DepositSummary>> Summaries(UnitOfWork work)
    {
        var summaries = new List<DepositSummary>();
        foreach (var division in Enum.GetValues<Division>())
        {
            var fund = await Fund.Open(work, division);
            summaries.AddRange(
                from member in fund.Members
                let standing = fund.Standing(member)
                select new DepositSummary(division, member)
                {
                    Required = standing.Requirement?.Total,
                    ActualDeposit = standing.ActualDeposit,
                    Worth = DepositApplication.Worth(fund[member].Assets, member, fund.Schedule),
                    Affiliates = [.. fund.AffiliatesOf(member)],
                });
        }

        return summaries;
    }

    private static async Task<List<DepositView>> Deposits(UnitOfWork work, string member)
    {
        var deposits = new List<DepositView>();
        foreach (var division in Enum.GetValues<Division>())
        {
            if (await Fund.Open(work, division, member) is { Members.Count: > 0 } fund)
            {
                var rows = await RequirementStore.History(work.Db, [new(division, BusinessCalendar.First, work.Today)], member);
                deposits.Add(new(await Statements.For(fund, member), [.. Totals(rows)])
                {
                    Matters = await FundDiary.Owed(fund, member),
                    LastClosedDay = division == Division.MBSD ? await work.Db.LastClosedDay() : null,
                });
            }
        }

        return deposits;
    }

    private static IEnumerable<DatedAmount> Totals(IEnumerable<RequiredDepositRow> rows)
    {
        var standing = new Dictionary<FundAccount, Money>();
        foreach (var day in rows.GroupBy(row => row.Date).OrderBy(day => day.Key))
        {
            foreach (var row in day)
            {
                standing[row.Account] = row.Amount;
            }

            yield return new(day.Key, standing.Values.Sum());
        }
    }
}
