using Backstop.Platform.Broker;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Sending;

/// <summary>
/// Tells a Division's members of a notice about one of them. A queue's bindings cannot know its member's Divisions, so the
/// issuing service sends a copy under each member's own key, through the exchange that only members' queues are bound to.
/// </summary>
internal static class Announcements
{
    /// <summary>The notices that are for all of a Division's members, and name one of them.</summary>
    public static IReadOnlyList<string> AboutAMember { get; } = [.. Wire.NoticesFor(ReadBy.DivisionMembers).Select(Wire.NameOf)];

    /// <summary>One for each firm in the Divisions' register, but the one that the notice's own key reaches.</summary>
    public static async Task<IEnumerable<Outgoing>> CopiesOf(Outgoing message, Db db, ServiceName service, Book book)
    {
        if (!AboutAMember.Contains(message.Type))
        {
            return [];
        }

        var notice = Envelope.Parse(message.Body);
        var register = service == ServiceName.Membership ? "members" : "known_members";
        var members = await db.Query<string>(
            $"select distinct member from {register} where division = any(@divisions) order by member",
            new { divisions = DivisionsOf(notice) });
        return members.Where(member => member != notice.Text("member"))
            .Select(member => new Outgoing(message.MessageId, MemberRoutes.Exchange(book), NoticeKey.For(notice, member), message.Body));
    }

    // A CCLF Event names no Division, since only GSD has the facility.
    private static string[] DivisionsOf(Envelope notice) => notice.Message.TryGetProperty("divisions", out var several)
        ? [.. several.EnumerateArray().Select(division => division.ToString())]
        : [notice.Text("division") ?? nameof(Division.GSD)];
}
