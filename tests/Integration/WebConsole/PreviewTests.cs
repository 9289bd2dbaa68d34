using System.Text.Json.Nodes;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class PreviewTests(TestServers servers) : ConsoleTest(servers)
{
    protected override bool SharesBook => false;

    [Fact]
    public async Task A_preview_changes_nothing_and_says_what_the_command_then_does()
    {
        await Members("A=100 B=600 C=600");
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 600}");
        await ADefaults();
        await Lose("2026-03-02 11:00", 400);
        await using var console = await StartConsole();
        var api = console.Api(Role.Operator, "first");

        foreach (var (name, fields) in new[]
        {
            ("DepositCash", """{"division": "GSD", "member": "C", "amount": "10", "reference": "r"}"""),
            ("RecordPayment", """{"division": "GSD", "member": "C", "amount": "200"}"""),
            ("RecordRecovery", """{"event": "e", "division": "GSD", "amount": "40"}"""),
            ("SetCapitalRequirement", """{"quarterEnd": "2026-03-31", "amount": "9"}"""),
            ("RecordFundInterest", """{"division": "GSD", "from": "2026-02-01", "to": "2026-02-28", "amount": "5"}"""),
            ("SetQualifyingResources", """{"from": "2026-03-03", "amount": "5"}"""),
            ("RecordPayment", """{"division": "GSD", "member": "B", "amount": "2000"}"""),
            ("CeaseToAct", """{"event": "again", "member": "A", "divisions": ["GSD"]}"""),
            ("CeaseToAct", """{"event": "e", "member": "B", "divisions": ["GSD"]}"""),
            ("DeclareNonDefaultLoss", """{"event": "fire", "divisions": ["GSD", "GSD"]}"""),
            ("DetermineLoss", """{"event": "unheard", "losses": [{"division": "GSD", "amount": "5"}]}"""),
            ("ChargeUnpaidToDefault", """{"event": "e", "division": "GSD"}"""),
        })
        {
            await api.Post($"/api/v1/previews/{name}", fields);
            var preview = (await api.Post($"/api/v1/previews/{name}", fields)).Json;
            Assert.Empty(await Settle());

            var caused = await Send("2026-03-02 11:00", $"{name}: {fields}");
            Assert.NotEmpty(caused);
            Assert.Equal(
                caused is [Refused refusal] ? [$"It would be refused. {refusal.Detail}"] : caused.Select(Backstop.Wording.Sentences.Of),
                Lines(preview["effects"]).Concat(Lines(preview["warnings"])));
        }
    }

    [Fact]
    public async Task With_its_service_down_a_preview_says_that_it_does_not_know()
    {
        await Members("A=100");
        await using var console = await StartConsole();
        await Services.StopAsync(ServiceName.ClearingFund);

        var preview = await console.Api(Role.Operator, "first")
            .Post("/api/v1/previews/DepositCash", """{"division": "GSD", "member": "A", "amount": "10"}""");

        await Restart(ServiceName.ClearingFund);
        Assert.Empty(Lines(preview.Json["effects"]));
        Assert.StartsWith("The clearing-fund service cannot say what it would do.", Assert.Single(Lines(preview.Json["warnings"])));
    }

    private static IEnumerable<string> Lines(JsonNode? list) => list!.AsArray().Select(line => $"{line}");
}
