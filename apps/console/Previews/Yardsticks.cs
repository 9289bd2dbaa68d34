using System.Text.Json.Serialization;

namespace Backstop.WebConsole;

/// <summary>An amount in a command, against one that it should be in proportion to.</summary>
/// <param name="What">The amount's name.</param>
/// <param name="Amount">As it was given.</param>
/// <param name="Against">The other's name.</param>
/// <param name="Yardstick">The other, which is above zero.</param>
public sealed record Proportion(string What, Money Amount, string Against, Money Yardstick)
{
    public decimal Times => decimal.Round(Ratio, 4);

    public bool IsOutOfScale => Ratio < Least || Ratio > Most;

    [JsonIgnore]
    public decimal Least { get; init; }

    [JsonIgnore]
    public decimal Most { get; init; } = 1;

    private decimal Ratio => Math.Abs(Amount.ToDecimal()) / Yardstick.ToDecimal();

    public override string ToString() => $"{What}, {Amount.Display()}, is " + Ratio switch
    {
        >= 1.05m => $"{Ratio:#,0.#} times",
        >= 0.001m => $"{Ratio * 100:0.#} percent of",
        _ => "under 0.1 percent of",
    } + $" {Against}, {Yardstick.Display()}.";
}

/// <summary>
/// Catches a slipped digit. These limits are no rules: they only make a form ask again. An amount that a rule bounds, such as a
/// payment or a return, needs none.
/// </summary>
public sealed class Yardsticks(ServiceViews views, LiveRecords live, NoticeStore notices)
{
    private readonly List<Proportion> found = [];

    public async Task<IReadOnlyList<Proportion>> Of(Command command, Visitor visitor)
    {
        try
        {
            await (command switch
            {
                DetermineLoss determined => Losses(determined),
                RecordRecovery recovery => AgainstLoss("The recovery", recovery.Amount, recovery.Division, recovery.Event),
                MakeVoluntaryContribution given => AgainstLoss("The contribution", given.Amount, given.Division, given.Event),
                RecordCrossPayment payment => AgainstFund("The payment", payment.Amount, payment.Division),
                RecordIndemnityClaim claim => AgainstFund("The claim", claim.Amount, claim.Division),
                UseFundForLiquidity use => AgainstFund("The use", use.Amount, use.Division),
                RecordFundInterest interest => AgainstFund("The interest", interest.Amount, interest.Division, most: 0.1m),
                AdjustMargin adjustment => AgainstFund("The adjustment", adjustment.Amount, Division.MBSD, most: 0.25m),
                DepositCash cash => AgainstDeposit("The cash", cash.Amount, cash.Division, cash.Member, visitor),
                PledgeSecurity pledge => AgainstDeposit("The par", pledge.Par, pledge.Division, pledge.Member, visitor),
                DepositLetterOfCredit letter => AgainstDeposit("The letter", letter.Amount, letter.Division, letter.Member, visitor),
                SubstituteCollateral swap => AgainstDeposit(
                    "What comes in", swap.DepositCash + (swap.Pledge ?? []).Sum(each => each.Par), swap.Division, swap.Member, visitor),
                RecordReimbursementDue due => AgainstDeposit("What is due", due.Amount, due.Division, due.Member, visitor),
                SecureBrokerLoan loan => AgainstDeposit("The loan", loan.Amount, loan.Division, loan.Member, visitor),
                ReportCloseOut report => AgainstDeposit("The result", report.Result, report.Division, report.Member, visitor),
                SetWatchListMeasure { Amount: { } amount } set => AgainstDeposit("The measure", amount, set.Division, set.Member, visitor),
                SetCapitalRequirement capital => Capital(capital.Amount, visitor),
                DeclareCclfEvent declared => Deliveries(declared.Deliveries),
                FinanceCclfDeliveries { Deliveries: { } further } => Deliveries(further),
                IncreaseCclf increase => AgainstCclf("The new total", increase.Total, most: 3),
                SetQualifyingResources resources => AgainstNsccNeed("The amount", resources.Amount, least: 0.2m, most: 5),
                DepositPrefund prefund => AgainstNsccNeed("The deposit", prefund.Amount, least: 0, most: 1),
                _ => Task.CompletedTask,
            });
        }
        catch (Exception unknown) when (unknown is ProblemException or CalendarRangeException)
        {
            // The page already says which service is down, or why the command would be refused.
        }

        return found;
    }

    private bool Compare(string what, Money amount, string against, Money yardstick, decimal most, decimal least = 0)
    {
        found.AddRange(yardstick.IsPositive ? [new(what, amount, against, yardstick) { Least = least, Most = most }] : []);
        return yardstick.IsPositive;
    }

    private async Task<IEnumerable<DepositSummary>> Fund(Division division) =>
        (await views.List<DepositSummary>(ServiceName.ClearingFund, "deposits")).Where(each => each.Division == division);

    private async Task AgainstFund(string what, Money amount, Division division, decimal most = 1)
    {
        var fund = (await Fund(division)).ToList();
        var (held, required) = (fund.Sum(each => each.Worth), fund.Sum(each => each.Required ?? Money.Zero));

        // A book that is still being loaded may have few of its deposits yet.
        var (size, which) = held + held >= required ? (held, "") : (required, " as required");
        Compare(what, amount, $"the whole {division} Clearing Fund{which}", size, most);
    }

    private async Task AgainstDeposit(string what, Money amount, Division division, string member, Visitor visitor)
    {
        var own = (await Fund(division)).FirstOrDefault(each => each.Member == member);
        var (worth, required) = (own?.Worth ?? Money.Zero, own?.Required ?? Money.Zero);
        var name = $"{member}'s {division} {(required >= worth ? "Required Fund Deposit" : "deposit")}";
        if (!Compare(what, amount, name, required >= worth ? required : worth, most: 3) && visitor.IsStaff)
        {
            await AgainstFund(what, amount, division);
        }
    }

    private async Task Losses(DetermineLoss command)
    {
        foreach (var loss in command.Losses.Where(each => each.Division != Division.NSCC))
        {
            var (division, what) = (loss.Division, $"The {loss.Division} loss");
            var soFar = await live.SoFar(division, await live.Today(), command.Event);
            var defaulter = soFar.Events.FirstOrDefault(each => each.Id == command.Event)?.Defaulter;
            if ((await Fund(division)).FirstOrDefault(each => each.Member == defaulter) is { } own
                && !Compare(what, loss.Amount, $"{defaulter}'s deposit", own.Worth, most: 5, least: 0.001m))
            {
                Compare(what, loss.Amount, $"{defaulter}'s Required Fund Deposit", own.Required ?? Money.Zero, most: 5, least: 0.001m);
            }

            await AgainstFund(what, loss.Amount, division);
            Compare("What other resources meet", loss.OtherResources, "that loss", loss.OtherResources.IsZero ? default : loss.Amount, 1);
        }
    }

    private async Task AgainstLoss(string what, Money amount, Division division, string eventId)
    {
        var soFar = await live.SoFar(division, await live.Today(), eventId);
        var loss = soFar.Losses.Where(each => each.Event == eventId).Sum(each => each.Amount);
        if (!Compare(what, amount, $"the {division} loss of {eventId}", loss, most: 1))
        {
            await AgainstFund(what, amount, division);
        }
    }

    private async Task Capital(Money amount, Visitor visitor)
    {
        var last = (await notices.Page(visitor, new() { Types = [nameof(CapitalRequirementSet)] }, new(1, 1))).Items;
        if (!Compare("The requirement", amount, "the one that was set last", last is [var set] ? set.Amount()!.Value : default, 3, 0.33m))
        {
            await AgainstFund("The requirement", amount, Division.GSD);
        }
    }

    private async Task Deliveries(IReadOnlyList<CclfDelivery> deliveries)
    {
        foreach (var each in deliveries)
        {
            Compare($"The cash for {each.Member}'s {each.Security}", each.Amount, "its par", each.Par, most: 1.5m, least: 0.4m);
        }

        await AgainstCclf("The cash in all", deliveries.Sum(each => each.Amount), most: 1);
    }

    private async Task AgainstCclf(string what, Money amount, decimal most) =>
        Compare(what, amount, "the whole CCLF", (await Liquidity()).Cclf.Sum(each => each.Total), most);

    private async Task AgainstNsccNeed(string what, Money amount, decimal least, decimal most) => Compare(
        what, amount, "NSCC's peak need", (await Liquidity()).NsccCoverage.Select(day => day.Need).DefaultIfEmpty().Max(), most, least);

    private Task<LiquidityView> Liquidity() => views.Need<LiquidityView>(ServiceName.Liquidity, "liquidity");
}
