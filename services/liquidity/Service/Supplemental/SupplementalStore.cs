namespace Backstop.Liquidity.Service;

/// <summary>Demands and holdings come back in the order they were made.</summary>
internal static class SupplementalStore
{
    public static async Task<IReadOnlyList<NsccMember>> NsccMembers(this UnitOfWork work, DateOnly day) =>
        (await work.Db.MemberRows()).NsccMembers(day, await work.Gone(Division.NSCC));

    /// <summary>Runs a rule on the stored tables.</summary>
    public static async Task<Decision<T>> Calculate<T>(this UnitOfWork work, DateOnly asOf, Func<NsccHistory, Decision<T>> rule)
    {
        var members = await work.NsccMembers(asOf);
        Parameter<int>[] lookBacks =
            [Parameters.SldRegularNeedMonths, Parameters.SldRegularExposureMonths, Parameters.SldSpecialMonths, Parameters.SldDailyMonths];
        var since = asOf.AddMonths(-1 - lookBacks.Max(months => work.Rulebook.Value(months, asOf)));
        var needs =
            await work.Db.Query<NsccNeedRow>("select * from nscc_needs where date >= @since and date <= @asOf", new { since, asOf });
        var history = members.History(
            needs,
            await work.Db.Query<NsccResourcesRow>("select * from nscc_resources"),
            await work.Db.Query<CommitmentRow>("select * from commitments"),
            work.Rulebook,
            await work.Db.Holdings());
        return history.IsRefused ? history.Refusal : rule(history.Value);
    }

    public static async Task<Money> CommitmentsToday(this UnitOfWork work) =>
        Commitment.InForce((await work.Db.Query<CommitmentRow>("select * from commitments")).Terms(), work.Today).Sum(row => row.Amount);

    public static Task<IReadOnlyList<CreditFacility>> Facilities(this Db db) =>
        db.Documents<CreditFacility>("select facility from credit_facilities");

    public static Task<bool> IsDaily(this Db db, DateOnly day) => db.OneOrNone<bool>(
        """select edition = 'Daily' from supplemental_editions where "from" <= @day order by "from" desc limit 1""", new { day });

    /// <summary>Null unless the periodic edition applies that day, and a facility is in force.</summary>
    public static async Task<CreditFacility?> PeriodicFacility(this Db db, DateOnly day) =>
        await db.IsDaily(day) ? null : CreditFacility.InForce(await db.Facilities(), day);

    public static Refusal NoPeriodicFacility(DateOnly day) => new(
        "NoCreditFacility",
        $"No Credit Facility is in force on {day.Iso()} under the periodic edition. Send SetCreditFacility, or check the edition.");

    public static Task<RegularRequirement?> Requirement(this Db db) =>
        db.DocumentOrNone<RegularRequirement>("select requirement from regular_requirement");

    public static Task Save(this Db db, RegularRequirement requirement) => db.Execute(
        "insert into regular_requirement values (true, @document::jsonb) on conflict (only_row) do update set requirement = " +
        "excluded.requirement",
        new { document = Db.Json(requirement) });

    public static async Task<SupplementalAccount> Account(this Db db, string member) =>
        new(member, await db.Demands(member), await db.Holdings(member));

    public static Task<IReadOnlyList<Demand>> Demands(this Db db, string? member = null) => db.Documents<Demand>(
        "select demand from supplemental_demands where @member::text is null or member = @member order by position", new { member });

    public static Task<IReadOnlyList<Holding>> Holdings(this Db db, string? member = null) => db.Documents<Holding>(
        "select holding from supplemental_holdings where @member::text is null or member = @member order by position", new { member });

    public static async Task<Demand> Demand(this Db db, Guid id) =>
        (await db.Documents<Demand>("select demand from supplemental_demands where id = @id", new { id })).Single();

    public static async Task<Holding> Holding(this Db db, Guid id) =>
        (await db.Documents<Holding>("select holding from supplemental_holdings where id = @id", new { id })).Single();

    public static Task Save(this Db db, Demand demand) => db.Execute(
        """
        insert into supplemental_demands (id, member, demand) values (@Id, @Member, @document::jsonb)
        on conflict (id) do update set demand = excluded.demand
        """,
        new { demand.Id, demand.Member, document = Db.Json(demand) });

    public static Task Save(this Db db, Holding holding) => db.Execute(
        """
        insert into supplemental_holdings (id, member, holding) values (@Id, @Member, @document::jsonb)
        on conflict (id) do update set holding = excluded.holding
        """,
        new { holding.Id, holding.Member, document = Db.Json(holding) });
}
