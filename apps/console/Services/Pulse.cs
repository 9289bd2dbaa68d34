using Microsoft.Extensions.Logging;

namespace Backstop.WebConsole;

/// <param name="Service">Which.</param>
/// <param name="Status">Null if it does not answer.</param>
/// <param name="Trouble">What is wrong, if anything is.</param>
public sealed record ServiceHealth(ServiceName Service, ServiceStatus? Status, string? Trouble);

/// <summary>Asks the services how they are every few seconds, and has the copy of their notices made whole.</summary>
public sealed class Pulse(ConsoleSettings settings, ServiceClient client, NoticeCopy copy, Changes changes, ILogger<Pulse> log) : Chore(log)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public IReadOnlyList<ServiceHealth> Latest { get; private set; } = [];

    /// <summary>The business time. Null on a drill clock that no service has reported.</summary>
    public DateTimeOffset? Clock =>
        settings.IsDrill ? Latest.Max(each => each.Status?.Clock) : NewYork.Local(settings.Common.WallClock.GetUtcNow());

    /// <summary>Differs whenever the health of a service, or the minute on the clock, does.</summary>
    public string Signature => string.Join('|', Latest.Select(each => each.Trouble)) + (Clock is { } now ? NewYork.Display(now) : "");

    public async Task<IReadOnlyList<ServiceHealth>> Take(CancellationToken cancel)
    {
        var before = Signature;
        var health = await Task.WhenAll(Enum.GetValues<ServiceName>().Select(service => Ask(service, cancel)));
        Latest = health;
        if (Signature != before)
        {
            changes.Announce();
        }

        return health;
    }

    /// <summary>The business time now. A drill's services each have a clock, and the latest counts.</summary>
    public async Task<DateTimeOffset?> Now()
    {
        await (settings.IsDrill ? Take(CancellationToken.None) : Task.CompletedTask);
        return Clock;
    }

    /// <summary>Returns once the copy has every notice that the services which answer have issued.</summary>
    public async Task CatchUp(CancellationToken cancel)
    {
        foreach (var status in (await Take(cancel)).Select(each => each.Status).OfType<ServiceStatus>())
        {
            await copy.Fill(status.Service, status.LastSequence, cancel);
        }
    }

    protected override async Task Turn(CancellationToken cancel)
    {
        await CatchUp(cancel);
        await Task.Delay(Interval, cancel);
    }

    private async Task<ServiceHealth> Ask(ServiceName service, CancellationToken cancel)
    {
        try
        {
            var status = await client.Get<ServiceStatus>(service, "status", null, Patience, cancel);
            return new(service, status, status switch
            {
                null => "It has no views.",
                { IsReady: false } => "It cannot reach its queue, so its commands wait.",
                _ when status.IsDrill != settings.IsDrill =>
                    $"Its kind of clock is not the console's. Check {ServiceSettings.ClockVariable}.",
                _ when status.AwaitsAnswerSince < DateTimeOffset.UtcNow - Patience => "It waits for another service's answer.",
                _ => null,
            });
        }
        catch (ServiceDownException down)
        {
            return new(service, null, down.Message);
        }
    }
}
