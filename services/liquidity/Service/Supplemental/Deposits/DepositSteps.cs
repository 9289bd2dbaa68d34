namespace Backstop.Liquidity.Service;

/// <summary>Every way in which a deposit is asked for, comes in and goes out. The Clearing Fund is told of each movement.</summary>
internal static class DepositSteps
{
    public static async Task Ask(UnitOfWork work, Demand demand, IReadOnlyList<Working> workings)
    {
        await work.Db.Save(demand);
        work.Issue(new SupplementalDepositDue
        {
            Id = demand.Id,
            Member = demand.Member,
            Basis = demand.Basis,
            Amount = demand.Amount,
            DueOn = NewYork.DayOf(demand.DueAt),
            DueAt = NewYork.Local(demand.DueAt),
            ReturnOn = demand.ReturnOn,
            Workings = workings,
            Rule = SupplementalRules.ForPayment(demand.Basis),
        });
        work.Then(new DemandMade(demand.Id, demand.DueAt));
    }

    /// <summary>Stores a demand that was paid or reduced.</summary>
    public static Task Update(UnitOfWork work, Demand demand)
    {
        if (demand.IsMet())
        {
            work.Then(new DemandMet(demand.Id));
        }

        return work.Db.Save(demand);
    }

    public static async Task ReportOverdue(UnitOfWork work, Guid id)
    {
        var demand = await work.Db.Demand(id);
        if (demand.OutstandingOn(NewYork.DayOf(work.SubmittedAt)) is { IsPositive: true } unpaid)
        {
            work.Issue(new SupplementalDepositOverdue
            {
                Member = demand.Member,
                Basis = demand.Basis,
                Notice = id,
                Amount = unpaid,
                DueOn = NewYork.DayOf(demand.DueAt),
                Workings = demand.Workings(),
                Rule = Rule4A.Section(29),
            });
        }
    }

    /// <summary>Takes in a deposit, and the demand that it meets unless it is a prefund.</summary>
    public static async Task Receive(UnitOfWork work, Holding holding, SupplementalMovement movement, Demand? demand)
    {
        await work.Db.Save(holding);
        await Move(work, holding.Member, movement, holding.Amount);
        work.Issue(new SupplementalDepositReceived
        {
            Member = holding.Member,
            Basis = holding.Basis,
            Amount = holding.Amount,
            Debited = movement == SupplementalMovement.Debited,
            Notice = demand?.Id,
            Outstanding = demand?.OutstandingOn(holding.DepositedOn) ?? Money.Zero,
            ReturnOn = holding.ReturnOn,
            Workings = demand is null ? [Working.Of("Prefund Deposit", holding.Amount)] : demand.Workings(),
            Rule = movement == SupplementalMovement.Debited ? Rule4A.Section(29) : SupplementalRules.ForPayment(holding.Basis),
        });
        work.Then(new HoldingReceived(holding.Id));
    }

    /// <summary>A prefund stays until its owner asks for it.</summary>
    public static void ScheduleReturns(UnitOfWork work, Holding holding)
    {
        foreach (var day in holding.IsPrefund ? [] : holding.ReturnDates().Distinct())
        {
            work.ScheduleAtOpening(day, new ReturnDateCame(holding.Id));
        }
    }

    public static async Task ReturnWhatIsDue(UnitOfWork work, Guid id)
    {
        var holding = await work.Db.Holding(id);
        if (holding.ReturnableOn(NewYork.DayOf(work.SubmittedAt)) is { IsPositive: true } due)
        {
            await Release(work, holding, SupplementalMovement.Returned, due);
        }
    }

    public static async Task Release(UnitOfWork work, Holding holding, SupplementalMovement movement, Money amount)
    {
        var day = NewYork.DayOf(work.SubmittedAt);
        var after = holding.Less(amount, day);
        await work.Db.Save(after);
        await Move(work, holding.Member, movement, amount);
        var workings = holding.ReleaseWorkings(amount);
        work.Issue(movement == SupplementalMovement.Returned
            ? new SupplementalDepositReturned
            {
                Member = holding.Member,
                Basis = holding.Basis,
                Amount = amount,
                Workings = workings,
                Rule = SupplementalRules.ForReturn(holding, day),
            }
            : new SupplementalDepositApplied
            {
                Member = holding.Member,
                Basis = holding.Basis,
                Amount = amount,
                Workings = workings,
                Rule = Rule4A.Section(30),
            });
        if (after.Held.IsZero)
        {
            work.Then(new HoldingEmptied(holding.Id));
        }
    }

    private static Task Move(UnitOfWork work, string member, SupplementalMovement movement, Money amount)
    {
        var id = Guid.CreateVersion7();
        work.Tell(new SupplementalCashMoved(id, member, movement, amount));
        return work.Post(LiquidityAccounts.Supplemental(id, member, movement, amount));
    }
}
