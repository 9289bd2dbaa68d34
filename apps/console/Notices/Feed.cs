using System.Globalization;
using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Hosting;

namespace Backstop.WebConsole;

/// <summary>Server-sent events: <c>notice</c> for each notice that the visitor may see, and <c>changed</c> for any other news.</summary>
public sealed class Feed(
    NoticeStore notices, CommandStore commands, ConsoleDb db, Pulse pulse, NoticeSubscriber subscriber, Changes changes,
    IHostApplicationLifetime lifetime)
{
    /// <summary>Then the client connects again, and its credential is checked afresh.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromMinutes(5);

    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(15);

    /// <param name="http">Its <c>Last-Event-ID</c> comes before <paramref name="after"/>.</param>
    /// <param name="visitor">Who listens.</param>
    /// <param name="after">The id of the last event that the client has. With neither, the feed begins now.</param>
    public async Task<IResult> Open(HttpContext http, Visitor visitor, long? after)
    {
        var end = await db.One<long>("select coalesce(max(position), 0) from notices");
        var resumed = long.TryParse(http.Request.Headers["Last-Event-ID"], CultureInfo.InvariantCulture, out var last) ? last : after;
        http.Response.Headers["X-Accel-Buffering"] = "no";

        // An id beyond the end is from before the database was restored.
        return TypedResults.ServerSentEvents(Events(visitor, Math.Min(resumed ?? end, end), http.RequestAborted));
    }

    private static SseItem<string> Event(string type, string data, long position) =>
        new(data, type) { EventId = position.ToString(CultureInfo.InvariantCulture) };

    private async IAsyncEnumerable<SseItem<string>> Events(
        Visitor visitor, long position, [EnumeratorCancellation] CancellationToken cancel)
    {
        var (began, spoke, known) = (DateTimeOffset.UtcNow, DateTimeOffset.UtcNow, await Signature(visitor));
        yield return Event("ready", "{}", position) with { ReconnectionInterval = TimeSpan.FromSeconds(1) };
        while (DateTimeOffset.UtcNow - began < Longest && !lifetime.ApplicationStopping.IsCancellationRequested)
        {
            var change = changes.Next;
            var fresh = await notices.After(visitor, new(), position);
            foreach (var notice in fresh)
            {
                position = notice.Position;
                yield return Event("notice", notice.ToJson().ToJsonString(), position);
            }

            var signature = await Signature(visitor);
            if (signature != known || DateTimeOffset.UtcNow - spoke > Quiet)
            {
                yield return Event(signature != known ? "changed" : "heartbeat", "{}", position);
                (known, spoke) = (signature, DateTimeOffset.UtcNow);
            }

            await (fresh.Count > 0 ? Task.CompletedTask : Changes.Wait(change, cancel));
        }
    }

    private async Task<string> Signature(Visitor visitor) =>
        $"{pulse.Signature} {subscriber.IsConnected} {await commands.LastChange(visitor)}";
}
