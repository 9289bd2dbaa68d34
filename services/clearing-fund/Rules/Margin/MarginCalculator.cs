using System.Buffers;

namespace Backstop.ClearingFund.Rules;

/// <summary>An account's Total Required Fund Deposit. Each component includes the Corporation's adjustment of it.</summary>
public sealed record AccountMargin
{
    public required Money MarkToMarket { get; init; }

    public required Money ValueAtRisk { get; init; }

    public required Money CashObligation { get; init; }

    public required Money EndOfDayCharge { get; init; }

    public required Money GrossPositions { get; init; }

    public required Money MinimumCharge { get; init; }

    public required Money CoverageComponent { get; init; }

    public required Money SpecialCharge { get; init; }

    public required Money Differential { get; init; }

    public required Money Required { get; init; }

    /// <summary>
    /// The model's own VaR, without the index charge or an adjustment. With <see cref="Risk"/>, it is what is back-tested.
    /// </summary>
    public required Money ModelVar { get; init; }

    public required RiskProfile Risk { get; init; }

    public required IReadOnlyList<Working> Workings { get; init; }
}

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
        (Market, this.moves, this.scenarios) = (market, moves, scenarios);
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

    public Decision<AccountMargin> Margin(AccountSet set, IEnumerable<Positions> book, MarginHistory history)
    {
        var room = ArrayPool<double>.Shared.Rent(Market.Securities.Length);
        var portfolio = Portfolio.Of(set.HoldingsIn(book), Market, room);
        Decision<AccountMargin> margin = portfolio.IsRefused ? portfolio.Refusal : Margin(set, portfolio.Value, history);
        ArrayPool<double>.Shared.Return(room);
        return margin;
    }

    private AccountMargin Margin(AccountSet set, Portfolio portfolio, MarginHistory history)
    {
        var workings = new List<Working>();
        Money Show(string step, Money amount)
        {
            workings.Add(Working.Of(step, amount));
            return amount;
        }

        Money Component(MarginComponent component, string name, Money amount)
        {
            foreach (var adjustment in history.Adjustments.Where(each => each.Component == component))
            {
                Show($"{name}, before the Corporation's adjustment", amount);
                amount += Show($"Adjustment: {adjustment.Reason}", adjustment.Amount);
            }

            return Show(name, component is MarginComponent.MarkToMarket or MarginComponent.CashObligation ? amount : amount.AtLeastZero());
        }

        if (set.Accounts.Count > 1)
        {
            workings.Add(Working.Of($"Aggregated Accounts: {string.Join(", ", set.Accounts.Select(each => each.Id))}", set.Accounts.Count));
        }

        portfolio = WithNoHedgeFromExpiredOptions(portfolio, workings);
        var modelVar = ModelVar(portfolio, workings);
        if (portfolio.IndexCharge.IsPositive)
        {
            workings.AddRange(portfolio.IndexWorkings());
            Show("Charge for securities that go by a price index", portfolio.IndexCharge);
        }

        var valueAtRisk = Component(MarginComponent.ValueAtRisk, "VaR Component", modelVar + portfolio.IndexCharge);
        var mark = Component(MarginComponent.MarkToMarket, "Mark-to-market (a profit is positive)", portfolio.MarkToMarket);
        var cash =
            Component(MarginComponent.CashObligation, "Cash obligation debits less credits", set.Accounts.Sum(each => each.CashObligation));
        var endOfDay = Show("End of Day Charge: VaR, less the mark-to-market, plus cash obligations", valueAtRisk - mark + cash);

        var gross = Show("Gross positions", Cents.Of(portfolio.GrossCents));
        var minimum = Component(
            MarginComponent.MinimumCharge,
            $"Minimum Charge: the greater of {Terms.MinimumCharge.Display()} and {Terms.GrossPercent} percent of gross positions",
            Money.Max(Terms.MinimumCharge, Cents.Of(portfolio.GrossCents * Terms.GrossPercent / 100)));

        var backtests = Rules.CoverageComponent.Of(history.Backtests, Terms);
        workings.AddRange(backtests.Workings);
        var coverage = Component(MarginComponent.CoverageComponent, "Coverage Component", backtests.Amount);
        var special = Component(MarginComponent.SpecialCharge, "Special charge", set.Accounts.Sum(each => each.SpecialCharge));

        var rises = Differential.Of([.. history.Charges, new(Terms.AsOf, history.Intraday, endOfDay)], history.HasPaidLate, Terms);
        workings.AddRange(rises.Workings);
        var differential = Component(MarginComponent.Differential, "Margin requirement differential", rises.Amount);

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
            Required = Show(
                "Required: the greater of the Minimum and End of Day Charges, plus the last three components",
                Money.Max(minimum, endOfDay) + coverage + special + differential),
            ModelVar = modelVar,
            Risk = portfolio.Risk,
            Workings = workings,
        };
    }

    /// <summary>An expired option stays until both sides cancel it (II.7.5), as it may have been exercised. It may also not.</summary>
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

    private Money ModelVar(Portfolio portfolio, List<Working> workings)
    {
        var lookBack = scenarios.LookBack;
        var results = ValueAtRisk.Of(portfolio.Risk, scenarios, Terms);
        var greatest = results.Aggregate((most, next) => next.Amount > most.Amount ? next : most);
        var kind = greatest.Scenarios.IsScaled ? "scaled loss" : "loss";
        workings.Add(
            Working.Of(
                $"Scenarios: {Terms.HorizonDays}-day moves of the curve up to {moves.History.Days[lookBack.LastEnd].Iso()}",
                lookBack.Moves));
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
