using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Backstop.WebConsole;

/// <summary>What stands in front of every route: headers, errors, authentication, roles and the anti-forgery check.</summary>
internal static partial class Guards
{
    private const string ContentPolicy =
        "default-src 'self'; base-uri 'none'; object-src 'none'; form-action 'self'; frame-ancestors 'none'";

    public static void UseGuards(this WebApplication host, ConsoleSettings settings)
    {
        host.Use((http, next) => Prepare(http, settings, next));
        host.Use(Explain);
        host.UseRouting();
        host.UseAuthentication();
        host.UseAuthorization();
        host.Use(CheckForgery);
        host.UseOutputCache();
    }

    private static Task Prepare(HttpContext http, ConsoleSettings settings, RequestDelegate next)
    {
        if (settings.PublicUrl is { } url)
        {
            (http.Request.Scheme, http.Request.Host) = (url.Scheme, new(url.Authority));
        }

        var headers = http.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions) = (ContentPolicy, "nosniff");
        (headers.CacheControl, headers.Pragma, headers["Referrer-Policy"]) = ("no-cache, no-store", "no-cache", "same-origin");
        return next(http);
    }

    private static async Task Explain(HttpContext http, RequestDelegate next)
    {
        ProblemException? problem;
        try
        {
            // PostgreSQL cannot hold this character, so nothing in the book has one.
            await (http.Request.Query.Any(each => each.Value.ToString().Contains('\0'))
                ? throw ProblemException.BadInput("BadRequest", "The address holds a null character.")
                : next(http));
            problem = http.Response is { HasStarted: false, StatusCode: >= 400, ContentType: null } ? Bare(http.Response.StatusCode) : null;
        }
        catch (Exception) when (http.RequestAborted.IsCancellationRequested)
        {
            return;
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            problem = Known(error);
            if (problem is null)
            {
                http.RequestServices.GetRequiredService<ILogger<ProblemException>>().Failed(error, http.Request.Path);
                problem = new(StatusCodes.Status500InternalServerError, "Fault", "The console failed. Its log has the cause.");
            }
        }

        if (problem is not null)
        {
            await (await Answer(http, problem)).ExecuteAsync(http);
        }
    }

    private static ProblemException? Known(Exception error) => error switch
    {
        ProblemException problem => problem,
        ServiceDownException down => ProblemException.Unavailable("ServiceDown", $"A service did not answer. {down.Message}"),
        CalendarRangeException range => ProblemException.BadInput(range.Refusal.Reason, range.Refusal.Detail),
        BadHttpRequestException bad => new(bad.StatusCode, "BadRequest", bad.InnerException?.Message ?? bad.Message),
        InvalidDataException => ProblemException.BadInput("BadRequest", error.Message),
        NpgsqlException when Faults.IsFault(error) => ProblemException.Unavailable(
            "DatabaseDown", "The console cannot reach its database. If you sent a command, look for it under Commands before you resend."),
        _ => null,
    };

    private static ProblemException Bare(int status) => status switch
    {
        StatusCodes.Status401Unauthorized => new(status, "NotSignedIn", "Sign in, or give a bearer token."),
        StatusCodes.Status403Forbidden => ProblemException.Forbidden("Your role does not allow this."),
        StatusCodes.Status404NotFound => ProblemException.NotFound("There is nothing at this address."),
        StatusCodes.Status415UnsupportedMediaType => new(status, "BadRequest", "Send the body with Content-Type: application/json."),
        _ => new(status, "BadRequest", $"{ReasonPhrases.GetReasonPhrase(status)}."),
    };

    private static async Task<IResult> Answer(HttpContext http, ProblemException problem) => Paths.IsApi(http.Request)
        ? Results.Problem(problem.Message, statusCode: problem.Status, extensions: Extensions(problem))
        : await http.RequestServices.GetRequiredService<Visit>().Render<ProblemPage, ProblemException>(problem, problem.Status);

    private static Dictionary<string, object?> Extensions(ProblemException problem) => problem.Errors is null
        ? new() { ["reason"] = problem.Reason }
        : new() { ["reason"] = problem.Reason, ["errors"] = problem.Errors };

    /// <summary>A browser sends its cookie by itself, so whatever rests on one must also show the token. A bearer token need not.</summary>
    private static async Task CheckForgery(HttpContext http, RequestDelegate next)
    {
        var isRead = HttpMethods.IsGet(http.Request.Method) || HttpMethods.IsHead(http.Request.Method);
        if (!isRead && http.GetEndpoint() is RouteEndpoint && !Access.HasBearer(http.Request))
        {
            try
            {
                await http.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(http);
            }
            catch (AntiforgeryValidationException invalid)
            {
                throw invalid.InnerException is { } unreadable and (BadHttpRequestException or InvalidDataException)
                    ? unreadable
                    : ProblemException.BadInput(
                        "AntiForgery", "The form's anti-forgery token is missing or stale, so nothing was done. Open the form again.");
            }
        }

        await next(http);
    }

    [LoggerMessage(LogLevel.Error, "The request for {Path} failed")]
    private static partial void Failed(this ILogger log, Exception error, PathString path);
}
