using Backstop.Servers;
using static Backstop.Tests.Faults.MessageFaults;
using static Backstop.Tests.Faults.OutboxFaults;
using static Backstop.Tests.Faults.ProcessFaults;
using static Backstop.Tests.Faults.ServerFaults;

namespace Backstop.Tests.Faults;

/// <summary>Which fault strikes which service in which beat, at most one to a beat. It depends on the seed alone.</summary>
internal static class Plan
{
    private const int Draws = 1000;

    /// <summary>Every kind that one node allows, with each service killed at least twice. Lesser faults fill the other beats.</summary>
    public static IReadOnlyDictionary<Beat, Fault> EveryKind(int seed, IReadOnlyList<Beat> beats)
    {
        var random = new Random(seed);
        var services = Enum.GetValues<ServiceName>();
        random.Shuffle(services);
        FaultKind[] kills = [KillInHandler, KillBeforePublish, KillBeforeStrikeOff, KillBeforeAck];

        // Those that few beats allow come first.
        var faults = Draw(random, beats, [
            .. OnAnyService(EventBeforeItsStart, ReplyAtOnce, TwoStartsAtOnce),
            .. kills.Zip(services, (kill, service) => new Wanted(kill, [service])),
            .. services.Select(service => new Wanted(FailOver, [service])),
            .. OnAnyService(
                SigtermInHandler, ChannelClosed, BrokerRestart, BrokerKill, PostgresStop, PostgresCrash, UnsendableRow, FullSubscriber,
                DuplicateCommands, KillInTradeBatch, TradeChannelClosed, DuplicatesBetweenServices),
            .. OnAnyService(OnRabbitMq4(ConsumerCancelled, TradeConsumerCancelled)),
        ]);

        FaultKind[] lesser =
        [
            ChannelClosed, TradeChannelClosed, DuplicateCommands, FullSubscriber, .. OnRabbitMq4(ConsumerCancelled, TradeConsumerCancelled),
        ];
        foreach (var beat in beats.Except(faults.Keys).ToList())
        {
            _ = OnAnyService([.. lesser.OrderBy(_ => random.Next())]).Any(wanted => TryPlace(random, wanted, [beat], faults));
        }

        return faults;
    }

    /// <summary>Enough for CI: each part of the machinery fails once.</summary>
    public static IReadOnlyDictionary<Beat, Fault> Brief(int seed, IReadOnlyList<Beat> beats) => Of(
        seed,
        beats,
        [
            EventBeforeItsStart, KillInHandler, KillBeforePublish, PostgresCrash, ChannelClosed, UnsendableRow,
            DuplicateCommands, DuplicatesBetweenServices, .. OnRabbitMq4(ConsumerCancelled, TradeConsumerCancelled),
        ]);

    public static IReadOnlyDictionary<Beat, Fault> ForCluster(int seed, IReadOnlyList<Beat> beats) => Of(
        seed,
        beats,
        [
            LeaderLost, LeaderLost, TradeLeaderLost, NoConfirm, KillBeforePublish, DuplicateCommands,
            .. OnRabbitMq4(LeaderCutOff, LeaderCutOff),
        ]);

    public static IReadOnlyDictionary<Beat, Fault> Of(int seed, IReadOnlyList<Beat> beats, params FaultKind[] kinds) =>
        Draw(new(seed), beats, [.. OnAnyService(kinds)]);

    // An older broker hands a cancelled consumer's queue on too soon to pass for 4.3, and does not mend a partition by itself.
    private static FaultKind[] OnRabbitMq4(params FaultKind[] kinds) =>
        ServerVersions.OfRabbitMq(Programs.Installed) >= new Version(4, 2) ? kinds : [];

    private static IEnumerable<Wanted> OnAnyService(params FaultKind[] kinds) =>
        kinds.Select(kind => new Wanted(kind, Enum.GetValues<ServiceName>()));

    private static Dictionary<Beat, Fault> Draw(Random random, IReadOnlyList<Beat> beats, List<Wanted> wanted)
    {
        for (var draw = 0; draw < Draws; draw++)
        {
            var faults = new Dictionary<Beat, Fault>();
            if (wanted.TrueForAll(each => TryPlace(random, each, [.. beats.Except(faults.Keys)], faults)))
            {
                return faults;
            }
        }

        throw new InvalidOperationException("The crisis has too few beats for these faults.");
    }

    private static bool TryPlace(Random random, Wanted wanted, List<Beat> free, Dictionary<Beat, Fault> faults)
    {
        // The service is drawn first, or the one with the most beats would get most of the faults.
        var services = Array.FindAll(wanted.Services, service => free.Exists(beat => wanted.Kind.Fits(beat, service)));
        if (services.Length == 0)
        {
            return false;
        }

        var victim = services[random.Next(services.Length)];
        var fitting = free.FindAll(beat => wanted.Kind.Fits(beat, victim));
        faults[fitting[random.Next(fitting.Count)]] = new(wanted.Kind, victim);
        return true;
    }

    private sealed record Wanted(FaultKind Kind, ServiceName[] Services);
}
