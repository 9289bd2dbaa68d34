using Backstop.Cli.Drills;
using Backstop.Cli.Scenarios;
using Backstop.Contracts.Views;
using Backstop.Tests.Integration.WebConsole;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.Sums;

public sealed class CrisisSumTests(TestServers servers) : ConsoleTest(servers)
{
    private static readonly string[] Survivors = ["B", "C", "D", "E", "F"];

    [Fact]
    public async Task Over_the_demo_crisis_each_total_equals_its_rows_and_the_ledger()
    {
        var crisis = ScenarioReader.Read(Checkout.Path("examples", "crisis", "scenario.yaml"));
        await new Drill(Client, _ => { }).Play(crisis, Cancel);
        await using var console = await StartConsole();
        await new Reconciliation(console, Services).Check();

        var page = await console.Browse(Role.Operator, "first");
        await page.AddsUp("/periods/GSD/2026-09-14");
        Assert.Equal(("$7,850,000,000.00", "$900,000,000.00"), (await page.Figure("Losses"), await page.Figure("Recovered")));
        string[] others =
            ["/periods", "/periods/MBSD/2026-09-14", "/members", "/members/ALDER", "/members/ALDER/statement", "/members/KESTREL"];
        foreach (var path in others)
        {
            await page.AddsUp(path);
        }

        // Its losses in both Divisions, less its deposits and the recovery.
        await page.Shows("#standing", "KESTREL has $6,735,000,000.00 to pay.");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2, Explicit = true)]
    [InlineData(3, Explicit = true)]
    public async Task Over_a_generated_crisis_each_total_equals_its_rows_and_the_ledger(int seed)
    {
        var random = new Random(seed);
        decimal Millions(int least, int most) => random.NextInt64(least * 100_000_000L, most * 100_000_000L) / 100m;
        await Members(string.Join(' ', Survivors.Prepend("A").Select(member => $"{member}={Millions(300, 2_000)}")));
        foreach (var member in Survivors.Prepend("A").Where(_ => random.Next(4) > 0))
        {
            await Send("2026-03-02 07:00", $"DepositCash: {{division: GSD, member: {member}, amount: {Millions(100, 2_000)}}}");
        }

        await ADefaults(Millions(50, 300));
        await Lose("2026-03-02 15:00", Millions(9_000, 30_000));
        await using var console = await StartConsole();
        var books = new Reconciliation(console, Services);
        foreach (var step in Enumerable.Range(2, 44))
        {
            var day = Rulebook.AsFiled.Ficc.After(Script.Day("2026-03-02"), step / 2);
            var (at, member) = ($"{day.Iso()} 10:00", Survivors[random.Next(Survivors.Length)]);
            string[] commands = random.Next(7) switch
            {
                0 => [$"RecordPayment: {{division: GSD, member: {member}, amount: {Millions(1, 300)}}}"],
                1 => [$"WithdrawFromLossAllocation: {{division: GSD, member: {member}, effectiveDate: {day.AddDays(40).Iso()}}}"],
                2 => [$"ApplyDepositToOverdue: {{division: GSD, member: {member}}}"],
                3 => [$"RecordRecovery: {{event: e, division: GSD, amount: {Millions(1, 4_000)}}}"],
                4 => [$"DepositCash: {{division: GSD, member: {member}, amount: {Millions(1, 500)}}}"],
                5 when member is "B" or "C" =>
                [
                    $"CeaseToAct: {{event: {member}-default, member: {member}, divisions: [GSD]}}",
                    $"ChargeUnpaidToDefault: {{event: {member}-default, division: GSD}}",
                ],
                _ => [Trades.Of($"T{step}", member, member == "F" ? "E" : "F", settles: "2026-07-01")],
            };
            foreach (var command in commands)
            {
                await Send(at, command);
            }

            await (step % 15 == 0 ? books.Check() : Task.CompletedTask);
        }

        Assert.Superset(new HashSet<MovementKind> { MovementKind.Charge, MovementKind.Payment, MovementKind.Call }, books.Kinds);

        // Whatever went unpaid and was charged again, all the Periods together lost only what came from outside.
        var periods = await console.Api(Role.Auditor, "auditor").Read<List<PeriodReport>>("periods");
        var page = await console.Browse(Role.Operator, "first");
        var carried = Money.Zero;
        foreach (var period in periods)
        {
            var whole = await console.Api(Role.Auditor, "auditor").Read<PeriodReport>($"periods/GSD/{period.FirstDay.Iso()}");
            carried += whole.Waterfall.Where(each => each.Step.StartsWith("Unpaid", StringComparison.Ordinal)).Sum(each => each.Amount);
            await page.AddsUp(Paths.Period(period.Division, period.FirstDay));
        }

        Assert.Equal(periods[^1].Totals!.Losses, periods.Sum(period => period.Totals!.Losses) - carried);
        await page.AddsUp("/periods");
        await page.AddsUp("/members/B");
        await page.AddsUp("/members/D");
        await page.AddsUp("/members/D/statement");
    }
}
