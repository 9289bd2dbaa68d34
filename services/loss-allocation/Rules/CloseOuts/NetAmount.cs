namespace Backstop.LossAllocation.Rules;

/// <summary>After a Corporation Default, one amount owed by or to each member (GSD Rule 22B; MBSD Rule 17A).</summary>
public sealed record NetAmount(string Member, Money CloseOut, Money Deposit, Money Allocations)
{
    public Money Amount => CloseOut + Deposit - Allocations;

    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("Your reported close-out, positive if owed to you", CloseOut),
        Working.Of("Plus your Clearing Fund deposit", Deposit),
        Working.Of("Less what you owe on Loss Allocation Notices", Allocations),
        Working.Of("Net amount, positive if owed to you", Amount),
    ];

    /// <summary>Null for a member with nothing to net.</summary>
    public static NetAmount? Of(string member, Money? reported, Money deposit, IEnumerable<Charge> charges)
    {
        var owed = charges.Sum(charge => charge.Outstanding);
        return reported is null && deposit.IsZero && owed.IsZero ? null : new(member, reported ?? Money.Zero, deposit, owed);
    }

    public static Refusal? CheckClosingOut(Division division, bool isDeclared, bool isDetermined) =>
        !isDeclared
            ? Refuse("NoCorporationDefault", $"No Corporation Default has been declared in {division}. Nothing is to be closed out.")
        : isDetermined ? Refuse("AlreadyDetermined", $"{division}'s net amounts have been determined. They stand.")
        : null;

    /// <summary>A missing report is never read as zero, and nothing may be left to allocate.</summary>
    public static Refusal? CheckReady(DateOnly dueOn, DateOnly today, IReadOnlyList<string> unreported, IEnumerable<Loss> losses) =>
        BusinessCalendar.UnlessCovered(dueOn) is { } outOfRange ? outOfRange
        : dueOn < today ? new("DateTooEarly", $"{dueOn.Iso()} has passed. Name {today.Iso()} or later.")
        : unreported.Count > 0
            ? Refuse("CloseOutMissing", $"No close-out has been reported by {string.Join(", ", unreported)}. Record each first.")
        : losses.FirstOrDefault(loss => loss.IsBeingAllocated()) is { } open
            ? Refuse("LossesWaiting", $"The loss {open.Id} is still being allocated. Let its rounds end, or open them early.")
        : null;

    private static Refusal Refuse(string reason, string detail) => new(reason, detail, Citations.CorporationDefault);
}
