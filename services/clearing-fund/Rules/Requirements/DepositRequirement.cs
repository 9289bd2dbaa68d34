namespace Backstop.ClearingFund.Rules;

/// <summary>What a member must have on deposit on a day, and in what form (Rule 4, Sections 1 to 3).</summary>
/// <param name="Rfd">The Required Fund Deposits of all its accounts, with their add-ons.</param>
/// <param name="Components">The parts of the total: the RFD's, then intraday VaR and repayment deposits.</param>
/// <param name="CashMinimum">The least cash.</param>
/// <param name="CashAndTreasuriesMinimum">The least cash and Treasuries, after haircuts.</param>
public sealed record DepositRequirement(Money Rfd, IReadOnlyList<Working> Components, Money CashMinimum, Money CashAndTreasuriesMinimum)
{
    public Money Total => Components.Sum(component => component.Amount ?? Money.Zero);

    /// <param name="depositor">The member.</param>
    /// <param name="kind">What kind of member it is.</param>
    /// <param name="accounts">The RFD that stands for each of its accounts.</param>
    /// <param name="watchListAddOn">The add-on in force, which is part of its own account's RFD.</param>
    /// <param name="day">The day.</param>
    /// <param name="rulebook">The parameters.</param>
    /// <returns>Null if it has no RFD, which is never read as zero.</returns>
    public static DepositRequirement? Of(
        Depositor depositor,
        MemberKind kind,
        IEnumerable<RequiredFundDeposit> accounts,
        Money watchListAddOn,
        DateOnly day,
        Rulebook rulebook)
    {
        var repayments = depositor.RepaymentDeposits.OrderBy(each => each.Key, StringComparer.Ordinal)
            .Select(each => Working.Of($"Repayment deposit for {each.Key}", each.Value));
        if (depositor.Leaving?.Dates is not null)
        {
            return new(Money.Zero, [.. repayments], Money.Zero, Money.Zero);
        }

        var standing = accounts.OrderBy(row => row.Account).ToList();
        if (standing.Count == 0)
        {
            return null;
        }

        var (rfd, cash, components) = (Money.Zero, Money.Zero, new List<Working>());
        foreach (var row in standing)
        {
            var addOn = row == standing[0] ? watchListAddOn : Money.Zero;
            components.Add(Working.Of($"{NameOf(row.Account)} from {row.Date.Iso()}, before add-ons", row.Amount - row.LegalRisk));
            AddUnlessZero(components, "Legal Risk add-on", row.LegalRisk);
            AddUnlessZero(components, "Watch List add-on", addOn);
            rfd += row.Amount + addOn;

            // Each account has a cash minimum of its own, but a Sponsored Member has none. A further account whose RFD is
            // zero is out of use.
            if (kind != MemberKind.Sponsored && (row == standing[0] || row.Amount.IsPositive))
            {
                cash += CashMinimumFor(row.Amount + addOn, depositor.CashPercent, day, rulebook);
            }
        }

        var varStands = depositor.IntradayVarOn is { } called && day < rulebook.CalendarOf(depositor.Division).After(called, 1);
        AddUnlessZero(components, "Intraday VaR", varStands ? depositor.IntradayVar : Money.Zero);
        var percent = depositor.CashAndTreasuriesPercent ?? rulebook.Value(Parameters.FundCashAndTreasuriesPercent, day);
        return new(rfd, [.. components, .. repayments], cash, rfd.Percent(percent));
    }

    public static Refusal? CheckProportions(decimal? cashPercent, decimal? cashAndTreasuriesPercent) =>
        cashPercent is < 0 or > 100 || cashAndTreasuriesPercent is < 0 or > 100
            ? new("InvalidField", "A proportion is a percentage from 0 to 100. Correct it.")
            : null;

    /// <summary>The lesser of $5 million and 10 percent, and never under $100,000. A Legal Risk proportion has no ceiling.</summary>
    private static Money CashMinimumFor(Money rfd, decimal? forLegalRisk, DateOnly day, Rulebook rulebook)
    {
        var share = forLegalRisk is { } percent
            ? rfd.Percent(percent)
            : Money.Min(rulebook.Value(Parameters.FundCashCeiling, day), rfd.Percent(rulebook.Value(Parameters.FundCashPercent, day)));
        return Money.Max(share, rulebook.Value(Parameters.FundCashFloor, day));
    }

    private static string NameOf(FundAccount account) => account switch
    {
        FundAccount.Omnibus => "Omnibus Account's Required Fund Deposit",
        FundAccount.SegregatedRepo => "Segregated Repo Account's Required Fund Deposit",
        _ => "Required Fund Deposit",
    };

    private static void AddUnlessZero(List<Working> components, string name, Money amount)
    {
        if (!amount.IsZero)
        {
            components.Add(Working.Of(name, amount));
        }
    }
}
