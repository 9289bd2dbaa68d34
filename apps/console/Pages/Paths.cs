using Microsoft.AspNetCore.Http.Features;

namespace Backstop.WebConsole;

/// <summary>The console's addresses. Ids are escaped here, and nowhere else.</summary>
public static class Paths
{
    public const string Api = "/api/v1";
    public const string SignIn = "/sign-in";

    public static bool IsApi(HttpRequest request) => request.Path.StartsWithSegments("/api") || request.Path.StartsWithSegments("/openapi");

    /// <summary>This request's address, which cannot be taken for another host's.</summary>
    public static string Here(HttpRequest request) =>
        $"/{request.Path.ToUriComponent().TrimStart('/')}{request.QueryString.ToUriComponent()}";

    public static string Member(string member) => $"/members/{Uri.EscapeDataString(member)}";

    public static string Statement(string member) => $"{Member(member)}/statement";

    public static string Period(Division division, DateOnly firstDay) => $"/periods/{division}/{firstDay.Iso()}";

    public static string Notice(Guid id) => $"/notices/{id}";

    public static string Command(Guid id) => $"/commands/{id}";

    public static string Send(string command) => $"/send/{command}";

    /// <summary>A table comes as a file: <c>ImportNsccNeeds</c> leads to the import of <c>nscc-needs</c>.</summary>
    public static string Send(Remedy remedy) => CommandKind.Find(remedy.Command) is { IsImport: true }
        ? $"/import?table={System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(remedy.Command["Import".Length..])}"
        : Send(remedy.Command) + QueryString.Create(remedy.Fields.ToDictionary(field => field.Key, string? (field) => field.Value));

    /// <summary>Routing leaves an escaped slash as it is, so an id that may hold one is read from the address as it was sent.</summary>
    public static string LastPart(HttpContext http, int partsAfter = 0) => Uri.UnescapeDataString(
        http.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget.Split('?')[0].TrimEnd('/').Split('/')[^(1 + partsAfter)]);
}
