namespace Backstop.ClearingFund.Service;

/// <summary>An event may have further losses, so a defaulter's deposit stays until an operator says that it is not needed.</summary>
internal sealed class DefaultsConsumer(UnitOfWork work) : IConsumer<CeasedToAct>
{
    public static async Task AskToEnd(FundBook book)
    {
        foreach (var depositor in book.Members.Select(member => book[member]).Where(each => each.Default is not null))
        {
            var member = depositor.Member;
            var behind = book.AffiliatesOf(member).Prepend(member).Where(each => !book[each].Assets.IsEmpty).ToList();
            if (behind.Count == 0 && depositor.ReadmittedFrom is null)
            {
                await DecisionDesk.Lapse(book.Work, FundDecisionKind.EndOfDefault, book.Division, member);
                continue;
            }

            await DecisionDesk.Ask(book.Work, new(FundDecisionKind.EndOfDefault, book.Division, member, member)
            {
                Question = $"Have all the losses from {depositor.Default} been determined?",
                Reason = behind.Count == 0
                    ? $"{member} has been readmitted, and is not called while its default is open."
                    : $"Deposits are held for further losses: {string.Join(", ", behind)}.",
                Rule = Citations.DefaulterResources,
            });
        }
    }

    public static async Task Decide(UnitOfWork work, FundDecision matter, DecideFundMatter command)
    {
        if (!command.Approve)
        {
            work.Refuse(new("CannotDecline", $"The deposits stay held while decision {matter.Number} waits. Approve it when they can go."));
            return;
        }

        var member = matter.Subject;
        var book = await FundBook.Open(work, matter.Division, member);
        var withheld = book[member].Assets.Withheld;
        var released = book[member] with { Default = null, Leaving = book[member].ReadmittedFrom is null ? new(work.Today) : null };
        await DecisionDesk.Record(work, matter, command);
        await book.Post(released.Move(nameof(DefaultersDepositReleased), member, Assets.OfCash(withheld), new() { Withheld = withheld }));
        work.Issue(new DefaultersDepositReleased
        {
            Division = matter.Division,
            Member = member,
            Cash = withheld,
            Workings = [Working.Of("Income that was withheld and not applied", withheld)],
            Rule = Citations.DefaulterResources,
        });
        Leavers.Check(book);
    }

    public async Task Consume(ConsumeContext<CeasedToAct> context)
    {
        var ceased = context.Message;
        foreach (var division in ceased.Divisions)
        {
            var book = await FundBook.Open(work, division, ceased.Member);
            await book.Save(book[ceased.Member] with
            {
                Default = ceased.Event,
                OutFrom = NewYork.DayOf(ceased.IssuedAt).AddDays(1),
                Calls = [],
                Leaving = null,
                ReadmittedFrom = null,
            });
            await ReturnsConsumer.Lapse(
                book,
                ceased.Member,
                new(
                    "DepositHeldForDefault",
                    $"{ceased.Member} defaulted while the request waited. Its deposit is held for {ceased.Event}.",
                    Citations.DefaulterResources));
            await DecisionDesk.Lapse(work, FundDecisionKind.IntradayCall, division, ceased.Member);
            if (!book[ceased.Member].Assets.IsEmpty || book.Row(ceased.Member).Affiliates is [_, ..])
            {
                await Mornings.SetNext(work, division);
            }
        }
    }
}
