using System.Security.Claims;
using System.Text.Json.Serialization;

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
        var id = token.FindFirstValue("sub");
        var name = token.FindFirstValue("preferred_username") ?? token.FindFirstValue("email") ?? id;
        var roles = token.FindAll(provider.RolesClaim).Select(claim => claim.Value).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var member = token.FindAll(provider.MemberClaim).Select(claim => claim.Value).Distinct().ToList() is [var only] ? only : null;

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
}
