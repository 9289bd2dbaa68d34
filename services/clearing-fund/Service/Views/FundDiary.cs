using Backstop.Contracts.Views;

namespace Backstop.ClearingFund.Service;

/// <summary>What is due to the fund or waits for an operator, each with the commands that could deal with it now.</summary>
internal static class FundDiary
{
    public static async Task<Diary> Of(UnitOfWork work)
    {
        var matters = new List<Matter>();
        foreach (var division in Enum.GetValues<Division>())
        {
            matters.AddRange(await Owed(await Fund.Open(work, division)));
        }

        matters.AddRange((await UsesConsumer.Uses.All(work.Db)).Where(use => use.Outstanding.IsPositive).Select(Use));
        matters.AddRange((await DecisionDesk.List(work.Db)).Select(Decision));
        return new(matters, [.. await Returns(work)]);
    }

    /// <summary>If the fund was opened for only one member, its calls also say in what form they are due.</summary>
    public static async Task<IReadOnlyList<Matter>> Owed(Fund fund, string? only = null)
    {
        var debts = fund.Depositors.SelectMany(debtor => debtor.Debts.Select(debt => Debt(fund, debtor, debt)));
        var calls = fund.Depositors.SelectMany(
            called => called.Calls.Select(call => Call(fund, called.Member, call, only is null ? "" : Statements.FormOf(call))));
        return fund.IsClosedOut ? [.. debts] : [.. calls, .. debts, .. await Shortfalls(fund, only)];
    }

    public static async Task<IReadOnlyList<Matter>> Uncalled(UnitOfWork work, string member)
    {
        var deficits = new List<Matter>();
        foreach (var division in Enum.GetValues<Division>())
        {
            var fund = await Fund.Open(work, division, member);
            deficits.AddRange(fund.IsClosedOut ? [] : (await Shortfalls(fund, member)).Where(matter => matter.Amount is not null));
        }

        return deficits;
    }

    private static Matter Call(Fund fund, string member, DepositCall call, string form) =>
        new(Matter.StateOf(call.IsMissed), fund.Division, member, $"Clearing Fund call {call.Number} ({call.Kind}){form}")
        {
            Amount = call.Outstanding.ToPay,
            DueAt = call.DueAt,
            Remedy = Remedy.Of<DepositCash>(new { fund.Division, member, Amount = call.Outstanding.ToPay }),
            OtherRemedies = !call.IsMissed ? [Remedy.Of<ExtendDepositDeadline>(new { fund.Division, member })]
                : fund.Joins(member) <= fund.Work.Today ? [fund.Work.CeasingToAct(fund.Division, member)]
                : [],
        };

    /// <summary>
    /// Calls are made in the morning. Until then a member can be short with none: after a day's close has set its next
    /// requirement, after the day's deadline, and before its Division's first review.
    /// </summary>
    private static async Task<IEnumerable<Matter>> Shortfalls(Fund fund, string? only)
    {
        if (fund.Members.Count == 0)
        {
            return [];
        }

        var (work, morning) = (fund.Work, await Mornings.Imminent(fund.Work, fund.Division));
        var ahead = morning > work.Today ? await Fund.Ahead(work, fund.Division, morning.Value, only) : fund;
        return fund.Members.Where(member => fund[member].IsCurrent)
            .Select(member => Shortfall(fund, fund.Standing(member), ahead.Standing(member), morning)).OfType<Matter>();
    }

    private static Matter? Shortfall(Fund fund, DepositStanding now, DepositStanding then, DateOnly? morning)
    {
        var (work, member) = (fund.Work, now.Depositor.Member);
        var (today, next) = (DepositCalls.Uncalled(now, DepositCallKind.Daily), DepositCalls.Uncalled(then, DepositCallKind.Daily));
        var waived = then.Deficit.Beyond(DepositCalls.Called(then.Depositor));
        Matter Short(string what, Deficit deficit) => new(MatterState.Due, fund.Division, member, what)
        {
            Amount = deficit.ToPay,
            Remedy = Remedy.Of<DepositCash>(new { fund.Division, member, Amount = deficit.ToPay }),
            OtherRemedies = CallsConsumer.UnlessShort(fund, member) is null
                ? [Remedy.Of<CallDepositIntraday>(new { fund.Division, member })]
                : [],
        };

        if (morning is { } day && !next.IsNone)
        {
            return Short($"Clearing Fund deficit, to be called at {NewYork.Display(Mornings.TimeOf(work, day))}", next) with
            {
                DueAt = NewYork.At(day, work.Rulebook.Value(Parameters.FundDepositDeadline, day)),
            };
        }

        return !today.IsNone ? Short("Clearing Fund deficit, not yet called", today)
            : !waived.IsNone ? Short($"Clearing Fund deficit of {waived.ToPay.Display()}, too small to call", waived) with { Amount = null }
            : null;
    }

    private static Matter Debt(Fund fund, Depositor depositor, FundDebt debt) =>
        new(MatterState.Due, depositor.Division, depositor.Member, $"Debt to the fund on the claim {debt.Claim}")
        {
            Amount = debt.Outstanding,
            Remedy = Remedy.Of<PayFundDebt>(new { depositor.Division, depositor.Member, debt.Claim, Amount = debt.Outstanding }),
            OtherRemedies = DepositApplication.Worth(depositor.Assets, depositor.Member, fund.Schedule).IsPositive
                ? [Remedy.Of<ApplyDepositToDebt>(new { depositor.Division, depositor.Member, debt.Claim })]
                : [],
        };

    private static Matter Use(FundUse use) => new(MatterState.Due, use.Division, null,
        use.Lost.IsZero ? $"Repayment of the fund's use {use.Id}" : $"Restoring {use.Outstanding.Display()} of the lost use {use.Id}")
    {
        Amount = use.Lost.IsZero ? use.Outstanding : null,
        DueAt = use.Lost.IsZero ? NewYork.Close(use.RepayBy) : null,
        Remedy = use.Lost.IsZero
            ? Remedy.Of<RepayFundUse>(new { Use = use.Id, Amount = use.Outstanding })
            : Remedy.Of<RestoreFundUse>(new { Use = use.Id }),
    };

    private static Matter Decision(FundDecision matter) =>
        new(MatterState.Waiting, matter.Division, matter.Member,
            $"Decision {matter.Number}: {matter.Question} When it was last checked: {matter.Reason}")
        {
            Remedy = Remedy.Of<DecideFundMatter>(new { Decision = matter.Number }),
            IsForStaffOnly = matter.Kind != FundDecisionKind.Return,
            DeclaresLoss = matter.Kind == FundDecisionKind.UnpaidClaim,
            DecisionKind = matter.Kind,
        };

    private static async Task<IEnumerable<Deadline>> Returns(UnitOfWork work) =>
        from depositor in await work.Db.Documents<Depositor>("select depositor from depositors where jsonb_exists(depositor, 'leaving')")
        let day = depositor.Leaving?.Dates?.CashAndSecuritiesOn
        where day > work.Today && !depositor.Assets.IsEmpty
        select new Deadline(NewYork.Opening(day.Value), depositor.Division, $"{depositor.Member}'s deposit goes back")
        {
            Member = depositor.Member,
        };
}
