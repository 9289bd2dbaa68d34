namespace Backstop.ClearingFund.Rules;

/// <summary>A set that is no longer margined under its id. It is renamed if its one successor is new and has no other positions.</summary>
public sealed record EndedSet(string Id, IReadOnlyList<string> Successors, bool IsRenamed)
{
    public Working Working => Working.Of(
        IsRenamed
            ? $"{Id} goes on, with its history and adjustments, as"
            : $"{Id}'s history for the Coverage Component and the differential ends; its positions go to",
        string.Join(", ", Successors));
}

/// <summary>What an import of accounts does to the sets that are margined.</summary>
public sealed record AccountChange(IReadOnlyList<EndedSet> Ended)
{
    /// <summary>The known accounts are the registered ones, and those that members were given for want of one.</summary>
    public static Decision<AccountChange> Of(
        IReadOnlyList<MarginAccount> known,
        IReadOnlyList<MarginAccount> registered,
        IReadOnlyList<MarginAccount> rows,
        IReadOnlyCollection<string> adjusted)
    {
        var owners = known.ToDictionary(account => account.Id, account => account.Member);
        if (rows.FirstOrDefault(row => owners.GetValueOrDefault(row.Id, row.Member) != row.Member) is { } taken)
        {
            return new Refusal("AccountTaken", $"{taken.Id} is {owners[taken.Id]}'s account. Give {taken.Member}'s another id.");
        }

        var ownRows = rows.ToLookup(row => (row.Member, row.Kind));
        var replaced = known.Except(registered).Where(given => ownRows.Contains((given.Member, given.Kind))).ToHashSet();
        List<MarginAccount> accounts = [.. rows.UnionBy(known.Except(replaced), account => account.Id)];
        if (AccountSet.Check(accounts) is { } invalid)
        {
            return invalid;
        }

        var ended = EndedSets(known, accounts, ownRows);
        return ended.Find(set => !set.IsRenamed && adjusted.Contains(set.Id)) is { } lost
            ? new Refusal(
                "AdjustmentStands",
                $"{lost.Id} has an adjustment, and its positions would go to {string.Join(" and ", lost.Successors)}. "
                + "Lift it, import the accounts, and adjust again.",
                Citations.AggregatedAccounts)
            : new AccountChange(ended);
    }

    /// <summary>An account that was given for want of one goes into the member's own of that kind.</summary>
    private static List<EndedSet> EndedSets(
        IReadOnlyList<MarginAccount> before, List<MarginAccount> after, ILookup<(string?, MarginAccountKind), MarginAccount> ownRows)
    {
        var setOf = after.ToDictionary(account => account.Id, account => account.SetId);
        IEnumerable<string> SetsHolding(MarginAccount old) =>
            setOf.TryGetValue(old.Id, out var set) ? [set] : ownRows[(old.Member, old.Kind)].Select(row => row.SetId);
        var successors = AccountSet.Of(before).ToDictionary(set => set.Id, set => set.Accounts.SelectMany(SetsHolding).Distinct().ToList());
        var sources = successors.Values.SelectMany(sets => sets).CountBy(set => set).ToDictionary();
        return successors.Where(old => !old.Value.Contains(old.Key))
            .Select(old => new EndedSet(old.Key, old.Value, IsRenamed: old.Value is [var only] && sources[only] == 1)).ToList();
    }
}
