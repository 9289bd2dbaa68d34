using Backstop.Cli.Drills;

namespace Backstop.Tests.EndToEnd;

/// <summary>
/// The tests share one book, which may have been used before. So each takes a March two years past the book's clock, when
/// the Corporate Contribution is whole again, with members of its own that it ceases to act for when it is done.
/// </summary>
public abstract class DeploymentTest(Deployment deployment) : IAsyncLifetime
{
    private readonly List<string> members = [];
    private BookClient client = null!;
    private Drill drill = null!;
    private DateOnly monday;

    protected static CancellationToken Cancel => TestContext.Current.CancellationToken;

    protected Deployment Deployment => deployment;

    protected IReadOnlyList<Notice> Notices => drill.Notices;

    public async ValueTask InitializeAsync()
    {
        await deployment.Ready();
        client = await BookClient.Connect(deployment.Broker, deployment.Book, Cancel);
        drill = new(client, _ => { });
        var march = new DateOnly((await client.Settle(Cancel)).Clock.Year + 2, 3, 1);
        monday = march.AddDays((8 - (int)march.DayOfWeek) % 7);

        // This fails on a live clock, before any command could reach a real book.
        await RunTo(-7, "09:00");
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await using var connected = client;
        foreach (var member in members)
        {
            await Send(120, "09:00", $"CeaseToAct: {{event: end-{member}, member: {member}, divisions: [GSD]}}");
        }

        Assert.Empty(Audit.Reconcile(await client.ReportBooks(Cancel)));
    }

    /// <summary>So many calendar days after the first Monday of this test's March.</summary>
    protected DateOnly Day(int days) => monday.AddDays(days);

    /// <summary>An id that no other test has used.</summary>
    protected string Id(string name) => $"{name}-{monday.Year}";

    protected Task<IReadOnlyList<Notice>> Send(int day, string time, string command) =>
        Send(Script.Command($"{Day(day).Iso()} {time}", command));

    protected Task<IReadOnlyList<Notice>> Send(int day, string time, Command command) =>
        Send(Envelope.Of(command) with { SubmittedAt = Script.Time($"{Day(day).Iso()} {time}") });

    protected Task RunTo(int day, string time) => drill.RunTo(Script.Time($"{Day(day).Iso()} {time}"), Cancel);

    /// <summary>Admits a GSD dealer with an unchanging RFD.</summary>
    protected async Task<string> Member(string name, long rfd)
    {
        var (id, joined) = (Id(name), Day(-200).Iso());
        await Send(-7, "09:00", $"ImportMembers: {{rows: [{{division: GSD, member: {id}, kind: Dealer, tier: 1, joined: {joined}}}]}}");
        await Send(-7, "09:00", $"ImportRequiredDeposits: {{rows: [{{division: GSD, member: {id}, date: {joined}, amount: {rfd}}}]}}");
        members.Add(id);
        return id;
    }

    private async Task<IReadOnlyList<Notice>> Send(Envelope command)
    {
        var id = await drill.Send(command, Cancel);
        return [.. Notices.Where(notice => notice.CausedBy == id)];
    }
}
