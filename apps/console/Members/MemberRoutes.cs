namespace Backstop.WebConsole;

/// <param name="Division">Where.</param>
/// <param name="Member">Who.</param>
/// <param name="Membership">Null while membership is down.</param>
/// <param name="Deposit">Null while clearing-fund is down.</param>
public sealed record MemberLine(Division Division, string Member, MembershipView? Membership, DepositSummary? Deposit)
{
    /// <summary>A margin run has failed for it, and none has set its Required Fund Deposit since.</summary>
    public bool MarginFailed { get; init; }
}

public sealed record MemberList(IReadOnlyList<MemberLine> Members, IReadOnlyList<ServiceName> Missing);

/// <summary>One firm in every Division. What a service in <see cref="Missing"/> holds is left out.</summary>
public sealed record MemberReport(string Member)
{
    public required IReadOnlyList<MembershipView> Memberships { get; init; }

    public required IReadOnlyList<DepositView> Deposits { get; init; }

    /// <summary>The latest figure for each of its MBSD accounts.</summary>
    public required IReadOnlyList<MarginCalculated> Margin { get; init; }

    /// <summary>Each account's last failed run, unless a run has set the Required Fund Deposit since.</summary>
    public IReadOnlyList<MarginNotCalculated> MarginFailures { get; init; } = [];

    public required IReadOnlyList<ChargeLine> Charges { get; init; }

    /// <summary>Its recovery credits, as they are on its statement: negative, unless one was taken back.</summary>
    public IReadOnlyList<StatementLine> Credits { get; init; } = [];

    /// <summary>As on its statement. Absent if a service did not answer.</summary>
    public Money? NetDue { get; init; }

    /// <summary>What its statement comes to, in words.</summary>
    public string? Standing { get; init; }

    public required LiquidityView? Liquidity { get; init; }

    public required IReadOnlyList<ServiceName> Missing { get; init; }
}

internal static class MemberRoutes
{
    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet("/members", async (ServiceViews views, ConsoleDb db, Visit visit) =>
                await visit.Show<MembersPage, MemberList>(await All(views, db)))
            .RequireAuthorization(Access.Staff);
        pages.MapGet("/members/{member}", Page);
        api.MapGet("/members", All).RequireAuthorization(Access.Staff).Describe("Views", "Every member, with its status and its deposit.");
        api.MapGet("/members/{member}", One)
            .Describe("Views", "One member: its status, deposits, margin, loss allocations, credits and liquidity amounts.");
    }

    /// <summary>The id in the address, if this visitor may read that member.</summary>
    public static string Allowed(string routed, HttpContext http, Visitor visitor, int partsAfter = 0)
    {
        var member = routed.Contains('%') ? Paths.LastPart(http, partsAfter) : routed;

        // A view takes an empty id for none, and would answer for everyone.
        return !visitor.MaySee(member) ? throw ProblemException.Forbidden("A member can read only its own data.")
            : Shape.IsPlainText(member) ? member
            : throw ProblemException.NotFound("That is not a member's id.");
    }

    public static ProblemException Unknown(string member) =>
        ProblemException.NotFound($"{member} is not in the members table. Check the id.");

    private static async Task<IResult> Page(
        string member, HttpContext http, Visitor visitor, ServiceViews views, NoticeStore notices, ConsoleDb db, Visit visit)
    {
        var report = await One(member, http, visitor, views, notices, db);
        var latest = await notices.Page(visitor, new() { Member = report.Member }, new(1, 10));
        return await visit.Show<MemberPage, (MemberReport, PageOf<StoredNotice>)>((report, latest));
    }

    private static async Task<MemberList> All(ServiceViews views, ConsoleDb db)
    {
        var asked = views.List<DepositSummary>(ServiceName.ClearingFund, "deposits");
        var members =
            (await views.List<MembershipView>(ServiceName.Membership, "members")).ToDictionary(each => (each.Member, each.Division));
        var deposits = (await asked).ToDictionary(each => (each.Member, each.Division));
        var failed = (await MarginFigures.Failures(db)).Select(each => (each.Member, Division.MBSD)).ToHashSet();
        var lines = members.Keys.Union(deposits.Keys).OrderBy(key => key.Member, StringComparer.Ordinal).ThenBy(key => key.Division)
            .Select(key => new MemberLine(key.Division, key.Member, members.GetValueOrDefault(key), deposits.GetValueOrDefault(key))
            {
                MarginFailed = failed.Contains(key),
            });
        return new([.. lines], views.Missing);
    }

    private static async Task<MemberReport> One(
        string member, HttpContext http, Visitor visitor, ServiceViews views, NoticeStore notices, ConsoleDb db)
    {
        member = Allowed(member, http, visitor);
        var (query, drawn) = (new { member }, StatementRoutes.Draw(views, member));
        var (memberships, deposits, charges, liquidity) = (
            views.Try<IReadOnlyList<MembershipView>>(ServiceName.Membership, "members", query),
            views.List<DepositView>(ServiceName.ClearingFund, "deposit", query),
            views.List<ChargeLine>(ServiceName.LossAllocation, "charges", query),
            views.Try<LiquidityView>(ServiceName.Liquidity, "liquidity", query));
        await Task.WhenAll(memberships, deposits, charges, liquidity, drawn);
        var statement = await drawn;
        return await memberships is []
            ? throw Unknown(member)
            : new(member)
            {
                Memberships = await memberships ?? [],
                Deposits = await deposits,
                Margin = await notices.LatestByAccount<MarginCalculated>(member),
                MarginFailures = await MarginFigures.Failures(db, member),
                Charges = await DepositRemedies.Checked(views, await charges),
                Credits = [.. statement?.Due.Lines.Where(line => line.Account == StatementAccount.RecoveryCredits) ?? []],
                NetDue = statement?.NetDue,
                Standing = statement?.Sentence,
                Liquidity = await liquidity,
                Missing = views.Missing,
            };
    }
}
