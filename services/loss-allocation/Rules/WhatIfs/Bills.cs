namespace Backstop.LossAllocation.Rules;

/// <summary>One member's bill at one size of the last default's loss, if it stays and if it withdraws in the first round.</summary>
/// <remarks>One that has withdrawn stays by voiding that. What it would pay to re-apply is null while the rounds go on.</remarks>
public sealed record Bill(Money Loss, Money Staying, Money Withdrawing, Money? ToReapply);

public static class Bills
{
    private const int Points = 12;

    /// <summary>Staying against withdrawing, at the supposed loss, at each threshold, and at even steps up to the last of them.</summary>
    /// <remarks>The Federal Funds Rate is supposed to hold until it re-applies, a year after the first day.</remarks>
    public static Decision<IReadOnlyList<Bill>> AsTheLossGrows(
        Simulation simulation, string member, Division division, decimal federalFundsPercent)
    {
        var supposed = simulation.Supposition;
        if (simulation.TierOneIn(division).Members.All(figures => figures.Member != member))
        {
            return new Refusal("UnknownMember", $"{member} is not a Tier One member of {division}. Check the id.");
        }

        var firstDay = supposed.PeriodIn(division).FirstDay;
        var earliest = supposed.OtherPeriods.Select(other => other.SoFar!.Period.FirstDay).Append(firstDay).Min();
        var rates = Enumerable.Range(0, firstDay.DayNumber - earliest.DayNumber + 367)
            .ToDictionary(earliest.AddDays, _ => federalFundsPercent);
        if (Reapplication.CheckRates([(firstDay, federalFundsPercent)]) is { } refusal)
        {
            return refusal;
        }

        var leaving = supposed with { Withdrawing = [.. supposed.Withdrawing.Union([member])] };
        var staying = supposed with
        {
            Withdrawing = [.. supposed.Withdrawing.Except([member])],
            Voiding = supposed.WithdrawalOf(member, division) is { } given && supposed.CanVoid(given) ? member : null,
        };
        List<Money> marks =
        [
            supposed.LastDefaultIn(division).Losses[division],
            .. Thresholds.Of(simulation.Again(staying), division).Select(threshold => threshold.Loss),
        ];
        var losses = Enumerable.Range(0, Points + 1).Select(step => marks.Max().Times(step, Points)).Union(marks).Order();
        return losses.Select(loss =>
        {
            var left = simulation.Again(leaving.WithLastLoss(division, loss));
            var stayed = simulation.Again(staying.WithLastLoss(division, loss));
            return new Bill(loss, stayed.BillOf(member, division), left.BillOf(member, division), ToReapply(left, member, division, rates));
        }).ToList();
    }

    private static Money? ToReapply(Simulation left, string member, Division division, Dictionary<DateOnly, decimal> rates)
    {
        var period = left.TierOneIn(division);
        if (period.Withdrawals.FirstOrDefault(own => own.Member == member && own.AppliesTo(period.FirstDay)) is not { } withdrawal)
        {
            return Money.Zero;
        }

        var yearOn = period.FirstDay.AddYears(1);
        var quote = Reapplication.Quote(withdrawal, left.RecordOf(division), rates, yearOn, left.Supposition.Rulebook);
        return quote.IsRefused ? null : quote.Value.Amount;
    }
}
