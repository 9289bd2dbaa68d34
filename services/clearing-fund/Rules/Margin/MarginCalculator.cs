using System.Buffers;

namespace Backstop.ClearingFund.Rules;

/// <summary>
/// MBSD Article IV, Rule 1, Section 3: the greater of the Minimum Charge and the End of Day Charge, plus the Coverage Component,
/// the special charge and the margin requirement differential. Any number of threads can use one calculator.
/// </summary>
public sealed class MarginCalculator
{
    private const int WorstShown = 3;
    private const int DriversShown = 5;

    private readonly CurveMoves moves;
    private readonly Scenarios scenarios;

    private MarginCalculator(Market market, CurveMoves moves, Scenarios scenarios)
    {
        Market = market;
        this.moves = moves;
        this.scenarios = scenarios;
        var lookBack = scenarios.LookBack;
        Warnings = [.. moves.MissingTenors(lookBack), .. moves.History.Days.WarningsOf(lookBack, "yields", Terms), .. market.Warnings];
    }

    public Market Market { get; }

    public IReadOnlyList<string> Warnings { get; }

    private MarginTerms Terms => Market.Terms;

    public static Decision<MarginCalculator> For(Market market, YieldHistory yields)
    {
        var moves = new CurveMoves(yields, market.Tenors, market.Terms);
        var scenarios = moves.ScenariosOn(market.Terms.AsOf);
        return scenarios.IsRefused ? scenarios.Refusal : new MarginCalculator(market, moves, scenarios.Value);
    }

    public Decision<AccountMargin> Margin(AccountSet set, IEnumerable<Positions> positions, MarginHistory history)
    {
        var room = ArrayPool<double>.Shared.Rent(Market.Securities.Length);
        var portfolio = Portfolio.Of(set.HoldingsIn(positions), Market, room);
        Decision<AccountMargin> margin = portfolio.IsRefused ? portfolio.Refusal : Margin(set, portfolio.Value, history);
        ArrayPool<double>.Shared.Return(room);
        return margin;
    }

    private AccountMargin Margin(AccountSet set, Portfolio portfolio, MarginHistory history)
    {
        var sheet = new Worksheet(history.Adjustments);
        if (set.Accounts.Count > 1)
        {
            sheet.Add(Working.Of($"Aggregated Accounts: {string.Join(", ", set.Accounts.Select(part => part.Id))}", set.Accounts.Count));
        }

        // (ii) The End of Day Charge.
        portfolio = WithNoHedgeFromExpiredOptions(portfolio, sheet);
        var modelVar = ModelVar(portfolio, sheet);
        var valueAtRisk = sheet.Component(MarginComponent.ValueAtRisk, "VaR Component", modelVar + IndexCharge(portfolio, sheet));
        var mark = sheet.Component(MarginComponent.MarkToMarket, "Mark-to-market (a profit is positive)", portfolio.MarkToMarket);
        var cash = sheet.Component(
            MarginComponent.CashObligation, "Cash obligation debits less credits", set.Accounts.Sum(account => account.CashObligation));
        var endOfDay = sheet.Show("End of Day Charge: VaR, less the mark-to-market, plus cash obligations", valueAtRisk - mark + cash);

        // (i) The Minimum Charge.
        var gross = sheet.Show("Gross positions", Cents.Of(portfolio.GrossCents));
        var minimum = sheet.Component(
            MarginComponent.MinimumCharge,
            $"Minimum Charge: the greater of {Terms.MinimumCharge.Display()} and {Terms.GrossPercent} percent of gross positions",
            Money.Max(Terms.MinimumCharge, Cents.Of(portfolio.GrossCents * Terms.GrossPercent / 100)));

        // (a) The Coverage Component, (b) the special charge and (c) the margin requirement differential.
        var backtests = CoverageComponent.Of(history.Backtests, Terms);
        var rises = Differential.Of([.. history.Charges, new(Terms.AsOf, history.Intraday, endOfDay)], history.HasPaidLate, Terms);
        var coverage = sheet.Component(MarginComponent.CoverageComponent, "Coverage Component", backtests);
        var special = sheet.Component(MarginComponent.SpecialCharge, "Special charge", set.Accounts.Sum(account => account.SpecialCharge));
        var differential = sheet.Component(MarginComponent.Differential, "Margin requirement differential", rises);

        return new()
        {
            MarkToMarket = mark,
            ValueAtRisk = valueAtRisk,
            CashObligation = cash,
            EndOfDayCharge = endOfDay,
            GrossPositions = gross,
            MinimumCharge = minimum,
            CoverageComponent = coverage,
            SpecialCharge = special,
            Differential = differential,
            Required = sheet.Show(
                "Required: the greater of the Minimum and End of Day Charges, plus the last three components",
                Money.Max(minimum, endOfDay) + coverage + special + differential),
            ModelVar = modelVar,
            Risk = portfolio.Risk,
            Workings = sheet,
        };
    }

    /// <summary>The footnote: securities that are less amenable to statistical analysis go by a price index instead.</summary>
    private static Money IndexCharge(Portfolio portfolio, List<Working> workings)
    {
        if (portfolio.IndexCharge.IsPositive)
        {
            workings.AddRange(portfolio.IndexWorkings());
            workings.Add(Working.Of("Charge for securities that go by a price index", portfolio.IndexCharge));
        }

        return portfolio.IndexCharge;
    }

    /// <summary>Article II, Rule 7, Section 5: an expired option stays until both sides cancel it, exercised or not.</summary>
    private Portfolio WithNoHedgeFromExpiredOptions(Portfolio portfolio, List<Working> workings)
    {
        Money VarOf(Portfolio held) => ValueAtRisk.Of(held.Risk, scenarios, Terms).Max(result => result.Amount);
        if (portfolio.WithoutExpiredOptions() is not { } live || VarOf(live) <= VarOf(portfolio))
        {
            return portfolio;
        }

        workings.Add(Working.Of("VaR with its expired options, which are left out because they would lower it", VarOf(portfolio)));
        return live;
    }

    /// <summary>Article I, Rule 1, VaR Component. Under the scaled model it is the greater of two.</summary>
    private Money ModelVar(Portfolio portfolio, List<Working> workings)
    {
        var lookBack = scenarios.LookBack;
        var results = ValueAtRisk.Of(portfolio.Risk, scenarios, Terms);
        var greatest = results.Aggregate((most, next) => next.Amount > most.Amount ? next : most);
        var kind = greatest.Scenarios.IsScaled ? "scaled loss" : "loss";
        workings.Add(Working.Of(
            $"Scenarios: {Terms.HorizonDays}-day moves of the curve up to {moves.History.Days[lookBack.LastEnd].Iso()}", lookBack.Moves));
        for (var rank = 0; rank < Math.Min(WorstShown, greatest.Worst.Count - 1); rank++)
        {
            var worst = greatest.Worst[rank];
            if (Cents.OfDollars(worst.Value) is { IsPositive: true } loss)
            {
                workings.Add(Working.Of($"Worst {kind} {rank + 1}: {moves.DatesOf(lookBack, worst.Place)}", loss));
            }
        }

        foreach (var result in results.Where(result => result != greatest).Append(greatest))
        {
            var name = result.Scenarios.IsScaled ? "Scaled VaR" : "Historical VaR";
            var dates = result.Amount.IsZero ? "which is no loss" : moves.DatesOf(lookBack, result.Worst[^1].Place);
            workings.Add(Working.Of($"{name} at {Terms.Confidence} percent: worst {result.Worst.Count}, {dates}", result.Amount));
        }

        foreach (var (security, loss) in portfolio.Drivers(greatest.Scenarios, greatest.Worst[^1].Place, DriversShown))
        {
            workings.Add(Working.Of($"Driver: the loss on {security} in that scenario", loss));
        }

        return greatest.Amount;
    }
}
