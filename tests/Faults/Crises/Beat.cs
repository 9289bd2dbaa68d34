namespace Backstop.Tests.Faults;

/// <summary>What is sent between one settling of the system and the next: commands back to back, with trades flowing beside them.</summary>
internal sealed record Beat(DateTimeOffset At, IReadOnlyList<Envelope> Commands)
{
    /// <summary>Trades that are all taken, sent at the same time as the commands.</summary>
    public IReadOnlyList<Envelope> EarlyTrades { get; init; } = [];

    /// <summary>Sent while a fault lasts. Some are refused.</summary>
    public IReadOnlyList<Envelope> LateTrades { get; init; } = [];

    /// <summary>The services that issued notices for these commands in the run with no faults.</summary>
    public IReadOnlyList<ServiceName> Issuers { get; init; } = [];

    /// <summary>Its one command starts a saga.</summary>
    public bool StartsSaga { get; init; }

    /// <summary>Its second command depends on what membership tells other services after its first.</summary>
    public bool CanOvertake { get; init; }

    public bool MovesClock => Commands[0].Type == nameof(MoveClock);

    public override string ToString() => $"{NewYork.Display(At)} {string.Join(", ", Commands.Select(command => command.Type).Distinct())}";
}
