namespace Backstop.ClearingFund.Service;

/// <summary>Margins the accounts, and makes each member's total its Required Fund Deposit.</summary>
internal sealed class MarginRun(UnitOfWork work, MarginRequest request)
{
    public async Task Finish(IEnumerable<OpenTrade> open, IReadOnlyList<string> current)
    {
        var members = current.Where(member => request.Member is null || member == request.Member).ToHashSet();
        var placed = new PlacedTrades(open, await work.Db.RegisteredAccounts());
        await work.Db.RememberUnregistered(placed.Accounts);
        var sets = AccountSet.Of((await work.Db.KnownAccounts()).Where(account => members.Contains(account.Member!)));
        var stopped = placed.Unplaced.Where(stop => members.Contains(stop.Key)).ToDictionary();
        if (sets.Count + stopped.Count == 0)
        {
            RefuseIfAskedFor();
            return;
        }

        var terms = new MarginTerms(work.Rulebook, request.Date, await work.Db.Model());
        var (market, yields) = (await work.Db.Market(terms), await work.Db.Yields(request.Date));
        var positions = new Positions(market);
        foreach (var trade in placed.Trades)
        {
            positions.Add(trade);
        }

        var calculator = MarginCalculator.For(market, yields);
        var historyOf = await work.Db.Histories(request, yields, terms, work.Rulebook.Ficc);
        var margins = calculator.IsRefused
            ? [.. sets.Select(_ => (Decision<AccountMargin>)calculator.Refusal)]
            : MarginNotices.MarginAll(calculator.Value, sets, [positions], historyOf);
        var figures = sets.Zip(margins, (set, margin) => (Set: set, Margin: stopped.GetValueOrDefault(set.Member!) ?? margin)).ToList();

        var otherDaysPrices = await OtherDaysPrices(placed.Trades);
        foreach (var (set, margin) in figures)
        {
            List<string> warnings = calculator.IsRefused ? [] : [.. calculator.Value.Warnings, .. otherDaysPrices(set)];
            work.Issue(MarginNotices.Of(set, margin, terms, warnings, request.Intraday));
        }

        foreach (var (member, why) in stopped.Where(stop => !sets.Exists(set => set.Member == stop.Key)))
        {
            work.Issue(MarginNotices.NotCalculated(member, member, request.Date, why));
        }

        foreach (var report in request.Intraday ? [] : CommitmentReports.Of(sets, placed.Trades, market))
        {
            work.Issue(report);
        }

        await work.Db.Remember(
            request, [.. figures.Where(figure => !figure.Margin.IsRefused).Select(figure => (figure.Set.Id, figure.Margin.Value))]);

        // Part of a member's figure would understate it, so its last Required Fund Deposit stands until the rest is known.
        var whole = figures.GroupBy(figure => figure.Set.Member!).Where(member => member.All(figure => !figure.Margin.IsRefused))
            .SelectMany(member => member).ToLookup(figure => figure.Set.Member!, figure => (figure.Set.Id, figure.Margin.Value.Required));
        foreach (var from in await DaysRequiredFrom())
        {
            await Require(from, whole);
        }
    }

    private void RefuseIfAskedFor()
    {
        if (request.IsAskedFor)
        {
            work.Refuse(new(nameof(RunMargin), Division.MBSD, request.Member, request.Reference), new(
                "NothingToMargin",
                $"{request.Member ?? "MBSD"} has no account that is margined. Check that it has trades or accounts, and is active."));
        }
    }

    /// <summary>A raise is from today, and if today has already been closed it also applies to what that close set.</summary>
    private async Task<IEnumerable<DateOnly>> DaysRequiredFrom() => request switch
    {
        { Intraday: false } => [MarginRequirement.StartsOn(request.Date, work.Today, work.Rulebook)],
        { RaiseDeposit: true } =>
            new[] { work.Today, MarginRequirement.StartsOn(await work.Db.LastClosedDay(), work.Today, work.Rulebook) }.Distinct(),
        _ => [],
    };

    private async Task Require(DateOnly from, ILookup<string, (string Account, Money Required)> accounts)
    {
        var standing = await work.Db.StandingRequirements(from);
        var raises = request.Intraday ? [] : await work.Db.Raises(from);
        var rows = new List<RequiredFundDeposit>();
        foreach (var member in accounts.Select(own => own.Key).Order(StringComparer.Ordinal))
        {
            var before = standing.GetValueOrDefault(member);
            var required = MarginRequirement.Of([.. accounts[member]], before, raises.GetValueOrDefault(member));
            if (required.Replaces(before, request.Intraday))
            {
                await (request.Intraday ? work.Db.RememberRaise(member, from, required.Margin) : Task.CompletedTask);
                rows.Add(new(Division.MBSD, member, FundAccount.Own, from, required.Amount, required.LegalRisk));
                work.Issue(new MarginRequirementSet
                {
                    Member = member,
                    From = from,
                    Amount = required.Amount,
                    Rule = Citations.Margin,
                    Workings = required.Workings,
                });
            }
        }

        if (rows.Count > 0)
        {
            await RequirementStore.Record(work, rows);
        }
    }

    /// <summary>Warns an account of a price that came before the day of the run, or after it if a past day is run again.</summary>
    private async Task<Func<AccountSet, IEnumerable<string>>> OtherDaysPrices(IReadOnlyList<MarginTrade> trades)
    {
        var priced = await work.Db.PricedOnOtherDays(request.Date);
        var held = trades.Where(trade => priced.TryGetValue(trade.Security, out var day) && (day < request.Date || request.IsAskedFor))
            .SelectMany(trade => new[] { trade.LongSide, trade.ShortSide }.Select(side => (side?.Account, trade.Security)))
            .Distinct().ToLookup(side => side.Account, side => side.Security);
        return set =>
            from security in set.Accounts.SelectMany(account => held[account.Id]).Distinct()
            orderby priced[security], security
            group security by priced[security] < request.Date ? "an earlier" : "a later" into alike
            let first = alike.First()
            select $"The prices of {alike.Count():N0} of its securities are from {alike.Key} day; {first}'s is from {priced[first].Iso()}.";
    }
}
