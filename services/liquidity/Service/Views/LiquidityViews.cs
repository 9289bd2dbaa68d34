using Backstop.Contracts.Views;

namespace Backstop.Liquidity.Service;

internal sealed class LiquidityViews : IServiceViews
{
    private const int MonthsShown = 12;

    public void Map(ViewRoutes routes)
    {
        routes.Get("liquidity", (work, query) => View(work, query.Optional("member")));
        routes.Get("movements", (work, query) => LiquidityMovements.Of(work, query.Text("member")));
        routes.Get("alerts", async (work, _) => (await CclfAlerts.Standing(work)).Concat(await NsccAlerts.Standing(work)));
    }

    public async Task<Diary> Diary(UnitOfWork work)
    {
        var events = await work.Db.CclfEvents();
        Matter[] matters =
        [
            .. await Calls(work, member: null),
            .. from line in await Attestations(work, member: null)
               where line.DueOn is not null
               select new Matter(Matter.StateOf(line.IsOverdue), Division.GSD, line.Member, "CCLF attestation")
               {
                   DueAt = NewYork.Close(line.DueOn!.Value),
                   Remedy = Remedy.Of<AttestCclf>(new { line.Member }),
                   OtherRemedies = [Remedy.Of<AcceptCclfAttestation>(new { line.Member })],
               },
            .. from open in events
               where open.Shortfall.IsPositive
               select new Matter(MatterState.Waiting, Division.GSD, null, $"Deliveries that the CCLF has not financed in {open.Id}")
               {
                   Amount = open.Shortfall,
                   Remedy = Remedies.ToFinance(open),
               },
        ];
        Deadline[] deadlines =
        [
            .. Repos(events).Select(repo => NextDate(repo) with { Member = repo.Member }),
            .. from rise in await work.Db.Documents<CclfAmounts>(
                   "select amounts from cclf_amounts where effective_on > @Today", new { work.Today })
               select new Deadline(NewYork.StartOf(rise.EffectiveOn), Division.GSD, $"The CCLF rises to {rise.Total.Display()}"),
            .. await work.Scheduled(
                (typeof(CclfResetCame), Division.GSD, "The CCLF is reset"),
                (typeof(CclfReviewCame), Division.GSD, "The CCLF's quarterly review"),
                (typeof(RegularDatePassed), Division.NSCC, "Regular Activity deposits are calculated"),
                (typeof(InterimDatePassed), Division.NSCC, "The interim calculation of Regular Activity deposits"),
                (typeof(SpecialDatePassed), Division.NSCC, "Special Activity deposits are calculated")),
        ];
        return new(matters, deadlines);
    }

    private static Deadline NextDate(RepoLine repo) => repo.NextRepurchaseDate is { } day
        ? new(NewYork.Opening(day), Division.GSD, $"Repurchase under the repo {repo.Transaction}")
        : new(NewYork.Close(repo.TerminationDate), Division.GSD, $"Termination Date of the repo {repo.Transaction}");

    private static async Task<List<Matter>> Calls(UnitOfWork work, string? member)
    {
        var gone = await work.Gone(Division.NSCC);
        return
        [
            .. from demand in await work.Db.Demands(member)
               where demand.OutstandingOn(work.Today).IsPositive
               orderby demand.DueAt
               let remedies = Remedies.For(demand, work, gone).ToList()
               let what = $"Supplemental Liquidity Deposit ({Kind(demand.Basis)})"
               select new Matter(Matter.StateOf(work.Now > demand.DueAt), Division.NSCC, demand.Member, what)
               {
                   Amount = demand.OutstandingOn(work.Today),
                   DueAt = demand.DueAt,
                   Notice = demand.Id,
                   Remedy = remedies[0],
                   OtherRemedies = remedies[1..],
               },
        ];
    }

    public static string Kind(SupplementalBasis basis) => $"{basis}".Replace("Call", " call", StringComparison.Ordinal);

    private static async Task<LiquidityView> View(UnitOfWork work, string? member)
    {
        var amounts = await work.AmountsInForce();
        var events = await work.Db.CclfEvents();
        var repos = Repos(events).Where(repo => repo.Member == (member ?? repo.Member)).ToList();
        var inUse = repos.ToLookup(repo => repo.Member, repo => repo.Outstanding);
        var gone = await work.Gone(Division.GSD);

        // A buyer that has left has no amount after the next reset, but its repos are still open.
        var funders = (amounts?.Members.Select(own => own.Member) ?? []).Union(inUse.Select(own => own.Key));
        var lines = new LiquidityView
        {
            CclfEffectiveOn = amounts?.EffectiveOn,
            Cclf =
            [
                .. funders.Where(id => id == (member ?? id)).Select(id => amounts!.For(id))
                    .Select(own => new CclfLine(own.Member, own.Regular, own.Supplemental, inUse[own.Member].Sum())
                    {
                        HasLeft = gone.Contains(own.Member),
                    }),
            ],
            Repos = repos,
            Attestations = await Attestations(work, member),
            Supplemental = [.. Supplemental(await work.Db.Holdings(member), await work.Db.Demands(member), work)],
            Calls = await Calls(work, member),
        };
        return member is not null ? lines : lines with
        {
            Tiers =
            [
                .. from tier in amounts?.TiersToTheCent() ?? []
                   select new TierLine(tier.First, tier.Last, tier.Above, tier.UpTo, tier.Counts, tier.Amount),
            ],
            Unfinanced =
            [
                .. from cclfEvent in events
                   from due in cclfEvent.Unfinanced
                   let remedies = new[] { Remedies.ToFinance(cclfEvent), Remedies.ToSell(cclfEvent, due.Security) }
                   select new UnfinancedLine(cclfEvent.Id, due.Member, due.Security, due.Par, due.Amount, remedies),
            ],
            CclfCoverage = await CclfCoverage(work),
            NsccCoverage = await NsccCoverage(work),
        };
    }

    private static IEnumerable<RepoLine> Repos(IEnumerable<CclfEvent> events) =>
        from cclfEvent in events
        from repo in cclfEvent.Repos
        where repo.Outstanding.IsPositive
        select new RepoLine(repo.Id, cclfEvent.Id, repo.Buyer, repo.Security, repo.Outstanding, repo.Rate)
        {
            PurchaseDate = repo.PurchaseDate,
            TerminationDate = repo.TerminationDate,
            NextRepurchaseDate = repo.Repurchases.Where(part => !part.IsSettled).Min(part => (DateOnly?)part.Date),
            Par = repo.OpenPar(),
            Remedies = [.. Remedies.For(repo)],
        };

    private static Task<IReadOnlyList<AttestationLine>> Attestations(UnitOfWork work, string? member) => work.Db.Documents<AttestationLine>(
        """
        select jsonb_build_object('member', member, 'dueOn', due_on, 'isOverdue', coalesce(reported_overdue, false), 'lastAttestedAt', at)
        from cclf_attestations full join (
            select distinct on (1) notice ->> 'member' as member, notice ->> 'issuedAt' as at from notices
            where type = 'CclfAttested' order by 1, sequence desc) as attested using (member)
        where member = coalesce(@member::text, member) order by due_on, member
        """,
        new { member });

    private static IEnumerable<SupplementalLine> Supplemental(IEnumerable<Holding> holdings, IEnumerable<Demand> demands, UnitOfWork work)
    {
        var today = work.Today;
        var held = holdings.Where(holding => holding.Held.IsPositive).ToLookup(holding => (holding.Member, holding.Basis));
        var owed = demands.Where(demand => demand.OutstandingOn(today).IsPositive).ToLookup(demand => (demand.Member, demand.Basis));
        return held.Select(kind => kind.Key).Union(owed.Select(kind => kind.Key))
            .OrderBy(key => key.Member, StringComparer.Ordinal).ThenBy(key => key.Basis)
            .Select(key => new SupplementalLine(
                key.Member,
                key.Basis,
                held[key].Sum(holding => holding.Held),
                owed[key].Sum(demand => demand.OutstandingOn(today)),
                held[key].SelectMany(holding => holding.ReturnDates()).Min(day => (DateOnly?)day))
            {
                Overdue = owed[key].Where(demand => work.Now > demand.DueAt).Sum(demand => demand.OutstandingOn(today)),
            });
    }

    private static async Task<List<CoverageDay>> CclfCoverage(UnitOfWork work)
    {
        var needs = await work.Db.Query<LiquidityNeedRow>(
            "select * from liquidity_needs where date > @since and date <= @Today order by date",
            new { since = work.Today.AddMonths(-MonthsShown), work.Today });
        var totals = await work.Db.Query<(DateOnly From, Money? Total)>(
            "select effective_on, total from cclf_amounts order by effective_on, position");
        var members = await work.GsdMembers(work.Today);
        return
        [
            .. needs.GroupBy(row => row.Date).Select(day => new CoverageDay(
                day.Key,
                DailyCoverage.Of(day.ToList().Observations(), members, work.Rulebook).Amount,
                totals.LastOrDefault(total => total.From <= day.Key).Total)),
        ];
    }

    private static async Task<List<CoverageDay>> NsccCoverage(UnitOfWork work)
    {
        var qualifying = await work.Db.Query<(DateOnly From, Money? Amount)>(
            """select "from", amount from qualifying_resources order by 1""");
        var editions = await work.Db.Query<(DateOnly From, bool IsDaily)>(
            """select "from", edition = 'Daily' from supplemental_editions order by 1""");
        Money? UnderTheDailyRule(DateOnly day) =>
            editions.LastOrDefault(row => row.From <= day).IsDaily ? qualifying.LastOrDefault(row => row.From <= day).Amount : null;

        var days = await work.Calculate<List<CoverageDay>>(
            work.Today,
            history => NsccCover.Of(history, work.Today, MonthsShown, UnderTheDailyRule)
                .Select(day => new CoverageDay(day.Date, day.Need, day.Resources)).ToList());
        return days.IsRefused ? [] : days.Value;
    }
}
