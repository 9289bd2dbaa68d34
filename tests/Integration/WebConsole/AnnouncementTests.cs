using System.Text.Json.Nodes;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class AnnouncementTests(TestServers servers) : ConsoleTest(servers)
{
    private static readonly string[] Announced = ["TerminationAccepted", "WindDownAnnounced", "CeasedToAct", "CclfEventDeclared"];

    protected override bool SharesBook => false;

    [Fact]
    public async Task A_Divisions_members_hear_once_of_anothers_exit_with_no_figure_and_of_no_study()
    {
        await Members("A=100 B=600 C=400 D=50");
        await Members("M=70", Division.MBSD);
        await MakeQueues("A", "B", "M");
        await Send(Start, "ImportLiquidityNeeds: {rows: [{date: 2026-01-05, member: B, receive: 1000, deliver: 1, fundsOnly: 0}]}");
        var study = await Send("2026-03-02 09:00", "SizeCclf: {asOf: 2026-03-01}");
        await Send("2026-03-02 09:00", "ScheduleCclfResets: {firstReset: 2026-03-02}");
        await Send("2026-03-02 09:10", "GiveTerminationNotice: {division: GSD, member: C, desiredDate: 2026-06-01}");
        await Send("2026-03-02 09:20", "AcceptTermination: {division: GSD, member: C}");
        await Send("2026-03-02 09:30", "AnnounceWindDown: {division: GSD, member: D, relievedFromLossAllocation: false}");
        await Send("2026-03-02 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Send("2026-03-02 11:00", "DeclareCclfEvent: {event: e, rate: 3, deliveries: []}");
        await using var console = await StartConsole();

        Assert.Contains(study, notice => notice is CclfAmountSet { Member: "B" });
        foreach (var (member, expected) in new[] { ("A", Announced), ("B", Announced), ("M", []) })
        {
            var listed = (await console.Api(Role.Member, member).Get("/api/v1/notices?pageSize=200")).Json["items"]!.AsArray();
            var queued = await Take(member);

            Assert.Equal(expected, listed.Select(notice => (string)notice!["type"]!).Where(Announced.Contains).Reverse());
            Assert.Equal(expected, queued.Select(notice => notice.Type).Where(Announced.Contains));
            Assert.DoesNotContain(listed, each => study.Any(notice => notice.Id == (Guid)each!["id"]!));
            Assert.DoesNotContain(queued, each => study.Any(notice => notice.Id == each.MessageId));
            Assert.Equal(member == "M" ? 0 : 1, queued.Count(notice => notice.Type == nameof(CclfAmountSet)));
        }

        var heard = await console.Api(Role.Member, "B").Listen("0", notice => (string?)notice["type"] == nameof(CclfEventDeclared));
        var others = heard.Select(each => each.Notice).Where(notice => Announced.Contains((string)notice["type"]!)).ToList();
        Assert.Equal(Announced.Length, others.Count);
        Assert.All(others, notice => Assert.DoesNotMatch(@"\$|[0-9]\.[0-9]{2}\b", notice.ToJsonString()));

        var page = await console.Browse(Role.Member, "B");
        await page.Follow("Notices");
        await page.Follow("Ceased to act");
        await page.Shows("#chain", "What led to it is not shown");
        Assert.Equal(404, (await console.Api(Role.Member, "M").Get($"/api/v1/notices/{Notices.One<CeasedToAct>().Id}")).Status);
    }

    /// <summary>As the broker's definitions make them. They go with the broker, or after ten idle minutes.</summary>
    private Task MakeQueues(params string[] members) => Platform.RawBroker.Use(Broker, async channel =>
    {
        foreach (var member in members)
        {
            await channel.QueueDeclareAsync(
                QueueOf(member), true, false, false, new Dictionary<string, object?> { ["x-expires"] = 600_000 });
        }

        var accounts = members.Select(member => new BrokerAccount(member, AccountRole.Member, "") { Member = member });
        foreach (var binding in JsonNode.Parse(Backstop.Platform.Broker.Definitions.Of(Book, [.. accounts], "/"))!["bindings"]!.AsArray())
        {
            var (from, to, key) = ((string)binding!["source"]!, (string)binding["destination"]!, (string)binding["routing_key"]!);
            var isToQueue = (string?)binding["destination_type"] == "queue";
            await (isToQueue ? channel.QueueBindAsync(to, from, key) : channel.ExchangeBindAsync(to, from, key));
        }
    });

    private string QueueOf(string member) => Book.QueueOfClient(member);

    private async Task<List<Envelope>> Take(string member)
    {
        var taken = new List<Envelope>();
        await Platform.RawBroker.Use(Broker, async channel =>
        {
            while (await channel.BasicGetAsync(QueueOf(member), autoAck: true) is { } delivery)
            {
                taken.Add(Envelope.Parse(delivery.Body.ToArray()));
            }
        });
        return taken;
    }
}
