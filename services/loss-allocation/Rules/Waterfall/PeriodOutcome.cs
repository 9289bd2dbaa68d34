namespace Backstop.LossAllocation.Rules;

/// <summary>
/// What an Event Period lost and what bore it, each dollar once. An unpaid notice goes down the waterfall a second time, as a
/// loss of its member's default, so it counts where it ended and not where it was first charged. The unpaid notices are all Periods'.
/// </summary>
public sealed record PeriodOutcome(IReadOnlyList<Loss> Losses, IReadOnlyList<Charge> Charges, IReadOnlyList<UnpaidNotice> Unpaid)
{
    public Money Lost => Losses.Sum(loss => loss.Amount - AlreadyCounted(loss));

    /// <summary>They sum to <see cref="Lost"/>.</summary>
    public IEnumerable<(string Name, Money Amount, string Bearer)> Steps =>
        WaterfallSummary.Of(Losses, [.. Charges.Select(charge => charge with { Amount = charge.Borne })])
            .Concat(Carried.IsZero ? [] : [("Unpaid, and now a loss in another Event Period", Carried, "Nobody")]);

    private Money Carried => Charges.Sum(charge => charge.Defaulted) - Losses.Sum(AlreadyCounted);

    public Money AlreadyCounted(Loss loss) =>
        Unpaid.Where(notice => notice.Loss.Id == loss.Id && notice.Charge.Period == loss.Period).Sum(notice => notice.Charge.Defaulted);
}
