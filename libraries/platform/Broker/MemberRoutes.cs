using Backstop.Platform.Messages;

namespace Backstop.Platform.Broker;

/// <summary>
/// How notices reach members' queues. They go by way of an exchange that gets only the types which members may see, so each
/// queue needs a few bindings, not one for each type.
/// </summary>
internal static class MemberRoutes
{
    public static string Exchange(Book book) => $"{book.Notices}.members";

    public static IEnumerable<Binding> Bindings(Book book, IEnumerable<BrokerAccount> members)
    {
        var types = Wire.TypesOf<Notice>().Where(type => Wire.ReadersOf(type) != ReadBy.Staff);

        // Those that are about one member come as copies, under each member's own key.
        var announcements = Wire.NoticesFor(ReadBy.AllMembers).Select(type => $"{Wire.NameOf(type)}.*.{NoticeKey.Word(null)}");
        return
        [
            .. types.Select(type => new Binding(book.Notices, Exchange(book), Topology.KeyOf(type), ToExchange: true)),
            .. from account in members
               let member = account.Member ?? throw new SettingException($"The account {account.Name} names no member.")
               from key in announcements.Append($"*.*.{NoticeKey.Word(member)}")
               select new Binding(Exchange(book), book.QueueOfClient(account.Name), key),
        ];
    }
}
