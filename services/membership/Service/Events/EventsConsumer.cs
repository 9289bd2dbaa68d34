namespace Backstop.Membership.Service;

/// <summary>Announces events. Both kinds pass through here, so that their ids and their order are settled in one place.</summary>
internal sealed class EventsConsumer(UnitOfWork work) : IConsumer<CeaseToAct>, IConsumer<DeclareNonDefaultLoss>
{
    public async Task Consume(ConsumeContext<CeaseToAct> context)
    {
        var command = context.Message;
        if (!await IsNew(command.Event, command.Member, command.Divisions))
        {
            return;
        }

        var ceased = new List<(Member Member, Exit Exit)>();
        foreach (var division in command.Divisions)
        {
            if (await work.MemberOrRefuse(division, command.Member) is not { } member)
            {
                return;
            }

            var exit = LossEvents.CeaseToAct(member, work.CausedBy, work.SubmittedAt, work.Today, work.Rulebook);
            if (work.Refuses(exit.Refusal))
            {
                return;
            }

            ceased.Add((member, exit.Value));
        }

        foreach (var (member, exit) in ceased)
        {
            // A notice that has not been accepted lapses: there is no membership left to end.
            var open = member.Exits.Where(notice => notice is { AwaitsAcceptance: true, IsVoid: false });
            await work.Save(open.Aggregate(member, (soFar, notice) => TerminationSteps.Void(work, soFar, notice, detail: null)).With(exit));
        }

        await Record(command.Event, command.Member, command.Divisions);
        work.Issue(new CeasedToAct
        {
            Event = command.Event,
            Member = command.Member,
            Divisions = [.. command.Divisions.Order()],
            Rule = Citations.EventPeriod,
        });
    }

    public async Task Consume(ConsumeContext<DeclareNonDefaultLoss> context)
    {
        var command = context.Message;
        if (await IsNew(command.Event, null, command.Divisions))
        {
            await Record(command.Event, null, command.Divisions);
            work.Issue(new NonDefaultLossDeclared
            {
                Event = command.Event,
                Divisions = [.. command.Divisions.Order()],
                Rule = Citations.EventPeriod,
            });
        }
    }

    private static string Key(IEnumerable<Division> divisions) => string.Join(',', divisions.Order());

    /// <summary>False for a repeat, which needs no answer, and for a command that has been refused.</summary>
    private async Task<bool> IsNew(string id, string? defaulter, IReadOnlyList<Division> divisions)
    {
        if (work.Refuses(LossEvents.CheckDivisions(divisions, isDefault: defaulter is not null)))
        {
            return false;
        }

        LossEvents.RequireCalendar(work.Today, work.Rulebook);
        var earlier = await work.Db.Query<(string?, string)>("select defaulter, divisions from events where event = @id", new { id });
        if (earlier is [var content] && content != (defaulter, Key(divisions)))
        {
            work.Refuse(new("EventIdReused", $"The event {id} was already announced with other content. Give this one a new id."));
        }

        return earlier is [];
    }

    private Task<int> Record(string id, string? defaulter, IReadOnlyList<Division> divisions) =>
        work.Db.Execute("insert into events values (@id, @defaulter, @divisions)", new { id, defaulter, divisions = Key(divisions) });
}
