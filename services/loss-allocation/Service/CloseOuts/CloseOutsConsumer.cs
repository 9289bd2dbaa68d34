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
        var (division, member, result) = (context.Message.Division, context.Message.Member, context.Message.Result);
        if (await StopsUnlessClosingOut(division) || await work.StopsAtUnknownMember(division, member))
        {
            return;
        }

        await work.Db.Execute(
            "insert into close_outs values (@division, @member, @result) on conflict (division, " +
            "member) do update set result = excluded.result",
            new { division, member, result });
        work.Issue(new CloseOutReported
        {
            Division = division,
            Member = member,
            Result = result,
            Workings = [Working.Of("As reported, positive if owed to the member", result)],
            Rule = Citations.CorporationDefault,
        });
    }

    public async Task Consume(ConsumeContext<DetermineNetAmounts> context)
    {
        var (division, dueOn) = (context.Message.Division, context.Message.DueOn);
        if (await StopsUnlessClosingOut(division))
        {
            return;
        }

        var unreported = await work.Db.Query<string>(
            "select member from close_outs where division = @division and result is null order by 1", new { division });
        var refusal = BusinessCalendar.UnlessCovered(dueOn)
            ?? (dueOn < work.Today ? new Refusal("DateTooEarly", $"{dueOn.Iso()} has passed. Name {work.Today.Iso()} or later.") : null)
            ?? NetAmount.CheckReady(unreported, await work.Db.Losses(division));
        if (!work.Refuses(refusal))
        {
            await work.Db.Execute(
                "update corporation_defaults set net_amounts_due_on = @dueOn where division = @division", new { division, dueOn });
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
            var net = new NetAmount(member, reported ?? Money.Zero, deposit, charges.Sum(charge => charge.Outstanding));
            if (reported is null && deposit.IsZero && net.Allocations.IsZero)
            {
                continue;
            }

            isSilent = false;
            await work.Db.Save(Payments.Spread(net.Allocations, charges).Select(part => part.Charge));
            await work.Post(net.Entry(division, claim));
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

    private async Task<bool> StopsUnlessClosingOut(Division division) =>
        work.DeferUntilCaughtUp(ServiceName.Membership)
        || work.Refuses(await work.Db.OneOrNone<bool?>(
            "select net_amounts_due_on is null from corporation_defaults where division = @division", new { division }) switch
        {
            null => new(
                "NoCorporationDefault",
                $"No Corporation Default has been declared in {division}. Nothing is to be closed out.",
                Citations.CorporationDefault),
            false => new("AlreadyDetermined", $"{division}'s net amounts have been determined. They stand.", Citations.CorporationDefault),
            true => null,
        });
}
