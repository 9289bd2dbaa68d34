namespace Backstop.ClearingFund.Rules;

/// <summary>One of a member's accounts. A cash obligation debit is positive; a credit is retained, and only lowers the charge.</summary>
public sealed record MarginAccount(
    string Id,
    string? Member = null,
    MarginAccountKind Kind = MarginAccountKind.Dealer,
    string? Aggregate = null,
    Money CashObligation = default,
    Money SpecialCharge = default)
{
    /// <summary>The id under which it is margined.</summary>
    public string SetId => Aggregate ?? Id;
}

/// <summary>What has one Total Required Fund Deposit: an account, or a set of Aggregated Accounts.</summary>
public sealed record AccountSet(string Id, IReadOnlyList<MarginAccount> Accounts)
{
    public string? Member => Accounts[0].Member;

    public List<Holdings> HoldingsIn(IEnumerable<Positions> parts) =>
        [.. parts.SelectMany(positions => Accounts.Select(account => positions.Of(account.Id))).OfType<Holdings>()];

    public static List<AccountSet> Of(IEnumerable<MarginAccount> accounts) =>
    [
        .. accounts.GroupBy(account => account.SetId)
            .Select(set => new AccountSet(set.Key, [.. set.OrderBy(account => account.Id, StringComparer.Ordinal)]))
            .OrderBy(set => set.Id, StringComparer.Ordinal),
    ];

    /// <summary>Only one member's accounts can be aggregated, and dealer and broker accounts never net.</summary>
    public static Refusal? Check(IReadOnlyList<MarginAccount> accounts)
    {
        var byId = accounts.ToDictionary(account => account.Id);
        foreach (var set in Of(accounts))
        {
            var first = set.Accounts[0];
            if (set.Accounts.FirstOrDefault(other => other.Member != first.Member) is { } stranger)
            {
                return Invalid(
                    $"{set.Id} joins {first.Member}'s {first.Id} with {stranger.Member}'s {stranger.Id}. Aggregate one member's accounts.");
            }

            if (set.Accounts.FirstOrDefault(other => other.Kind != first.Kind) is { } unlike)
            {
                return Invalid($"{set.Id} joins {first.Id} with {unlike.Id}, but dealer and broker accounts never net. Keep them apart.");
            }

            if (byId.TryGetValue(set.Id, out var namesake) && !set.Accounts.Contains(namesake))
            {
                return Invalid($"The aggregate {set.Id} has the id of an account that is in another. Give it an id of its own.");
            }
        }

        return null;
    }

    private static Refusal Invalid(string detail) => new("InvalidAggregate", detail, Citations.AggregatedAccounts);
}

/// <summary>Finds the account in which a member holds its side of a trade.</summary>
public sealed class AccountDirectory(IReadOnlyList<MarginAccount> registered)
{
    private readonly ILookup<(string?, MarginAccountKind), MarginAccount> byMember = registered.ToLookup(row => (row.Member, row.Kind));
    private readonly HashSet<string?> taken = [.. registered.Select(row => row.Id), .. registered.Select(row => row.Aggregate)];

    /// <summary>The account that a member has when it has registered none of a kind.</summary>
    public static MarginAccount Unregistered(string member, MarginAccountKind kind) =>
        new(kind == MarginAccountKind.Dealer ? member : $"{member}:broker", member, kind);

    /// <summary>
    /// A trade need not name the account if the member's accounts of that kind are margined as one, or one of them has the id that
    /// the member had before it registered any.
    /// </summary>
    public Decision<MarginAccount> Find(string trade, string member, MarginAccountKind kind, string? named)
    {
        var given = Unregistered(member, kind);
        var own = byMember[(member, kind)].DefaultIfEmpty(given).ToList();
        var usual = own.Find(account => account.Id == given.Id) ?? (own.All(account => account.SetId == own[0].SetId) ? own[0] : null);
        if (named is null && usual is null)
        {
            return Unplaced(
                $"Trade {trade} names no account, and {member} has several {kind} accounts. "
                + $"Import one with the id {given.Id} to hold such trades, and run the margin again.");
        }

        if ((named is null ? usual : own.Find(account => account.Id == named)) is not { } found)
        {
            return Unplaced(
                $"Trade {trade} names {named}, which is not one of {member}'s {kind} accounts. Import it, and run the margin again.");
        }

        return !byMember.Contains((member, kind)) && taken.Contains(found.Id)
            ? Unplaced($"{member} has no {kind} account for trade {trade}, and the id {found.Id} is taken. Import an account for it.")
            : found;
    }

    private static Refusal Unplaced(string detail) => new("UnknownAccount", detail, Citations.AggregatedAccounts);
}
