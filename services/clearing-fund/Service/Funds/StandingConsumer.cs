namespace Backstop.ClearingFund.Service;

/// <summary>Keeps what bears on a member's deposit: what membership announces, and what operators set.</summary>
internal sealed class StandingConsumer(UnitOfWork work)
    : IConsumer<WatchListChanged>, IConsumer<CorporationDefaultDeclared>, IConsumer<FlagMember>, IConsumer<SetDepositForm>
{
    public async Task Consume(ConsumeContext<WatchListChanged> context)
    {
        var changed = context.Message;
        var fund = await Fund.Open(work, changed.Division, changed.Member);
        await fund.Save(fund[changed.Member] with { OnWatchList = changed.Listed });
        await Mornings.SetNext(work, changed.Division);
    }

    /// <summary>Nothing more is deposited or returned, so open calls and waiting requests end.</summary>
    public async Task Consume(ConsumeContext<CorporationDefaultDeclared> context)
    {
        await work.Db.Execute("insert into funds_closed_out values (@Division) on conflict do nothing", new { context.Message.Division });
        var fund = await Fund.Open(work, context.Message.Division);
        await ReturnsConsumer.Lapse(fund, null, fund.UnlessOpen("Nothing is returned.")!);
        await DecisionDesk.Lapse(work, FundDecisionKind.IntradayCall, fund.Division);
        foreach (var depositor in fund.Depositors.Where(depositor => !depositor.Calls.IsEmpty))
        {
            await fund.Save(depositor with { Calls = [] });
        }
    }

    public async Task Consume(ConsumeContext<FlagMember> context)
    {
        var command = context.Message;
        if (await Fund.For(work, command.Division, command.Member) is not { } fund)
        {
            return;
        }

        if (!command.Flagged && !fund[command.Member].Flags.Contains(command.Reason))
        {
            work.Refuse(new("NoChange", $"{command.Member} is not flagged for {command.Reason}. There is nothing to lift."));
            return;
        }

        var others = fund[command.Member].Flags.Remove(command.Reason);
        await fund.Save(fund[command.Member] with { Flags = command.Flagged ? others.Add(command.Reason) : others });
        work.Issue(new MemberFlagged
        {
            Division = command.Division,
            Member = command.Member,
            Reason = command.Reason,
            Flagged = command.Flagged,
            By = command.By,
            Rule = Citations.ExcessDeposit,
        });
    }

    public async Task Consume(ConsumeContext<SetDepositForm> context)
    {
        var command = context.Message;
        if (await Fund.For(work, command.Division, command.Member) is not { } fund
            || work.Refuses(DepositRequirement.CheckProportions(command.CashPercent, command.CashAndTreasuriesPercent)))
        {
            return;
        }

        await fund.Save(
            fund[command.Member] with { CashPercent = command.CashPercent, CashAndTreasuriesPercent = command.CashAndTreasuriesPercent });
        work.Issue(new DepositFormSet
        {
            Division = command.Division,
            Member = command.Member,
            CashPercent = command.CashPercent,
            CashAndTreasuriesPercent = command.CashAndTreasuriesPercent,
            By = command.By,
            Rule = Citations.LegalRiskForm,
        });
        work.Then(new StandingsChanged(command.Division, [command.Member]));
    }
}
