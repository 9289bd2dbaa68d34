namespace Backstop.WebConsole;

public sealed record Moved(int Messages);

internal static class SetAsideRoutes
{
    private const string Tag = "Messages set aside";

    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet("/set-aside", async (SetAsideDesk desk, Visit visit, string? id, CancellationToken cancel) =>
                await visit.Render<SetAsidePage, IReadOnlyList<SetAsideLine>>(
                    [.. (await List(desk, cancel)).Where(message => message.Id == (id ?? message.Id))]))
            .RequireAuthorization(Access.Staff);
        api.MapGet("/set-aside", List).RequireAuthorization(Access.Staff)
            .Describe(Tag, $"The first {SetAsideDesk.MostListed} messages that could not be read or handled.");
        Map(pages, api, "replay", SetAsideFate.Replay, "Sends one message, or all, back to its queue. One that still fails comes back.");
        Map(pages, api, "discard", SetAsideFate.Discard, "Takes one message off the error queue. The console's database keeps a copy.");
    }

    private static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api, string verb, SetAsideFate fate, string summary)
    {
        async Task<Moved> Act(string? id, Visitor visitor, SetAsideDesk desk, CancellationToken cancel) =>
            id is null && fate == SetAsideFate.Discard
                ? throw ProblemException.BadInput("MissingField", "Messages are discarded one at a time. Give its id.")
                : new(await desk.Act(visitor, fate, id, cancel));

        api.MapPost($"/set-aside/{verb}", Act).RequireAuthorization(Access.Operators).Describe(Tag, summary);
        pages.MapPost($"/set-aside/{verb}", async (string? id, Visitor visitor, SetAsideDesk desk, CancellationToken cancel) =>
                Results.LocalRedirect($"/?{verb}ed={(await Act(id, visitor, desk, cancel)).Messages}"))
            .RequireAuthorization(Access.Operators);
    }

    private static async Task<IReadOnlyList<SetAsideLine>> List(SetAsideDesk desk, CancellationToken cancel) =>
        await desk.List(cancel) ?? throw ProblemException.Unavailable("BrokerDown", "The broker does not answer.");
}
