using Backstop.Contracts.Views;

namespace Backstop.ClearingFund.Service;

/// <summary>Prices that are still missing or stale, and accounts that still have no margin figure.</summary>
internal static class FundAlerts
{
    private static readonly Remedy NewPrices = Remedy.Of<ImportCollateral>(new { });

    public static async Task<List<Alert>> Standing(UnitOfWork work) =>
        [.. await MissingPrices(work), .. await StalePrices(work), .. await MissingMargin(work)];

    private static async Task<IEnumerable<Alert>> MissingPrices(UnitOfWork work)
    {
        var missing = (await work.Recent<CollateralPriceMissing>()).LatestBy(told => (told.Security, told.Date));
        var priced = (await work.Db.Query<(string, DateOnly)>(
            "select security, max(date) from collateral_prices where security = any(@securities) group by security",
            new { securities = missing.Select(told => told.Security).ToArray() })).ToDictionary();
        return missing.Where(told => priced.GetValueOrDefault(told.Security) < told.Date).Select(told => told.AsAlert(NewPrices));
    }

    private static async Task<List<Alert>> StalePrices(UnitOfWork work)
    {
        var alerts = new List<Alert>();
        foreach (var division in (await work.Recent<CollateralPriceStale>()).GroupBy(told => told.Division))
        {
            var schedule = (await Fund.Open(work, division.Key)).Schedule;
            alerts.AddRange(
                from notice in division.LatestBy(told => told.Security)
                where schedule.Securities.GetValueOrDefault(notice.Security) is { } security && schedule.IsStale(security)
                select notice.AsAlert(NewPrices));
        }

        return alerts;
    }

    private static async Task<IEnumerable<Alert>> MissingMargin(UnitOfWork work)
    {
        if ((await work.Recent<MarginNotCalculated>()).LatestBy(told => (told.Account, told.AsOf)) is not [_, ..] failures)
        {
            return [];
        }

        var closed = await work.Db.LastClosedDay();
        var figures = (await work.Issued<MarginCalculated>(after: failures.Min(told => told.Sequence))).ToLookup(told => told.Member);

        // A member whose trades fit no account is named in place of one. An intraday figure does not stand in for a close's.
        bool Mends(MarginCalculated figure, MarginNotCalculated failure) => figure.Sequence > failure.Sequence
            && (figure.Account == failure.Account || failure.Account == failure.Member)
            && !(figure.Intraday && failure.AsOf == closed);
        return
            from failure in failures
            where !(failure.AsOf < closed) && !figures[failure.Member].Any(figure => Mends(figure, failure))
            let date = failure.AsOf == closed ? closed : null
            select failure.AsAlert([.. Imports(failure.Reason), Remedy.Of<RunMargin>(new { date, failure.Member })]);
    }

    private static Remedy[] Imports(string reason) => reason switch
    {
        "UnknownAccount" => [Remedy.Of<ImportAccounts>(new { })],
        "MissingMarketData" => [Remedy.Of<ImportSecurities>(new { }), Remedy.Of<ImportYields>(new { })],
        "HoleInHistory" or "TooLittleHistory" or "NothingToReplay" => [Remedy.Of<ImportYields>(new { })],
        _ => [],
    };
}
