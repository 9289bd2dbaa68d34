using System.Collections.Immutable;

namespace Backstop.ClearingFund.Rules;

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
        var counted = waiting.Count == 0 || request.Check() is not null ? null : Check(request, AfterAll(waiting, standing)).Refusal;
        var those = waiting is [var only] ? $"the request for {only.Asked}, which waits" : $"{waiting.Count} requests that wait";
        return counted is null
            ? Check(request, standing)
            : counted with { Detail = $"This is on top of {those} for the Corporation's decision. {counted.Detail}" };
    }

    public static Decision<DepositExchange> Check(ReturnRequest request, DepositStanding standing)
    {
        var depositor = standing.Depositor;
        if ((request.Check() ?? CheckStanding(standing) ?? CheckOffer(request, standing)) is { } refusal)
        {
            return refusal;
        }

        // Section 3b: what is offered comes in "immediately prior to the withdrawal".
        var comesIn = Offered(request);
        var with = standing.With(depositor.Assets.Plus(comesIn));
        if (CheckHeld(request, depositor) is { } lacking)
        {
            return Refuse("NotHeld", lacking, request, with);
        }

        var goesOut = new Assets
        {
            Cash = request.Cash,
            Securities = request.Securities.ToImmutableDictionary(asked => asked.Security, asked => asked.Par),
            Letters = depositor.Assets.Letters.FindAll(letter => request.Letters.Contains(letter.Id)),
        };
        var after = standing.With(with.Depositor.Assets.Minus(goesOut));
        return Broken(after) is var (reason, cause)
            ? Refuse(reason, cause, request, with)
            : new DepositExchange(comesIn, goesOut, standing, after);
    }

    private static Money Worth(DepositStanding standing) => standing.ActualDeposit + standing.OverLimits;

    private static Assets Offered(ReturnRequest request) => request.OfferedSecurities
        .Aggregate(Assets.OfCash(request.OfferedCash), (sum, offered) => sum.Plus(Assets.OfSecurity(offered.Security, offered.Par)));

    private static Refusal? CheckOffer(ReturnRequest request, DepositStanding standing) =>
        request.OfferedSecurities.Select(offer => NewDeposits.CheckPledge(standing.Depositor, offer.Security, offer.Par, standing.Schedule))
            .FirstOrDefault(refusal => refusal is not null)
        ?? NewDeposits.UnlessWithinLimit(standing.Depositor, Offered(request));

    private static Refusal? CheckStanding(DepositStanding standing) => standing.Depositor switch
    {
        { Default: { } lossEvent, Member: var member } => new(
            "DepositHeldForDefault",
            $"{member}'s deposit stands behind its default, {lossEvent}. Nothing can be returned until an operator ends that.",
            Citations.DefaulterResources),
        var (division, member) when standing.Requirement is null => new(
            "NoRequirement",
            $"{member} has no {division} Required Fund Deposit, so its excess is not known. Import one first.",
            Citations.ExcessDeposit),
        _ => null,
    };

    private static string? CheckHeld(ReturnRequest request, Depositor depositor)
    {
        var held = depositor.Assets;
        if (request.Cash > held.Cash + request.OfferedCash)
        {
            return $"{depositor.Member} has only {held.Cash.Display()} in cash.";
        }

        if (request.Securities.FirstOrDefault(asked => asked.Par > held.Securities.GetValueOrDefault(asked.Security)) is { } over)
        {
            return $"{depositor.Member} has pledged {held.Securities.GetValueOrDefault(over.Security).Display()} of {over.Security}.";
        }

        return request.Letters.Except(held.Letters.Select(letter => letter.Id)).FirstOrDefault() is { } unknown
            ? $"{depositor.Member} has no letter of credit {unknown}."
            : null;
    }

    /// <summary>Section 10: only an excess goes back, and (second paragraph) none that a repayment deposit or Section 3 needs.</summary>
    private static (string Reason, string Cause)? Broken(DepositStanding after)
    {
        var required = after.Requirement!;
        var repayments = after.Depositor.RepaymentDeposits.Values.Sum();
        var leaves = $"This would leave {after.Depositor.Member}";
        return after.ActualDeposit switch
        {
            var left when left < required.Total - repayments =>
                ("BelowRequirement", $"{leaves} {left.Display()}, against a requirement of {required.Total.Display()}."),
            var left when left < required.Total =>
                ("BelowRepaymentDeposit", $"{leaves} without all of its repayment deposits of {repayments.Display()}."),
            var left when left < after.MustStay =>
                ("BelowSecuredLoan", $"{leaves} less than the {after.MustStay.Display()} of loans that are secured on its deposit."),
            _ when after.Deficit.InCash.IsPositive =>
                ("BelowCashMinimum", $"{leaves} {after.Cash.Display()} in cash, against a minimum of {required.CashMinimum.Display()}."),
            _ when after.Deficit.InCashAndTreasuries.IsPositive => (
                "BelowCashAndTreasuries",
                $"{leaves} {(after.Cash + after.Treasuries).Display()} in cash and Treasuries, against a minimum of " +
                $"{required.CashAndTreasuriesMinimum.Display()}."),
            _ => null,
        };
    }

    private static Refusal Refuse(string reason, string cause, ReturnRequest request, DepositStanding with)
    {
        var most = with.Pledges.Where(pledge => request.Securities.Any(asked => asked.Security == pledge.Security.Id))
            .Select(pledge => $"{with.MostPar(pledge).Display()} par of {pledge.Security.Id}")
            .Prepend($"{with.MostCash.Display()} in cash");
        return new(reason, $"{cause} The most that could be returned is {string.Join(", or ", most)}.", Citations.ExcessDeposit);
    }
}
