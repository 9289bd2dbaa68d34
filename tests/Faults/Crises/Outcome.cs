using System.Text.RegularExpressions;

namespace Backstop.Tests.Faults;

/// <summary>What a run left behind.</summary>
/// <param name="Notices">As a subscriber got them, each id once, in the order of arrival.</param>
/// <param name="Records">A line for each ledger entry, trade and saga.</param>
/// <param name="Problems">What is wrong whatever another run gave.</param>
internal sealed partial record Outcome(IReadOnlyList<Notice> Notices, IReadOnlyList<string> Records, IReadOnlyList<string> Problems)
{
    private const string Ledger = """
        select concat_ws(' ', 'entry', division, kind, subject, submitted_at, caused_by,
            string_agg(concat_ws(' ', account, party, amount), ', ' order by account, party, amount))
        from ledger_entries join ledger_lines using (entry) group by entry
        union all select concat_ws(' ', 'saga', type, state) from sagas
        """;

    private const string Trades =
        "select concat_ws(' ', 'trade', id, buyer, seller, par, price, submitted_at, referred, closed_at) from trades";

    public static async Task<Outcome> Read(Witness witness, IReadOnlyList<BooksReported> books)
    {
        var records = new List<string>(await witness.Query<string>(ServiceName.Membership, Trades));
        var problems = Audit.Reconcile(books).Select(problem => $"audit: {problem}").ToList();
        var notices = await witness.Notices();
        foreach (var service in Enum.GetValues<ServiceName>())
        {
            records.AddRange((await witness.Query<string>(service, Ledger)).Select(line => $"{service.Slug()} {line}"));
            var issued = await witness.Query<Guid>(service, "select id from notices");
            problems.AddRange(issued.Except(notices.Select(notice => notice.Id)).Select(id => $"never published: {service.Slug()} {id}"));
        }

        var (servers, book, _) = witness.Settings;
        var setAside = await BrokerTools.Errors(servers.RabbitMq, book, replay: false, TestContext.Current.CancellationToken);
        problems.AddRange(setAside.Select(message => $"set aside: {message.Cause}"));
        return new(notices, records, problems);
    }

    /// <summary>Every way in which this differs from a run with no faults.</summary>
    public IReadOnlyList<string> DifferencesFrom(Rehearsal rehearsal, Allowances allowed)
    {
        // Ids that the services make differ from run to run. Those of the commands do not, so each cause is compared too.
        var names = rehearsal.Beats.SelectMany(beat => beat.Commands.Concat(beat.LateTrades))
            .ToDictionary(command => command.MessageId, command => command.MessageId);
        allowed.Twins.ToList().ForEach(twin => names.Add(twin.Key, twin.Value));
        IEnumerable<string> Lines(Outcome outcome) => outcome.Notices.Where(notice => !allowed.Alerts.Contains(notice.Id))
            .Select(notice => $"notice {Wire.NameOf(notice.GetType())} {Wire.ToJson(notice with { Sequence = 0 }).ToJsonString(Wire.Json)}")
            .Concat(outcome.Records)
            .Select(line => Id().Replace(line, id => names.TryGetValue(Guid.Parse(id.Value), out var name) ? $"{name}" : "id"));

        var (wanted, got) =
            (Lines(rehearsal.Outcome).CountBy(line => line).ToDictionary(), Lines(this).CountBy(line => line).ToDictionary());
        return
        [
            .. Problems,
            .. wanted.Where(line => got.GetValueOrDefault(line.Key) < line.Value).Select(line => $"missing: {line.Key}"),
            .. got.Where(line => wanted.GetValueOrDefault(line.Key) < line.Value).Select(line => $"extra: {line.Key}"),
            .. from service in Notices.Where(notice => !allowed.Late.Contains(notice.Id)).GroupBy(notice => notice.Service)
               from pair in service.Zip(service.Skip(1))
               where pair.First.Sequence >= pair.Second.Sequence
               select $"out of order: {service.Key.Slug()}'s notice {pair.Second.Sequence} came after {pair.First.Sequence}",
        ];
    }

    [GeneratedRegex("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")]
    private static partial Regex Id();
}

/// <summary>The only differences that faults may make.</summary>
internal sealed class Allowances
{
    /// <summary>Of two commands that start the same saga at once, either may be the cause: the second's id, with the first's.</summary>
    public Dictionary<Guid, Guid> Twins { get; } = [];

    /// <summary>The alert that each unsendable outbox row raised.</summary>
    public HashSet<Guid> Alerts { get; } = [];

    /// <summary>The notices that were in the outbox, and could be passed, while a row was unsendable.</summary>
    public HashSet<Guid> Late { get; } = [];
}
