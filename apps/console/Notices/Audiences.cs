using System.Text.Json.Nodes;

namespace Backstop.WebConsole;

/// <summary>A member sees the notices that are addressed to it, with the exceptions here.</summary>
public static class Audiences
{
    /// <summary>The announcements to all members, but for those that are about one.</summary>
    public static IReadOnlyList<string> ForAllMembers { get; } =
        [.. Wire.TypesOf<Notice>().Where(Platform.Broker.MemberRoutes.IsAnnouncement).Select(Wire.NameOf)];

    /// <summary>The announcements about one member, which go to the others in its Division.</summary>
    public static IReadOnlyList<string> ForTheDivision => Announcements.AboutAMember;

    /// <summary>Advice to operators about a member.</summary>
    public static string[] ForStaffOnly { get; } =
        [.. Wire.TypesOf<Notice>().Where(type => type.IsDefined(typeof(ForStaffOnlyAttribute), inherit: false)).Select(Wire.NameOf)];

    /// <summary>What led to it is that member's business, and the Corporation's.</summary>
    public static bool IsAboutAnother(JsonObject notice, Visitor visitor) =>
        (string?)(notice["member"] ?? notice["defaulter"]) is { } member && !visitor.MaySee(member);
}
