namespace Backstop.LossAllocation.Service;

/// <summary>Charges come back in the order they were issued.</summary>
internal static class ChargeStore
{
    private const string Columns =
        "id, division, period, event, loss, basis, round, member, amount, segregated_part, issued_at, due_on, overdue_after, " +
        "paid, defaulted, cancelled, netted, reported_overdue";

    public static Task<IReadOnlyList<Charge>> Charges(this Db db, Division division) => db.Select("true", new { division });

    public static Task<IReadOnlyList<Charge>> ChargesOf(this Db db, Division division, string member) =>
        db.Select("member = @member", new { division, member });

    public static Task<IReadOnlyList<Charge>> ChargesFor(this Db db, LossEvent lossEvent) =>
        db.Select("event = @Id", new { division = lossEvent.Division, lossEvent.Id });

    /// <summary>The Tier One charges that bear on a Period's rounds: its own, and those of members that have withdrawn.</summary>
    public static Task<IReadOnlyList<Charge>> ChargesBearingOn(this Db db, Division division, DateOnly period) => db.Select(
        "round is not null and not cancelled and (period = @period or member in (select member from withdrawals))",
        new { division, period });

    public static Task<IReadOnlyList<Charge>> ChargesOutstanding(this Db db, Division division) =>
        db.Select("not cancelled and paid + defaulted < amount", new { division });

    public static Task<IReadOnlyList<Charge>> ChargesFallingOverdue(this Db db, Division division, DateOnly day) => db.Select(
        "overdue_after <= @day and not reported_overdue and not cancelled and paid + defaulted < amount", new { division, day });

    public static Task Add(this Db db, IEnumerable<Charge> charges) => db.Execute(
        $"insert into charges ({Columns}) select {Columns} from jsonb_populate_recordset(null::charges, @rows::jsonb)",
        new { rows = Db.Rows(charges) });

    /// <summary>What a notice said never changes; only what became of it does.</summary>
    public static Task Save(this Db db, IEnumerable<Charge> charges) => db.Execute(
        """
        update charges set (paid, defaulted, cancelled, netted, reported_overdue)
            = (now.paid, now.defaulted, now.cancelled, now.netted, now.reported_overdue)
        from jsonb_populate_recordset(null::charges, @rows::jsonb) as now where charges.id = now.id
        """,
        new { rows = Db.Rows(charges) });

    private static Task<IReadOnlyList<Charge>> Select(this Db db, string where, object values) =>
        db.Query<Charge>($"select {Columns} from charges where division = @division and {where} order by position", values);
}
