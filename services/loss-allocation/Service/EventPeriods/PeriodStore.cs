namespace Backstop.LossAllocation.Service;

internal static class PeriodStore
{
    public static Task<IReadOnlyList<EventPeriod>> Periods(this Db db, Division division) =>
        db.Query<EventPeriod>(
            "select division, first_day, last_day from event_periods where division = @division order by 2", new { division });

    /// <summary>Null until they are fixed.</summary>
    public static Task<IReadOnlyList<LiableMember>?> Figures(this Db db, Division division, DateOnly period) =>
        db.DocumentOrNone<IReadOnlyList<LiableMember>>(
            "select figures from event_periods where division = @division and first_day = @period and figures is not null",
            new { division, period });

    /// <summary>All that are fixed, by their Period's first day.</summary>
    public static async Task<Dictionary<DateOnly, IReadOnlyList<LiableMember>>> Figures(this Db db, Division division) =>
        (await db.Query<(DateOnly FirstDay, string Figures)>(
            "select first_day, figures from event_periods where division = @division and figures is not null", new { division }))
        .ToDictionary(period => period.FirstDay, period => Db.FromJson<IReadOnlyList<LiableMember>>(period.Figures));

    public static Task FixFigures(this Db db, EventPeriod period, IReadOnlyList<LiableMember> figures) => db.Execute(
        "update event_periods set figures = @figures::jsonb where division = @Division and first_day = @FirstDay and figures is null",
        new { period.Division, period.FirstDay, figures = Db.Json(figures) });

    public static async Task<Dictionary<string, Counterparty>> Counterparties(this Db db, Division division, DateOnly period) =>
        (await db.MembersOf(division, period)).ToDictionary(row => row.Member, row => new Counterparty(row.Kind, row.Tier));

    public static async Task<Dictionary<string, Counterparty>> Counterparties(this Db db, LossEvent lossEvent, LossTerms terms) =>
        terms.MembersNamed.Any() || terms.JointAccounts.Count > 0 ? await db.Counterparties(lossEvent.Division, lossEvent.Period) : [];

    public static Task<IReadOnlyList<LossEvent>> Events(this Db db, string? id = null) =>
        db.Documents<LossEvent>("select event from events where id = coalesce(@id::text, id) order by id, division", new { id });

    public static async Task<LossEvent> Event(this Db db, string id, Division division) =>
        (await db.Events(id)).Single(known => known.Division == division);

    public static Task Save(this Db db, LossEvent lossEvent) => db.Execute(
        "insert into events values (@Id, @Division, @document::jsonb) on conflict (id, division) do update set event = excluded.event",
        new { lossEvent.Id, lossEvent.Division, document = Db.Json(lossEvent) });

    /// <summary>The event that a command names. Null if the handler must return: membership is asked before an event is refused.</summary>
    public static async Task<LossEvent?> EventOrRefuse(this UnitOfWork work, string id, Division division)
    {
        var named = LossEvent.Named(id, division, await work.Db.Events(id));
        return named.IsRefused && (work.DeferUntilCaughtUp(ServiceName.Membership) || work.Refuses(named.Refusal)) ? null : named.Value;
    }
}
