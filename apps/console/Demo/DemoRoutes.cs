namespace Backstop.WebConsole;

public sealed record DemoSheet(DemoView Demo, IReadOnlyList<Deadline> Deadlines, PageOf<StoredNotice> Notices, string? Trouble);

internal static class DemoRoutes
{
    private const string Tag = "Demo";

    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet("/demo", ([AsParameters] Asker asker) => asker.Show(null)).RequireAuthorization(Access.Operators);
        pages.MapPost("/demo", Post).RequireAuthorization(Access.Operators);
        api.MapGet("/demo", (Visitor visitor, DemoDesk desk, CancellationToken cancel) => desk.View(visitor, cancel))
            .RequireAuthorization(Access.Operators)
            .Describe(Tag, "On a drill clock: the time, and the script's commands.");
        api.MapPost("/demo/clock", async (HttpRequest request, Visitor visitor, DemoDesk desk, CancellationToken cancel) =>
            {
                await desk.Move(visitor, JsonInput.Read<ClockMove>(await JsonInput.Body(request)), cancel);
                return await desk.View(visitor, cancel);
            })
            .RequireAuthorization(Access.Operators)
            .Accepts<ClockMove>("application/json")
            .Describe(Tag, "Moves a drill's clock, one deadline at a time.");
    }

    private static async Task<IResult> Post(HttpRequest request, [AsParameters] Asker asker)
    {
        var posted = (await Form.Posted(request)).ToDictionary();

        // A button that names a time comes before the box.
        posted["to"] = posted.GetValueOrDefault("at", posted.GetValueOrDefault("to"));
        if (new Form(typeof(ClockMove), posted).Read() is not { } fields)
        {
            return await asker.Show("Write the time as 2026-09-24 09:00, in New York time.");
        }

        try
        {
            await asker.Desk.Move(asker.Visitor, JsonInput.Read<ClockMove>(fields), asker.Cancel);
            return Results.LocalRedirect(posted.ContainsKey("pay") ? "/demo" : "/demo?pay=false");
        }
        catch (ProblemException trouble) when (trouble.Reason != "LiveClock")
        {
            return await asker.Show(trouble.Message);
        }
    }

    private sealed record Asker(
        Visitor Visitor, DemoDesk Desk, TodayQuery Today, NoticeStore Notices, Visit Visit, CancellationToken Cancel)
    {
        public async Task<IResult> Show(string? trouble) => await Visit.Render<DemoPage, DemoSheet>(
            new(
                await Desk.View(Visitor, Cancel),
                (await Today.For(Visitor, Cancel)).Deadlines,
                await Notices.Page(Visitor, new(), new(1, 12)),
                trouble),
            trouble is null ? StatusCodes.Status200OK : StatusCodes.Status400BadRequest);
    }
}
