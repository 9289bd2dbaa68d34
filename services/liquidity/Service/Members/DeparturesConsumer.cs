namespace Backstop.Liquidity.Service;

/// <summary>Follows who has left or defaulted.</summary>
internal sealed class DeparturesConsumer(UnitOfWork work)
    : IConsumer<CeasedToAct>, IConsumer<MembershipEnded>, IConsumer<MemberReadmitted>, IConsumer<CorporationDefaultDeclared>
{
    public async Task Consume(ConsumeContext<CeasedToAct> context)
    {
        var (id, member, divisions) = (context.Message.Event, context.Message.Member, context.Message.Divisions);
        foreach (var division in divisions)
        {
            await Record(division, member, defaulted: true);
        }

        if (divisions.Contains(Division.GSD))
        {
            await work.Db.Execute("insert into gsd_defaults values (@id, @member) on conflict do nothing", new { id, member });
            await CloseOutSteps.AnnounceBuyerDefault(work, member);
        }

        if (divisions.Contains(Division.NSCC) && (await work.Db.Account(member)).Held is { IsPositive: true } held)
        {
            work.Issue(new DefaulterHoldsSupplementalDeposit
            {
                Member = member,
                Amount = held,
                Workings = [Working.Of("Supplemental and Prefund Deposits held", held)],
                Rule = Rule4A.Section(30),
            });
        }
    }

    /// <summary>A member that leaves only the Netting System no longer funds the CCLF either.</summary>
    public Task Consume(ConsumeContext<MembershipEnded> context) => context.Message.Ends == TerminationScope.Sponsorship
        ? Task.CompletedTask
        : Record(context.Message.Division, context.Message.Member, defaulted: false);

    public Task Consume(ConsumeContext<MemberReadmitted> context) => work.Db.Execute(
        "update departures set back_on = @From where division = @Division and member = @Member",
        new { context.Message.From, context.Message.Division, context.Message.Member });

    public async Task Consume(ConsumeContext<CorporationDefaultDeclared> context)
    {
        await work.Db.Execute(
            "insert into corporation_defaults values (@Division) on conflict do nothing", new { context.Message.Division });
        foreach (var cclfEvent in context.Message.Division == Division.GSD ? await work.Db.CclfEvents() : [])
        {
            await CloseOutSteps.Allow(work, cclfEvent, corporationDefault: true);
        }
    }

    private async Task Record(Division division, string member, bool defaulted)
    {
        await work.Db.Execute(
            """
            insert into departures as stored values (@division, @member, @defaulted) on conflict (division, member)
            do update set defaulted = excluded.defaulted or (stored.defaulted and stored.back_on is null), back_on = null
            """,
            new { division, member, defaulted });
        if (division == Division.GSD)
        {
            await work.Db.Execute("delete from cclf_attestations where member = @member", new { member });
        }
        else if (division == Division.NSCC)
        {
            work.Then(new ResourcesChanged());
        }
    }
}

internal static class Departures
{
    /// <summary>Those who are no longer members today.</summary>
    public static async Task<IReadOnlySet<string>> Gone(this UnitOfWork work, Division division, bool onlyDefaulters = false) =>
        (await work.Db.Query<string>(
            """
            select member from departures
            where division = @division and (back_on is null or back_on > @Today) and (defaulted or not @onlyDefaulters)
            """,
            new { division, work.Today, onlyDefaulters })).ToHashSet();
}
