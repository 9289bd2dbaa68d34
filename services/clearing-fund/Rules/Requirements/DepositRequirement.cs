namespace Backstop.ClearingFund.Rules;

/// <summary>What a member must have on deposit on a day, and in what form (Rule 4, Sections 1 to 3).</summary>
/// <remarks>The RFD is that of all its accounts, with their add-ons. Intraday VaR and repayment deposits come on top of it.</remarks>
public sealed record DepositRequirement(Money Rfd, IReadOnlyList<Working> Components, Money CashMinimum, Money CashAndTreasuriesMinimum)
{
    public Money Total => Components.Sum(component => component.Amount ?? Money.Zero);

    /// <summary>Null if none of its accounts has an RFD, which is never read as zero.</summary>
    public static DepositRequirement? Of(
        Depositor depositor, MemberKind kind, IEnumerable<RequiredFundDeposit> rfds, Money watchListAddOn, DateOnly day, Rulebook rulebook)
    {
        // Section 8, second paragraph: a leaver that has met its obligations keeps only its repayment deposits.
        var repayments = depositor.RepaymentDeposits.OrderBy(deposit => deposit.Key, StringComparer.Ordinal)
            .Select(deposit => Working.Of($"Repayment deposit for {deposit.Key}", deposit.Value));
        if (depositor.Leaving?.Dates is not null)
        {
            return new(Money.Zero, [.. repayments], Money.Zero, Money.Zero);
        }

        if (rfds.OrderBy(account => account.Account).ToList() is not [var own, .. var further])
        {
            return null;
        }

        // Sections 1 and 2. The Watch List add-on is part of its own account's RFD (GSD Rule 3, Section 12(e)).
        var rfd = own.Amount + watchListAddOn + further.Sum(account => account.Amount);
        Working[] components =
        [
            .. ComponentsOf(own),
            .. Lines.UnlessZero("Watch List add-on", watchListAddOn),
            .. further.SelectMany(ComponentsOf),
            .. Lines.UnlessZero("Intraday VaR", IntradayVar(depositor, day, rulebook)),
            .. repayments,
        ];

        // Section 3. Each account that is in use has a cash minimum of its own, but a Sponsored Member has none.
        var inUse = further.Select(account => account.Amount).Where(amount => amount.IsPositive).Prepend(own.Amount + watchListAddOn);
        var cash = kind == MemberKind.Sponsored ? Money.Zero : inUse.Sum(amount => LeastCash(amount, depositor.CashPercent, day, rulebook));
        var percent = depositor.CashAndTreasuriesPercent ?? rulebook.Value(Parameters.FundCashAndTreasuriesPercent, day);
        return new(rfd, components, cash, rfd.Percent(percent));
    }

    public static Refusal? CheckProportions(decimal? cashPercent, decimal? cashAndTreasuriesPercent) =>
        cashPercent is < 0 or > 100 || cashAndTreasuriesPercent is < 0 or > 100
            ? new("InvalidField", "A proportion is a percentage from 0 to 100. Correct it.")
            : null;

    /// <summary>The lesser of $5 million and 10 percent, and never under $100,000. Section 2(e)'s proportion has no ceiling.</summary>
    private static Money LeastCash(Money rfd, decimal? forLegalRisk, DateOnly day, Rulebook rulebook)
    {
        var share = forLegalRisk is { } percent
            ? rfd.Percent(percent)
            : Money.Min(rulebook.Value(Parameters.FundCashCeiling, day), rfd.Percent(rulebook.Value(Parameters.FundCashPercent, day)));
        return Money.Max(share, rulebook.Value(Parameters.FundCashFloor, day));
    }

    /// <summary>MBSD Rule 3, Section 11: it stands until the next Business Day.</summary>
    private static Money IntradayVar(Depositor depositor, DateOnly day, Rulebook rulebook) =>
        depositor.IntradayVarOn is { } called && day < rulebook.CalendarOf(depositor.Division).After(called, 1)
            ? depositor.IntradayVar
            : Money.Zero;

    private static IEnumerable<Working> ComponentsOf(RequiredFundDeposit rfd) =>
    [
        Working.Of($"{NameOf(rfd.Account)} from {rfd.Date.Iso()}, before add-ons", rfd.Amount - rfd.LegalRisk),
        .. Lines.UnlessZero("Legal Risk add-on", rfd.LegalRisk),
    ];

    private static string NameOf(FundAccount account) => account switch
    {
        FundAccount.Omnibus => "Omnibus Account's Required Fund Deposit",
        FundAccount.SegregatedRepo => "Segregated Repo Account's Required Fund Deposit",
        _ => "Required Fund Deposit",
    };
}
