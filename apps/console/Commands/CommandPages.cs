namespace Backstop.WebConsole;

/// <param name="View">The command.</param>
/// <param name="Outcome">Its own; or that as a repeat, for someone who has just sent its form a second time.</param>
/// <param name="Again">Its form, if sending it anew may be the next step.</param>
public sealed record CommandSheet(CommandView View, Outcome Outcome, CommandDraft? Again);

internal static class CommandPages
{
    /// <summary>Some twenty trades. A page shows the summary of anything longer.</summary>
    private const int LongestFields = 5000;

    /// <summary>How long a form waits for the outcome. After that its page follows it live.</summary>
    public static TimeSpan Patience => TimeSpan.FromSeconds(4);

    public static void Map(IEndpointRouteBuilder pages)
    {
        pages.MapGet("/commands", async (Visitor visitor, CommandStore store, Visit visit, string? q, int? page) =>
            await visit.Show<CommandsPage, PageOf<CommandRecord>>(
                await store.Page(visitor, q, visit.Export is null ? Paging.Of(page, null) : new(1, int.MaxValue))));
        pages.MapGet("/commands/{id:guid}", Show);
        pages.MapGet("/commands/{id:guid}/refused.csv", RefusedTrades);
        pages.MapPost("/commands/{id:guid}", Decide).RequireAuthorization(Access.Operators);
    }

    public static async Task<IResult> RefusedTrades(Guid id, Visitor visitor, CommandDesk desk) =>
        Csv.File("refused-trades", await desk.RefusedTradesOf(visitor, id));

    private static async Task<IResult> Show(Guid id, Visitor visitor, CommandDesk desk, CommandForms forms, Visit visit, int? page)
    {
        var paging = visit.Export is null ? Paging.Of(page, null) : new(1, int.MaxValue);
        var view = await desk.View(visitor, id, paging, visit.Parameter("q"), LongestFields);
        var outcome = view.Command.Outcome is { Repeat: false } first && visit.Parameter("again") is not null
            ? first with
            {
                Repeat = true,
                Summary = $"This form had been sent already, so nothing changed this time. The first time: {first.Summary}",
            }
            : view.Command.Outcome;
        var isOver = outcome.Status is Standing.Refused or Standing.Declined || outcome is { Repeat: true, Status: Standing.Done };
        return await visit.Show<CommandPage, CommandSheet>(new(view, outcome, isOver ? await forms.Again(view, visitor) : null));
    }

    private static async Task<IResult> Decide(Guid id, HttpContext http, Visitor visitor, CommandDesk desk)
    {
        var posted = await Form.Posted(http.Request);
        var approve = posted["decision"].ToString() switch
        {
            "approve" => true,
            "decline" => false,
            _ => throw ProblemException.BadInput("InvalidField", "The decision must be approve or decline."),
        };
        await desk.Decide(visitor, id, approve, posted["note"]);
        await desk.Await(visitor, id, Patience, http.RequestAborted);
        return Results.LocalRedirect(Paths.Command(id));
    }
}
