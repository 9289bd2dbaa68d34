namespace Backstop.Platform.Storage;

/// <summary>An account's balance for one party: debits less credits.</summary>
public sealed record LedgerBalance(Division Division, string Account, string Party, Money Amount, long LastEntry);

/// <summary>One line of the ledger, with its entry. A debit is positive.</summary>
public sealed record Posting(
    long Entry, Division Division, string Kind, string Subject, DateTimeOffset At, string Account, string Party, Money Amount);

/// <summary>Each service's append-only ledger.</summary>
public static class Ledger
{
    public static Task<IReadOnlyList<LedgerBalance>> Balances(this Db db, params string[] accounts) => db.Query<LedgerBalance>(
        """
        select division, account, party, sum(amount) as amount, max(entry) as last_entry
        from ledger_lines join ledger_entries using (entry) where account = any(@accounts) group by 1, 2, 3
        """,
        new { accounts });

    public static Task<Money> Balance(this Db db, Division division, string account, string party) => db.One<Money>(
        """
        select coalesce(sum(amount), 0) from ledger_lines join ledger_entries using (entry)
        where division = @division and account = @account and party = @party
        """,
        new { division, account, party });

    /// <summary>A party's lines in some accounts, in the order of their entries.</summary>
    public static Task<IReadOnlyList<Posting>> Postings(this Db db, string party, params string[] accounts) =>
        db.Postings([party], accounts);

    public static Task<IReadOnlyList<Posting>> Postings(this Db db, string[] parties, params string[] accounts) => db.Query<Posting>(
        """
        select entry, division, kind, subject, submitted_at as at, account, party, amount
        from ledger_lines join ledger_entries using (entry) where account = any(@accounts) and party = any(@parties)
        order by entry, account, party, amount
        """,
        new { parties, accounts });

    internal static Task Post(Db db, LedgerEntry entry, DateTimeOffset submittedAt, Guid causedBy) => entry.Lines.Count == 0
        ? Task.CompletedTask
        : db.Execute(
            """
            with posted as (
                insert into ledger_entries (division, kind, subject, submitted_at, caused_by)
                values (@Division, @Kind, @Subject, @submittedAt, @causedBy) returning entry)
            insert into ledger_lines
            select posted.entry, account, party, amount from posted, jsonb_populate_recordset(null::ledger_lines, @lines::jsonb)
            """,
            new { entry.Division, entry.Kind, entry.Subject, submittedAt, causedBy, lines = Db.Rows(entry.Lines) });
}
