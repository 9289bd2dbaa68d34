using System.Collections.Immutable;

namespace Backstop.ClearingFund.Rules;

/// <summary>The last Business Days within 30 and 90 calendar days of the day on which a leaver had met its obligations.</summary>
public sealed record ReturnDates(DateOnly CountedFrom, DateOnly CashAndSecuritiesOn, DateOnly LettersOn);

/// <summary>The return of a former member's deposit (Rule 4, Section 8).</summary>
/// <param name="LeftOn">The day it left; for a defaulter, the day its deposit was released.</param>
public sealed record Leaving(DateOnly LeftOn)
{
    /// <summary>The day it left, or the last day on which it was seen to have an obligation.</summary>
    public DateOnly ClearFrom { get; init; } = LeftOn;

    /// <summary>The last settlement date of its open trades, when membership was last asked.</summary>
    public DateOnly? LastSettlement { get; init; }

    public ImmutableList<string> WaitsFor { get; init; } = [];

    /// <summary>Null until its trades have settled and its obligations are met.</summary>
    public ReturnDates? Dates { get; init; }

    /// <summary>
    /// Obligations are looked at each morning, and the days count from the last morning that found one, so a return is never
    /// later than the rule allows. An obligation that arises afterwards starts the count again.
    /// </summary>
    public Leaving Review(Depositor depositor, LossExposure exposure, DateOnly today, Rulebook rulebook)
    {
        var waitsFor = ReturnHolds.Obligations(depositor, exposure).Select(hold => hold.Reason)
            .Concat(exposure.Periods.Select(period => $"The Event Period from {period.FirstDay.Iso()} is unfinished."))
            .Concat(LastSettlement is not { } last ? []
                : [last < today ? $"A trade that was to settle by {last.Iso()} is still open." : $"Its trades settle by {last.Iso()}."])
            .ToImmutableList();
        if (!waitsFor.IsEmpty)
        {
            return this with { ClearFrom = today, WaitsFor = waitsFor, Dates = null };
        }

        var calendar = rulebook.CalendarOf(depositor.Division);
        DateOnly Within(Parameter<int> days) => calendar.DaysBefore(ClearFrom.AddDays(rulebook.Value(days, ClearFrom) + 1), 1)[0];
        return this with
        {
            WaitsFor = [],
            Dates = Dates ?? new(ClearFrom, Within(Parameters.FundCashReturnDays), Within(Parameters.FundLetterReturnDays)),
        };
    }

    /// <summary>What goes back today. Enough stays for its repayment deposits (second paragraph): cash first, and a letter whole.</summary>
    public Assets DueBack(Depositor depositor, CollateralSchedule schedule)
    {
        if (Dates is null)
        {
            return Assets.None;
        }

        var held = depositor.Assets;
        var retained = depositor.RepaymentDeposits.Values.Sum();
        var kept = DepositApplication.Take(retained, held with { Withheld = Money.Zero }, depositor.Member, schedule).Taken;
        var cashAndSecurities = schedule.Day >= Dates.CashAndSecuritiesOn ? held.Minus(kept) : Assets.None;
        var letters = held.Letters.RemoveAll(letter => kept.Letters.Any(keptLetter => keptLetter.Id == letter.Id));
        return cashAndSecurities with { Letters = schedule.Day >= Dates.LettersOn ? letters : [] };
    }
}
