namespace Backstop.LossAllocation.Rules;

/// <summary>
/// The book as one member may know it. Its notices give its own figures and each round's totals. An answer that moved with
/// anything else would give away another member's cap, so that is left out or rounded before anything is worked out.
/// </summary>
public static class MembersKnowledge
{
    private const int SignificantDigits = 2;

    public static Supposition AsKnownTo(this Supposition supposition, string member)
    {
        var own = supposition.Divisions.Concat(supposition.OtherPeriods).SelectMany(each => each.SoFar!.Charges)
            .Where(charge => charge.Member == member).ToLookup(charge => charge.Division);
        SupposedDivision Known(SupposedDivision book) => AsKnown(book, member, [.. own[book.Division]], supposition.Rulebook);

        return supposition with
        {
            Divisions = [.. supposition.Divisions.Select(Known)],
            OtherPeriods = [.. supposition.OtherPeriods.Select(Known)],
        };
    }

    private static SupposedDivision AsKnown(SupposedDivision book, string member, List<Charge> notices, Rulebook rulebook)
    {
        var soFar = book.SoFar!;
        var figures = book.FiguresIn(soFar.Period, rulebook).Figures;

        // A notice's totals take in everyone but the defaulter whose loss it is for.
        var spared = soFar.Losses.Where(loss => notices.Exists(notice => notice.Loss == loss.Id)).Select(loss => loss.Defaulter).ToList();
        var known = Pooled(figures, other => other != member && spared.TrueForAll(defaulter => defaulter == other));
        return book with
        {
            Rfds =
            [
                .. book.Rfds.Where(rfd => rfd.Member == member),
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
                    .. soFar.Withdrawals.Where(each => each.Member == member),
                    .. soFar.Withdrawals.Concat(soFar.Voided).Where(each => each.Member != member && Shows(notices, each)),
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
        var unknown = figures.Where(each => isUnknown(each.Member)).Select(each => new Stake(each.Key, new Money(1))).ToList();
        IReadOnlyDictionary<string, Money> Shares(Func<LiableMember, Money> figure) => Split.ProRata(
            (Rounded(figures.Sum(figure)) - figures.Where(each => !isUnknown(each.Member)).Sum(figure)).AtLeastZero(), unknown);

        if (unknown.Count == 0)
        {
            return [.. figures];
        }

        var (averages, caps) = (Shares(each => each.AverageRfd), Shares(each => Money.Min(each.Cap, each.BrokerLimit ?? each.Cap)));
        return
        [
            .. figures.Select(each => isUnknown(each.Member)
                ? new(each.Member, averages[each.Key], 1, caps[each.Key]) { SegregatedRepo = each.SegregatedRepo }
                : each),
        ];
    }

    private static Money Rounded(Money total)
    {
        var unit = (long)Math.Pow(10, Math.Max($"{total.Cents}".Length - SignificantDigits, 0));
        return new((total.Cents + (unit / 2)) / unit * unit);
    }
}
