namespace Backstop.ClearingFund.Service;

/// <summary>Follows who has left. A trade that was submitted in time can void a notice even after its date.</summary>
internal sealed class LeaversConsumer(UnitOfWork work)
    : IConsumer<MembershipEnded>, IConsumer<LeaverChecked>, IConsumer<MemberReadmitted>, IConsumer<TerminationVoided>,
        IConsumer<WithdrawalVoided>
{
    public async Task Consume(ConsumeContext<MembershipEnded> context)
    {
        var ended = context.Message;
        var fund = await Fund.Open(work, ended.Division, ended.Member);
        if (ended.Ends != TerminationScope.Sponsorship && fund[ended.Member].Leaving is null)
        {
            await fund.Save(fund[ended.Member] with { Leaving = new(ended.Date), Calls = [], ReadmittedFrom = null });
            Leavers.Check(fund);
        }
    }

    public async Task Consume(ConsumeContext<LeaverChecked> context)
    {
        var (division, member, hasLeft, lastSettlement) = context.Message;
        var fund = await Fund.Open(work, division, member);
        if (fund[member].Leaving is not { } leaving)
        {
            return;
        }

        await fund.Save(fund[member] with { Leaving = hasLeft ? leaving with { LastSettlement = lastSettlement } : null });
        if (!hasLeft)
        {
            work.Then(new StandingsChanged(division, [member]));
        }
        else if (!fund[member].Assets.IsEmpty)
        {
            var outFrom = fund[member].OutFrom;
            work.Tell(new ReleaseProposed(division, member) { LeftOn = outFrom < leaving.LeftOn ? outFrom : leaving.LeftOn });
        }
    }

    public async Task Consume(ConsumeContext<MemberReadmitted> context)
    {
        var (division, member) = (context.Message.Division, context.Message.Member);
        var fund = await Fund.Open(work, division, member);
        await fund.Save(fund[member] with { Leaving = null, OutFrom = null, ReadmittedFrom = context.Message.From });
        work.Then(new StandingsChanged(division, [member]));
    }

    public Task Consume(ConsumeContext<TerminationVoided> context) => CheckAgain(context.Message.Division, context.Message.Member);

    public Task Consume(ConsumeContext<WithdrawalVoided> context) => CheckAgain(context.Message.Division, context.Message.Member);

    private async Task CheckAgain(Division division, string member)
    {
        if ((await Fund.Open(work, division, member))[member].Leaving is not null)
        {
            work.Ask(new CheckLeaver(division, member));
        }
    }
}
