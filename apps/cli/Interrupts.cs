using System.Runtime.InteropServices;

namespace Backstop.Cli;

/// <summary>Turns Ctrl-C, SIGTERM and a closed terminal into cancellation, so that the tool stops its servers before it goes.</summary>
internal sealed class Interrupts : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interrupts() => registrations =
    [
        .. new[]
        {
            PosixSignal.SIGINT,
            PosixSignal.SIGTERM,
            PosixSignal.SIGHUP,
        }.Select(signal => PosixSignalRegistration.Create(signal, context =>
        {
            // A second signal ends the tool at once; its children then end by themselves.
            context.Cancel = !source.IsCancellationRequested;
            source.CancelAsync();
        })),
    ];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }
}
