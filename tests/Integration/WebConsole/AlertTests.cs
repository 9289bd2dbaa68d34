using System.Text.Json;
using Backstop.Contracts.Views;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>Each alert is followed to its end, where it can be by sending the very remedy that it offers.</summary>
public sealed class AlertTests(TestServers servers) : ConsoleTest(servers)
{
    private RunningConsole console = null!;
    private Caller api = null!;

    [Fact]
    public async Task The_liquidity_desks_alerts_go_with_their_causes()
    {
        static string Need(string day, int amount) =>
            $"ImportLiquidityNeeds: {{rows: [{{date: {day}, member: B, receive: {amount}, deliver: 1, fundsOnly: 0}}]}}";

        await using var started = await Begin();
        await Members("A=1 B=1 C=1");
        await Send(Start, "SetParameter: {name: cclf.minimum-buffer, from: 2020-01-02, value: 1}");
        await Send(Start, "SetParameter: {name: cclf.regular-amount, from: 2020-01-02, value: 1000}");
        await Send("2026-03-02 09:00", "ScheduleCclfResets: {firstReset: 2026-03-02}");
        await Stand("LiquidityCalculationFailed: ImportLiquidityNeeds ScheduleCclfResets");
        Assert.Contains("/import?table=liquidity-needs", (await api.Get("/")).Text, StringComparison.Ordinal);
        await Send("2026-03-02 09:10", Need("2026-01-05", 1000));
        await Mend("2026-03-02 09:20");
        await Stand("CclfReportsPaused: ImportLiquidityNeeds");
        await Send("2026-03-02 09:30", Need("2026-03-02", 2000));
        await RunTo("2026-03-03 09:00");
        await Stand("CclfIncreaseAdvised: IncreaseCclf");
        await Mend("2026-03-03 09:10");
        Assert.Contains("The CCLF rises to $2,400.00", (await api.Get("/")).Text, StringComparison.Ordinal);
        await Stand();

        await Send("2026-03-03 10:00", "CeaseToAct: {event: a, member: A, divisions: [GSD]}");
        await Send(
            "2026-03-03 10:00",
            "DeclareCclfEvent: {event: a, rate: 3, deliveries: [{member: B, security: T, class: Treasury, par: 90, amount: 80}]}");
        await Send("2026-03-03 11:00", "CeaseToAct: {event: b, member: B, divisions: [GSD]}");
        await Stand("CclfBuyerDefaulted: TerminateCclfTransaction");
        await Send("2026-03-03 11:10", "DeclareCorporationDefault: {division: GSD}");
        await Stand(
            "CclfCloseOutAllowed: TerminateCclfTransaction CloseOutCclfTransaction",
            "CclfBuyerDefaulted: TerminateCclfTransaction CloseOutCclfTransaction");
        await Mend("2026-03-03 11:20");
        await Stand();
        (await Send("2026-03-03 11:30", "DetermineNetAmounts: {division: GSD, dueOn: 2026-03-04}")).One<NothingToNet>();

        await Send("2026-03-03 12:00", "ImportMembers: {rows: [{member: N, division: NSCC, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Send("2026-03-03 12:00", "DepositPrefund: {member: N, basis: RegularPrefund, amount: 5}");
        await Send("2026-03-03 12:00", "CeaseToAct: {event: n, member: N, divisions: [NSCC]}");
        await Stand("DefaulterHoldsSupplementalDeposit: ApplySupplementalDeposit");
        await Mend("2026-03-03 12:10");
        await Stand();
    }

    [Fact]
    public async Task The_other_services_alerts_go_with_their_causes()
    {
        static string Trade(string id, string day, string settlement) =>
            $"TradeSubmitted: {{trade: {id}, division: MBSD, buyer: B, seller: C, security: X, par: 100000000, price: 100, " +
            $"tradeDate: {day}, settlementDate: {settlement}}}";
        static string Price(string day, string price) =>
            $"ImportCollateral: {{rows: [{{security: T, class: Treasury, issuer: UST, maturity: 2030-01-15, date: {day}{price}}}]}}";

        await using var started = await Begin();
        await Members("B=1 C=1", Division.MBSD);
        await Send(Start, MarginMarket.History(Script.Day("2026-01-05")));
        await Send("2026-01-05 10:00", Trade("1", "2026-01-05", "2026-01-05"));
        await Send("2026-01-05 21:00", "CloseTradingDay: {date: 2026-01-05, trades: 1}");
        await Send("2026-01-05 21:10", MarginMarket.Security());

        // An intraday run mends neither account. Then the close is run again for one, and for the other.
        await Send("2026-01-05 21:10", "RunMargin: {}");
        await Mend("2026-01-05 21:20");
        await Stand("MarginNotCalculated: ImportSecurities ImportYields RunMargin");
        await Mend("2026-01-05 21:20");
        await Stand();

        await Send("2026-01-05 21:30", Price("2026-01-05", ""));
        await Stand("CollateralPriceMissing: ImportCollateral");
        await Send("2026-01-05 21:30", Price("2026-01-05", ", price: 100"));
        await Stand();
        await Send("2026-01-05 21:30", "ImportHaircuts: {rows: [{class: Treasury, fromYears: 0, percent: 2}]}");
        (await Send("2026-01-05 21:30", "PledgeSecurity: {division: MBSD, member: B, security: T, par: 1000}")).One<SecurityPledged>();
        await RunTo("2026-01-08 12:00");
        await Stand("CollateralPriceStale: ImportCollateral");
        await Send("2026-01-08 12:00", Price("2026-01-07", ", price: 99"));
        await Stand();

        await Send("2026-01-08 12:00", "GiveTerminationNotice: {division: MBSD, member: B, desiredDate: 2026-02-02}");
        await Send("2026-01-08 12:10", Trade("2", "2026-01-08", "2026-03-02"));
        await Stand("TerminationVoided: GiveTerminationNotice");
        await Send("2026-01-08 12:20", "GiveTerminationNotice: {division: MBSD, member: B, desiredDate: 2026-04-01}");
        await Stand();

        await Send("2026-01-08 13:00", "ImportMembers: {rows: [{member: A, division: GSD, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Send("2026-01-08 13:00", "ImportRequiredDeposits: {rows: [{member: A, division: GSD, date: 2020-01-02, amount: 1}]}");
        await Send("2026-01-08 13:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
        await Send("2026-01-08 13:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Lose("2026-01-08 13:00", 70);
        await Stand("LossUnallocated: RecordRecovery");
        await Mend("2026-01-08 13:10");
        await Stand();
    }

    private async Task<RunningConsole> Begin()
    {
        console = await StartConsole();
        api = console.Api(Role.Operator, "first");
        return console;
    }

    private async Task<List<(string Type, Remedy[] Remedies)>> Alerts()
    {
        await console.CatchUp();
        return
        [
            .. (await api.Get("/api/v1/today")).Json["alerts"]!.AsArray()
                .Select(alert => ((string)alert!["type"]!, alert["remedies"].Deserialize<Remedy[]>(Wire.Json)!)),
        ];
    }

    private async Task Stand(params string[] expected) => Assert.Equal(
        expected, (await Alerts()).Select(alert => $"{alert.Type}: {string.Join(' ', alert.Remedies.Select(each => each.Command))}"));

    /// <summary>Sends the latest alert's last remedy, just as it is offered.</summary>
    private async Task Mend(string at)
    {
        var (command, fields) = (await Alerts())[0].Remedies[^1];
        var given = string.Join(", ", fields.Select(field => $"{field.Key}: {field.Value}"));
        Assert.Empty((await Send(at, $"{command}: {{{given}}}")).OfType<Refused>());
    }
}
