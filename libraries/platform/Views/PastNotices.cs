using Backstop.Contracts.Views;
using Backstop.Platform.Handling;

namespace Backstop.Platform.Views;

/// <summary>A service's own notices, as its view of alerts reads them.</summary>
public static class PastNotices
{
    private const int RecentDays = 7;

    /// <summary>Those of one type after a sequence number, in order.</summary>
    public static Task<IReadOnlyList<T>> Issued<T>(this UnitOfWork work, long after = 0)
        where T : Notice => work.Db.Documents<T>(
        "select notice from notices where type = @type and sequence > @after order by sequence",
        new { type = Wire.NameOf(typeof(T)), after });

    /// <summary>Those of the last seven days. An alert about one day's business lapses then.</summary>
    public static Task<IReadOnlyList<T>> Recent<T>(this UnitOfWork work)
        where T : Notice => work.Db.Documents<T>(
        "select notice from notices where type = @type and (notice ->> 'issuedAt')::timestamptz >= @since order by sequence",
        new { type = Wire.NameOf(typeof(T)), since = work.Now.AddDays(-RecentDays).ToUniversalTime() });

    /// <summary>A later notice about the same thing replaces an earlier.</summary>
    public static List<T> LatestBy<T, TKey>(this IEnumerable<T> notices, Func<T, TKey> subject)
        where T : Notice => [.. notices.GroupBy(subject).Select(same => same.Last())];

    public static Alert AsAlert(this Notice notice, params IEnumerable<Remedy?> remedies) => new(notice.Id, [.. remedies.OfType<Remedy>()]);
}
