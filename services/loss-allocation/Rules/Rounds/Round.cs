namespace Backstop.LossAllocation.Rules;

/// <summary>"A series of loss allocations relating to an Event Period" (Rule 4, Section 7, Tier One, rounds).</summary>
/// <param name="Period">The Period's first day.</param>
/// <param name="Number">From 1.</param>
/// <param name="OpenedAt">When its first notices were issued.</param>
/// <param name="WithdrawBy">Its withdrawal window ends at this day's close.</param>
public sealed record Round(DateOnly Period, int Number, DateTimeOffset OpenedAt, DateOnly WithdrawBy)
{
    /// <summary>A loss has overflowed it. It is then full for good.</summary>
    public bool IsFull { get; init; }

    /// <summary>The stamp of what opened it. After an outage it is earlier than <see cref="OpenedAt"/>.</summary>
    public DateTimeOffset OpenedAsOf { get; init; }

    /// <summary>Members have "five (5) Business Days from the issuance of such first Loss Allocation Notice" to withdraw.</summary>
    public static Round Open(DateOnly period, int number, DateTimeOffset at, Rulebook rulebook)
    {
        var day = NewYork.DayOf(at);
        return new(period, number, at, rulebook.Ficc.After(day, rulebook.Value(Parameters.WithdrawalDays, day)));
    }

    public bool Includes(Charge charge) => charge.Period == Period && charge.Round == Number;

    /// <summary>17:00:00 on the last day is in time.</summary>
    public bool WindowIsOpen(DateTimeOffset at) => at <= NewYork.Close(WithdrawBy);

    /// <summary>Our reading: 09:00 on the Business Day after the window ends, or at once if a loss overflows after that end.</summary>
    public DateTimeOffset NextOpensAt(DateTimeOffset waitingSince, Rulebook rulebook) =>
        WindowIsOpen(waitingSince) ? NewYork.Opening(rulebook.Ficc.After(WithdrawBy, 1)) : waitingSince;
}
