namespace Backstop.ClearingFund.Service;

/// <summary>An operator's choices. They hold from the next run on.</summary>
internal sealed class MarginSettingsConsumer(UnitOfWork work) : IConsumer<AdjustMargin>, IConsumer<SetMarginModel>
{
    public async Task Consume(ConsumeContext<AdjustMargin> context)
    {
        var command = context.Message;
        if (command.Until < NewYork.DayOf(work.SubmittedAt))
        {
            work.Refuse(
                new("DateInThePast", $"The adjustment would end on {command.Until?.Iso()}, which has passed. Give a later day, or none."));
            return;
        }

        var sets = AccountSet.Of(await work.Db.KnownAccounts());
        if (!sets.Exists(set => set.Id == command.Account))
        {
            work.Refuse(new("UnknownAccount", sets.Find(set => set.Accounts.Any(account => account.Id == command.Account)) is { } aggregate
                ? $"{command.Account} is margined as part of {aggregate.Id}. Adjust that."
                : $"{command.Account} has not been imported as an account, or margined. Check the id."));
            return;
        }

        await work.Db.Execute(
            "delete from margin_adjustments where account = @Account and component = @Component",
            new { command.Account, command.Component });
        if (!command.Amount.IsZero)
        {
            await work.Db.Execute(
                "insert into margin_adjustments select * from jsonb_populate_recordset(null::margin_adjustments, @rows::jsonb)",
                new { rows = Db.Rows([command]) });
        }

        work.Issue(new MarginAdjusted
        {
            Account = command.Account,
            Component = command.Component,
            Amount = command.Amount,
            Reason = command.Reason,
            Until = command.Until,
            Rule = Citations.Margin,
            Workings = [Working.Of($"Added to {command.Component} by the Corporation", command.Amount)],
        });
    }

    public async Task Consume(ConsumeContext<SetMarginModel> context)
    {
        await work.Db.Execute("update margin_settings set model = @Model", new { context.Message.Model });
        work.Issue(new MarginModelSet { Model = context.Message.Model, Rule = Citations.VarComponent });
    }
}
