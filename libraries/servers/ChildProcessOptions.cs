namespace Backstop.Servers;

/// <param name="Program">A path, or a name on the PATH.</param>
/// <param name="Arguments">Passed as they are; no shell reads them.</param>
/// <param name="LogFile">Standard output and standard error are appended here.</param>
public sealed record ChildProcessOptions(string Program, IReadOnlyList<string> Arguments, string LogFile)
{
    /// <summary>Variables to set; a null value removes one.</summary>
    public IReadOnlyDictionary<string, string?> Environment { get; init; } = new Dictionary<string, string?>();

    /// <summary>When false, the program gets only PATH and <see cref="Environment"/>.</summary>
    public bool InheritEnvironment { get; init; } = true;

    public string? WorkingDirectory { get; init; }

    /// <summary>The signal that asks this program to stop in good order.</summary>
    public Signal StopSignal { get; init; } = Signal.Term;

    /// <summary>The signal that it gets when the tool dies. SIGKILL follows after five seconds.</summary>
    public Signal OrphanSignal { get; init; } = Signal.Kill;
}

public enum Signal
{
    Term,
    Interrupt,
    Quit,
    Kill,
}
