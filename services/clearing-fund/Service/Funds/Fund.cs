namespace Backstop.ClearingFund.Service;

/// <summary>One Division's fund today, as one handler needs it: all of its members, or just one.</summary>
internal sealed class Fund
{
    private readonly Dictionary<string, Depositor> depositors;
    private readonly DateOnly day;

    private Fund(UnitOfWork work, Division division, DateOnly day, IEnumerable<Depositor> stored, IEnumerable<MemberRow> rows)
    {
        Work = work;
        Division = division;
        this.day = day;
        depositors = stored.ToDictionary(depositor => depositor.Member);
        Rows = rows.ToLookup(row => row.Member);
    }

    public UnitOfWork Work { get; }

    public Division Division { get; }

    public CollateralSchedule Schedule { get; private set; } = null!;

    /// <summary>After a Corporation Default every deposit goes into a net amount, so nothing is called or returned.</summary>
    public bool IsClosedOut { get; private set; }

    public IReadOnlyList<string> Members => [.. Rows.Select(rows => rows.Key).Order(StringComparer.Ordinal)];

    public IEnumerable<Depositor> Depositors => Members.Select(member => this[member]);

    private ILookup<string, MemberRow> Rows { get; }

    private ILookup<string, RequiredFundDeposit> Rfds { get; set; } = null!;

    private Dictionary<string, Money> AddOns { get; set; } = [];

    public Depositor this[string member] => depositors.GetValueOrDefault(member) ?? new(Division, member);

    /// <summary>Name the member if only one is needed, and any securities that are needed and may not be pledged yet.</summary>
    public static Task<Fund> Open(UnitOfWork work, Division division, string? member = null, params IEnumerable<string> securities) =>
        Read(work, division, work.Today, member, securities);

    /// <summary>Today's deposits, at today's prices, against a later day's requirements.</summary>
    public static Task<Fund> Ahead(UnitOfWork work, Division division, DateOnly day, string? member) =>
        Read(work, division, day, member, []);

    /// <summary>The fund for the member that a command names. Null if the handler must return.</summary>
    public static async Task<Fund?> For(UnitOfWork work, Division division, string member, params IEnumerable<string> securities) =>
        await work.StopsAtUnknownMember(division, member) ? null : await Open(work, division, member, securities);

    /// <summary>Like <see cref="For"/>, once all that membership has decided has arrived.</summary>
    public static async Task<Fund?> Current(UnitOfWork work, Division division, string member, params IEnumerable<string> securities) =>
        work.DeferUntilCaughtUp(ServiceName.Membership) ? null : await For(work, division, member, securities);

    /// <param name="consequence">What cannot be done, as a sentence.</param>
    public Refusal? UnlessOpen(string consequence) => IsClosedOut
        ? new(
            "CorporationDefault",
            $"After {Division}'s Corporation Default every deposit goes into a net amount. {consequence}",
            Citations.CorporationDefault)
        : null;

    public MemberRow Row(string member) => Rows[member].StandingOn(Division, Work.Today).Single();

    public DateOnly Joins(string member) => this[member].ReadmittedFrom ?? Rows[member].Min(row => row.Joined);

    /// <summary>The Permitted Margin Affiliates whose deposits stand behind a member's default.</summary>
    public IEnumerable<string> AffiliatesOf(string member) =>
        Division == Division.GSD ? (Row(member).Affiliates ?? []).Distinct().Where(id => id != member && Rows.Contains(id)) : [];

    public DepositStanding Standing(string member) => new(
        this[member],
        DepositRequirement.Of(this[member], Row(member).Kind, Rfds[member], AddOns.GetValueOrDefault(member), day, Work.Rulebook),
        Schedule);

    /// <summary>Whatever changes a member's calls comes through here, so that the ledger always has them.</summary>
    public async Task Save(Depositor depositor, bool hasDeposited = false)
    {
        foreach (var entry in CallAccounts.Entries(this[depositor.Member], depositor, hasDeposited))
        {
            await Work.Post(entry);
        }

        depositors[depositor.Member] = depositor;
        await Work.Db.Execute(
            """
            insert into depositors values (@Division, @Member, @document::jsonb)
            on conflict (division, member) do update set depositor = excluded.depositor
            """,
            new { Division, depositor.Member, document = Db.Json(depositor) });
    }

    /// <summary>Stores a change with its ledger entry. The next morning's review will see it.</summary>
    public async Task Post((Depositor After, LedgerEntry Entry) change)
    {
        await Save(change.After);
        await Work.Post(change.Entry);
        await Mornings.SetNext(Work, Division);
    }

    private static async Task<Fund> Read(UnitOfWork work, Division division, DateOnly day, string? member, IEnumerable<string> securities)
    {
        const string Wanted = "where division = @division and member = coalesce(@member::text, member)";
        var db = work.Db;
        var fund = new Fund(
            work,
            division,
            day,
            await db.Documents<Depositor>($"select depositor from depositors {Wanted}", new { division, member }),
            (await db.Documents<MemberRow[]>($"select rows from known_members {Wanted}", new { division, member }))
                .SelectMany(rows => rows));

        // One that has yet to join must deposit for its first day.
        var days = fund.Members.Select(id => new { Member = id, Day = fund.Joins(id) > day ? fund.Joins(id) : day });
        fund.Rfds = (await db.Query<RequiredFundDeposit>(
            """
            select standing.* from jsonb_to_recordset(@days::jsonb) as wanted (member text, day date), unnest(@accounts) as kind (account),
                lateral (select * from required_deposits
                         where division = @division and member = wanted.member and account = kind.account and date <= wanted.day
                         order by date desc limit 1) as standing
            """,
            new { division, days = Db.Rows(days), accounts = Enum.GetNames<FundAccount>() })).ToLookup(row => row.Member);
        fund.AddOns = (await db.Query<(string, Money)>(
            $"select distinct on (member) member, amount from watch_list_add_ons {Wanted} and date <= @day order by member, date desc",
            new { division, member, day })).ToDictionary();
        fund.IsClosedOut = await db.One<bool>("select exists (select from funds_closed_out where division = @division)", new { division });
        var pledged = fund.depositors.Values.SelectMany(depositor => depositor.Assets.Securities.Keys);
        fund.Schedule = await CollateralStore.Schedule(work, division, pledged.Union(securities)) with
        {
            Names = fund.Members.ToDictionary(id => id, id => fund.Row(id).Name),
        };
        return fund;
    }
}
