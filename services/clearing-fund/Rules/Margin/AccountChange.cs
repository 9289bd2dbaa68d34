namespace Backstop.ClearingFund.Rules;

/// <summary>An account or aggregate that is no longer margined under its id.</summary>
/// <param name="Id">The id that it had.</param>
/// <param name="Successors">Where its positions go.</param>
/// <param name="IsRenamed">It has one successor, which is new and has no other positions, and so takes its history.</param>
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
    /// <param name="known">The registered accounts, and those that members were given for want of one.</param>
    /// <param name="registered">The first of those.</param>
    /// <param name="rows">The import.</param>
    /// <param name="adjusted">The sets on which an adjustment stands.</param>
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

        var setOf = accounts.ToDictionary(account => account.Id, account => account.SetId);
        IEnumerable<string> SetsHolding(MarginAccount old) => setOf.TryGetValue(old.Id, out var set)
            ? [set]
            : ownRows[(old.Member, old.Kind)].Select(row => row.SetId);
        var successors = AccountSet.Of(known).ToDictionary(set => set.Id, set => set.Accounts.SelectMany(SetsHolding).Distinct().ToList());
        var sources = successors.Values.SelectMany(sets => sets).CountBy(set => set).ToDictionary();
        List<EndedSet> ended =
        [
            .. from old in successors
               where !old.Value.Contains(old.Key)
               select new EndedSet(old.Key, old.Value, IsRenamed: old.Value is [var only] && sources[only] == 1),
        ];
        return ended.Find(set => !set.IsRenamed && adjusted.Contains(set.Id)) is { } lost
            ? new Refusal(
                "AdjustmentStands",
                $"{lost.Id} has an adjustment, and its positions would go to {string.Join(" and ", lost.Successors)}. "
                + "Lift it, import the accounts, and adjust again.",
                Citations.AggregatedAccounts)
            : new AccountChange(ended);
    }
}
