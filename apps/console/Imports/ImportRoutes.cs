using Backstop.Tables;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Backstop.WebConsole;

/// <summary>What a file leaves open. Each is needed only when an error asks for it, under the same name as in the tool.</summary>
public sealed record ImportOptions(
    string? Dates, [FromQuery(Name = "decimal")] string? Mark, string? Encoding, string? Sheet, string? IgnoreColumn)
{
    public ReadOptions ToReadOptions() => new()
    {
        Dates = Choice<DateOrder>("dates", Dates, "month-first or day-first"),
        DecimalMark = Choice<DecimalMark>("decimal", Mark, "point or comma"),
        Encoding = string.IsNullOrWhiteSpace(Encoding) ? null : Encoding.Trim(),
        Sheet = string.IsNullOrWhiteSpace(Sheet) ? null : Sheet.Trim(),
        IgnoredColumns = (IgnoreColumn ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
    };

    private static T? Choice<T>(string name, string? given, string choices)
        where T : struct, Enum => string.IsNullOrEmpty(given)
        ? null
        : Enum.GetValues<T>().Cast<T?>()
            .FirstOrDefault(each => $"{each}".Equals(given.Replace("-", "", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase))
            ?? throw ProblemException.BadInput("InvalidField", $"{name} is {choices}.");
}

public sealed record ImportDraft(string? Table, ImportOptions Options, IReadOnlyList<string> Errors);

internal static class ImportRoutes
{
    public const long LargestRequest = Limits.FileBytes + (1 << 20);

    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        var limit = new RequestSizeLimitAttribute(LargestRequest);
        pages.MapGet("/import", (Visit visit, string? table) =>
                visit.Render<ImportPage, ImportDraft>(new(table, new(null, null, null, null, null), [])))
            .RequireAuthorization(Access.Operators);
        pages.MapPost("/import", Post).RequireAuthorization(Access.Operators).WithMetadata(limit);
        api.MapPost("/imports/{table}", Put)
            .RequireAuthorization(Access.Operators)
            .WithMetadata(limit)
            .Accepts<Stream>("application/octet-stream", "*/*")
            .Describe(
                "Commands",
                $"Loads the body as a table: {string.Join(", ", KnownTables.All.Select(each => each.Name))}. {KnownTables.Promise}");
    }

    private static async Task<Results<Ok<CommandView>, Accepted<CommandView>>> Put(
        string table, HttpRequest request, [AsParameters] ImportOptions options, [AsParameters] CommandApi.Caller caller)
    {
        var file = request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) is true
            ? (await request.ReadFormAsync()).Files is [var only] ? only : throw ProblemException.BadInput("MissingField", "Send one file.")
            : null;
        var (command, summary) = await Load(table, file?.OpenReadStream() ?? request.Body, file?.FileName ?? table, options);
        return await caller.Submit(command, summary);
    }

    private static async Task<IResult> Post(HttpContext http, Visitor visitor, CommandDesk desk, Visit visit)
    {
        var form = await Form.Posted(http.Request);
        var options = new ImportOptions(form["dates"], form["decimal"], form["encoding"], form["sheet"], form["ignoreColumn"]);
        try
        {
            var file = form.Files.GetFile("file") ?? throw ProblemException.BadInput("MissingField", "Choose a file.");
            var (command, summary) = await Load(form["table"].ToString(), file.OpenReadStream(), file.FileName, options);
            var (id, _) = await desk.Submit(visitor, command, key: null, summary);
            await desk.Await(visitor, id, CommandPages.Patience, http.RequestAborted);
            return Results.LocalRedirect(Paths.Command(id));
        }
        catch (ProblemException wrong) when (wrong.Status is StatusCodes.Status400BadRequest or StatusCodes.Status404NotFound)
        {
            return await visit.Render<ImportPage, ImportDraft>(
                new(form["table"], options, wrong.Errors ?? [wrong.Message]), StatusCodes.Status400BadRequest);
        }
    }

    // The sender's name for the file is only shown. It is never part of a path.
    private static async Task<(Command Command, string Summary)> Load(string name, Stream content, string fileName, ImportOptions options)
    {
        var table = KnownTables.Find(name) ?? throw ProblemException.NotFound(
            $"Choose one of these tables: {string.Join(", ", KnownTables.All.Select(each => each.Name))}.");
        var (path, shown) = (Path.GetTempFileName(), Shape.Printable(fileName));
        try
        {
            await using (var file = File.Create(path))
            {
                await content.CopyToAsync(file);
            }

            var loaded = await Task.Run(() => table.Load(path, options.ToReadOptions()));
            return (loaded.Command, $"{Sentences.Count(loaded.Rows.Count, "row")} from {shown}");
        }
        catch (TableException bad)
        {
            throw ProblemException.BadInput(
                "InvalidTable", [.. bad.Problems.Select(each => each.Replace(path, shown, StringComparison.Ordinal))]);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
