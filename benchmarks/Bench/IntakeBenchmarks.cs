namespace Backstop.Bench;

internal static class IntakeBenchmarks
{
    private const string Unit = "trades a second";

    public static async Task<Figure> Single(Setting setting)
    {
        await using var broker = await BareBroker.Connect(setting);
        await using var intake = await Intake.Start(setting, broker);
        var idle = new IdleConsumer(setting, broker, $"{intake.Stack.Book.Name}.idle");
        await idle.Declare();

        var rounds = await Rounds.Of(setting.Sizes, () => intake.Singles(setting.Sizes.Singles), () => idle.Drain(intake.Last));

        await intake.CheckThatAllWereTaken();
        return new(
            "intake-single", rounds.Median.Value, rounds.Median.Baseline, Target: 0.6, Unit, "a MassTransit consumer that does nothing")
        {
            PeakMegabytes = intake.Stack.PeakMegabytes,
            Notes = [rounds.Spread],
        };
    }

    public static async Task<Figure> Batch(Setting setting)
    {
        await using var broker = await BareBroker.Connect(setting);
        await using var intake = await Intake.Start(setting, broker);
        var bare = new BareInsert(intake.Stack.Membership);
        await bare.CreateTable();

        var rounds = await Rounds.Of(setting.Sizes, () => intake.Batches(setting.Sizes.Batches), () => bare.Run(intake.Last));

        await intake.CheckThatAllWereTaken();
        return new("intake-batch", rounds.Median.Value, rounds.Median.Baseline, Target: 0.5, Unit, "a bare insert of the same rows")
        {
            PeakMegabytes = intake.Stack.PeakMegabytes,
            Notes = [rounds.Spread],
        };
    }

    /// <summary>Two books side by side, so that their rounds can be taken in turn.</summary>
    public static async Task<Figure> Growth(Setting setting)
    {
        var sizes = setting.Sizes;
        await using var broker = await BareBroker.Connect(setting);
        await using var large = await Intake.Start(setting, broker);
        await using var small = await Intake.Start(setting, broker);
        setting.Progress($"Storing {10 * sizes.Stored:N0} and {sizes.Stored:N0} trades...");
        await large.Trades.Store(large.Stack, 10 * sizes.Stored);
        await small.Trades.Store(small.Stack, sizes.Stored);

        var rounds = await Rounds.Of(sizes, () => large.Batches(sizes.Batches), () => small.Batches(sizes.Batches));

        // More than the broker will hand over unacknowledged, so that the peak of memory is that of any longer backlog.
        var backlog = sizes.Batches * 12;
        var rate = await large.Batches(backlog);
        await large.CheckThatAllWereTaken();
        await small.CheckThatAllWereTaken();
        var bytes = await large.Stack.Ask<long>("select pg_total_relation_size('trades')") / large.Trades.Count;
        var (unit, against) = ($"{Unit} with {10 * sizes.Stored:N0} stored", $"{sizes.Stored:N0} stored");
        return new("growth", rounds.Median.Value, rounds.Median.Baseline, Target: 0.8, unit, against)
        {
            PeakMegabytes = large.Stack.PeakMegabytes,
            Notes =
            [
                rounds.Spread,
                $"A backlog of {backlog * Intake.TradesInABatch:N0} more was taken at {rate:N0} a second.",
                $"A trade takes {bytes} bytes on disk, with its indexes.",
            ],
        };
    }
}
