namespace Backstop.WebConsole;

/// <summary>An Event Period. A member is given its dates, its rounds and the member's own lines, and no totals.</summary>
public sealed record PeriodReport(Division Division, DateOnly FirstDay, DateOnly LastDay, IReadOnlyList<string> Events)
{
    public PeriodSummary? Totals { get; init; }

    public IReadOnlyList<WaterfallStep> Waterfall { get; init; } = [];

    public IReadOnlyList<LossLine> Losses { get; init; } = [];

    public IReadOnlyList<RoundLine> Rounds { get; init; } = [];

    public DateTimeOffset? NextRoundAt { get; init; }

    public IReadOnlyList<ShareLine> Shares { get; init; } = [];

    public IReadOnlyList<ChargeLine> Charges { get; init; } = [];

    public IReadOnlyList<WithdrawalLine> Withdrawals { get; init; } = [];

    public IReadOnlyList<RecoveryLine> Recoveries { get; init; } = [];

    public IReadOnlyList<CreditLine> Credits { get; init; } = [];

    public ContributionView? Contribution { get; init; }

    public static PeriodReport Of(PeriodSummary period, Visitor visitor) =>
        new(period.Division, period.FirstDay, period.LastDay, period.Events) { Totals = visitor.IsStaff ? period : null };

    public static PeriodReport Of(PeriodView period, Visitor visitor) => Of(period.Summary, visitor) with
    {
        Waterfall = visitor.IsStaff ? period.Waterfall : [],
        Losses = visitor.IsStaff ? period.Losses : [],
        Rounds = [.. period.Rounds.Select(round => visitor.IsStaff ? round : round with { Charged = null })],
        NextRoundAt = visitor.IsStaff ? period.NextRoundAt : null,
        Shares = [.. period.Shares.Where(line => visitor.MaySee(line.Member))],
        Charges = [.. period.Charges.Where(line => visitor.MaySee(line.Member))],
        Withdrawals = [.. period.Withdrawals.Where(line => visitor.MaySee(line.Member))],
        Recoveries = visitor.IsStaff ? period.Recoveries : [],
        Credits = [.. period.Credits.Where(line => visitor.MaySee(line.Party))],
        Contribution = visitor.IsStaff ? period.Contribution : null,
    };
}

/// <param name="Periods">The latest first.</param>
/// <param name="Capital">For staff.</param>
public sealed record PeriodsSheet(IReadOnlyList<PeriodReport> Periods, CapitalView? Capital);

internal static class PeriodRoutes
{
    private const string One = "/periods/{division}/{firstDay}";

    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet("/periods", async (Visitor visitor, ServiceViews views, Visit visit) =>
            await visit.Show<PeriodsPage, PeriodsSheet>(new(await All(visitor, views), visitor.IsStaff ? await Capital(views) : null)));
        pages.MapGet(One, async (Division division, DateOnly firstDay, Visitor visitor, ServiceViews views, Visit visit) =>
            await visit.Show<PeriodPage, PeriodReport>(await Period(division, firstDay, visitor, views)));
        api.MapGet("/periods", All).Describe("Views", "The Event Periods, the latest first, without their lines.");
        api.MapGet(One, Period).Describe("Views", "One Event Period: its waterfall, rounds, shares, payments, withdrawals and recoveries.");
        api.MapGet("/capital", Capital).RequireAuthorization(Access.Staff)
            .Describe("Views", "Each quarter's capital requirement, and the Corporate Contribution that a Period would get today.");
    }

    private static Task<CapitalView> Capital(ServiceViews views) => views.Need<CapitalView>(ServiceName.LossAllocation, "capital");

    private static async Task<IReadOnlyList<PeriodReport>> All(Visitor visitor, ServiceViews views) =>
        [
            .. (await views.Need<IReadOnlyList<PeriodSummary>>(ServiceName.LossAllocation, "periods"))
                .Select(each => PeriodReport.Of(each, visitor)),
        ];

    private static async Task<PeriodReport> Period(Division division, DateOnly firstDay, Visitor visitor, ServiceViews views)
    {
        var report = PeriodReport.Of(
            await views.Find<PeriodView>(ServiceName.LossAllocation, "period", new { division, firstDay })
                ?? throw ProblemException.NotFound($"{division} has no Event Period that begins on {firstDay.Iso()}."),
            visitor);
        return visitor.Role == Role.Operator ? report with { Charges = await DepositRemedies.Checked(views, report.Charges) } : report;
    }
}
