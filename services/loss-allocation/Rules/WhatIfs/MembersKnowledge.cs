namespace Backstop.LossAllocation.Rules;

/// <summary>
/// The records as one member may know them. Its notices give its own figures and each round's totals. An answer that moved with
/// anything else would give away another member's cap, so that is left out or rounded before anything is worked out.
/// </summary>
public static class MembersKnowledge
{
    private const int SignificantDigits = 2;

    public static Supposition AsKnownTo(this Supposition supposition, string member)
    {
        var own = supposition.Divisions.Concat(supposition.OtherPeriods).SelectMany(division => division.SoFar!.Charges)
            .Where(charge => charge.Member == member).ToLookup(charge => charge.Division);
        SupposedDivision Known(SupposedDivision division) => AsKnown(division, member, [.. own[division.Division]], supposition.Rulebook);

        return supposition with
        {
            Divisions = [.. supposition.Divisions.Select(Known)],
            OtherPeriods = [.. supposition.OtherPeriods.Select(Known)],
        };
    }

    private static SupposedDivision AsKnown(SupposedDivision division, string member, List<Charge> notices, Rulebook rulebook)
    {
        var soFar = division.SoFar!;
        var figures = division.FiguresIn(soFar.Period, rulebook).Figures;

        // A notice's totals take in everyone but the defaulter whose loss it is for.
        var spared = soFar.Losses.Where(loss => notices.Exists(notice => notice.Loss == loss.Id)).Select(loss => loss.Defaulter).ToList();
        var known = Pooled(figures, other => other != member && spared.TrueForAll(defaulter => defaulter == other));
        return division with
        {
            Rfds =
            [
                .. division.Rfds.Where(rfd => rfd.Member == member),
                .. from other in Pooled(figures, other => other != member)
                   where other.Member != member
                   let account = other.SegregatedRepo ? FundAccount.SegregatedRepo : FundAccount.Own
                   select new StandingRfd(other.Member, account, DateOnly.MinValue, other.AverageRfd),
            ],
            SoFar = soFar with
            {
                Figures = known,
                Withdrawals =
                [
                    .. soFar.Withdrawals.Where(given => given.Member == member),
                    .. soFar.Withdrawals.Concat(soFar.Voided).Where(given => given.Member != member && Shows(notices, given)),
                ],
            },
        };
    }

    /// <summary>A withdrawal shows in the totals of a later round's notice, and its voiding in those of the next.</summary>
    private static bool Shows(List<Charge> notices, Withdrawal withdrawal) =>
        notices.Exists(notice => notice.IssuedAt > withdrawal.SubmittedAt
            && (notice.Period != withdrawal.Round.Period || notice.Round > withdrawal.Round.Number))
        && withdrawal.StandsAt(notices.Max(notice => notice.IssuedAt));

    /// <summary>Those whose figures are not known share equally what the rounded totals leave.</summary>
    private static List<LiableMember> Pooled(IReadOnlyList<LiableMember> figures, Func<string, bool> isUnknown)
    {
        var unknown = figures.Where(account => isUnknown(account.Member)).Select(account => new Stake(account.Key, new Money(1))).ToList();
        IReadOnlyDictionary<string, Money> Shares(Func<LiableMember, Money> figure) => Split.ProRata(
            (Rounded(figures.Sum(figure)) - figures.Where(account => !isUnknown(account.Member)).Sum(figure)).AtLeastZero(), unknown);

        if (unknown.Count == 0)
        {
            return [.. figures];
        }

        var averages = Shares(account => account.AverageRfd);
        var caps = Shares(account => Money.Min(account.Cap, account.BrokerLimit ?? account.Cap));
        return
        [
            .. figures.Select(account => isUnknown(account.Member)
                ? new(account.Member, averages[account.Key], 1, caps[account.Key]) { SegregatedRepo = account.SegregatedRepo }
                : account),
        ];
    }

    private static Money Rounded(Money total)
    {
        var unit = (long)Math.Pow(10, Math.Max($"{total.Cents}".Length - SignificantDigits, 0));
        return new((total.Cents + (unit / 2)) / unit * unit);
    }
}
