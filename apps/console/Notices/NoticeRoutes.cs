using System.Text.Json.Nodes;

namespace Backstop.WebConsole;

/// <summary>One message on the way from a command to a notice.</summary>
public sealed record ChainLink(ServiceName Service, TrailEntry Message);

/// <param name="Notice">The notice.</param>
/// <param name="Chain">The messages that led to it, from the command on. A member is given none of another's.</param>
/// <param name="Missing">Services that did not answer, whose part of the chain is left out.</param>
public sealed record NoticeView(JsonObject Notice, IReadOnlyList<ChainLink> Chain, IReadOnlyList<ServiceName> Missing);

internal static class NoticeRoutes
{
    private const string Tag = "Notices";

    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet("/notices", async ([AsParameters] NoticeQuery query, Visitor visitor, NoticeStore store, Visit visit) =>
            visit.Export is not null
                ? Export(query, visitor, store)
                : await visit.Show<NoticesPage, PageOf<StoredNotice>>(
                    await store.Page(visitor, query.Filter(visitor), Paging.Of(query.Page, query.PageSize))));
        pages.MapGet("/notices/{id:guid}", async (Guid id, Visitor visitor, NoticeStore store, ServiceViews views, Visit visit) =>
            await visit.Show<NoticePage, NoticeView>(await View(id, visitor, store, views)));
        pages.MapGet("/feed", (HttpContext http, Visitor visitor, Feed feed, long? after) => feed.Open(http, visitor, after));

        api.MapGet("/notices", List).Describe(Tag, "Notices, the latest first; or with service and afterSequence, in that order.");
        api.MapGet("/notices.csv", Export).Produces<string>(contentType: "text/csv").Describe(Tag, "All the notices that match, as CSV.");
        api.MapGet("/notices/{id:guid}", View).Describe(Tag, "One notice, with the chain of messages that caused it.");
        api.MapGet("/feed", (HttpContext http, Visitor visitor, Feed feed, long? after) => feed.Open(http, visitor, after))
            .Produces<string>(contentType: "text/event-stream")
            .Describe(Tag, "Notices as they come, as server-sent events. Last-Event-ID or after resumes it.");
    }

    private static async Task<PageOf<JsonObject>> List(
        [AsParameters] NoticeQuery query, Visitor visitor, NoticeStore store, Pulse pulse, CancellationToken cancel)
    {
        var (filter, paging) = (query.Filter(visitor), Paging.Of(query.Page, query.PageSize));

        // One that is filling a gap must not be given another.
        await (filter.AfterSequence is null ? Task.CompletedTask : pulse.CatchUp(cancel));
        var page = await store.Page(visitor, filter, paging);
        return paging.With(page.Items.Select(notice => notice.ToJson()), page.Total);
    }

    private static IResult Export([AsParameters] NoticeQuery query, Visitor visitor, NoticeStore store) => Csv.File(
        "notices",
        store.All(visitor, query.Filter(visitor)).Select(object?[] (each) =>
            [each.IssuedAt, each.Type, each.Division, each.Member, each.Amount(), each.Sentence, each.Id, each.CausedBy])
            .Prepend(["Issued at", "Type", "Division", "Member", "Amount", "Notice", "Id", "Caused by"]));

    private static async Task<NoticeView> View(Guid id, Visitor visitor, NoticeStore store, ServiceViews views)
    {
        if (await store.After(visitor, new() { Id = id }, 0) is not [var notice])
        {
            throw ProblemException.NotFound("There is no such notice among those that you may see.");
        }

        if (Audiences.IsAboutAnother(notice.ToJson(), visitor))
        {
            return new(notice.ToJson(), [], []);
        }

        var trails = await Task.WhenAll(
            Enum.GetValues<ServiceName>().Select(service => views.Try<MessageTrail>(service, "trail", new { command = notice.CausedBy })));
        var chain =
            from trail in trails.OfType<MessageTrail>()
            from entry in trail.Entries
            where entry.SubmittedAt <= notice.IssuedAt || entry.MessageId == notice.CausedBy
            orderby entry.MessageId != notice.CausedBy, entry.RecordedAt
            select new ChainLink(
                trail.Service, visitor.IsStaff ? entry : entry with { Fields = null, SentBy = null, ApprovedBy = null, Account = null });
        return new(notice.ToJson(), [.. chain], views.Missing);
    }
}
