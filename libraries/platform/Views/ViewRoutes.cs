using System.Data;
using System.Globalization;
using Backstop.Platform.Handling;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Npgsql;

namespace Backstop.Platform.Views;

/// <summary>Maps views under <c>/views</c>. Their parameters are in the query string, where any id can stand.</summary>
public sealed class ViewRoutes
{
    private readonly IEndpointRouteBuilder routes;
    private readonly NpgsqlDataSource database;
    private readonly ServiceDefinition service;
    private readonly ServiceSettings settings;
    private readonly Startup startup;

    internal ViewRoutes(
        IEndpointRouteBuilder routes, NpgsqlDataSource database, ServiceDefinition service, ServiceSettings settings, Startup startup) =>
        (this.routes, this.database, this.service, this.settings, this.startup) = (routes, database, service, settings, startup);

    /// <param name="name">The last part of its path.</param>
    /// <param name="view">Gives null for what does not exist.</param>
    public void Get<T>(string name, Func<UnitOfWork, ViewQuery, Task<T>> view) =>
        routes.MapGet($"/views/{name}", Serve(http => Read(work => view(work, new(http.Request.Query)), http.RequestAborted)));

    internal void Post<T>(string name, Func<HttpContext, Task<T>> answer) => routes.MapPost($"/views/{name}", Serve(answer));

    private RequestDelegate Serve<T>(Func<HttpContext, Task<T>> answer) =>
        async http => await (await Answer(http, answer)).ExecuteAsync(http);

    private async Task<IResult> Answer<T>(HttpContext http, Func<HttpContext, Task<T>> answer)
    {
        if (ViewsKey.UnlessPresented(http, settings) is { } refusal)
        {
            return refusal;
        }

        if (!startup.Done.IsCompletedSuccessfully)
        {
            return Results.Problem("The service is starting.", statusCode: StatusCodes.Status503ServiceUnavailable);
        }

        try
        {
            return await answer(http) is { } found
                ? Results.Json(found, Wire.Json)
                : Results.Problem("There is no such thing in this book.", statusCode: StatusCodes.Status404NotFound);
        }
        catch (Exception wrong) when (wrong is BadHttpRequestException or CalendarRangeException)
        {
            return Results.Problem(wrong.Message, statusCode: StatusCodes.Status400BadRequest);
        }
        catch (Exception fault) when (Faults.IsFault(fault))
        {
            return Results.Problem("The service cannot reach its database.", statusCode: StatusCodes.Status503ServiceUnavailable);
        }
    }

    private async Task<T> Read<T>(Func<UnitOfWork, Task<T>> view, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        var db = new Db(connection);
        await db.Execute("set transaction read only");
        var transaction = new Transaction(snapshot, db, service, settings.Book, new Clock(db, settings));
        await transaction.Clock.Read();
        await transaction.LoadRulebook();
        return await view(new UnitOfWork(transaction, Envelope.Of(new Tick())));
    }
}

/// <summary>A view's parameters. One that is missing or malformed is answered with status 400.</summary>
public sealed class ViewQuery(IQueryCollection query)
{
    public string? Optional(string name) => query[name] is [{ Length: > 0 } text] && !text.Contains('\0') ? text : null;

    public string Text(string name) => Optional(name) ?? throw Wrong(name);

    public T Value<T>(string name)
        where T : IParsable<T> => T.TryParse(Text(name), CultureInfo.InvariantCulture, out var value) ? value : throw Wrong(name);

    public Division Division() =>
        Enum.TryParse<Division>(Text("division"), out var division) && Enum.IsDefined(division) ? division : throw Wrong("division");

    private static BadHttpRequestException Wrong(string name) => new($"The parameter {name} is missing or malformed.");
}
