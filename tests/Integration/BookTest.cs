using Backstop.Cli.Drills;
using Npgsql;

namespace Backstop.Tests.Integration;

/// <summary>Each test gets the four services on a book of its own, with a drill clock, and ends with an audit of their books.</summary>
public abstract class BookTest(TestServers servers) : IAsyncLifetime
{
    /// <summary>A Monday.</summary>
    protected const string Start = "2026-01-05 09:00";

    private ThrowawayBook? book;
    private SharedBook? shared;
    private Drill? drill;

    protected static CancellationToken Cancel => TestContext.Current.CancellationToken;

    protected TestServers Servers => servers;

    protected BookClient Client => book!.Client;

    protected HostedServices Services => book!.Services;

    protected Book Book => Services.Settings.Book;

    protected Uri Broker => Services.Settings.Servers.RabbitMq;

    /// <summary>Every notice that <see cref="Send(string, string)"/> and <see cref="RunTo"/> have seen.</summary>
    protected IReadOnlyList<Notice> Notices => drill!.Notices;

    /// <summary>Set by a test that spoils the books on purpose, or leaves a service down.</summary>
    protected bool SkipAudit { get; set; }

    protected virtual IEnumerable<ServiceDefinition> Definitions => HostedServices.All;

    protected virtual bool SharesBook => false;

    protected SharedBook? Shared => shared;

    public async ValueTask InitializeAsync()
    {
        var settings = Configure(new(servers.Addresses, Book.Throwaway(), ClockMode.Drill));
        shared = SharesBook ? await servers.BorrowBook(Cancel) : null;
        book = shared?.Book ?? await ThrowawayBook.StartAsync(settings, Definitions, cleanUp: true, Cancel);
        drill = new(book.Client, _ => { });
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await using var started = (IAsyncDisposable?)shared ?? book;
        if (!SkipAudit && TestContext.Current.TestState?.Result != TestResult.Failed)
        {
            Assert.Empty(Audit.Reconcile(await Client.ReportBooks(CancellationToken.None)));
            shared?.IsSound = true;
        }
    }

    protected virtual ServiceSettings Configure(ServiceSettings settings) => settings;

    /// <summary>Runs the clock to a time and sends a command, as a drill does.</summary>
    /// <returns>The notices that the command caused.</returns>
    protected Task<IReadOnlyList<Notice>> Send(string at, string command) => Send(Script.Command(at, command));

    protected Task<IReadOnlyList<Notice>> Send(string at, Command command) =>
        Send(Envelope.Of(command) with { SubmittedAt = Script.Time(at) });

    protected async Task<IReadOnlyList<Notice>> Send(Envelope command)
    {
        var before = Notices.Count;
        var id = await drill!.Send(command, Cancel);
        return [.. Notices.Skip(before).Where(notice => notice.CausedBy == id)];
    }

    /// <returns>The notices issued on the way.</returns>
    protected async Task<IReadOnlyList<Notice>> RunTo(string time)
    {
        var before = Notices.Count;
        await drill!.RunTo(Script.Time(time), Cancel);
        return [.. Notices.Skip(before)];
    }

    /// <summary>Sends a command and does not wait, as a live system would get it.</summary>
    protected Task<Guid> Publish(string at, string command) => Client.Send(Script.Command(at, command), Cancel);

    /// <returns>The notices since the last wait, once all that was published has been handled.</returns>
    protected async Task<IReadOnlyList<Notice>> Settle()
    {
        await Client.Settle(Cancel);
        return Client.TakeNotices();
    }

    /// <summary>
    /// Members since 2020, each with an unchanging RFD, written <c>B=600</c>, <c>BROKER=9:InterDealerBroker</c> or
    /// <c>FUND=5:Dealer:2</c>.
    /// </summary>
    protected async Task Members(string members, Division division = Division.GSD)
    {
        var parts = members.Split(' ').Select(member => member.Split('=', ':')).ToList();
        var rows = parts.Select(member =>
            $"{{division: {division}, member: {member[0]}, kind: {member.ElementAtOrDefault(2) ?? "Dealer"}, " +
            $"tier: {member.ElementAtOrDefault(3) ?? "1"}, joined: 2020-01-02}}");
        var deposits = parts.Select(member => $"{{division: {division}, member: {member[0]}, date: 2020-01-02, amount: {member[1]}}}");
        (await Send(Start, $"ImportMembers: {{rows: [{string.Join(", ", rows)}]}}")).One<TableImported>();
        (await Send(Start, $"ImportRequiredDeposits: {{rows: [{string.Join(", ", deposits)}]}}")).One<TableImported>();
    }

    /// <summary>Sets the capital requirement, and ceases to act for A in GSD on Monday 2026-03-02, as event <c>e</c>.</summary>
    protected async Task ADefaults(decimal capitalRequirement = 0)
    {
        await Send("2026-03-02 09:00", $"SetCapitalRequirement: {{quarterEnd: 2025-12-31, amount: {capitalRequirement}}}");
        (await Send("2026-03-02 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}")).One<EventPeriodOpened>();
    }

    protected Task<IReadOnlyList<Notice>> Lose(string at, decimal amount, string lossEvent = "e") =>
        Send(at, $"DetermineLoss: {{event: {lossEvent}, losses: [{{division: GSD, amount: {amount}}}]}}");

    protected Task Restart(ServiceName service) => Services.StartAsync(HostedServices.All.Where(each => each.Name == service), Cancel);

    /// <summary>A service's own database, for a test to look into or to spoil.</summary>
    protected async Task<T> InDatabase<T>(ServiceName service, Func<Db, Task<T>> use)
    {
        await using NpgsqlDataSource database = Databases.Open(servers.Addresses, Book.DatabaseOf(service));
        await using var connection = await database.OpenConnectionAsync(Cancel);
        return await use(new(connection));
    }
}
