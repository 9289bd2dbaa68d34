using Backstop.LossAllocation.Rules;

namespace Backstop.WebConsole;

/// <summary>A Loss Allocation Notice that would be issued.</summary>
public sealed record SupposedCharge(Division Division, string Member, string Event, AllocationBasis Basis, Money Amount)
{
    public int? Round { get; init; }

    public required DateOnly IssuedOn { get; init; }

    public required DateOnly DueOn { get; init; }

    public DateOnly? WithdrawBy { get; init; }

    /// <summary>It is for a real loss that is held, or is waiting for its round.</summary>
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

    /// <summary>What the member whose bills these are has been charged in this Period's rounds. It is not in the bills.</summary>
    public Money? AlreadyCharged { get; init; }

    /// <summary>If that member has withdrawn already.</summary>
    public GivenWithdrawal? Withdrawal { get; init; }
}

/// <param name="Round">The round that it was given in.</param>
/// <param name="EffectiveDate">When the membership ends.</param>
/// <param name="Cap">The most that it pays from that round onward.</param>
/// <param name="Charged">What it has been charged against that.</param>
/// <param name="CanBeVoided">A trade would still void it. Each bill's <c>staying</c> supposes one.</param>
public sealed record GivenWithdrawal(int Round, DateOnly EffectiveDate, Money Cap, Money Charged, bool CanBeVoided);

/// <param name="Periods">One for each Division with a loss.</param>
/// <param name="Charges">Who would pay what, in which round, and when.</param>
public sealed record WhatIfAnswer(IReadOnlyList<SupposedPeriod> Periods, IReadOnlyList<SupposedCharge> Charges)
{
    /// <summary>Whose bills the Periods have.</summary>
    public string? Member { get; init; }

    /// <summary>The supposed losses under the rule before 2018 and under this one.</summary>
    public IReadOnlyList<Comparison> Comparison { get; init; } = [];

    /// <summary>What it counts besides the supposed losses, and what it had to assume.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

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

        var divisions = simulation.Supposition.Divisions;
        var charges = simulation.Held.Concat(simulation.Waterfalls).SelectMany(each => each.Charges).Select(each => Line(each.Charge, null))
            .Concat(simulation.Allocations.SelectMany(each => each.Charges.Select(explained => Line(explained.Charge, each.Round))));
        return new(
            [.. divisions.Select(division => Period(simulation, division))],
            [.. charges.Where(charge => divisions.Any(each => each.Division == charge.Division))])
        {
            Notes = [.. NotesOn(simulation.Supposition)],
        };
    }

    /// <summary>Without any other member's lines, or a Division in which this one has no bill.</summary>
    public WhatIfAnswer OnlyFor(string member) => this with
    {
        Periods = [.. Periods.Where(period => period.Bills.Count > 0)],
        Charges = [.. Charges.Where(charge => charge.Member == member)],
        Comparison = [.. Comparison.Where(line => line.Party == member || line.Party == Parties.Corporation)],
    };

    public static IEnumerable<string> NotesOn(Supposition supposition)
    {
        foreach (var (losses, _, contribution) in supposition.Held)
        {
            var where = string.Join(" and ", losses.Select(loss => loss.Division));
            yield return $"A loss from {losses[0].Event} is held in {where}. It is counted first, as if nothing held it up."
                + (contribution is null ? " Its capital requirement is missing, so here it gets no Corporate Contribution." : "");
        }

        foreach (var other in supposition.OtherPeriods)
        {
            var period = other.SoFar!.Period;
            var name = $"{period.Division}'s Event Period from {period.FirstDay.Iso()}";
            if (other.SoFar.Losses.Any(loss => loss.Waiting.IsPositive))
            {
                yield return $"The rounds that are still to come in {name} are counted too.";
            }

            if (other.FiguresIn(period, supposition.Rulebook).Missing.Count > 0)
            {
                yield return $"Some members' Required Fund Deposits are missing for {name}, so here the others bear its losses.";
            }
        }
    }

    private static SupposedPeriod Period(Simulation simulation, SupposedDivision given)
    {
        var (division, firstDay, lastDay) = simulation.Supposition.PeriodIn(given.Division);
        var steps = WaterfallSummary.Of(
            [.. simulation.Losses.Where(loss => loss.Division == division)],
            [.. simulation.Charges.Where(each => each.Division == division)]);
        return new(
            division,
            firstDay,
            lastDay,
            given.SoFar!.IsOpened,
            [.. steps.Select(step => new WaterfallStep(step.Name, step.Amount, step.Bearer))])
        {
            LastLoss = simulation.Supposition.LastDefaultIn(division).Losses[division],
        };
    }
}
