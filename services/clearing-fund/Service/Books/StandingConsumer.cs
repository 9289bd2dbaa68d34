namespace Backstop.ClearingFund.Service;

/// <summary>Keeps what bears on a member's deposit: what membership announces, and what operators set.</summary>
internal sealed class StandingConsumer(UnitOfWork work)
    : IConsumer<WatchListChanged>, IConsumer<CorporationDefaultDeclared>, IConsumer<FlagMember>, IConsumer<SetDepositForm>
{
    public async Task Consume(ConsumeContext<WatchListChanged> context)
    {
        var changed = context.Message;
        var book = await FundBook.Open(work, changed.Division, changed.Member);
        await book.Save(book[changed.Member] with { OnWatchList = changed.Listed });
        await Mornings.SetNext(work, changed.Division);
    }

    /// <summary>No more deposits are taken, so open calls end.</summary>
    public async Task Consume(ConsumeContext<CorporationDefaultDeclared> context)
    {
        await work.Db.Execute("insert into funds_closed_out values (@Division) on conflict do nothing", new { context.Message.Division });
        var book = await FundBook.Open(work, context.Message.Division);
        foreach (var member in book.Members.Where(member => !book[member].Calls.IsEmpty))
        {
            await book.Save(book[member] with { Calls = [] });
        }
    }

    public async Task Consume(ConsumeContext<FlagMember> context)
    {
        var command = context.Message;
        if (await FundBook.For(work, command.Division, command.Member) is not { } book)
        {
            return;
        }

        var others = book[command.Member].Flags.Remove(command.Reason);
        await book.Save(book[command.Member] with { Flags = command.Flagged ? others.Add(command.Reason) : others });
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
        if (await FundBook.For(work, command.Division, command.Member) is not { } book
            || work.Refuses(DepositRequirement.CheckProportions(command.CashPercent, command.CashAndTreasuriesPercent)))
        {
            return;
        }

        await book.Save(
            book[command.Member] with { CashPercent = command.CashPercent, CashAndTreasuriesPercent = command.CashAndTreasuriesPercent });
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
