using Backstop.Tables;
using Backstop.Tests.Integration.Tool;

namespace Backstop.Tests.Integration.Liquidity;

/// <summary>The service and the calculators, on the tables of the generated cases.</summary>
public sealed class SameFiguresTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task A_CCLF_reset_gives_the_calculators_figures()
    {
        var asOf = Script.Day("2025-04-10");
        var tables = await Import("cclf-generated", "2025-04-11 08:00", KnownTables.Members, KnownTables.LiquidityNeeds);

        var notices = await Send("2025-04-11 09:00", new ScheduleCclfResets { FirstReset = asOf.AddDays(1) });

        await AssertSame(notices.OfType<CclfAmountSet>(), ["cclf", "--as-of", asOf.Iso(), .. tables]);
    }

    [Theory]
    [InlineData("regular", "2026-01-23", "2026-01-23")]
    [InlineData("special", "2026-03-13", "2026-03-02")]
    public async Task An_NSCC_calculation_gives_the_calculators_figures(string kind, string asOf, string effective)
    {
        var tables = await Import(
            $"sld-{kind}-generated",
            $"{effective} 08:00",
            KnownTables.Members,
            NsccTables.Resources,
            NsccTables.Commitments,
            NsccTables.Needs);
        await Send($"{effective} 08:00", $"SetCreditFacility: {{effectiveDate: {effective}, maturityDate: 2026-12-31}}");

        var notices = await Send($"{asOf} 18:00", $"RecalculateSupplementalDeposits: {{basis: {kind}}}");

        await AssertSame(
            notices.OfType<SupplementalDepositRequired>(),
            ["sld", kind, "--as-of", asOf, .. tables, .. kind == "special" ? ["--regular-deposits", "0"] : Array.Empty<string>()]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_daily_rule_gives_the_calculators_figures(bool proRata)
    {
        const string Day = "2026-01-23", Resources = "1000000000";
        var tables = await Import("sld-regular-generated", $"{Day} 07:00", KnownTables.Members, NsccTables.Needs);
        await Send($"{Day} 08:00", $"SetQualifyingResources: {{from: {Day}, amount: {Resources}{(proRata ? ", proRata: true" : "")}}}");
        await Send($"{Day} 08:00", $"ChooseSupplementalEdition: {{edition: Daily, from: {Day}}}");

        var notices = await RunTo($"{Day} 09:00");

        string[] sharing = proRata ? ["--pro-rata-above", "2000000000"] : [];
        await AssertSame(
            notices.OfType<SupplementalDepositRequired>(),
            ["sld", "daily", "--as-of", Day, "--qualifying-resources", Resources, .. tables, .. sharing]);
    }

    private static async Task AssertSame<T>(IEnumerable<T> issued, string[] arguments)
        where T : Notice
    {
        string[] fields = ["member", "regular", "supplemental", "total", "obligation", "deposit", "workings"];
        var run = await ToolRun.Of(new Dictionary<string, string>(), [.. arguments, "--json"]);
        var calculated = run.Notices.Where(notice => (string)notice["type"]! == typeof(T).Name).ToList();

        Assert.True(calculated.Count > 10, run.Error);
        Assert.Equal(
            calculated.SelectMany(notice => fields.Select(field => notice[field]?.ToJsonString())),
            issued.Select(Wire.ToJson).SelectMany(notice => fields.Select(field => notice[field]?.ToJsonString())));
    }

    /// <returns>The calculator's options for the same files.</returns>
    private async Task<List<string>> Import(string folder, string at, params ITable[] tables)
    {
        var options = new List<string>();
        foreach (var table in tables)
        {
            var file = Checkout.Path("tests", "Cases", folder, $"{table.Name}.csv");
            (await Send(at, table.Load(file).Command)).One<TableImported>();
            options.AddRange([$"--{table.Name}", file]);
        }

        return options;
    }
}
