namespace Backstop.LossAllocation.Rules;

/// <summary>
/// If a member of either tier "fails to make payment", the Corporation may "proceed against" it "as a Defaulting Member"
/// (Rule 4, Section 7, under both Tier One and Tier Two). Each step waits for an operator's command.
/// </summary>
public static class FailureToPay
{
    public static Refusal NothingOverdue(string member) =>
        new("NothingOverdue", $"{member} has no overdue notice in this Division. Wait until one is.", Citations.FailureToPay);

    /// <summary>Only for what is overdue may it proceed.</summary>
    public static Decision<IReadOnlyList<Charge>> Overdue(string member, IEnumerable<Charge> charges, DateTimeOffset at) =>
        charges.Where(charge => charge.IsOverdue(at)).ToList() is { Count: > 0 } overdue ? overdue : NothingOverdue(member);

    /// <summary>It may apply the member's deposit, under Section 6.</summary>
    public static Decision<IReadOnlyList<Payment>> FromDeposit(
        Money applied, Division division, string member, IEnumerable<Charge> charges, DateTimeOffset at) => applied.IsZero
        ? new Refusal(
            "NoDeposit", $"{member} has no {division} deposit to apply. The Corporation may cease to act for it.", Citations.FailureToPay)
        : Payments.Spread(applied, charges.Where(charge => charge.IsOverdue(at)));

    /// <summary>It may cease to act for the member, and name that event.</summary>
    public static Decision<string> DefaulterIn(LossEvent lossEvent) => lossEvent.Defaulter is { } member
        ? member
        : new Refusal("NotADefault", $"{lossEvent.Id} has no defaulter. Cease to act for the member, and name that event.");

    /// <summary>What is unpaid then leaves the notice, and is a loss of that default.</summary>
    public static Charge ChargeToDefault(Charge overdue) => overdue with { Defaulted = overdue.Defaulted + overdue.Outstanding };
}
