using System.Security.Claims;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.IdentityModel.JsonWebTokens;

namespace Backstop.WebConsole;

[JsonConverter(typeof(NameJsonConverter<Role>))]
public enum Role
{
    Operator,

    /// <summary>Reads everything, and changes nothing.</summary>
    Auditor,

    /// <summary>Has its own data and its own commands only.</summary>
    Member,
}

/// <summary>Whoever has signed in, or shown a token.</summary>
/// <param name="Id">Stable for one person or program.</param>
/// <param name="Name">What the record of a command shows.</param>
/// <param name="Role">What they may do.</param>
/// <param name="Member">For the member role: which member.</param>
public sealed record Visitor(string Id, string Name, Role Role, string? Member = null)
{
    internal const string RoleClaim = "backstop:role";
    private const string MemberClaim = "backstop:member";

    [JsonIgnore]
    public bool IsStaff => Role != Role.Member;

    /// <summary>Null for an anonymous caller, and for one without a role.</summary>
    public static Visitor? Of(ClaimsPrincipal user) => Enum.TryParse<Role>(user.FindFirstValue(RoleClaim), out var role)
        ? new(user.FindFirstValue(ClaimTypes.NameIdentifier)!, user.Identity!.Name!, role, user.FindFirstValue(MemberClaim))
        : null;

    public static ValueTask<Visitor?> BindAsync(HttpContext http) => ValueTask.FromResult(Of(http.User));

    /// <summary>Keeps only what the console needs of a provider's claims, so that none of them can pass for one of ours.</summary>
    public static ClaimsPrincipal FromProvider(ClaimsPrincipal token, OpenIdSettings provider, string scheme)
    {
        string? Only(string claim) => ValuesOf(token, claim).Distinct().ToList() is [var only] ? only : null;

        var (id, member) = (Only(provider.IdClaim), Only(provider.MemberClaim));
        var name = token.FindFirstValue("preferred_username") ?? token.FindFirstValue("email") ?? id;
        var roles = ValuesOf(token, provider.RolesClaim).ToHashSet(StringComparer.OrdinalIgnoreCase);

        // Of several roles the narrowest counts, so that a slip at the provider cannot show a member the whole book.
        Visitor? visitor = !Shape.IsPlainText(id) || !Shape.IsPlainText(name) ? null
            : roles.Contains(nameof(Role.Member)) ? IsMemberId(member) ? new(id!, name!, Role.Member, member) : null
            : roles.Contains(nameof(Role.Auditor)) ? new(id!, name!, Role.Auditor)
            : roles.Contains(nameof(Role.Operator)) ? new(id!, name!, Role.Operator)
            : null;
        return visitor?.ToPrincipal(scheme) ?? new(new ClaimsIdentity([new(ClaimTypes.Name, "no role")], scheme));
    }

    public static bool IsMemberId(string? id) => Shape.IsPlainText(id) && id != Parties.Corporation;

    public bool MaySee(string? member) => IsStaff || member == Member;

    public ClaimsPrincipal ToPrincipal(string scheme)
    {
        List<Claim> claims = [new(ClaimTypes.NameIdentifier, Id), new(ClaimTypes.Name, Name), new(RoleClaim, Role.ToString())];
        return new(new ClaimsIdentity(Member is null ? claims : [.. claims, new(MemberClaim, Member)], scheme));
    }

    /// <summary>A claim of that very name, dots and all; or else a path into one, such as Keycloak's <c>realm_access.roles</c>.</summary>
    private static IEnumerable<string> ValuesOf(ClaimsPrincipal token, string name) => token.HasClaim(claim => claim.Type == name)
        ? token.FindAll(name).Select(claim => claim.Value)
        : from claim in token.Claims
          where claim.ValueType == JsonClaimValueTypes.Json && name.StartsWith($"{claim.Type}.", StringComparison.Ordinal)
          from value in Inside(JsonElement.Parse(claim.Value), name[(claim.Type.Length + 1)..])
          select value;

    private static IEnumerable<string> Inside(JsonElement value, string path) => (value.ValueKind, path) switch
    {
        (JsonValueKind.String, "") => [value.GetString()!],
        (JsonValueKind.Array, "") => value.EnumerateArray().SelectMany(item => Inside(item, "")),
        (JsonValueKind.Object, not "") => value.EnumerateObject()
            .Where(field => $"{path}.".StartsWith($"{field.Name}.", StringComparison.Ordinal))
            .SelectMany(field => Inside(field.Value, path[Math.Min(field.Name.Length + 1, path.Length)..])),
        _ => [],
    };
}
