namespace Backstop.ClearingFund.Service;

internal static class CollateralStore
{
    /// <summary>Today's schedule, for some securities. With none, nothing is read.</summary>
    public static async Task<CollateralSchedule> Schedule(UnitOfWork work, Division division, IEnumerable<string> securities)
    {
        var schedule = new CollateralSchedule(division, work.Today, work.Rulebook);
        return securities.ToArray() is not { Length: > 0 } ids ? schedule : schedule with
        {
            Securities = (await work.Db.Query<EligibleSecurity>(
                """
                select security as id, class, issuer, maturity, price, date as priced_on from collateral left join lateral (
                    select price, date from collateral_prices where security = collateral.security and date <= @Today
                    order by date desc limit 1) as latest on true
                where security = any(@ids)
                """,
                new { ids, work.Today })).ToDictionary(security => security.Id),
            Haircuts = await work.Db.Query<HaircutBand>("select * from haircuts"),
            Limits = await work.Db.Query<ConcentrationLimit>("select * from concentration_limits"),
            Refused = await work.Db.Query<RefusedCollateral>(
                "select class, issuer from refused_collateral where division = @division", new { division }),
        };
    }

    public static Task<IReadOnlyList<(Division Division, string Member, string Security)>> Pledges(this Db db) =>
        db.Query<(Division, string, string)>(
            "select division, member, jsonb_object_keys(depositor -> 'assets' -> 'securities') from depositors order by 1, 2, 3");
}
