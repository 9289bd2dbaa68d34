using Backstop.Cli.Drills;

namespace Backstop.Tests.Faults;

/// <summary>A crisis played with no faults, one command at a time: all that was sent, and what came of it.</summary>
internal sealed record Rehearsal(IReadOnlyList<Beat> Beats, Outcome Outcome)
{
    /// <param name="servers">Where to play it.</param>
    /// <param name="seed">Which crisis.</param>
    /// <param name="length">How many of its beats to play, not counting the moves of the clock.</param>
    public static async Task<Rehearsal> Play(ServerAddresses servers, int seed, int length = int.MaxValue)
    {
        var cancel = TestContext.Current.CancellationToken;
        var settings = new ServiceSettings(servers, Book.Throwaway(), ClockMode.Drill);
        await using var book = await ThrowawayBook.StartAsync(settings, HostedServices.All, cleanUp: true, cancel);
        await using var witness = await Witness.Attach(settings);
        var crisis = new Crisis(seed);
        var flow = new TradeFlow(seed, crisis.Traders);
        var (beats, notices) = (new List<Beat>(), new List<Notice>());
        var settled = await book.Client.Settle(cancel);

        // A beat that pays is made from the notices so far, so each is taken only when the one before has been played.
        foreach (var beat in crisis.Beats(notices).Take(length))
        {
            while (settled.Clock < beat.At)
            {
                var to = settled.NextDeadline < beat.At ? settled.NextDeadline.Value : beat.At;
                await PlayOne(new(to, [flow.Stamped(new MoveClock { To = to }, to)]));
            }

            await PlayOne(beat);
        }

        return new(beats, await Outcome.Read(witness, await book.Client.ReportBooks(cancel)));

        async Task PlayOne(Beat beat)
        {
            foreach (var command in beat.Commands)
            {
                await book.Client.Send(command, cancel);
                settled = await book.Client.Settle(cancel);
            }

            var issued = book.Client.TakeNotices();
            notices.AddRange(issued);
            beat = notices.OfType<TableImported>().Skip(1).Any() ? flow.Beside(beat) : beat;
            foreach (var trade in beat.EarlyTrades.Concat(beat.LateTrades))
            {
                await book.Client.Send(trade, cancel);
            }

            settled = await book.Client.Settle(cancel);
            book.Client.TakeNotices();
            beats.Add(beat with { Issuers = [.. issued.Select(notice => notice.Service).Distinct()] });
        }
    }
}
