using System.Text;
using System.Text.Json;
using Backstop.Cli.Drills;
using Backstop.Cli.Scenarios;
using Backstop.Tests.Integration.WebConsole;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.Compatibility;

public sealed class DumpTests(TestServers servers)
{
    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("crisis")]
    [InlineData("clearing-fund")]
    [InlineData("nscc-year")]
    public async Task A_dump_from_each_release_opens_whole_and_its_scenario_ends_with_the_same_amounts(string example)
    {
        if (StoredFiles.AreBeingWritten)
        {
            await Store(example, Path.Combine(StoredDump.Root, typeof(Message).Assembly.GetName().Version!.ToString(3), example));
        }

        var folders = Directory.GetDirectories(StoredDump.Root, example, SearchOption.AllDirectories);
        Assert.NotEmpty(folders);
        foreach (var folder in folders)
        {
            var (dump, settings) = (StoredDump.Read(folder), NewBook());
            await StoredDump.RestoreDatabases(settings, folder);
            await using var book = await ThrowawayBook.StartAsync(settings, HostedServices.All, cleanUp: true, Cancel);
            await using var console = await StartConsole(book);

            var rows = await CountRowsAndReadNotices(settings);
            Assert.All(dump.Rows, table => Assert.True(rows.GetValueOrDefault(table.Key) >= table.Value, $"{table.Key} has lost rows."));
            Assert.Contains("AwaitingApproval", (await console.Api(Role.Operator, "second").Get("/api/v1/commands")).Json.ToJsonString());
            Assert.Equal(dump.Amounts, await PlayTheRest(book, dump));
            await new Sums.Reconciliation(console, book.Services).Check();
            Assert.Empty(Audit.Reconcile(await book.Client.ReportBooks(Cancel)));
        }
    }

    private static Task<RunningConsole> StartConsole(ThrowawayBook book)
    {
        var addresses =
            Enum.GetValues<ServiceName>().ToDictionary(service => service, service => new Uri(book.Services.AddressOf(service)));
        return RunningConsole.StartAsync(new(book.Services.Settings, addresses) { Secret = ViewsKey.Generate() });
    }

    private static async Task<List<string>> PlayTheRest(ThrowawayBook book, StoredDump dump)
    {
        var drill = new Drill(book.Client, _ => { });
        await drill.RunTo((await book.Client.Settle(Cancel)).Clock, Cancel);
        foreach (var command in dump.Rest)
        {
            await drill.Send(Envelope.Parse(Encoding.UTF8.GetBytes(command.GetRawText())), Cancel);
        }

        await drill.RunTo(dump.End, Cancel);
        return
        [
            .. from notice in drill.Notices
               let fields = Wire.ToJson(notice)
               where (fields["amount"] ?? fields["cash"]) is not null
               select $"{NewYork.DayOf(notice.IssuedAt).Iso()} {Wire.NameOf(notice.GetType())} {fields["member"] ?? fields["party"]} " +
                   $"{fields["amount"] ?? fields["cash"]}",
        ];
    }

    private static async Task<Dictionary<string, long>> CountRowsAndReadNotices(ServiceSettings settings)
    {
        var rows = new Dictionary<string, long>();
        foreach (var (owner, name) in StoredDump.DatabasesOf(settings.Book))
        {
            await using var database = Databases.Open(settings.Servers, name);
            await using var connection = await database.OpenConnectionAsync(Cancel);
            var db = new Db(connection);

            // The outbox may still hold a barrier's reply.
            const string Tables =
                "select quote_ident(tablename) from pg_tables where schemaname = 'public' and tablename <> 'outbox' order by 1";
            foreach (var table in await db.Query<string>(Tables))
            {
                rows[$"{owner}.{table}"] = await db.One<long>($"select count(*) from {table}");
            }

            Assert.All(
                await db.Query<(long Sequence, string Type, string Json)>("select sequence, type, notice::text from notices"),
                row =>
                    Assert.Equal(row.Sequence, ((Notice)JsonSerializer.Deserialize(row.Json, Wire.Types[row.Type], Wire.Json)!).Sequence));
        }

        return rows.Where(table => table.Value > 0).ToDictionary();
    }

    private ServiceSettings NewBook() => new(servers.Addresses, Book.Throwaway(), ClockMode.Drill) { ViewsKey = ViewsKey.Generate() };

    /// <summary>Dumps the book with a quarter of its steps to go, while procedures and deadlines are under way.</summary>
    private async Task Store(string example, string folder)
    {
        var (scenario, settings) = (ScenarioReader.Read(Checkout.Path("examples", example, "scenario.yaml")), NewBook());
        var played = scenario.Steps.Take(scenario.Steps.Count * 3 / 4).ToList();
        await using var book = await ThrowawayBook.StartAsync(settings, HostedServices.All, cleanUp: true, Cancel);
        await new Drill(book.Client, _ => { }).Play(scenario with { Steps = played, End = played[^1].At }, Cancel);
        await using var console = await StartConsole(book);
        await console.CatchUp();
        await console.Api(Role.Operator, "first").Command("DeclareNonDefaultLoss", """{"event": "unapproved", "divisions": ["GSD"]}""");

        await StoredDump.DumpDatabases(settings, folder);
        var rest = scenario.Steps.Skip(played.Count).Select(step => JsonElement.Parse(step.Message.ToBytes()));
        var dump = new StoredDump(await CountRowsAndReadNotices(settings), [.. rest], scenario.End, []);
        (dump with { Amounts = await PlayTheRest(book, dump) }).Write(folder);
    }
}
