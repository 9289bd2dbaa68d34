using Npgsql;

namespace Backstop.WebConsole;

/// <summary><c>/healthz</c> and <c>/readyz</c> are open, and say nothing of the book.</summary>
internal static class HealthRoutes
{
    public static void Map(IEndpointRouteBuilder root, IEndpointRouteBuilder api)
    {
        root.MapGet("/healthz", () => Results.Text("Healthy")).AllowAnonymous().Describe("Health", "Says that the console is alive.");
        root.MapGet("/readyz", Ready).AllowAnonymous().Describe("Health", "Says whether the console has its database and its queue.");
        api.MapGet("/services", (Pulse pulse, CancellationToken cancel) => pulse.Take(cancel))
            .RequireAuthorization(Access.Staff)
            .Describe("Health", "The health of each service.");
    }

    private static async Task<IResult> Ready(ConsoleDb db, NoticeSubscriber subscriber)
    {
        try
        {
            var isReady = subscriber.IsConnected && await db.One<bool>("select true");
            return isReady ? Results.Text("Healthy") : Unhealthy();
        }
        catch (NpgsqlException)
        {
            return Unhealthy();
        }
    }

    private static IResult Unhealthy() => Results.Text("Unhealthy", statusCode: StatusCodes.Status503ServiceUnavailable);
}
