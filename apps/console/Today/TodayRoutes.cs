namespace Backstop.WebConsole;

internal static class TodayRoutes
{
    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet("/", async (Visitor visitor, TodayQuery today, Visit visit, CancellationToken cancel) =>
            await visit.Show<TodayPage, TodayView>(await today.For(visitor, cancel)));
        api.MapGet("/today", (Visitor visitor, TodayQuery today, CancellationToken cancel) => today.For(visitor, cancel))
            .Describe("Views", "What is due, overdue or waiting for a decision, and the next deadlines.");
    }
}
