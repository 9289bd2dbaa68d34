namespace Backstop.Tests.Integration.Margin;

/// <summary>MBSD members A, B, C and K, and a market in which $100 million of X has a VaR of $500,000.</summary>
public abstract class MarginBookTest(TestServers servers) : SharedBookTest(servers)
{
    protected const string Monday = "2026-01-05";

    protected static string Trade(
        string id, string buyer = "A", string seller = "B", long par = 100_000_000, string more = "", string day = Monday) =>
        $"TradeSubmitted: {{trade: {id}, division: MBSD, buyer: {buyer}, seller: {seller}, security: X, par: {par}, price: 100, " +
        $"tradeDate: {day}, settlementDate: {day}{more}}}";

    /// <summary>One figure of each account, such as <c>A=500000 B=500000</c>.</summary>
    protected static string Figures(IEnumerable<Notice> notices, Func<MarginCalculated, Money>? figure = null) => string.Join(
        ' ', notices.OfType<MarginCalculated>().Select(each => $"{each.Account}={(figure?.Invoke(each) ?? each.ValueAtRisk).Plain()}"));

    protected static string Required(IEnumerable<Notice> notices) =>
        string.Join(' ', notices.OfType<MarginRequirementSet>().Select(each => $"{each.Member}={each.Amount.Plain()}"));

    protected async Task OpenMarket()
    {
        var members = "ABCK".Select(id => $"{{division: MBSD, member: {id}, kind: Dealer, tier: 1, joined: 2020-01-02}}");
        (await Send(Start, $"ImportMembers: {{rows: [{string.Join(", ", members)}]}}")).One<TableImported>();
        (await Send(Start, MarginMarket.Security())).One<TableImported>();
        (await Send(Start, MarginMarket.History(Script.Day(Monday)))).One<TableImported>();
    }

    protected Task<IReadOnlyList<Notice>> Close(int trades, string day = Monday) =>
        Send($"{day} 21:00", $"CloseTradingDay: {{date: {day}, trades: {trades}}}");
}
