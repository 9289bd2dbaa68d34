using System.Text.Json;
using Microsoft.Extensions.Primitives;

namespace Backstop.WebConsole;

/// <param name="Kind">Which command.</param>
/// <param name="Form">Its fields as they stand.</param>
/// <param name="Key">Makes sending this form twice harmless.</param>
public sealed record CommandDraft(CommandKind Kind, Form Form, string Key)
{
    /// <summary>Shown with the button that asks for approval.</summary>
    public Preview? Preview { get; init; }

    public JsonElement? Fields { get; init; }

    public Suggestions Suggestions { get; init; } = new([], []);

    /// <summary>For a decision: the question that its number stands for.</summary>
    public string? Question { get; init; }
}

internal static class CommandPages
{
    /// <summary>How long a form waits for the outcome. After that its page follows it live.</summary>
    public static TimeSpan Patience => TimeSpan.FromSeconds(4);

    public static void Map(IEndpointRouteBuilder pages)
    {
        pages.MapGet("/commands", async (Visitor visitor, CommandStore store, Visit visit, string? q, int? page) =>
            await visit.Show<CommandsPage, PageOf<CommandRecord>>(
                await store.Page(visitor, q, visit.Export is null ? Paging.Of(page, null) : new(1, int.MaxValue))));
        pages.MapGet("/commands/{id:guid}", async (Guid id, Visitor visitor, CommandDesk desk, Visit visit, string? q, int? page) =>
            await visit.Show<CommandPage, CommandView>(
                await desk.View(visitor, id, visit.Export is null ? Paging.Of(page, null) : new(1, int.MaxValue), q)));
        pages.MapPost("/commands/{id:guid}", Decide).RequireAuthorization(Access.Operators);
        pages.MapGet("/send", (Visitor visitor, Visit visit) =>
                visit.Show<SendPage, IReadOnlyList<CommandKind>>(
                    [.. CommandKind.All.Where(kind => kind.IsAllowedTo(visitor) && !kind.IsImport)]))
            .RequireAuthorization(Access.Senders);
        pages.MapGet("/send/{name}", (string name, HttpRequest request, Visitor visitor, ServiceViews views, Visit visit) =>
                Show(Draft(name, visitor, request.Query.ToDictionary(), key: null), visitor, views, visit))
            .RequireAuthorization(Access.Senders);
        pages.MapPost("/send/{name}", Send).RequireAuthorization(Access.Senders);
    }

    private static CommandDraft Draft(string name, Visitor visitor, Dictionary<string, StringValues> values, string? key)
    {
        var kind = CommandKind.For(visitor, name);
        if (!visitor.IsStaff && values.TryGetValue(CommandKind.MemberField, out var named) && named != visitor.Member)
        {
            throw ProblemException.Forbidden($"You act for {visitor.Member}, and for no other member.");
        }

        string[] filledIn = visitor.IsStaff ? [CommandKind.ByField] : [CommandKind.ByField, CommandKind.MemberField];
        return kind.IsImport
            ? throw ProblemException.NotFound("A table is loaded from a file, under Import.")
            : new(kind, new(kind.Type, values, filledIn), key is { Length: > 0 } ? key : Guid.NewGuid().ToString());
    }

    private static async Task<IResult> Show(CommandDraft draft, Visitor visitor, ServiceViews views, Visit visit)
    {
        if (draft.Preview is null)
        {
            draft = draft with { Suggestions = await Suggestions.For(draft.Form, visitor, views), Question = await Question(draft, views) };
        }

        return await visit.Render<CommandFormPage, CommandDraft>(
            draft, draft.Form.Errors.Count > 0 ? StatusCodes.Status400BadRequest : StatusCodes.Status200OK);
    }

    private static async Task<string?> Question(CommandDraft draft, ServiceViews views) =>
        draft.Kind.Type == typeof(DecideFundMatter) && draft.Form.Fields[0].Values is [var number]
            ? (await Previews.MatterNumbered(number, views))?.What
            : null;

    private static async Task<IResult> Send(
        string name, HttpContext http, Visitor visitor, CommandDesk desk, Previews previews, ServiceViews views, Visit visit)
    {
        var posted = await Form.Posted(http.Request);
        var draft = Draft(name, visitor, posted.ToDictionary(), posted[Form.KeyField]);
        var step = posted[Form.StepField].ToString();
        if (step == "edit" || draft.Form.Read() is not { } fields)
        {
            return await Show(draft, visitor, views, visit);
        }

        var command = draft.Kind.Read(fields, visitor);
        if (step != "confirm" && await previews.NeedsApproval(command))
        {
            return await Show(draft with { Preview = await previews.Of(command), Fields = fields }, visitor, views, visit);
        }

        // A form that is changed after going back to it is a new command, not a clash with the one that it sent.
        var id = await desk.Submit(visitor, command, $"{draft.Key} {fields.GetRawText()}");
        await desk.Await(visitor, id, Patience, http.RequestAborted);
        return Results.LocalRedirect(Paths.Command(id));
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
