namespace Backstop.ClearingFund.Rules;

/// <summary>An unfinished Event Period in which a member is liable. Its figures are missing while one of its RFDs is.</summary>
public sealed record PeriodExposure(DateOnly FirstDay, Money? Cap, Money? FirstDayRfd);

/// <summary>What else may call on a deposit: unpaid Loss Allocation Notices, unfinished Event Periods and affiliates' defaults.</summary>
public sealed record LossExposure(Money Unpaid, IReadOnlyList<PeriodExposure> Periods, IReadOnlyList<string> DefaultersBehind)
{
    public static LossExposure None { get; } = new(Money.Zero, [], []);

    /// <summary>A loss from its own default is held, and has yet to claim its deposit.</summary>
    public bool HasHeldLoss { get; init; }

    /// <summary>The highest Loss Allocation Cap that is above its Period's first-day RFD. What is retained stops there.</summary>
    public Money CapToRetain =>
        Periods.Where(period => period.Cap > period.FirstDayRfd).Select(period => period.Cap!.Value).DefaultIfEmpty().Max();
}

/// <summary>One reason why the Corporation may keep what a member asks for.</summary>
public sealed record ReturnHold(string Code, string Reason);

/// <summary>When a request waits for an operator (Rule 4, Sections 3b, 7 and 10).</summary>
public static class ReturnHolds
{
    private const string Cap = "LossAllocationCap";

    public static IEnumerable<ReturnHold> For(DepositExchange exchange, LossExposure exposure, DateTimeOffset submittedAt) =>
    [
        .. exchange.GoesOut.Securities.IsEmpty && exchange.ComesIn.Securities.IsEmpty ? [] : OnSecurities(exchange.Before, submittedAt),
        .. exchange.NetWithdrawal.IsPositive ? OnExcess(exchange.Before.Depositor, exposure, exchange.After.ActualDeposit) : [],
    ];

    /// <summary>Whatever a member owes now, or may yet for another's default.</summary>
    public static IEnumerable<ReturnHold> Obligations(Depositor depositor, LossExposure exposure)
    {
        var member = depositor.Member;
        if (exposure.Unpaid.IsPositive)
        {
            yield return new("OwesLossAllocation", $"{member} owes {exposure.Unpaid.Display()} on Loss Allocation Notices.");
        }

        foreach (var debt in depositor.Debts)
        {
            yield return new("OwesDebt", $"{member} owes {debt.Outstanding.Display()} on {debt.Claim}.");
        }

        if (depositor.Flags.Contains(FlagReason.OwesPayment))
        {
            yield return new(nameof(FlagReason.OwesPayment), $"{member} is flagged as owing a payment.");
        }

        if (exposure.HasHeldLoss)
        {
            yield return new("LossHeld", $"A loss from {member}'s default is held, and has yet to be met from its deposit.");
        }

        foreach (var defaulter in exposure.DefaultersBehind)
        {
            yield return new("AffiliateDefaulted", $"{member}'s deposit stands behind the default of its affiliate {defaulter}.");
        }
    }

    /// <summary>If only its cap holds a request and the operator declines it, the cash above that cap still goes back.</summary>
    public static Money CashAboveCap(DepositExchange exchange, LossExposure exposure, IReadOnlyList<ReturnHold> holds) =>
        holds.All(hold => hold.Code == Cap) && holds.Count > 0 && exchange.ComesIn.IsEmpty
            ? Money.Min(exchange.GoesOut.Cash, (exchange.Before.ActualDeposit - exposure.CapToRetain).AtLeastZero())
            : Money.Zero;

    /// <summary>Section 3b, last paragraph: the Corporation may decline to move securities within an hour of Fedwire's close.</summary>
    private static IEnumerable<ReturnHold> OnSecurities(DepositStanding standing, DateTimeOffset submittedAt)
    {
        var rulebook = standing.Schedule.Rulebook;
        var day = NewYork.DayOf(submittedAt);
        var cutOff = NewYork.At(day, rulebook.Value(Parameters.FundSecuritiesCutOff, day));
        if (!rulebook.CalendarOf(standing.Depositor.Division).IsBusinessDay(day))
        {
            return [new("AfterCutOff", $"It moves securities, and came on {day.Iso()}, which is not a Business Day.")];
        }

        return submittedAt > cutOff ? [new("AfterCutOff", $"It moves securities, and came after {NewYork.Display(cutOff)}.")] : [];
    }

    /// <summary>Section 10; and Section 7 for what may be retained, up to the Loss Allocation Cap.</summary>
    private static IEnumerable<ReturnHold> OnExcess(Depositor depositor, LossExposure exposure, Money left)
    {
        var member = depositor.Member;
        if (depositor.OnWatchList)
        {
            yield return new("WatchList", $"{member} is on the Watch List.");
        }

        if (depositor.Flags.Contains(FlagReason.ActivityChange))
        {
            yield return new(nameof(FlagReason.ActivityChange), $"{member} is flagged for a change in its activity.");
        }

        if (depositor.Leaving is not null)
        {
            yield return new("Leaver", $"{member} has left, and the day for the return of its deposit has not come.");
        }

        foreach (var obligation in Obligations(depositor, exposure))
        {
            yield return obligation;
        }

        if (left < exposure.CapToRetain)
        {
            yield return new(
                Cap,
                $"It would leave {left.Display()}, under {member}'s Loss Allocation Cap of {exposure.CapToRetain.Display()} in an " +
                "unfinished Event Period.");
        }

        foreach (var period in exposure.Periods.Where(period => period.Cap is null))
        {
            yield return new(
                "CapUnknown", $"{member}'s cap in the Event Period from {period.FirstDay.Iso()} is not known: an RFD is missing.");
        }
    }
}
