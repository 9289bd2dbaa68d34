namespace Backstop.WebConsole;

/// <summary>A request that cannot be met. It is answered with problem details, or with a page that says the same.</summary>
public sealed class ProblemException(int status, string reason, string detail) : Exception(detail)
{
    public int Status => status;

    /// <summary>A stable code.</summary>
    public string Reason => reason;

    /// <summary>Each thing that is wrong with the input.</summary>
    public IReadOnlyList<string>? Errors { get; init; }

    public static ProblemException BadInput(string reason, string detail) => new(StatusCodes.Status400BadRequest, reason, detail);

    public static ProblemException BadInput(string reason, IReadOnlyList<string> errors) =>
        new(StatusCodes.Status400BadRequest, reason, string.Join(" ", errors.Take(5))) { Errors = errors };

    public static ProblemException Forbidden(string detail) => new(StatusCodes.Status403Forbidden, "NotAllowed", detail);

    public static ProblemException NotFound(string detail) => new(StatusCodes.Status404NotFound, "NotFound", detail);

    public static ProblemException Conflict(string reason, string detail) => new(StatusCodes.Status409Conflict, reason, detail);

    public static ProblemException Unavailable(string reason, string detail) =>
        new(StatusCodes.Status503ServiceUnavailable, reason, detail);
}
