namespace Backstop.ClearingFund.Service;

/// <summary>An event may have further losses, so a defaulter's deposit stays until an operator says that it is not needed.</summary>
internal sealed class DefaultsConsumer(UnitOfWork work) : IConsumer<CeasedToAct>
{
    public static async Task AskToEnd(Fund fund)
    {
        foreach (var depositor in fund.Depositors.Where(depositor => depositor.Default is not null))
        {
            var member = depositor.Member;
            var behind = fund.AffiliatesOf(member).Prepend(member).Where(id => !fund[id].Assets.IsEmpty).ToList();
            if (behind.Count == 0 && depositor.ReadmittedFrom is null)
            {
                await DecisionDesk.Lapse(fund.Work, FundDecisionKind.EndOfDefault, fund.Division, member);
                continue;
            }

            await DecisionDesk.Ask(fund.Work, new(FundDecisionKind.EndOfDefault, fund.Division, member, member)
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
        var fund = await Fund.Open(work, matter.Division, member);
        var withheld = fund[member].Assets.Withheld;
        await DecisionDesk.Record(work, matter, command);
        await fund.Post(fund[member].EndDefault(work.Today));
        work.Issue(new DefaultersDepositReleased
        {
            Division = matter.Division,
            Member = member,
            Cash = withheld,
            Workings = [Working.Of("Income that was withheld and not applied", withheld)],
            Rule = Citations.DefaulterResources,
        });
        Leavers.Check(fund);
    }

    public async Task Consume(ConsumeContext<CeasedToAct> context)
    {
        var ceased = context.Message;
        foreach (var division in ceased.Divisions)
        {
            var fund = await Fund.Open(work, division, ceased.Member);
            await fund.Save(fund[ceased.Member].Defaulted(ceased.Event, NewYork.DayOf(ceased.IssuedAt)));
            await ReturnsConsumer.Lapse(fund, ceased.Member, new(
                "DepositHeldForDefault",
                $"{ceased.Member} defaulted while the request waited. Its deposit is held for {ceased.Event}.",
                Citations.DefaulterResources));
            await DecisionDesk.Lapse(work, FundDecisionKind.IntradayCall, division, ceased.Member);
            if (!fund[ceased.Member].Assets.IsEmpty || fund.Row(ceased.Member).Affiliates is [_, ..])
            {
                await Mornings.SetNext(work, division);
            }
        }
    }
}
