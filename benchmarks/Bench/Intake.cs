using System.Diagnostics;
using Backstop.Membership.Service;

namespace Backstop.Bench;

/// <summary>One replica of membership on a live clock, timed as it drains a full trade queue.</summary>
internal sealed class Intake(Stack stack, BareBroker broker) : IAsyncDisposable
{
    public const int TradesInABatch = 1_000;

    public Stack Stack => stack;

    public MadeUpTrades Trades { get; } = new();

    /// <summary>The last round's trades, for a baseline to do the same work with.</summary>
    public List<TradeSubmitted> Last { get; private set; } = [];

    public static async Task<Intake> Start(Setting setting, BareBroker broker)
    {
        var stack = await Stack.Start(setting, ClockMode.Live, MembershipService.Definition);
        try
        {
            var members = MadeUpTrades.Members(MadeUpTrades.Dealers, Division.GSD);
            await broker.Publish(stack.Book.ExchangeOf(typeof(ImportMembers))!, [Letter.Of(members)]);
            await stack.Until("select exists (select from members)");
            return new(stack, broker);
        }
        catch
        {
            await stack.DisposeAsync();
            throw;
        }
    }

    /// <returns>Trades a second.</returns>
    public Task<double> Singles(int messages) => Drain(Last = Trades.Next(messages));

    /// <returns>Trades a second.</returns>
    public Task<double> Batches(int messages)
    {
        Last = Trades.Next(messages * TradesInABatch);
        return Drain([.. Last.Chunk(TradesInABatch).Select(trades => new TradesSubmitted { Trades = trades })]);
    }

    public async Task CheckThatAllWereTaken()
    {
        var (count, par, notices) = await stack.Ask<(long, decimal, long)>(
            "select count(*), sum(par), (select count(*) from notices where type <> 'TableImported') from trades where not referred");
        Suite.Check(
            (count, Money.Dollars(par), notices) == (Trades.Count, Trades.Par, 0),
            $"of {Trades.Count:N0} trades for {Trades.Par}, membership took {count:N0} for {par}, and issued {notices} notices.");
    }

    public ValueTask DisposeAsync() => stack.DisposeAsync();

    private async Task<double> Drain(IReadOnlyList<Command> commands)
    {
        var letters = commands.Select(Letter.Of).ToList();
        await stack.Paused(() => broker.Publish(stack.Book.ExchangeOf(commands[0].GetType())!, letters));
        var clock = Stopwatch.StartNew();

        // One replica commits in the queue's order, so the last trade vouches for the rest.
        await stack.Until("select exists (select from trades where id = @Trade)", new { Last[^1].Trade });
        return Last.Count / clock.Elapsed.TotalSeconds;
    }
}
