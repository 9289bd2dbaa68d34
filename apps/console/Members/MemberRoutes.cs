namespace Backstop.WebConsole;

/// <param name="Division">Where.</param>
/// <param name="Member">Who.</param>
/// <param name="Membership">Null while membership is down.</param>
/// <param name="Deposit">Null while clearing-fund is down.</param>
public sealed record MemberLine(Division Division, string Member, MembershipView? Membership, DepositSummary? Deposit);

public sealed record MemberList(IReadOnlyList<MemberLine> Members, IReadOnlyList<ServiceName> Missing);

/// <summary>One firm in every Division. What a service in <see cref="Missing"/> holds is left out.</summary>
public sealed record MemberReport(string Member)
{
    public required IReadOnlyList<MembershipView> Memberships { get; init; }

    public required IReadOnlyList<DepositView> Deposits { get; init; }

    /// <summary>The latest figure for each of its MBSD accounts.</summary>
    public required IReadOnlyList<MarginCalculated> Margin { get; init; }

    public required IReadOnlyList<ChargeLine> Charges { get; init; }

    public required LiquidityView? Liquidity { get; init; }

    public required IReadOnlyList<ServiceName> Missing { get; init; }
}

internal static class MemberRoutes
{
    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet("/members", async (ServiceViews views, Visit visit) => await visit.Show<MembersPage, MemberList>(await All(views)))
            .RequireAuthorization(Access.Staff);
        pages.MapGet("/members/{member}", Page);
        api.MapGet("/members", All).RequireAuthorization(Access.Staff).Describe("Views", "Every member, with its status and its deposit.");
        api.MapGet("/members/{member}", (string member, HttpContext http, Visitor visitor, ServiceViews views, NoticeStore notices) =>
                One(Exactly(member, http), visitor, views, notices))
            .Describe("Views", "One member: its status, deposits, margin, loss allocations and liquidity amounts.");
    }

    private static string Exactly(string routed, HttpContext http) => routed.Contains('%') ? Paths.LastPart(http) : routed;

    private static async Task<IResult> Page(
        string member, HttpContext http, Visitor visitor, ServiceViews views, NoticeStore notices, Visit visit)
    {
        var report = await One(Exactly(member, http), visitor, views, notices);
        var latest = await notices.Page(visitor, new() { Member = report.Member }, new(1, 10));
        return await visit.Show<MemberPage, (MemberReport, PageOf<StoredNotice>)>((report, latest));
    }

    private static async Task<MemberList> All(ServiceViews views)
    {
        var asked = views.List<DepositSummary>(ServiceName.ClearingFund, "deposits");
        var members =
            (await views.List<MembershipView>(ServiceName.Membership, "members")).ToDictionary(each => (each.Member, each.Division));
        var deposits = (await asked).ToDictionary(each => (each.Member, each.Division));
        var lines = members.Keys.Union(deposits.Keys).OrderBy(key => key.Member, StringComparer.Ordinal).ThenBy(key => key.Division)
            .Select(key => new MemberLine(key.Division, key.Member, members.GetValueOrDefault(key), deposits.GetValueOrDefault(key)));
        return new([.. lines], views.Missing);
    }

    private static async Task<MemberReport> One(string member, Visitor visitor, ServiceViews views, NoticeStore notices)
    {
        if (!visitor.MaySee(member))
        {
            throw ProblemException.Forbidden("A member can read only its own data.");
        }

        // A view takes an empty id for none, and would answer for everyone.
        var query = Shape.IsPlainText(member) ? new { member } : throw ProblemException.NotFound("That is not a member's id.");
        var (memberships, deposits, charges, liquidity) = (
            views.Try<IReadOnlyList<MembershipView>>(ServiceName.Membership, "members", query),
            views.List<DepositView>(ServiceName.ClearingFund, "deposit", query),
            views.List<ChargeLine>(ServiceName.LossAllocation, "charges", query),
            views.Try<LiquidityView>(ServiceName.Liquidity, "liquidity", query));
        await Task.WhenAll(memberships, deposits, charges, liquidity);
        return await memberships is []
            ? throw ProblemException.NotFound($"{member} is not in the members table. Check the id.")
            : new(member)
            {
                Memberships = await memberships ?? [],
                Deposits = await deposits,
                Margin = await notices.LatestByAccount<MarginCalculated>(member),
                Charges = await charges,
                Liquidity = await liquidity,
                Missing = views.Missing,
            };
    }
}
