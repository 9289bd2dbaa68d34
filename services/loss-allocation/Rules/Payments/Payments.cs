namespace Backstop.LossAllocation.Rules;

/// <summary>An amount paid on one notice, and the notice as it then stands.</summary>
public sealed record Payment(Charge Charge, Money Amount)
{
    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("Owed on the notice before", Charge.Outstanding + Amount),
        Working.Of("Less this payment", Amount),
        Working.Of("Still owed", Charge.Outstanding),
    ];
}

/// <summary>Members "shall pay to the Corporation the amount specified" in each notice (Rule 4, Section 7, Tier One, payment).</summary>
public static class Payments
{
    /// <summary>A payment meets notices in the order they fall due, unless it names one. More than is owed is refused whole.</summary>
    public static Decision<IReadOnlyList<Payment>> Apply(Money amount, string member, IEnumerable<Charge> itsCharges, Guid? notice)
    {
        var named = itsCharges.Where(charge => notice is null || charge.Id == notice).ToList();
        var owed = named.Sum(charge => charge.Outstanding);
        return Refusal.UnlessPositive(amount, "payment") is { } refusal ? refusal
            : notice is not null && named.Count == 0
                ? new Refusal("UnknownNotice", $"{member} has no notice {notice} in this Division. Check the id.")
            : amount > owed
                ? new Refusal("MoreThanOwed", $"The notices leave {member} {owed.Display()} to pay, not {amount.Display()}. " +
                    "Record at most that. What a defaulter pays on its own default is a recovery.")
            : Spread(amount, named);
    }

    public static List<Payment> Spread(Money amount, IEnumerable<Charge> charges) =>
    [
        .. InTurn.Take(amount, charges.OrderBy(charge => charge.DueOn), charge => charge.Outstanding)
            .Select(part => new Payment(part.Item with { Paid = part.Item.Paid + part.Amount }, part.Amount)),
    ];
}
