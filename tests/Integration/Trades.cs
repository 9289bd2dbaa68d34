namespace Backstop.Tests.Integration;

internal static class Trades
{
    public static string Of(string id, string buyer, string seller, string settles, string more = "") =>
        $"TradeSubmitted: {Fields(id, buyer, seller, settles, more)}";

    public static string Fields(string id, string buyer, string seller, string settles, string more = "") =>
        $"{{trade: {id}, division: GSD, buyer: {buyer}, seller: {seller}, security: X, par: 5, price: 99.5, " +
        $"tradeDate: 2026-01-05, settlementDate: {settles}{more}}}";
}
