using Microsoft.Extensions.Primitives;

namespace Backstop.WebConsole;

/// <summary>From the list of commands, through a form and its preview, to a command that is sent.</summary>
internal static class SendPages
{
    private const string Check = "check";

    /// <summary>Servers and proxies take addresses of up to 8 KiB.</summary>
    private const int LongestAddress = 6000;

    public static void Map(IEndpointRouteBuilder pages)
    {
        var send = pages.MapGroup("/send").RequireAuthorization(Access.Senders);
        send.MapGet("", (Visitor visitor, Visit visit) => visit.Show<SendPage, IReadOnlyList<CommandKind>>(
            [.. CommandKind.All.Where(kind => kind.IsAllowedTo(visitor) && !kind.IsImport)]));
        send.MapGet("/{name}", ([AsParameters] Sender sender, HttpRequest request) =>
            sender.Show(request.Query.ToDictionary(), isChecked: request.Query[Form.StepField] == Check));
        send.MapPost("/{name}", Send);
    }

    private static async Task<IResult> Send([AsParameters] Sender sender, HttpContext http, CommandDesk desk)
    {
        var posted = (await Form.Posted(http.Request)).ToDictionary();
        var draft = CommandForms.Draft(sender.Name, sender.Visitor, posted);
        var step = posted.GetValueOrDefault(Form.StepField).ToString();
        if (step == "edit" || draft.Form.Read() is not { } fields)
        {
            return await sender.Answer(posted, isChecked: step != "edit");
        }

        var command = draft.Kind.Read(fields, sender.Visitor);
        var asksFirst = step == "confirm" ? posted.ContainsKey(Form.DoubtField) && !posted.ContainsKey(Form.SureField)
            : posted.ContainsKey(Form.PageField) ? draft.Kind.HasPreview
            : await sender.Previews.NeedsApproval(command);
        if (asksFirst)
        {
            return await sender.Answer(posted, isChecked: true);
        }

        // A form that is changed after going back to it is a new command, not a clash with the one that it sent.
        var (id, isAgain) = await desk.Submit(sender.Visitor, command, $"{draft.Key} {fields.GetRawText()}");
        await desk.Await(sender.Visitor, id, CommandPages.Patience, http.RequestAborted);
        return Results.LocalRedirect(Paths.Command(id) + (isAgain && posted.ContainsKey(Form.PageField) ? "?again=true" : ""));
    }

    private sealed record Sender(string Name, Visitor Visitor, CommandForms Forms, Previews Previews, Visit Visit)
    {
        /// <summary>A browser is sent on to an address that holds what was typed, so that Back and Reload work there.</summary>
        public async Task<IResult> Answer(Dictionary<string, StringValues> posted, bool isChecked)
        {
            var kept = posted.Where(each => !each.Key.StartsWith('_') || each.Key is Form.KeyField or Form.AddField);
            var address = Paths.Send(Name) + QueryString.Create(isChecked ? kept.Append(new(Form.StepField, Check)) : kept);
            return posted.ContainsKey(Form.PageField) && address.Length <= LongestAddress
                ? Results.LocalRedirect(address)
                : await Show(posted, isChecked);
        }

        /// <summary>The form; or, once it is checked and sound, its preview.</summary>
        public async Task<IResult> Show(Dictionary<string, StringValues> values, bool isChecked)
        {
            var draft = CommandForms.Draft(Name, Visitor, values);
            if (isChecked && draft.Form.Read() is { } fields && draft.Kind.HasPreview)
            {
                var command = draft.Kind.Read(fields, Visitor);
                var (preview, needsApproval) = (await Previews.Of(command, Visitor), await Previews.NeedsApproval(command));
                return await Visit.Render<PreviewPage, CommandDraft>(
                    draft with { Preview = preview, NeedsApproval = needsApproval, Fields = fields });
            }

            return await Visit.Render<CommandFormPage, CommandDraft>(
                await Forms.Fit(draft, Visitor), draft.Form.Errors.Count > 0 ? StatusCodes.Status400BadRequest : StatusCodes.Status200OK);
        }
    }
}
