using Backstop.LossAllocation.Rules;

namespace Backstop.WebConsole;

/// <summary>A Loss Allocation Notice that would be issued.</summary>
public sealed record SupposedCharge(Division Division, string Member, string Event, AllocationBasis Basis, Money Amount)
{
    public int? Round { get; init; }

    public required DateOnly IssuedOn { get; init; }

    public required DateOnly DueOn { get; init; }

    public DateOnly? WithdrawBy { get; init; }

    /// <summary>It is for a real loss that is waiting for its round.</summary>
    public required bool IsForARealLoss { get; init; }
}

public sealed record SupposedPeriod(
    Division Division, DateOnly FirstDay, DateOnly LastDay, bool IsOpen, IReadOnlyList<WaterfallStep> Waterfall)
{
    /// <summary>For the last loss, all else as supposed.</summary>
    public IReadOnlyList<Threshold> Thresholds { get; init; } = [];

    /// <summary>The last loss, which <see cref="Bills"/> varies.</summary>
    public required Money LastLoss { get; init; }

    public IReadOnlyList<Bill> Bills { get; init; } = [];
}

/// <param name="Periods">One for each Division with a loss.</param>
/// <param name="Charges">Who would pay what, in which round, and when.</param>
public sealed record WhatIfAnswer(IReadOnlyList<SupposedPeriod> Periods, IReadOnlyList<SupposedCharge> Charges)
{
    /// <summary>Whose bills the Periods have.</summary>
    public string? Member { get; init; }

    /// <summary>The supposed losses under the rule before 2018 and under this one.</summary>
    public IReadOnlyList<Comparison> Comparison { get; init; } = [];

    public static WhatIfAnswer Of(Simulation simulation)
    {
        var supposed = simulation.Losses.Select(loss => loss.Id).ToHashSet();
        SupposedCharge Line(Charge charge, Round? round) => new(charge.Division, charge.Member, charge.Event, charge.Basis, charge.Amount)
        {
            Round = charge.Round,
            IssuedOn = NewYork.DayOf(charge.IssuedAt),
            DueOn = charge.DueOn,
            WithdrawBy = round?.WithdrawBy,
            IsForARealLoss = !supposed.Contains(charge.Loss),
        };

        return new(
            [.. simulation.Supposition.Divisions.Select(division => Period(simulation, division))],
            [
                .. simulation.Waterfalls.SelectMany(result => result.Charges).Select(each => Line(each.Charge, null)),
                .. simulation.Allocations.SelectMany(allocation => allocation.Charges.Select(each => Line(each.Charge, allocation.Round))),
            ]);
    }

    /// <summary>Without any other member's lines, or a Division in which this one has no bill.</summary>
    public WhatIfAnswer OnlyFor(string member) => this with
    {
        Periods = [.. Periods.Where(period => period.Bills.Count > 0)],
        Charges = [.. Charges.Where(charge => charge.Member == member)],
        Comparison = [.. Comparison.Where(line => line.Party == member || line.Party == Parties.Corporation)],
    };

    private static SupposedPeriod Period(Simulation simulation, SupposedDivision book)
    {
        var (division, firstDay, lastDay) = simulation.Supposition.PeriodIn(book.Division);
        var steps = WaterfallSummary.Of(
            [.. simulation.Losses.Where(loss => loss.Division == division)],
            [.. simulation.Charges.Where(each => each.Division == division)]);
        return new(
            division,
            firstDay,
            lastDay,
            book.SoFar!.IsOpened,
            [.. steps.Select(step => new WaterfallStep(step.Name, step.Amount, step.Bearer))])
        {
            LastLoss = simulation.Supposition.LastDefaultIn(division).Losses[division],
        };
    }
}
