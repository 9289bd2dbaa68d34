namespace Backstop.Tests.Faults;

/// <summary>Seeded trades for each beat: single ones, a batch, a settlement and one that is refused.</summary>
internal sealed class TradeFlow(int seed, IReadOnlyList<string> traders)
{
    private readonly Random random = new(~seed);
    private int count;

    public Beat Beside(Beat beat)
    {
        var earlier = count;
        List<Command> early = [.. Trades(beat, 3), new TradesSubmitted { Trades = Trades(beat, 20) }];
        List<Command> late = [.. Trades(beat, 3)];
        if (earlier > 0)
        {
            late.Add(new TradeSettled { Trade = $"t{earlier}" });
        }

        // A refusal is dated by membership's clock, so it would race with a command that moves the clock.
        if (!beat.MovesClock)
        {
            late.Add(Trades(beat, 1)[0] with { Buyer = "NOBODY" });
            late.AddRange(Trades(beat, 1));
        }

        return beat with { EarlyTrades = Stamped(early, beat.At), LateTrades = Stamped(late, beat.At) };
    }

    public Envelope Stamped(Command command, DateTimeOffset at)
    {
        var id = random.NextGuid();
        return Envelope.Of(command) with { MessageId = id, CausedBy = id, SubmittedAt = at };
    }

    private List<Envelope> Stamped(List<Command> commands, DateTimeOffset at) => commands.ConvertAll(command => Stamped(command, at));

    private List<TradeSubmitted> Trades(Beat beat, int number) => [.. Enumerable.Range(0, number).Select(_ =>
    {
        var buyer = random.Next(traders.Count);
        return new TradeSubmitted
        {
            Trade = $"t{++count}",
            Division = Division.GSD,
            Buyer = traders[buyer],
            Seller = traders[(buyer + random.Next(1, traders.Count)) % traders.Count],
            Security = "UST",
            Par = Money.Dollars(random.Next(1, 50) * 1_000_000),
            Price = random.Next(9500, 10500) / 100m,
            TradeDate = NewYork.DayOf(beat.At),
            SettlementDate = new(2026, 9, 30),
        };
    })];
}

internal static class Chance
{
    public static Guid NextGuid(this Random random)
    {
        var bytes = new byte[16];
        random.NextBytes(bytes);
        return new(bytes);
    }
}
