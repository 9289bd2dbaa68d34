namespace Backstop.Tests.Integration.Liquidity;

/// <summary>Starts with a facility of $1,200, in force from 2026-03-02: A has $600, B $300, C $180 and D $120.</summary>
public abstract class CclfTest(TestServers servers) : SharedBookTest(servers)
{
    protected static string Buyers(IEnumerable<Notice> notices) =>
        string.Join(' ', notices.OfType<CclfTransactionOpened>().Select(repo => $"{repo.Member}={repo.PurchasePrice.Plain()}"));

    protected static string Delivery(string member, int amount, string security = "UST", string kind = "Treasury") =>
        $"{{member: {member}, security: {security}, class: {kind}, par: {amount}, amount: {amount}}}";

    protected Task<IReadOnlyList<Notice>> Needs(string at, string day, int times = 1)
    {
        var rows = new[] { ("A", 1000), ("B", 500), ("C", 300), ("D", 200) }
            .Select(each => $"{{date: {day}, member: {each.Item1}, receive: {each.Item2 * times}, deliver: {each.Item2}, fundsOnly: 0}}");
        return Send(at, $"ImportLiquidityNeeds: {{rows: [{string.Join(", ", rows)}]}}");
    }

    /// <summary>No need reaches a tier, so all amounts follow the regular shares.</summary>
    protected async Task<IReadOnlyList<Notice>> StartFacility(string needsOn = "2026-01-05", bool attest = false)
    {
        await Members("A=1 B=1 C=1 D=1");
        await Send(Start, "SetParameter: {name: cclf.minimum-buffer, from: 2020-01-02, value: 1}");
        await Send(Start, "SetParameter: {name: cclf.regular-amount, from: 2020-01-02, value: 1000}");
        await Needs(Start, needsOn);
        return await Send("2026-03-02 09:00", new ScheduleCclfResets { FirstReset = Script.Day("2026-03-02"), Attest = attest });
    }

    protected async Task<IReadOnlyList<Notice>> Declare(string at, string defaulter, params string[] deliveries)
    {
        await Send(at, $"CeaseToAct: {{event: {defaulter}-default, member: {defaulter}, divisions: [GSD]}}");
        return await Send(
            at, $"DeclareCclfEvent: {{event: {defaulter}-default, rate: 3.6, deliveries: [{string.Join(", ", deliveries)}]}}");
    }
}
