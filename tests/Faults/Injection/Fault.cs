namespace Backstop.Tests.Faults;

/// <summary>A kind of fault.</summary>
/// <param name="Name">For people.</param>
/// <param name="Fits">Whether it can happen in a beat, to a service.</param>
/// <param name="Inject">Plays the beat. It returns only once it has seen the fault happen, and throws if it never does.</param>
internal sealed record FaultKind(string Name, Func<Beat, ServiceName, bool> Fits, Func<Scene, Task> Inject)
{
    /// <summary>The service decides something in this beat, on a command from its own queue.</summary>
    public static bool Decides(Beat beat, ServiceName service) =>
        beat.Issuers.Contains(service) && beat.Commands[0].Type != nameof(TradeSubmitted);

    public static bool HasTrades(Beat beat, ServiceName service) => service == ServiceName.Membership && beat.EarlyTrades.Count > 0;
}

internal sealed record Fault(FaultKind Kind, ServiceName Service);
