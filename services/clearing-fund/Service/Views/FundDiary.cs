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
            matters.AddRange(await Owed(await FundBook.Open(work, division)));
        }

        matters.AddRange((await UsesConsumer.Uses.All(work.Db)).Where(use => use.Outstanding.IsPositive && use.Lost.IsZero).Select(Use));
        matters.AddRange((await DecisionDesk.List(work.Db)).Select(Decision));
        return new(matters, [.. await Returns(work)]);
    }

    /// <param name="book">A Division's book.</param>
    /// <param name="only">The member that it was opened for, if for one. Its calls then also say in what form they are due.</param>
    public static async Task<IReadOnlyList<Matter>> Owed(FundBook book, string? only = null)
    {
        var depositors = book.Members.Select(member => book[member]).ToList();
        var debts = depositors.SelectMany(each => each.Debts.Select(debt => Debt(book, each, debt)));
        var calls = depositors.SelectMany(
            each => each.Calls.Select(call => Call(book, each.Member, call, only is null ? "" : Statements.FormOf(call))));
        return book.IsClosedOut ? [.. debts] : [.. calls, .. debts, .. await Shortfalls(book, only)];
    }

    public static async Task<IReadOnlyList<Matter>> Uncalled(UnitOfWork work, string member)
    {
        var deficits = new List<Matter>();
        foreach (var division in Enum.GetValues<Division>())
        {
            var book = await FundBook.Open(work, division, member);
            deficits.AddRange(book.IsClosedOut ? [] : (await Shortfalls(book, member)).Where(each => each.Amount is not null));
        }

        return deficits;
    }

    private static Matter Call(FundBook book, string member, DepositCall call, string form) =>
        new(Matter.StateOf(call.IsMissed), book.Division, member, $"Clearing Fund call {call.Number} ({call.Kind}){form}")
        {
            Amount = call.Outstanding.ToPay,
            DueAt = call.DueAt,
            Remedy = Remedy.Of<DepositCash>(new { book.Division, member, Amount = call.Outstanding.ToPay }),
            OtherRemedies = !call.IsMissed ? [Remedy.Of<ExtendDepositDeadline>(new { book.Division, member })]
                : book.Joins(member) <= book.Work.Today ? [book.Work.CeasingToAct(book.Division, member)]
                : [],
        };

    /// <summary>
    /// Calls are made in the morning. Until then a member can be short with none: after a day's close has set its next
    /// requirement, after the day's deadline, and before its Division's first review.
    /// </summary>
    private static async Task<IEnumerable<Matter>> Shortfalls(FundBook book, string? only)
    {
        if (book.Members.Count == 0)
        {
            return [];
        }

        var (work, morning) = (book.Work, await Mornings.Imminent(book.Work, book.Division));
        var ahead = morning > work.Today ? await FundBook.Ahead(work, book.Division, morning.Value, only) : book;
        return book.Members.Where(member => book[member].IsCurrent)
            .Select(member => Shortfall(book, book.Standing(member), ahead.Standing(member), morning)).OfType<Matter>();
    }

    private static Matter? Shortfall(FundBook book, DepositStanding now, DepositStanding then, DateOnly? morning)
    {
        var (work, member) = (book.Work, now.Depositor.Member);
        var (today, next) = (DepositCalls.Uncalled(now, DepositCallKind.Daily), DepositCalls.Uncalled(then, DepositCallKind.Daily));
        var waived = then.Deficit.Beyond(DepositCalls.Called(then.Depositor));
        Matter Short(string what, Deficit deficit) => new(MatterState.Due, book.Division, member, what)
        {
            Amount = deficit.ToPay,
            Remedy = Remedy.Of<DepositCash>(new { book.Division, member, Amount = deficit.ToPay }),
            OtherRemedies = CallsConsumer.UnlessShort(book, member) is null
                ? [Remedy.Of<CallDepositIntraday>(new { book.Division, member })]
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

    private static Matter Debt(FundBook book, Depositor depositor, FundDebt debt) =>
        new(MatterState.Due, depositor.Division, depositor.Member, $"Debt to the fund on the claim {debt.Claim}")
        {
            Amount = debt.Outstanding,
            Remedy = Remedy.Of<PayFundDebt>(new { depositor.Division, depositor.Member, debt.Claim, Amount = debt.Outstanding }),
            OtherRemedies = DepositApplication.Worth(depositor.Assets, depositor.Member, book.Schedule).IsPositive
                ? [Remedy.Of<ApplyDepositToDebt>(new { depositor.Division, depositor.Member, debt.Claim })]
                : [],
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
