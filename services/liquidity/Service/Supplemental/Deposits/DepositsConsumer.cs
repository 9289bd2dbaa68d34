namespace Backstop.Liquidity.Service;

internal sealed class DepositsConsumer(UnitOfWork work)
    : IConsumer<PaySupplementalDeposit>, IConsumer<DebitSupplementalDeposit>, IConsumer<DepositPrefund>,
        IConsumer<WithdrawSupplementalDeposit>, IConsumer<ApplySupplementalDeposit>
{
    private DateOnly Day => NewYork.DayOf(work.SubmittedAt);

    public Task Consume(ConsumeContext<PaySupplementalDeposit> context) =>
        Collect(
            context.Message.Member, SupplementalMovement.Paid, account => account.Pay(context.Message.Amount, context.Message.Notice, Day));

    public Task Consume(ConsumeContext<DebitSupplementalDeposit> context) =>
        Collect(context.Message.Member, SupplementalMovement.Debited, account => account.Debit(work.SubmittedAt));

    public async Task Consume(ConsumeContext<DepositPrefund> context)
    {
        var (member, basis, amount) = (context.Message.Member, context.Message.Basis, context.Message.Amount);
        if (work.DeferUntilCaughtUp(ServiceName.Membership) || await work.StopsAtUnknownMember(Division.NSCC, member))
        {
            return;
        }

        var keptUntil = Prefunds.KeptUntil(basis, work.SubmittedAt, work.Rulebook);
        var refusal = Refusal.UnlessPositive(amount, "prefund")
            ?? keptUntil.Refusal
            ?? await UnlessCurrent(work, member)
            ?? (await work.Db.IsDaily(Day)
                ? new Refusal("NotInThisEdition", "The daily rule has no Prefund Deposits. Send none.", Rule4A.Daily)
                : null);
        if (!work.Refuses(refusal))
        {
            await DepositSteps.Receive(
                work, new(Guid.CreateVersion7(), member, basis, amount, Day, keptUntil.Value), SupplementalMovement.Paid, null);
        }
    }

    public Task Consume(ConsumeContext<WithdrawSupplementalDeposit> context) =>
        Release(context.Message.Member, SupplementalMovement.Returned, account => account.Withdraw(context.Message.Amount, Day));

    public async Task Consume(ConsumeContext<ApplySupplementalDeposit> context)
    {
        if (!work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            var hasDefaulted = (await work.Gone(Division.NSCC, onlyDefaulters: true)).Contains(context.Message.Member);
            await Release(
                context.Message.Member, SupplementalMovement.Applied, account => account.Apply(context.Message.Amount, hasDefaulted));
        }
    }

    public static async Task<Refusal?> UnlessCurrent(UnitOfWork work, string member) =>
        (await work.NsccMembers(work.Today)).Any(firm => firm.Id == member && firm.IsCurrent && firm.Kind != MemberKind.Infrastructure)
            ? null
            : new Refusal(
                "NotAProvider",
                $"{member} is not a member of NSCC today or is a market infrastructure, so it provides no liquidity. Check the id.",
                Rule4A.Section(2));

    private async Task Collect(
        string member, SupplementalMovement movement, Func<SupplementalAccount, Decision<List<(Demand Demand, Money Amount)>>> rule)
    {
        if (await work.StopsAtUnknownMember(Division.NSCC, member))
        {
            return;
        }

        var parts = rule(await work.Db.Account(member));
        foreach (var (demand, amount) in work.Refuses(parts.Refusal) ? [] : parts.Value)
        {
            var paid = demand with { Paid = demand.Paid + amount };
            await DepositSteps.Update(work, paid);
            var returnOn = demand.ReturnOfDepositMadeOn(Day, work.Rulebook);
            await DepositSteps.Receive(work, new(Guid.CreateVersion7(), member, demand.Basis, amount, Day, returnOn), movement, paid);
        }
    }

    private async Task Release(
        string member, SupplementalMovement movement, Func<SupplementalAccount, Decision<List<(Holding Holding, Money Amount)>>> rule)
    {
        if (await work.StopsAtUnknownMember(Division.NSCC, member))
        {
            return;
        }

        var parts = rule(await work.Db.Account(member));
        foreach (var (holding, amount) in work.Refuses(parts.Refusal) ? [] : parts.Value)
        {
            await DepositSteps.Release(work, holding, movement, amount);
        }
    }
}
