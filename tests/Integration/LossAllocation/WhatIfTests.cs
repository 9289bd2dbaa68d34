using System.Text.Json;
using Backstop.Tests.Integration.Tool;

namespace Backstop.Tests.Integration.LossAllocation;

public sealed class WhatIfTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task A_what_if_gives_the_notices_that_a_drill_gives_for_the_same_crisis()
    {
        var (members, deposits) =
            (Checkout.Path("examples", "crisis", "members.csv"), Checkout.Path("examples", "crisis", "required-deposits.csv"));
        var required = Tables.KnownTables.RequiredDeposits.Read(deposits).Rows;
        await Send(Start, Tables.KnownTables.Members.Load(members).Command);
        await Send(Start, new ImportRequiredDeposits { Rows = required });
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2026-06-30, amount: 240000000}");
        foreach (var row in required.Where(row => row is { Member: "KESTREL" or "ALDER", Date.Month: 9 }))
        {
            await Send(Start, new DepositCash { Division = row.Division, Member = row.Member, Amount = row.Amount });
        }

        await Send("2026-09-14 09:00", "CeaseToAct: {event: KESTREL-default, member: KESTREL, divisions: [GSD, MBSD]}");
        await Send(
            "2026-09-14 09:00",
            "DetermineLoss: {event: KESTREL-default, losses: [{division: GSD, amount: 7000000000}, {division: MBSD, amount: 900000000}]}");
        await Send("2026-09-15 09:00", "WithdrawFromLossAllocation: {division: GSD, member: CAIRN, effectiveDate: 2026-12-01}");
        await Send("2026-09-17 09:00", "CeaseToAct: {event: ALDER-default, member: ALDER, divisions: [GSD]}");
        await Lose("2026-09-17 09:00", 5_000_000_000, "ALDER-default");
        await RunTo("2026-10-15 09:00");

        var whatIf = await ToolRun.Of(new Dictionary<string, string>(),
        [
            "what-if", "--json", "--members", members, "--required-deposits", deposits, "--as-of", "2026-09-14",
            "--capital-requirement", "240000000", "--withdraw", "CAIRN",
            "--default", "KESTREL:GSD=7000000000,MBSD=900000000", "--default", "ALDER@2026-09-17:GSD=5000000000",
        ]);

        static IEnumerable<string> Said(IEnumerable<Notice> notices) => notices
            .Where(notice => notice is LossAllocationNotice or WaterfallApplied or CorporateContributionApplied)
            .Select(notice => Script.Show(notice with { IssuedAt = default }))
            .Order(StringComparer.Ordinal);
        Assert.Contains(Notices, notice => notice is LossAllocationNotice { Round: 3 });
        Assert.Equal(
            Said(Notices),
            Said(whatIf.Notices.Select(notice => (Notice)notice.Deserialize(Wire.Types[(string)notice["type"]!], Wire.Json)!)));
    }
}
