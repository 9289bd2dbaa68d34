namespace Backstop.ClearingFund.Service;

internal static class Statements
{
    public static async Task<FundStatement> For(Fund fund, string member) =>
        For(fund, member, (await WaitingReturns.In(fund, member)).GetValueOrDefault(member));

    public static FundStatement For(Fund fund, string member, WaitingReturns? waiting)
    {
        var standing = fund.Standing(member);
        var left = waiting?.Left ?? standing;
        var (depositor, required) = (standing.Depositor, standing.Requirement);
        var isFrozen = fund.IsClosedOut || depositor.Default is not null;
        return new()
        {
            Division = fund.Division,
            Member = member,
            Date = fund.Schedule.Day,
            Components = required?.Components ?? [],
            Required = required?.Total,
            Holdings = [.. Holdings(standing, left).Select(holding => isFrozen ? holding with { Returnable = Money.Zero } : holding)],
            ActualDeposit = standing.ActualDeposit,
            CashTest = Test(required?.CashMinimum, standing.Cash),
            CashAndTreasuriesTest = Test(required?.CashAndTreasuriesMinimum, standing.Cash + standing.Treasuries),
            Deficit = standing.Deficit.InAmount,
            Excess = standing.Excess,
            ReturnableCash = isFrozen ? Money.Zero : left.MostCash,
            Due =
            [
                .. depositor.Calls.Select(call => new StatementDue(Describe(call), call.Outstanding.ToPay, NewYork.Local(call.DueAt))),
                .. depositor.Debts.Select(debt => new StatementDue($"{debt.Kind} {debt.Claim}", debt.Outstanding)),
            ],
            Warnings =
            [
                .. (waiting?.Requests ?? []).Select(asked =>
                    $"A request for {asked.Request.Asked} waits, as decision {asked.Decision}. What can go back is on top of that."),
                .. fund.UnlessOpen("Nothing is called or returned.") is { } closedOut ? [closedOut.Detail] : Warnings(standing),
            ],
            Workings = standing.Workings,
            Rule = "Rule 4, Sections 3, 9 and 10",
        };
    }

    public static string FormOf(DepositCall call) =>
        (call.Outstanding.InForm > call.Outstanding.InCash ? $", at least {call.Outstanding.InForm.Display()} in cash or Treasuries" : "")
        + (call.Outstanding.InCash.IsPositive ? $", at least {call.Outstanding.InCash.Display()} in cash" : "");

    private static FormTest? Test(Money? minimum, Money held) => minimum is { } least ? new(least, held, held >= least) : null;

    private static string Describe(DepositCall call) =>
        $"Call {call.Number} ({call.Kind}{(call.IsMissed ? ", missed" : "")}){FormOf(call)}";

    private static IEnumerable<StatementHolding> Holdings(DepositStanding standing, DepositStanding left) =>
    [
        new() { Asset = "Cash", MarketValue = standing.Cash, Value = standing.Cash, Returnable = left.MostCash },
        .. standing.Pledges.Select(pledge => new StatementHolding
        {
            Asset = pledge.Security.Id,
            Par = pledge.Par,
            Price = pledge.Price,
            PricedOn = pledge.Security.PricedOn,
            MarketValue = pledge.MarketValue,
            Haircut = pledge.Haircut,
            Value = pledge.Value,
            Returnable = left.Pledges.FirstOrDefault(rest => rest.Security.Id == pledge.Security.Id) is { } kept
                ? left.MostPar(kept)
                : Money.Zero,
        }),
        .. standing.Depositor.Assets.Letters.Select(letter => new StatementHolding
        {
            Asset = $"Letter of credit {letter.Id}",
            MarketValue = letter.Amount,
            Value = letter.ValueOn(standing.Schedule.Day),
            Returnable = left.Depositor.Assets.Letters.Contains(letter) && left.CanSpare(letter) ? letter.Amount : Money.Zero,
        }),
    ];

    private static IEnumerable<string> Warnings(DepositStanding standing)
    {
        var (depositor, schedule) = (standing.Depositor, standing.Schedule);
        (bool Applies, string Text)[] general =
        [
            (standing.Requirement is null, "It has no Required Fund Deposit, so nothing is called and nothing can be returned."),
            (depositor.Default is not null, $"The deposit stands behind its default, {depositor.Default}."),
            (depositor.Assets.Withheld.IsPositive, $"{depositor.Assets.Withheld.Display()} of its income is withheld."),
            (standing.OverLimits.IsPositive, $"{standing.OverLimits.Display()} is over the concentration limits, and does not count."),
            (DepositCalls.IsDeMinimis(standing), "The deficit in amount is small enough that no daily call is made for it."),
            (depositor.OnWatchList || !depositor.Flags.IsEmpty, "A return will wait for an operator's decision."),
        ];
        return
        [
            .. general.Where(warning => warning.Applies).Select(warning => warning.Text),
            .. standing.Pledges.Select(pledge => pledge.Security).Where(schedule.IsStale)
                .Select(security => $"{security.Id} counts at a stale price, from {security.PricedOn?.Iso()}."),
            .. standing.Pledges.Select(pledge => pledge.Security).Where(security => security.Maturity <= schedule.Day)
                .Select(security => $"{security.Id} matured on {security.Maturity.Iso()}, and its principal has not been recorded."),
            .. depositor.Assets.Letters.Where(letter => letter.Expires < schedule.Day)
                .Select(letter => $"The letter of credit {letter.Id} expired on {letter.Expires.Iso()}, and does not count."),
            .. depositor.Leaving?.Dates is { } dates
                ? [$"Cash and securities go back on {dates.CashAndSecuritiesOn.Iso()}, and letters of credit on {dates.LettersOn.Iso()}."]
                : depositor.Leaving?.WaitsFor ?? [],
        ];
    }
}
