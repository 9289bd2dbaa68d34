using System.Collections.Immutable;

namespace Backstop.ClearingFund.Rules;

/// <summary>What a member asks to have back, and what it offers in its place.</summary>
public sealed record ReturnRequest
{
    public Money Cash { get; init; }

    public IReadOnlyList<RequestedPar> Securities { get; init; } = [];

    public IReadOnlyList<string> Letters { get; init; } = [];

    public Money OfferedCash { get; init; }

    public IReadOnlyList<RequestedPar> OfferedSecurities { get; init; } = [];

    /// <summary>What it asks to have back, in words.</summary>
    public string Asked => string.Join(" and ",
    [
        .. Cash.IsZero ? [] : new[] { $"{Cash.Display()} in cash" },
        .. Securities.Select(asked => $"{asked.Par.Display()} par of {asked.Security}"),
        .. Letters.Select(letter => $"the letter of credit {letter}"),
    ]);
}

public sealed record RequestedPar(string Security, Money Par);

/// <summary>An excess return or a substitution that leaves the deposit whole in amount and form (Rule 4, Sections 3b and 10).</summary>
public sealed record DepositExchange(Assets ComesIn, Assets GoesOut, DepositStanding Before, DepositStanding After)
{
    /// <summary>A substitution that lowers the deposit's value is, so far, an excess return.</summary>
    public Money NetWithdrawal => (Worth(Before) - Worth(After)).AtLeastZero();

    /// <summary>The deposit after the waiting requests are approved in turn. One that no longer fits is passed over.</summary>
    public static DepositStanding AfterAll(IEnumerable<ReturnRequest> waiting, DepositStanding standing) => waiting.Aggregate(
        standing, (left, request) => Check(request, left) is { IsRefused: false } exchange ? exchange.Value.After : left);

    /// <summary>A new request has only what the waiting ones would leave, or the same excess could be promised twice.</summary>
    public static Decision<DepositExchange> Check(ReturnRequest request, DepositStanding standing, IReadOnlyList<ReturnRequest> waiting)
    {
        var counted = waiting.Count == 0 || CheckFields(request) is not null ? null : Check(request, AfterAll(waiting, standing)).Refusal;
        var those = waiting is [var only] ? $"the request for {only.Asked}, which waits" : $"{waiting.Count} requests that wait";
        return counted is null
            ? Check(request, standing)
            : counted with { Detail = $"This is on top of {those} for the Corporation's decision. {counted.Detail}" };
    }

    public static Decision<DepositExchange> Check(ReturnRequest request, DepositStanding standing)
    {
        var depositor = standing.Depositor;
        if ((CheckFields(request) ?? CheckStanding(standing)) is { } refusal)
        {
            return refusal;
        }

        var comesIn = Assets.OfCash(request.OfferedCash);
        foreach (var (security, par) in request.OfferedSecurities)
        {
            if (NewDeposits.CheckPledge(depositor, security, par, standing.Schedule) is { } ineligible)
            {
                return ineligible;
            }

            comesIn = comesIn.Plus(Assets.OfSecurity(security, par));
        }

        if (NewDeposits.UnlessWithinLimit(depositor, comesIn) is { } tooLarge)
        {
            return tooLarge;
        }

        var with = standing.With(depositor.Assets.Plus(comesIn));
        if (CheckHeld(request, depositor) is { } lacking)
        {
            return Refuse("NotHeld", lacking, request, with);
        }

        var goesOut = new Assets
        {
            Cash = request.Cash,
            Securities = request.Securities.ToImmutableDictionary(each => each.Security, each => each.Par),
            Letters = depositor.Assets.Letters.FindAll(letter => request.Letters.Contains(letter.Id)),
        };
        var after = standing.With(with.Depositor.Assets.Minus(goesOut));
        return Broken(after) is var (reason, cause)
            ? Refuse(reason, cause, request, with)
            : new DepositExchange(comesIn, goesOut, standing, after);
    }

    private static Money Worth(DepositStanding standing) => standing.ActualDeposit + standing.OverLimits;

    private static Refusal? CheckFields(ReturnRequest request)
    {
        if (request.Cash.IsZero && request.Securities.Count == 0 && request.Letters.Count == 0)
        {
            return new("ZeroAmount", "Nothing is asked for. Name cash, securities or letters of credit to have back.");
        }

        var securities = request.Securities.Concat(request.OfferedSecurities).ToList();
        var twice = securities.Select(each => each.Security).CountBy(id => id).Concat(request.Letters.CountBy(id => id))
            .FirstOrDefault(count => count.Value > 1).Key;
        return Refusal.IfNegative(request.Cash, "cash")
            ?? Refusal.IfNegative(request.OfferedCash, "cash to deposit")
            ?? securities.Select(each => Refusal.UnlessPositive(each.Par, $"par of {each.Security}"))
            .FirstOrDefault(each => each is not null)
            ?? (twice is null ? null : new Refusal("DuplicateRow", $"{twice} is named twice. Name it once."));
    }

    private static Refusal? CheckStanding(DepositStanding standing)
    {
        var (division, member) = standing.Depositor;
        if (standing.Depositor.Default is { } lossEvent)
        {
            return new(
                "DepositHeldForDefault",
                $"{member}'s deposit stands behind its default, {lossEvent}. Nothing can be returned until an operator ends that.",
                Citations.DefaulterResources);
        }

        return standing.Requirement is null
            ? new(
                "NoRequirement",
                $"{member} has no {division} Required Fund Deposit, so its excess is not known. Import one first.",
                Citations.ExcessDeposit)
            : null;
    }

    private static string? CheckHeld(ReturnRequest request, Depositor depositor)
    {
        var held = depositor.Assets;
        if (request.Cash > held.Cash + request.OfferedCash)
        {
            return $"{depositor.Member} has only {held.Cash.Display()} in cash.";
        }

        if (request.Securities.FirstOrDefault(each => each.Par > held.Securities.GetValueOrDefault(each.Security)) is { } over)
        {
            return $"{depositor.Member} has pledged {held.Securities.GetValueOrDefault(over.Security).Display()} of {over.Security}.";
        }

        return request.Letters.Except(held.Letters.Select(letter => letter.Id)).FirstOrDefault() is { } unknown
            ? $"{depositor.Member} has no letter of credit {unknown}."
            : null;
    }

    private static (string Reason, string Cause)? Broken(DepositStanding after)
    {
        var (required, repayments) = (after.Requirement!, after.Depositor.RepaymentDeposits.Values.Sum());
        var leaves = $"This would leave {after.Depositor.Member}";
        if (after.ActualDeposit < required.Total - repayments)
        {
            return ("BelowRequirement", $"{leaves} {after.ActualDeposit.Display()}, against a requirement of {required.Total.Display()}.");
        }

        if (after.ActualDeposit < required.Total)
        {
            return ("BelowRepaymentDeposit", $"{leaves} without all of its repayment deposits of {repayments.Display()}.");
        }

        if (after.ActualDeposit < after.MustStay)
        {
            return ("BelowSecuredLoan", $"{leaves} less than the {after.MustStay.Display()} of loans that are secured on its deposit.");
        }

        if (after.Deficit.InCash.IsPositive)
        {
            return ("BelowCashMinimum", $"{leaves} {after.Cash.Display()} in cash, against a minimum of {required.CashMinimum.Display()}.");
        }

        return after.Deficit.InCashAndTreasuries.IsPositive
            ? (
                "BelowCashAndTreasuries",
                $"{leaves} {(after.Cash + after.Treasuries).Display()} in cash and Treasuries, against a minimum of " +
                $"{required.CashAndTreasuriesMinimum.Display()}.")
            : null;
    }

    private static Refusal Refuse(string reason, string cause, ReturnRequest request, DepositStanding with)
    {
        var most = with.Pledges.Where(pledge => request.Securities.Any(each => each.Security == pledge.Security.Id))
            .Select(pledge => $"{with.MostPar(pledge).Display()} par of {pledge.Security.Id}")
            .Prepend($"{with.MostCash.Display()} in cash");
        return new(reason, $"{cause} The most that could be returned is {string.Join(", or ", most)}.", Citations.ExcessDeposit);
    }
}
