using Backstop.Platform.Messages;

namespace Backstop.Platform.Storage;

/// <summary>Business time, as one transaction sees it.</summary>
internal sealed class Clock(Db db, ServiceSettings settings)
{
    private DateTimeOffset drillTime;

    public bool IsDrill => settings.Clock == ClockMode.Drill;

    public DateTimeOffset Now => IsDrill ? drillTime : Shape.ToMicroseconds(settings.WallClock.GetUtcNow());

    /// <summary>A book keeps the kind of clock that it began with, so no setting can turn a live book into a drill.</summary>
    public static async Task Establish(Db db, ServiceSettings settings)
    {
        var start = NewYork.StartOf(BusinessCalendar.First);
        await db.Execute(
            "insert into clock (mode, drill_time) values (@Clock, @start) on conflict do nothing", new { settings.Clock, start });
        if (Enum.Parse<ClockMode>(await db.One<string>("select mode from clock")) is var kept && kept != settings.Clock)
        {
            throw new SettingException(
                $"The book {settings.Book.Name} keeps a {kept} clock, and cannot run on a {settings.Clock} one. " +
                $"Change {ServiceSettings.ClockVariable} or {Book.Variable}.");
        }
    }

    /// <summary>Call it once the queue's lock is held.</summary>
    public async Task Read() => drillTime = IsDrill ? await db.One<DateTimeOffset>("select drill_time from clock") : default;

    /// <summary>
    /// When a message counts as submitted. On a live clock that is never in the future, or a stamp could fire deadlines early.
    /// </summary>
    public DateTimeOffset Stamp(Envelope envelope, Message? message)
    {
        var now = Now;
        return IsDrill
            ? message is MoveClock move ? Shape.ToMicroseconds(move.To) : envelope.SubmittedAt ?? now
            : (envelope.SubmittedAt ?? envelope.SentTime) is { } stamp && stamp < now ? stamp : now;
    }

    /// <summary>The time at which to issue notices for a message with this stamp.</summary>
    public DateTimeOffset NowFor(DateTimeOffset stamp) => Now is var now && now > stamp ? now : stamp;

    public async Task Reach(DateTimeOffset time)
    {
        if (IsDrill && time > drillTime)
        {
            drillTime = time;
            await db.Execute("update clock set drill_time = @time", new { time });
        }
    }
}
