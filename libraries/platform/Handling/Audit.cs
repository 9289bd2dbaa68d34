using Backstop.Platform.Storage;

namespace Backstop.Platform.Handling;

/// <summary>Checks a service's records against its ledger. A service may have several.</summary>
public interface IAuditor
{
    Task Examine(Db db, AuditFindings findings);
}

public sealed class AuditFindings
{
    internal List<string> Problems { get; } = [];

    internal List<SharedEntry> Shared { get; } = [];

    public void Report(string problem) => Problems.Add(problem);

    /// <summary>A movement that another service must also have, under the same key.</summary>
    public void Share(string key, long entry, Money amount, ServiceName counterpart) => Shared.Add(new(key, entry, amount, counterpart));

    /// <summary>Reports each party whose balance in an account is not what the service's records give.</summary>
    public async Task Compare(Db db, string account, IEnumerable<(Division Division, string Party, Money Amount)> records)
    {
        var expected =
            records.GroupBy(each => (each.Division, each.Party)).ToDictionary(group => group.Key, group => group.Sum(each => each.Amount));
        var posted = (await db.Balances(account)).ToDictionary(balance => (balance.Division, balance.Party));
        foreach (var key in expected.Keys.Union(posted.Keys).Order())
        {
            var (wanted, balance) = (expected.GetValueOrDefault(key), posted.GetValueOrDefault(key));
            if (wanted != (balance?.Amount ?? Money.Zero))
            {
                var found = balance is null ? "has no entry" : $"stands at {balance.Amount.Display()} after entry {balance.LastEntry}";
                Report($"{key.Division} {account} for {key.Party} {found}, but the records give {wanted.Display()}.");
            }
        }
    }
}

/// <summary>Proves that each service's books balance, and that the services agree with each other.</summary>
public static class Audit
{
    /// <returns>Every disagreement, each naming its entry.</returns>
    public static IReadOnlyList<string> Reconcile(IReadOnlyList<BooksReported> books)
    {
        var shared = books.SelectMany(book => book.Shared.Select(entry => (book.Service, Entry: entry))).ToList();
        var byKey = shared.ToLookup(each => (each.Service, each.Entry.Key), each => each.Entry);
        return
        [
            .. books.SelectMany(book => book.Problems.Select(problem => $"{book.Service.Slug()}: {problem}")),
            .. from each in shared
               let ours = byKey[(each.Service, each.Entry.Key)].Sum(entry => entry.Amount)
               let theirs = byKey[(each.Entry.Counterpart, each.Entry.Key)].Sum(entry => entry.Amount)
               where ours != theirs
               select $"{each.Service.Slug()}: entry {each.Entry.Entry} ({each.Entry.Key}) is for {each.Entry.Amount.Display()}, " +
                   $"but {each.Entry.Counterpart.Slug()} has {theirs.Display()}.",
        ];
    }

    internal static async Task<BooksReported> Report(Transaction transaction, ReportBooks request, IEnumerable<IAuditor> auditors)
    {
        var db = transaction.Db;
        var findings = new AuditFindings();
        var unbalanced = await db.Query<(long Entry, string Kind, string Subject, Money By)>(
            """
            select entry, kind, subject, coalesce(sum(amount), 0) from ledger_entries left join ledger_lines using (entry)
            group by entry having sum(amount) is distinct from 0 order by entry
            """);
        foreach (var entry in unbalanced)
        {
            findings.Report($"entry {entry.Entry} ({entry.Kind}, {entry.Subject}) is out of balance by {entry.By.Display()}.");
        }

        foreach (var auditor in auditors)
        {
            if (await transaction.Attempt(() => auditor.Examine(db, findings)) is { } error)
            {
                findings.Report($"its records cannot be read: {error.Message}");
            }
        }

        return new()
        {
            Wave = request.Wave,
            Service = transaction.Service,
            Entries = await db.One<long>("select count(*) from ledger_entries"),
            Problems = findings.Problems,
            Shared = findings.Shared,
        };
    }
}
