namespace Backstop.LossAllocation.Rules;

/// <summary>
/// Tier Two members share a default loss by their own trading with the defaulter, with no cap and no rounds (Rule 4, Section 7).
/// </summary>
public static class TierTwo
{
    /// <param name="remainder">What is left after the defaulter's resources and the Corporation's contributions.</param>
    /// <param name="terms">The bilateral results. With none, Tier One takes all.</param>
    /// <param name="members">What each counterparty is.</param>
    public static IReadOnlyList<(string Member, Money Amount, IReadOnlyList<Working> Workings)> Shares(
        Money remainder, LossTerms terms, IReadOnlyDictionary<string, Counterparty> members)
    {
        var joint = terms.JointAccounts.ToDictionary(account => account.Account);

        // A profit counts as zero. CCIT Members are measured by Generic CUSIP, so a profit in one does not offset a loss in another.
        var losses = terms.Bilateral.GroupBy(result => result.Counterparty).ToDictionary(
            results => results.Key,
            results => joint.ContainsKey(results.Key) || members[results.Key].Kind == MemberKind.Ccit
                ? results.Sum(result => (-result.Result).AtLeastZero())
                : (-results.Sum(result => result.Result)).AtLeastZero());
        var tierTwo = losses.Where(each => joint.ContainsKey(each.Key) || members[each.Key].IsTierTwo).ToList();
        var (all, theirs) = (losses.Values.Sum(), tierTwo.Sum(each => each.Value));
        if (theirs.IsZero)
        {
            return [];
        }

        // A tied cent goes to the lower id, which is Tier One's.
        var proportional = Split.ProRata(remainder, [new("1", all - theirs), new("2", theirs)])["2"];
        var part = Money.Min(proportional, theirs);
        Working[] common =
        [
            Working.Of("Loss left after the defaulter's resources and the Corporation's contributions", remainder),
            Working.Of("All counterparties' bilateral losses", all),
            Working.Of("Tier Two's bilateral losses", theirs),
            .. Explain.Share("Loss left x Tier Two's losses / all losses", remainder, theirs, all, proportional),
            Working.Of("Tier Two's part: that, and at most its own losses", part),
        ];

        var shares = Split.ProRata(part, tierTwo.Select(each => new Stake(each.Key, each.Value))).SelectMany(share =>
        {
            var whose = joint.ContainsKey(share.Key) ? $"Joint Account {share.Key}'s" : "Your";
            Working[] steps =
            [
                Working.Of($"{whose} bilateral loss", losses[share.Key]),
                .. Explain.Share("Tier Two's part x that loss / Tier Two's losses", part, losses[share.Key], theirs, share.Value),
            ];
            return joint.TryGetValue(share.Key, out var account) ? Divide(account, share.Value, steps) : [(share.Key, share.Value, steps)];
        });
        return
        [
            .. from share in shares
               where share.Amount.IsPositive
               group share by share.Member into member
               let amount = member.Sum(share => share.Amount)
               select (
                   member.Key,
                   amount,
                   (IReadOnlyList<Working>)[.. common, .. member.SelectMany(share => share.Steps), Working.Of("Your amount", amount)]),
        ];
    }

    /// <summary>A Joint Account's share goes to its CCIT Members by its allocation instructions (GSD Rule 3B, Section 7).</summary>
    private static IEnumerable<(string Member, Money Amount, Working[] Steps)> Divide(JointAllocation account, Money share, Working[] steps)
    {
        var total = account.Instructions.Sum(each => each.Amount);
        var parts = Split.ProRata(share, account.Instructions.Select(each => new Stake(each.Member, each.Amount)));
        return account.Instructions.Select(each => (each.Member, parts[each.Member], (Working[])
        [
            .. steps,
            Working.Of("Allocated to you by its instructions", each.Amount),
            Working.Of("Allocated to all by its instructions", total),
            .. Explain.Share("The account's share x yours / all", share, each.Amount, total, parts[each.Member]),
        ]));
    }
}
