namespace Backstop.LossAllocation.Service;

[MessageUrn("backstop:loss-allocation:DepositsNetted")]
internal sealed record DepositsNetted(IReadOnlyList<DepositClaim> Claims) : Step;

/// <summary>From a Corporation Default, through the members' reports, to one net amount for each.</summary>
internal sealed class CloseOutsConsumer(UnitOfWork work)
    : IConsumer<CorporationDefaultDeclared>,
        IConsumer<CloseOutRequired>,
        IConsumer<ReportCloseOut>,
        IConsumer<DetermineNetAmounts>,
        IConsumer<DepositsNetted>
{
    public Task Consume(ConsumeContext<CorporationDefaultDeclared> context) =>
        work.Db.Execute("insert into corporation_defaults values (@Division)", new { context.Message.Division });

    public Task Consume(ConsumeContext<CloseOutRequired> context) =>
        work.Db.Execute("insert into close_outs values (@Division, @Member)", new { context.Message.Division, context.Message.Member });

    public async Task Consume(ConsumeContext<ReportCloseOut> context)
    {
        var command = context.Message;
        if (await StopsUnlessClosingOut(command.Division) || await work.StopsAtUnknownMember(command.Division, command.Member))
        {
            return;
        }

        await work.Db.Execute(
            """
            insert into close_outs values (@Division, @Member, @Result)
            on conflict (division, member) do update set result = excluded.result
            """,
            new { command.Division, command.Member, command.Result });
        work.Issue(new CloseOutReported
        {
            Division = command.Division,
            Member = command.Member,
            Result = command.Result,
            Workings = [Working.Of("As reported, positive if owed to the member", command.Result)],
            Rule = Citations.CorporationDefault,
        });
    }

    public async Task Consume(ConsumeContext<DetermineNetAmounts> context)
    {
        var division = context.Message.Division;
        if (await StopsUnlessClosingOut(division))
        {
            return;
        }

        var unreported = await work.Db.Query<string>(
            "select member from close_outs where division = @division and result is null order by 1", new { division });
        if (!work.Refuses(NetAmount.CheckReady(context.Message.DueOn, work.Today, unreported, await work.Db.Losses(division))))
        {
            await work.Db.Execute(
                "update corporation_defaults set net_amounts_due_on = @DueOn where division = @division",
                new { division, context.Message.DueOn });
            var members = await work.Db.MembersOf(division, work.Today);
            work.Ask(new ApplyDeposits(
                DepositUse.CorporationDefault,
                [.. members.Select(row => new DepositClaim($"close-out/{division}/{row.Member}", division, row.Member, Money.Limit))]));
        }
    }

    public async Task Consume(ConsumeContext<DepositsNetted> context)
    {
        var isSilent = true;
        foreach (var (claim, division, member, deposit) in context.Message.Claims)
        {
            var reported = await work.Db.OneOrNone<Money?>(
                "select result from close_outs where division = @division and member = @member", new { division, member });
            var charges = await work.Db.ChargesOf(division, member);
            if (NetAmount.Of(member, reported, deposit, charges) is not { } net)
            {
                continue;
            }

            isSilent = false;
            await work.Db.Save(Payments.Spread(net.Allocations, charges).Select(payment => payment.Charge with { Netted = true }));
            await work.Post(Entries.NetAmountDetermined(division, net, claim));
            work.Issue(new NetAmountDetermined
            {
                Division = division,
                Member = member,
                Amount = net.Amount,
                DueOn = await work.Db.One<DateOnly>(
                    "select net_amounts_due_on from corporation_defaults where division = @division", new { division }),
                Workings = net.Workings,
                Rule = Citations.CorporationDefault,
            });
        }

        if (isSilent && context.Message.Claims is [var first, ..])
        {
            work.Issue(new NothingToNet { Division = first.Division, Rule = Citations.CorporationDefault });
        }
    }

    private async Task<bool> StopsUnlessClosingOut(Division division)
    {
        var isDetermined = await work.Db.OneOrNone<bool?>(
            "select net_amounts_due_on is not null from corporation_defaults where division = @division", new { division });
        return work.DeferUntilCaughtUp(ServiceName.Membership)
            || work.Refuses(NetAmount.CheckClosingOut(division, isDeclared: isDetermined is not null, isDetermined is true));
    }
}
