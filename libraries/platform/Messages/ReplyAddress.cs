using System.Text;
using System.Text.RegularExpressions;

namespace Backstop.Platform.Messages;

/// <summary>A queue that is known to be a command's sender's own, and the id by which the sender will know its outcome.</summary>
public sealed partial record ReplyAddress(string Queue, string? CorrelationId)
{
    /// <summary>
    /// A service may write to any queue, so a sender must not be able to name just any. A name that the broker made up
    /// cannot be guessed; any other must belong to the account that the broker vouches for.
    /// </summary>
    /// <returns>Null if there is no reply_to, or it may be someone else's.</returns>
    internal static ReplyAddress? From(Label label, Book book)
    {
        if (label.ReplyTo is not { } queue || !PlainName().IsMatch(queue))
        {
            return null;
        }

        var isOwn = queue.StartsWith("amq.gen-", StringComparison.Ordinal)
            || (label.Account is { } account && $"{queue}.".StartsWith($"{book.QueueOfClient(account)}.", StringComparison.Ordinal));

        // Bytes that were not UTF-8 have grown in decoding, and may no longer fit the property.
        var id = label.CorrelationId ?? label.MessageId;
        return isOwn
            ? new(queue, id is null || id.Any(char.IsControl) || Encoding.UTF8.GetByteCount(id) > byte.MaxValue ? null : id)
            : null;
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_.-]+\z")]
    private static partial Regex PlainName();
}
