namespace Backstop.LossAllocation.Rules;

/// <summary>They share a default loss by their trading with the defaulter, with no cap (Rule 4, Section 7, Tier Two Members).</summary>
public static class TierTwo
{
    /// <summary>With no bilateral results, Tier One takes all of the remainder.</summary>
    public static IEnumerable<Share> Shares(Money remainder, LossTerms terms, IReadOnlyDictionary<string, Counterparty> members)
    {
        var joint = terms.JointAccounts.ToDictionary(account => account.Account);
        bool IsCcit(string party) => joint.ContainsKey(party) || members[party].Kind == MemberKind.Ccit;

        var losses = terms.Bilateral.GroupBy(result => result.Counterparty)
            .ToDictionary(results => results.Key, results => IsCcit(results.Key) ? CcitLoss(results) : NonCcitLoss(results));
        var tierTwo = losses.Where(party => IsCcit(party.Key) || members[party.Key].IsTierTwo).ToDictionary();
        if (tierTwo.Values.Sum().IsZero)
        {
            return [];
        }

        var (part, partWorkings) = Attributable(remainder, all: losses.Values.Sum(), theirs: tierTwo.Values.Sum());
        return
            from share in Ratably(part, tierTwo, joint)
            where share.Amount.IsPositive
            group share by share.Party into shares
            let amount = shares.Sum(share => share.Amount)
            select new Share(
                shares.Key, amount, [.. partWorkings, .. shares.SelectMany(share => share.Workings), Working.Of("Your amount", amount)]);
    }

    /// <summary>"If the Tier Two Members are not CCIT Members": the net result, and "a bilateral liquidation profit" is zero.</summary>
    private static Money NonCcitLoss(IEnumerable<Bilateral> results) => (-results.Sum(trades => trades.Result)).AtLeastZero();

    /// <summary>"If the Tier Two Members are CCIT Members": our reading is that each "Generic CUSIP" counts, unreduced by others.</summary>
    private static Money CcitLoss(IEnumerable<Bilateral> results) => results.Sum(cusip => (-cusip.Result).AtLeastZero());

    /// <summary>The amount "attributable to Tier Two Members". Our reading: in proportion to their losses, and at most those.</summary>
    private static (Money Part, Working[] Workings) Attributable(Money remainder, Money all, Money theirs)
    {
        // A tied cent goes to the lower id, which is Tier One's.
        var proportional = Split.ProRata(remainder, [new("1", all - theirs), new("2", theirs)])["2"];
        var part = Money.Min(proportional, theirs);
        return (part,
        [
            Working.Of("Loss left after the defaulter's resources and the Corporation's contributions", remainder),
            Working.Of("All counterparties' bilateral losses", all),
            Working.Of("Tier Two's bilateral losses", theirs),
            .. Explain.Share("Loss left x Tier Two's losses / all losses", remainder, theirs, all, proportional),
            Working.Of("Tier Two's part: that, and at most its own losses", part),
        ]);
    }

    /// <summary>It is assessed "ratably based upon their loss or liability".</summary>
    private static IEnumerable<Share> Ratably(Money part, Dictionary<string, Money> losses, Dictionary<string, JointAllocation> joint) =>
        from share in Split.ProRata(part, losses.Select(party => new Stake(party.Key, party.Value)))
        let account = joint.GetValueOrDefault(share.Key)
        let whole = new Share(share.Key, share.Value,
        [
            Working.Of($"{(account is null ? "Your" : $"Joint Account {share.Key}'s")} bilateral loss", losses[share.Key]),
            .. Explain.Share("Tier Two's part x that loss / Tier Two's losses", part, losses[share.Key], losses.Values.Sum(), share.Value),
        ])
        from membersShare in account is null ? [whole] : ByInstructions(whole, account.Instructions)
        select membersShare;

    /// <summary>A Joint Account's share goes to its CCIT Members by its allocation instructions (GSD Rule 3B, Section 7).</summary>
    private static IEnumerable<Share> ByInstructions(Share account, IReadOnlyList<MemberAmount> instructions)
    {
        var total = instructions.Sum(instruction => instruction.Amount);
        var parts = Split.ProRata(account.Amount, instructions.Select(instruction => new Stake(instruction.Member, instruction.Amount)));
        return instructions.Select(instruction => new Share(instruction.Member, parts[instruction.Member],
        [
            .. account.Workings,
            Working.Of("Allocated to you by its instructions", instruction.Amount),
            Working.Of("Allocated to all by its instructions", total),
            .. Explain.Share("The account's share x yours / all", account.Amount, instruction.Amount, total, parts[instruction.Member]),
        ]));
    }
}
