namespace Backstop.Platform.Trades;

/// <summary>
/// How far a <see cref="RollCall"/> has got. First it learns who the consumers are, and then each answers. One that has gone
/// has returned its trades to the front of the queue, where any other may get them, so a change in the company begins it again.
/// </summary>
/// <param name="Count">The consumers that the broker counts.</param>
/// <param name="Began">When it began.</param>
internal sealed record Roll(int Count, DateTimeOffset Began)
{
    /// <summary>A cluster goes on counting a consumer whose node is down, although it has taken that consumer's trades back.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <summary>The consumers that are no longer waited for.</summary>
    public int Absent { get; init; }

    public Guid[] Known { get; init; } = [];

    public Guid[] Answered { get; init; } = [];

    public int Hops { get; init; }

    public bool IsComplete => Answered.Length > 0 && Answered.Length == Expected;

    /// <summary>The broker deals to consumers in turn, so by now each that can take a message has had its turn.</summary>
    public bool IsStalled => Hops > 8 * Count;

    private int Expected => Count - Absent;

    public Roll Answer(Guid me, int count, DateTimeOffset now)
    {
        var (next, afresh) = (this with { Hops = Hops + 1 }, new Roll(count, now) { Known = [me] });
        if (count != Count)
        {
            return afresh;
        }

        if (!Known.Contains(me))
        {
            return Known.Length < Expected ? next with { Known = [.. Known, me] } : afresh;
        }

        if (IsStalled && now - Began > Patience)
        {
            return Known.Length == Expected ? afresh : new(count, now) { Known = Known, Absent = count - Known.Length };
        }

        return Known.Length == Expected ? next with { Answered = [.. Answered.Union([me])] } : next;
    }
}
