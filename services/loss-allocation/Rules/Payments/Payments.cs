namespace Backstop.LossAllocation.Rules;

public static class Payments
{
    /// <summary>A payment meets notices in the order they fall due, unless it names one. More than is owed is refused whole.</summary>
    /// <param name="amount">What was paid.</param>
    /// <param name="member">Who paid.</param>
    /// <param name="charges">Its charges in the Division, in the order they were issued.</param>
    /// <param name="notice">The notice that it names, if any.</param>
    public static Decision<IReadOnlyList<(Charge Charge, Money Amount)>> Apply(
        Money amount, string member, IReadOnlyList<Charge> charges, Guid? notice)
    {
        var named = charges.Where(charge => charge.Id == (notice ?? charge.Id)).ToList();
        var owed = named.Sum(charge => charge.Outstanding);
        if (Refusal.UnlessPositive(amount, "payment") is { } refusal)
        {
            return refusal;
        }

        if (notice is not null && named.Count == 0)
        {
            return new Refusal("UnknownNotice", $"{member} has no notice {notice} in this Division. Check the id.");
        }

        return amount > owed
            ? new Refusal("MoreThanOwed", $"{member} owes {owed.Display()}, not {amount.Display()}. Record at most what it owes.")
            : Spread(amount, named);
    }

    /// <returns>Each charge that the amount reaches, as it then stands, and what it was given.</returns>
    public static List<(Charge Charge, Money Amount)> Spread(Money amount, IEnumerable<Charge> charges) =>
    [
        .. InTurn.Take(amount, charges.OrderBy(charge => charge.DueOn), charge => charge.Outstanding)
            .Select(part => (part.Item with { Paid = part.Item.Paid + part.Amount }, part.Amount)),
    ];

    /// <summary>Only for what is overdue may the Corporation take a member's deposit, or proceed against it (Rule 4, Section 7).</summary>
    public static Decision<IReadOnlyList<Charge>> Overdue(string member, IEnumerable<Charge> charges, DateTimeOffset at) =>
        charges.Where(charge => charge.IsOverdue(at)).ToList() is { Count: > 0 } overdue
            ? overdue
            : new Refusal(
                "NothingOverdue", $"{member} has no overdue notice in this Division. Wait until one is.", Citations.LossAllocation);
}
