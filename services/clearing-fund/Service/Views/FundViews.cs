using Backstop.Contracts.Views;

namespace Backstop.ClearingFund.Service;

internal sealed class FundViews : IServiceViews
{
    public void Map(ViewRoutes routes)
    {
        routes.Get("alerts", (work, _) => FundAlerts.Standing(work));
        routes.Get("deposits", (work, _) => Summaries(work));
        routes.Get("deposit", (work, query) => Deposits(work, query.Text("member")));
        routes.Get("required-deposits", (work, query) =>
            RequirementStore.History(work.Db, [new(query.Division(), query.Value<DateOnly>("from"), query.Value<DateOnly>("to"))]));
    }

    public async Task<Diary> Diary(Work work)
    {
        var depositors = await work.Db.Documents<Depositor>(
            "select depositor from depositors where depositor -> 'calls' <> '[]' or depositor -> 'debts' <> '[]' order by member");
        var uses = (await UsesConsumer.Uses.All(work.Db)).Where(use => use.Outstanding.IsPositive && use.Lost.IsZero);
        return new(
            [
                .. depositors.SelectMany(each => each.Calls.Select(call => Call(each, call))),
                .. depositors.SelectMany(each => each.Debts.Select(debt => Debt(each, debt))),
                .. uses.Select(Use),
                .. (await DecisionDesk.List(work.Db)).Select(Decision),
            ],
            [.. await Returns(work)]);
    }

    private static Matter Call(Depositor depositor, DepositCall call) =>
        new(Matter.StateOf(call.IsMissed), depositor.Division, depositor.Member, $"Clearing Fund call {call.Number} ({call.Kind})")
        {
            Amount = call.Outstanding.ToPay,
            DueAt = call.DueAt,
            Remedy = Remedy.Of<DepositCash>(new { depositor.Division, depositor.Member, Amount = call.Outstanding.ToPay }),
        };

    private static Matter Debt(Depositor depositor, FundDebt debt) =>
        new(MatterState.Due, depositor.Division, depositor.Member, $"Debt to the fund on the claim {debt.Claim}")
        {
            Amount = debt.Outstanding,
            Remedy = Remedy.Of<PayFundDebt>(new { depositor.Division, depositor.Member, debt.Claim, Amount = debt.Outstanding }),
        };

    private static Matter Use(FundUse use) => new(MatterState.Due, use.Division, null, $"Repayment of the fund's use {use.Id}")
    {
        Amount = use.Outstanding,
        DueAt = NewYork.Close(use.RepayBy),
        Remedy = Remedy.Of<RepayFundUse>(new { Use = use.Id, Amount = use.Outstanding }),
    };

    private static Matter Decision(FundDecision matter) =>
        new(MatterState.Waiting, matter.Division, matter.Member, $"Decision {matter.Number}: {matter.Question} {matter.Reason}")
        {
            Remedy = Remedy.Of<DecideFundMatter>(new { Decision = matter.Number }),
            IsForStaffOnly = matter.Kind != FundDecisionKind.Return,
            DeclaresLoss = matter.Kind == FundDecisionKind.UnpaidClaim,
        };

    private static async Task<IEnumerable<Deadline>> Returns(Work work) =>
        from depositor in await work.Db.Documents<Depositor>("select depositor from depositors where jsonb_exists(depositor, 'leaving')")
        let day = depositor.Leaving?.Dates?.CashAndSecuritiesOn
        where day > work.Today && !depositor.Assets.IsEmpty
        select new Deadline(NewYork.Opening(day.Value), depositor.Division, $"{depositor.Member}'s deposit goes back")
        {
            Member = depositor.Member,
        };

    private static async Task<List<DepositSummary>> Summaries(Work work)
    {
        var summaries = new List<DepositSummary>();
        foreach (var division in Enum.GetValues<Division>())
        {
            var book = await FundBook.Open(work, division);
            summaries.AddRange(
                from member in book.Members
                let standing = book.Standing(member)
                select new DepositSummary(division, member)
                {
                    Required = standing.Requirement?.Total,
                    ActualDeposit = standing.ActualDeposit,
                    Worth = DepositApplication.Worth(book[member].Assets, member, book.Schedule),
                    Affiliates = [.. book.AffiliatesOf(member)],
                });
        }

        return summaries;
    }

    private static async Task<List<DepositView>> Deposits(Work work, string member)
    {
        var deposits = new List<DepositView>();
        foreach (var division in Enum.GetValues<Division>())
        {
            if (await FundBook.Open(work, division, member) is { Members.Count: > 0 } book)
            {
                var rows = await RequirementStore.History(work.Db, [new(division, BusinessCalendar.First, work.Today)], member);
                deposits.Add(new(Statements.For(book, member), [.. Totals(rows)]));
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
