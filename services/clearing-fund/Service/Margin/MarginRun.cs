namespace Backstop.ClearingFund.Service;

/// <summary>Margins the accounts, and makes each member's total its Required Fund Deposit.</summary>
internal sealed class MarginRun(UnitOfWork work, MarginRequest request)
{
    /// <param name="open">The open trades.</param>
    /// <param name="current">The members that are margined.</param>
    public async Task Finish(IEnumerable<OpenTrade> open, IReadOnlyList<string> current)
    {
        var members = current.Where(member => request.Member is null || member == request.Member).ToHashSet();
        var placed = new PlacedTrades(open, await work.Db.RegisteredAccounts());
        await work.Db.RememberUnregistered(placed.Accounts);
        var sets = AccountSet.Of((await work.Db.KnownAccounts()).Where(account => members.Contains(account.Member!)));
        var stopped = placed.Unplaced.Where(each => members.Contains(each.Key)).ToDictionary();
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

        foreach (var (member, why) in stopped.Where(each => !sets.Exists(set => set.Member == each.Key)))
        {
            work.Issue(MarginNotices.NotCalculated(member, member, request.Date, why));
        }

        foreach (var report in request.Intraday ? [] : CommitmentReports.Of(sets, placed.Trades, market))
        {
            work.Issue(report);
        }

        await work.Db.Remember(
            request, [.. figures.Where(each => !each.Margin.IsRefused).Select(each => (each.Set.Id, each.Margin.Value))]);

        // Part of a member's figure would understate it, so its last Required Fund Deposit stands until the rest is known.
        var whole = figures.GroupBy(each => each.Set.Member!).Where(member => member.All(each => !each.Margin.IsRefused));
        foreach (var from in await DaysRequiredFrom())
        {
            await Require(from, whole.Select(member =>
                (member.Key, member.Select(each => Working.Of($"Margin of {each.Set.Id}", each.Margin.Value.Required)).ToList())));
        }
    }

    private void RefuseIfAskedFor()
    {
        if (request.IsAskedFor)
        {
            work.Refuse(
                new(nameof(RunMargin), Division.MBSD, request.Member, request.Reference),
                new(
                    "NothingToMargin",
                    $"{request.Member ?? "MBSD"} has no account that is margined. Check that it has trades or accounts, and is active."));
        }
    }

    /// <summary>
    /// A day's figure is required from the next Business Day, and never from a day that has passed. A raise is from today, and
    /// if today has already been closed it also applies to what that close set.
    /// </summary>
    private async Task<IReadOnlyList<DateOnly>> DaysRequiredFrom()
    {
        DateOnly After(DateOnly? closed) => closed is { } day ? new[] { work.Rulebook.Ficc.After(day, 1), work.Today }.Max() : work.Today;
        return request switch
        {
            { Intraday: false } => [After(request.Date)],
            { RaiseDeposit: true } => [.. new[] { work.Today, After(await work.Db.LastClosedDay()) }.Distinct()],
            _ => [],
        };
    }

    private async Task Require(DateOnly from, IEnumerable<(string Member, List<Working> Parts)> members)
    {
        var standing = await work.Db.StandingRequirements(from);
        var raises = request.Intraday ? [] : await work.Db.Raises(from);
        var rows = new List<RequiredFundDeposit>();
        foreach (var (member, parts) in members.OrderBy(each => each.Member, StringComparer.Ordinal))
        {
            var margin = parts.Sum(part => part.Amount!.Value);
            if (raises.TryGetValue(member, out var raised) && raised > margin)
            {
                parts.Add(Working.Of($"More, to keep the intraday raise to {raised.Display()}", raised - margin));
            }

            var before = standing.GetValueOrDefault(member);
            var legalRisk = before?.LegalRisk ?? Money.Zero;
            parts.AddRange(legalRisk.IsZero ? [] : [Working.Of("Legal Risk add-on, as it stood", legalRisk)]);
            var amount = parts.Sum(part => part.Amount!.Value);
            if (!request.Intraday || before is null || amount > before.Amount)
            {
                await (request.Intraday ? work.Db.RememberRaise(member, from, margin) : Task.CompletedTask);
                rows.Add(new(Division.MBSD, member, FundAccount.Own, from, amount, legalRisk));
                work.Issue(new MarginRequirementSet
                {
                    Member = member,
                    From = from,
                    Amount = amount,
                    Rule = Citations.Margin,
                    Workings = parts,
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
            .Distinct().ToLookup(each => each.Account, each => each.Security);
        return set =>
            from security in set.Accounts.SelectMany(account => held[account.Id]).Distinct()
            orderby priced[security], security
            group security by priced[security] < request.Date ? "an earlier" : "a later" into alike
            let first = alike.First()
            select $"The prices of {alike.Count():N0} of its securities are from {alike.Key} day; {first}'s is from {priced[first].Iso()}.";
    }
}
