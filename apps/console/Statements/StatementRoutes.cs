using System.Globalization;

namespace Backstop.WebConsole;

/// <param name="Statement">For the dates that were asked for; or, if they are wrong, none.</param>
/// <param name="Member">Whose.</param>
/// <param name="Trouble">What is wrong with the dates.</param>
public sealed record StatementSheet(MemberStatement? Statement, string Member, string? Trouble);

internal static class StatementRoutes
{
    private const string Path = "/members/{member}/statement";
    private const string BadDates = "InvalidDates";

    private static readonly ServiceName[] Keepers = [ServiceName.ClearingFund, ServiceName.LossAllocation, ServiceName.Liquidity];

    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet(Path, Page);
        pages.MapGet($"{Path}.csv", File);
        api.MapGet(Path, ([AsParameters] Asker asker) => asker.Statement())
            .Describe("Views", "A member's statement across the services, from one day to another (by default, all of it).");
        api.MapGet($"{Path}.csv", File).Produces<string>(contentType: "text/csv").Describe("Views", "The same as CSV.");
    }

    /// <returns>Null if no service that answers knows the member.</returns>
    public static async Task<MemberStatement?> Draw(ServiceViews views, string member, DateOnly? from = null, DateOnly? to = null)
    {
        var parts = await Task.WhenAll(Keepers.Select(service => views.Try<MemberMovements>(service, "movements", new { member })));
        return parts.OfType<MemberMovements>().ToList() is [_, ..] known
            ? MemberStatement.Of(member, known, from, to, [.. views.Missing.Intersect(Keepers)])
            : null;
    }

    private static async Task<IResult> Page([AsParameters] Asker asker, Visit visit)
    {
        try
        {
            return await visit.Render<StatementPage, StatementSheet>(new(await asker.Statement(), asker.Id, null));
        }
        catch (ProblemException wrong) when (wrong.Reason == BadDates)
        {
            return await visit.Render<StatementPage, StatementSheet>(new(null, asker.Id, wrong.Message), wrong.Status);
        }
    }

    private static async Task<IResult> File([AsParameters] Asker asker) => await asker.Statement() switch
    {
        { Missing: [] } whole => Csv.File(StatementLists.FileName, new StatementLists(whole).File),
        var partial => throw ProblemException.Unavailable("ServiceDown", $"No file is made. {partial.Sentence}"),
    };

    private static DateOnly? Day(string name, string? text) => string.IsNullOrWhiteSpace(text) ? null
        : DateOnly.TryParseExact(text.Trim(), "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? day
        : throw ProblemException.BadInput(BadDates, $"Write the date for \"{name}\" as 2026-09-30.");

    private sealed record Asker(string Member, string? From, string? To, HttpContext Http, Visitor Visitor, ServiceViews Views)
    {
        public string Id => MemberRoutes.Allowed(Member, Http, Visitor, partsAfter: 1);

        public async Task<MemberStatement> Statement()
        {
            var (member, from, to) = (Id, Day("from", From), Day("to", To));
            return from > to
                ? throw ProblemException.BadInput(BadDates, $"The first day, {from.Value.Iso()}, is after the last, {to.Value.Iso()}.")
                : await Draw(Views, member, from, to) ?? throw (Views.Missing.Count == Keepers.Length
                    ? ProblemException.Unavailable("ServiceDown", "None of the services that keep members' accounts answers.")
                    : MemberRoutes.Unknown(member));
        }
    }
}
