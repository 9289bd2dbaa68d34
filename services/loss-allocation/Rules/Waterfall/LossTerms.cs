namespace Backstop.LossAllocation.Rules;

public sealed record MemberAmount(string Member, Money Amount);

/// <summary>The result of liquidating the defaulter's trades with a member or a Joint Account. A loss is negative.</summary>
public sealed record Bilateral(string Counterparty, Money Result, string? GenericCusip = null);

/// <summary>A Joint Account's CCIT Members, with what its allocation instructions give each.</summary>
public sealed record JointAllocation(string Account, IReadOnlyList<MemberAmount> Instructions);

/// <summary>What a counterparty is, on the Period's first day.</summary>
public sealed record Counterparty(MemberKind Kind, int Tier)
{
    /// <summary>Sponsored Members are never liable: losses on their trades fall on Tier One (GSD Rule 3A, Section 12).</summary>
    public bool IsTierTwo => Kind == MemberKind.Ccit || (Tier == 2 && Kind is not (MemberKind.Sponsored or MemberKind.ComparisonOnly));
}

/// <summary>A loss in one Division, as the Corporation determines it: before the defaulter's resources.</summary>
public sealed record LossTerms(Division Division, Money Amount)
{
    public Money OtherResources { get; init; }

    public IReadOnlyList<MemberAmount> OffMarket { get; init; } = [];

    public IReadOnlyList<Bilateral> Bilateral { get; init; } = [];

    public IReadOnlyList<JointAllocation> JointAccounts { get; init; } = [];

    /// <summary>Off-market parts go wholly to their counterparties, so the defaulter's resources meet only the rest.</summary>
    public Money AfterOffMarket => Amount - OffMarket.Sum(part => part.Amount);

    public IEnumerable<string> MembersNamed => OffMarket.Select(part => part.Member)
        .Concat(Bilateral.Select(result => result.Counterparty).Except(JointAccounts.Select(joint => joint.Account)))
        .Concat(JointAccounts.SelectMany(joint => joint.Instructions).Select(share => share.Member));

    public Refusal? Check(string? defaulter, IReadOnlyDictionary<string, Counterparty> members) =>
        Checks(defaulter, members).FirstOrDefault(refusal => refusal is not null);

    private static string? Repeated<T>(IEnumerable<T> keys)
        where T : notnull =>
            keys.CountBy(key => key).Where(count => count.Value > 1).Select(count => count.Key.ToString()).FirstOrDefault();

    private IEnumerable<Refusal?> Checks(string? defaulter, IReadOnlyDictionary<string, Counterparty> members)
    {
        yield return Refusal.IfNegative(Amount, $"{Division} loss");
        yield return Refusal.IfNegative(OtherResources, "amount of other resources");
        foreach (var member in MembersNamed)
        {
            yield return members.ContainsKey(member) ? null : Refusal.UnknownMember(Division, member);
            yield return member == defaulter
                ? new("DefaulterAsCounterparty", $"{member} is the defaulter, and cannot be its own counterparty. Check the id.")
                : null;
        }

        foreach (var (member, amount) in OffMarket)
        {
            yield return Refusal.IfNegative(amount, $"off-market part for {member}");
            yield return members[member].Kind != MemberKind.Sponsored ? null : new(
                "SponsoredNotLiable",
                $"{member} is a Sponsored Member, and is never liable. Name its Sponsoring Member.",
                "GSD Rule 3A, Section 12");
        }

        var offMarket = Amount - AfterOffMarket;
        yield return offMarket <= Amount ? null : new(
            "OffMarketAboveLoss",
            $"The off-market parts come to {offMarket.Display()}, more than the loss of {Amount.Display()}. The loss includes them.");

        foreach (var (account, instructions) in JointAccounts)
        {
            var sound = !members.ContainsKey(account)
                && instructions.Count > 0
                && instructions.All(share => share.Amount.IsPositive && members[share.Member].Kind == MemberKind.Ccit);
            yield return sound ? null : new(
                "InvalidJointAccount", $"Give the Joint Account {account} an id of its own, and positive shares for CCIT Members only.");
        }

        var twice = Repeated(OffMarket.Select(part => part.Member))
            ?? Repeated(
                Bilateral.Select(result => result.GenericCusip is { } cusip ? $"{result.Counterparty} in {cusip}" : result.Counterparty))
            ?? Repeated(JointAccounts.Select(joint => joint.Account))
            ?? Repeated(JointAccounts.SelectMany(joint => joint.Instructions.Select(share => $"{share.Member} in {joint.Account}")));
        yield return twice is null ? null : new("DuplicateRow", $"{twice} is named twice in one list. Give it once.");
    }
}
