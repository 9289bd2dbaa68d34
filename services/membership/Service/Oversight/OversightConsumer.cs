namespace Backstop.Membership.Service;

/// <summary>The decisions about a member that the rules leave to the Corporation.</summary>
internal sealed class OversightConsumer(UnitOfWork work)
    : IConsumer<GrantApproval>, IConsumer<SetWatchList>, IConsumer<SetWatchListMeasure>, IConsumer<AnnounceWindDown>
{
    public async Task Consume(ConsumeContext<GrantApproval> context)
    {
        var (division, id, approval, until) =
            (context.Message.Division, context.Message.Member, context.Message.Approval, context.Message.Until);
        if (work.Refuses(BusinessCalendar.UnlessCovered(until)) || await work.MemberOrRefuse(division, id) is not { } member)
        {
            return;
        }

        await work.Save(member with { Approvals = member.Approvals.Add(new(approval, work.SubmittedAt, until)) });
        var rule = approval == Approval.TradesAfterWithdrawal ? Citations.Withdrawal : Citations.VoluntaryTermination;
        work.Issue(new ApprovalGranted { Division = division, Member = id, Approval = approval, Until = until, Rule = rule });
    }

    public async Task Consume(ConsumeContext<SetWatchList> context)
    {
        var command = context.Message;
        if (await work.MemberOrRefuse(command.Division, command.Member) is { } member && await Saved(WatchList.Set(member, command.Listed)))
        {
            member.Measures.ForEach(measure => Announce(member, measure, null, lifted: true));
            work.Issue(new WatchListChanged
            {
                Division = member.Division,
                Member = member.Id,
                Listed = command.Listed,
                Rule = Citations.WatchList,
            });
        }
    }

    public async Task Consume(ConsumeContext<SetWatchListMeasure> context)
    {
        var command = context.Message;
        if (await work.MemberOrRefuse(command.Division, command.Member) is { } member
            && await Saved(
                command.Lifted ? WatchList.Lift(member, command.Measure) : WatchList.Impose(member, command.Measure, command.Amount)))
        {
            Announce(member, command.Measure, command.Lifted ? null : command.Amount, command.Lifted);
        }
    }

    public async Task Consume(ConsumeContext<AnnounceWindDown> context)
    {
        var command = context.Message;
        if (await work.MemberOrRefuse(command.Division, command.Member) is { } member
            && !work.Refuses(member.UnlessCurrent(work.SubmittedAt)))
        {
            work.Issue(new WindDownAnnounced
            {
                Division = member.Division,
                Member = member.Id,
                RelievedFromLossAllocation = command.RelievedFromLossAllocation,
                Detail = $"To all members and the SEC: {member.Id} is winding down its business in {member.Division}. Trades with it are " +
                    $"{(command.RelievedFromLossAllocation ? "" : "not ")}relieved from loss allocation.",
                Rule = Citations.WindDown,
            });
        }
    }

    private async Task<bool> Saved(Decision<Member> decision)
    {
        if (!work.Refuses(decision.Refusal))
        {
            await work.Save(decision.Value);
        }

        return !decision.IsRefused;
    }

    private void Announce(Member member, WatchListMeasure measure, Money? amount, bool lifted) => work.Issue(new WatchListMeasureSet
    {
        Division = member.Division,
        Member = member.Id,
        Measure = measure,
        Amount = amount,
        Lifted = lifted,
        Workings = amount is { } set ? [Working.Of("Set by the Corporation", set)] : null,
        Rule = Citations.WatchList,
    });
}
