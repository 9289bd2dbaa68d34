namespace Backstop.Liquidity.Rules;

/// <summary>One member's demands and deposits, and what may be paid into them and taken out.</summary>
public sealed record SupplementalAccount(string Member, IReadOnlyList<Demand> Demands, IReadOnlyList<Holding> Holdings)
{
    public Money Held => Holdings.Sum(holding => holding.Held);

    /// <summary>A payment meets what is due soonest, unless it names a notice.</summary>
    public Decision<List<(Demand Demand, Money Amount)>> Pay(Money amount, Guid? notice, DateOnly day)
    {
        if (Refusal.UnlessPositive(amount, "deposit") is { } invalid)
        {
            return invalid;
        }

        var demands = Demands.Where(demand => notice is null || demand.Id == notice).OrderBy(demand => demand.DueAt).ToList();
        if (notice is not null && demands.Count == 0)
        {
            return new Refusal(
                "UnknownNotice", $"{Member} has no notice {notice} for a Supplemental Deposit. Check the id, or leave it out.");
        }

        var owed = demands.Sum(demand => demand.OutstandingOn(day));
        return amount > owed
            ? new Refusal(
                "MoreThanOwed", $"{Member} owes {owed.Display()} in Supplemental Deposits. Pay at most that, or send DepositPrefund.")
            : InTurn.Take(amount, demands, demand => demand.OutstandingOn(day));
    }

    /// <summary>Section 29(b) and (c): the Corporation may debit any deficiency.</summary>
    public Decision<List<(Demand Demand, Money Amount)>> Debit(DateTimeOffset at)
    {
        var overdue = Demands.Where(demand => demand.DueAt < at)
            .Select(demand => (demand, Amount: demand.OutstandingOn(NewYork.DayOf(at))))
            .Where(owed => owed.Amount.IsPositive).ToList();
        return overdue.Count == 0
            ? new Refusal(
                "NothingOverdue", $"{Member} has no Supplemental Deposit overdue. Wait until one is reported.", Rule4A.Section(29))
            : overdue;
    }

    /// <summary>Section 30(a): nothing can be withdrawn before its date.</summary>
    public Decision<List<(Holding Holding, Money Amount)>> Withdraw(Money amount, DateOnly day)
    {
        if (Refusal.UnlessPositive(amount, "withdrawal") is { } invalid)
        {
            return invalid;
        }

        var free = Holdings.Sum(holding => holding.ReturnableOn(day));
        if (amount <= free)
        {
            return InTurn.Take(amount, Holdings, holding => holding.ReturnableOn(day));
        }

        var later = Holdings.Where(held => held.Held.IsPositive).SelectMany(held => held.ReturnDates()).Where(date => date > day).ToList();
        var advice = later.Count == 0 ? "It holds nothing more." : $"Its next return date is {later.Min().Iso()}.";
        return new Refusal("NotReturnable", $"{Member} can withdraw at most {free.Display()} today. {advice}", Rule4A.Section(30));
    }

    /// <summary>Section 30(c) and (d): a deposit can meet its owner's default, and never a share of another member's.</summary>
    public Decision<List<(Holding Holding, Money Amount)>> Apply(Money amount, bool hasDefaulted) => amount switch
    {
        _ when Refusal.UnlessPositive(amount, "amount") is { } invalid => invalid,
        _ when !hasDefaulted => new Refusal(
            "NotADefaulter",
            $"The Corporation has not ceased to act for {Member} in NSCC, so its deposits cannot be applied. Check the id.",
            Rule4A.Section(30)),
        _ when amount > Held =>
            new Refusal("MoreThanHeld", $"{Member} holds {Held.Display()} in Supplemental Deposits. Apply at most that."),
        _ => InTurn.Take(amount, Holdings.OrderBy(holding => holding.ReturnOn), holding => holding.Held),
    };
}
