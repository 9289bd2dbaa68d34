namespace Backstop.ClearingFund.Service;

/// <summary>What a run reads: accounts, market data and settings.</summary>
internal static class MarginStore
{
    public static async Task<IReadOnlyList<MarginAccount>> RegisteredAccounts(this Db db) =>
        [.. (await db.Query<AccountRow>("select * from margin_accounts order by account")).Select(MarginInputs.AccountOf)];

    /// <summary>The registered accounts, and those that members were given until they registered one of that kind.</summary>
    public static async Task<IReadOnlyList<MarginAccount>> KnownAccounts(this Db db)
    {
        var given = await db.Query<(string Member, MarginAccountKind Kind)>(
            "select member, kind from unregistered_margin_accounts except select member, kind from margin_accounts");
        var registered = await db.RegisteredAccounts();
        var taken = registered.Select(account => account.Id).Concat(registered.Select(account => account.Aggregate)).ToHashSet();
        return
        [
            .. registered,
            .. given.Select(own => AccountDirectory.Unregistered(own.Member, own.Kind)).Where(own => taken.Add(own.Id)),
        ];
    }

    public static Task RememberUnregistered(this Db db, IEnumerable<MarginAccount> accounts) => db.Execute(
        """
        insert into unregistered_margin_accounts
        select * from jsonb_populate_recordset(null::unregistered_margin_accounts, @rows::jsonb)
        except select member, kind from margin_accounts on conflict do nothing
        """,
        new { rows = Db.Rows(accounts.Select(account => new { account.Member, account.Kind })) });

    public static async Task<VarModel> Model(this Db db) => Enum.Parse<VarModel>(await db.One<string>("select model from margin_settings"));

    public static Task<DateOnly?> LastClosedDay(this Db db) => db.One<DateOnly?>("select last_closed_day from margin_settings");

    public static async Task<Market> Market(this Db db, MarginTerms terms) => MarginInputs.MarketOf(
        await db.Documents<SecurityRow>("select data from margin_securities order by security"),
        await db.Query<PriceIndexRow>("select * from price_indexes"),
        terms);

    public static async Task<YieldHistory> Yields(this Db db, DateOnly upTo) =>
        MarginInputs.HistoryOf(await db.Documents<YieldRow>("select to_jsonb(yields) from yields where date <= @upTo", new { upTo }));

    public static async Task<Dictionary<string, DateOnly>> PricedOnOtherDays(this Db db, DateOnly day) =>
        (await db.Query<(string, DateOnly)>("select security, imported_on from margin_securities where imported_on <> @day", new { day }))
            .ToDictionary();

    public static async Task<Dictionary<string, Money>> Raises(this Db db, DateOnly day) =>
        (await db.Query<(string, Money)>("select member, amount from margin_raises where date = @day", new { day })).ToDictionary();

    public static Task RememberRaise(this Db db, string member, DateOnly day, Money amount) => db.Execute(
        "insert into margin_raises values (@member, @day, @amount) on conflict (member, date) do update set amount = excluded.amount",
        new { member, day, amount });

    public static async Task<Dictionary<string, RequiredFundDeposit>> StandingRequirements(this Db db, DateOnly day) =>
        (await db.Query<RequiredFundDeposit>(
            """
            select distinct on (member) division, member, account, date, amount, legal_risk from required_deposits
            where division = 'MBSD' and account = 'Own' and date <= @day order by member, date desc
            """,
            new { day })).ToDictionary(row => row.Member);
}
