using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Backstop.WebConsole;

internal static class CommandApi
{
    private const string Tag = "Commands";
    private const int LongestWait = 60;

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/commands", (Visitor visitor, CommandStore store, string? q, int? page, int? pageSize) =>
            store.Page(visitor, q, Paging.Of(page, pageSize))).Describe(Tag, "The commands given to the console, and who sent each.");
        api.MapGet("/commands/{id:guid}", (Guid id, Visitor visitor, CommandDesk desk, int? page, int? pageSize) =>
            desk.View(visitor, id, Paging.Of(page, pageSize))).Describe(Tag, "How a command stands, and the notices that it caused.");
        api.MapGet("/commands/{id:guid}/refused.csv", CommandPages.RefusedTrades)
            .Produces<string>(contentType: "text/csv")
            .Describe(Tag, "The trades of a command that were refused, each with its reason.");
        foreach (var (verb, approve) in new[] { ("approve", true), ("decline", false) })
        {
            api.MapPost($"/commands/{{id:guid}}/{verb}", async (Guid id, string? note, [AsParameters] Caller caller) =>
                {
                    var patience = caller.Patience;
                    await caller.Desk.Decide(caller.Visitor, id, approve, note);
                    return await caller.Outcome(id, patience);
                })
                .RequireAuthorization(Access.Operators)
                .Describe(Tag, $"{Words.Of(verb)}s a command that awaits a second operator.");
        }

        api.MapPost("/commands/{name}", IResult (string name, Visitor visitor) => throw new BadHttpRequestException(
                $"Send {CommandKind.For(visitor, name).Name} with Content-Type: application/json.",
                StatusCodes.Status415UnsupportedMediaType))
            .RequireAuthorization(Access.Operators)
            .ExcludeFromDescription();
        var send = Shared(api, async (HttpRequest request, [AsParameters] Caller caller) =>
            await caller.Submit(await Read(request, caller.Visitor)));
        var preview = Shared(api, async (HttpRequest request, Visitor visitor, Previews previews) =>
            await previews.Of(await Read(request, visitor), visitor));
        foreach (var kind in CommandKind.All)
        {
            var approval = kind.NeedsApproval ? " It waits for a second operator's approval." : "";
            send($"/commands/{kind.Name}", kind)
                .RequireAuthorization(kind.IsForMembers ? Access.Senders : Access.Operators)
                .Describe($"{Tag}: {kind.Owner.Slug()}", $"{kind.Title}.{approval}")
                .WithDescription(Hints.Of(kind.Type) ?? kind.Title);
            if (kind.HasPreview)
            {
                preview($"/previews/{kind.Name}", kind)
                    .RequireAuthorization(Access.Staff)
                    .Describe(Tag, $"What {kind.Name} would do. It changes nothing.");
            }
        }
    }

    private static async Task<Command> Read(HttpRequest request, Visitor visitor) =>
        request.HttpContext.GetEndpoint()!.Metadata.GetRequiredMetadata<CommandKind>().Read(await JsonInput.Body(request), visitor);

    /// <summary>Maps one handler to many routes. Compiling it for each would add seconds to the console's start.</summary>
    private static Func<string, CommandKind, RouteHandlerBuilder> Shared(IEndpointRouteBuilder api, Delegate handler)
    {
        var compiled = RequestDelegateFactory.Create(
            handler, new() { ServiceProvider = api.ServiceProvider, RouteParameterNames = [], ThrowOnBadRequest = true });
        return (path, kind) => new RouteHandlerBuilder([api.MapPost(path, compiled.RequestDelegate)])
            .WithMetadata([handler.Method, kind, .. compiled.EndpointMetadata])
            .Accepts(kind.Type, "application/json");
    }

    /// <summary>What every route that sends a command takes.</summary>
    internal sealed record Caller(
        Visitor Visitor, CommandDesk Desk, [FromHeader(Name = "Idempotency-Key")] string? Key, int? Wait, HttpResponse Response,
        CancellationToken Cancel)
    {
        public TimeSpan Patience => Wait is null or (>= 0 and <= LongestWait)
            ? TimeSpan.FromSeconds(Wait ?? 10)
            : throw ProblemException.BadInput("InvalidField", $"wait is a number of seconds from 0 to {LongestWait}.");

        public async Task<Results<Ok<CommandView>, Accepted<CommandView>>> Submit(Command command, string? summary = null)
        {
            var patience = Patience;
            var (id, isAgain) = await Desk.Submit(Visitor, command, Key, summary);
            if (isAgain)
            {
                Response.Headers["Idempotent-Replayed"] = "true";
            }

            return await Outcome(id, patience);
        }

        /// <summary>Status 200 once its service has dealt with it, whatever the outcome; 202 until then.</summary>
        public async Task<Results<Ok<CommandView>, Accepted<CommandView>>> Outcome(Guid id, TimeSpan patience)
        {
            await Desk.Await(Visitor, id, patience, Cancel);
            var view = await Desk.View(Visitor, id, Paging.Of(1, 100));
            return view.Command.State is CommandState.AwaitingApproval or CommandState.Queued or CommandState.Sent
                ? TypedResults.Accepted($"{Paths.Api}{Paths.Command(id)}", view)
                : TypedResults.Ok(view);
        }
    }
}
