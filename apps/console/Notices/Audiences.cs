using System.Text.Json.Nodes;

namespace Backstop.WebConsole;

/// <summary>A member sees the notices that are addressed to it, with the exceptions here.</summary>
public static class Audiences
{
    /// <summary>The announcements to all members, but for those that are about one.</summary>
    public static IReadOnlyList<string> ForAllMembers { get; } = [.. Wire.NoticesFor(ReadBy.AllMembers).Select(Wire.NameOf)];

    /// <summary>The announcements about one member, which go to the others in its Division.</summary>
    public static IReadOnlyList<string> ForTheDivision => Announcements.AboutAMember;

    /// <summary>Those that no member sees, even one that they name.</summary>
    public static string[] ForStaffOnly { get; } = [.. Wire.NoticesFor(ReadBy.Staff).Select(Wire.NameOf)];

    /// <summary>What led to it is that member's business, and the Corporation's.</summary>
    public static bool IsAboutAnother(JsonObject notice, Visitor visitor) =>
        (string?)(notice["member"] ?? notice["defaulter"]) is { } member && !visitor.MaySee(member);
}
