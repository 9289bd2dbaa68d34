namespace Backstop.Wording;

/// <summary>The notices issued so far, each service's in their order.</summary>
public interface INoticeRecord
{
    Task<IReadOnlyList<Notice>> CausedBy(Guid command);

    /// <summary>Those of one type that were issued at a notice's time or later.</summary>
    Task<IReadOnlyList<T>> Since<T>(Notice earlier)
        where T : Notice;
}

/// <summary>Notices that are already in hand.</summary>
public sealed class NoticeList(IReadOnlyList<Notice> notices) : INoticeRecord
{
    public Task<IReadOnlyList<Notice>> CausedBy(Guid command) =>
        Task.FromResult<IReadOnlyList<Notice>>([.. notices.Where(notice => notice.CausedBy == command)]);

    public Task<IReadOnlyList<T>> Since<T>(Notice earlier)
        where T : Notice => Task.FromResult<IReadOnlyList<T>>([.. notices.OfType<T>().Where(later => later.IssuedAt >= earlier.IssuedAt)]);
}
