namespace Backstop.ClearingFund.Service;

internal sealed class SupplementalConsumer(UnitOfWork work) : IConsumer<SupplementalCashMoved>
{
    public async Task Consume(ConsumeContext<SupplementalCashMoved> context)
    {
        var (id, member, movement, amount) = context.Message;
        var change = SupplementalCash.Change(movement, amount);
        var before = SupplementalCash.Held(await work.Db.Balance(Division.NSCC, SupplementalCash.Account, member));
        await work.Db.Execute("insert into supplemental_movements values (@id, @member, @change)", new { id, member, change });
        await work.Post(SupplementalCash.Entry(id, member, movement, amount));
        work.Issue(new SupplementalBalanceChanged
        {
            Member = member,
            Movement = movement,
            Change = change,
            Balance = before + change,
            Workings =
                [Working.Of("Held before", before), Working.Of(movement.ToString(), change), Working.Of("Held now", before + change)],
            Rule = Rule4A.Section(30),
        });
    }
}
