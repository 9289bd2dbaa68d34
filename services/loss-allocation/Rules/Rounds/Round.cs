namespace Backstop.LossAllocation.Rules;

/// <summary>"A series of loss allocations relating to an Event Period" (Rule 4, Section 7, Tier One, rounds), numbered from 1.</summary>
public sealed record Round(DateOnly Period, int Number, DateTimeOffset OpenedAt, DateOnly WithdrawBy)
{
    /// <summary>A loss has overflowed it. It is then full for good.</summary>
    public bool IsFull { get; init; }

    /// <summary>The stamp of what opened it. After an outage it is before <see cref="OpenedAt"/>, when its first notices went.</summary>
    public DateTimeOffset OpenedAsOf { get; init; }

    /// <summary>Members have "five (5) Business Days from the issuance of such first Loss Allocation Notice" to withdraw.</summary>
    public static Round Open(DateOnly period, int number, DateTimeOffset at, Rulebook rulebook)
    {
        var day = NewYork.DayOf(at);
        return new(period, number, at, rulebook.Ficc.After(day, rulebook.Value(Parameters.WithdrawalDays, day)));
    }

    public bool Includes(Charge charge) => charge.Period == Period && charge.Round == Number;

    /// <summary>The window ends at the close of its last day. 17:00:00 is in time.</summary>
    public bool WindowIsOpen(DateTimeOffset at) => at <= NewYork.Close(WithdrawBy);

    /// <summary>Our reading: 09:00 on the Business Day after the window ends, or at once if a loss overflows after that end.</summary>
    public DateTimeOffset NextOpensAt(DateTimeOffset waitingSince, Rulebook rulebook) =>
        WindowIsOpen(waitingSince) ? NewYork.Opening(rulebook.Ficc.After(WithdrawBy, 1)) : waitingSince;
}
