namespace Backstop.Cli;

public static class ExitCode
{
    /// <summary>It ran. A refused step is a result.</summary>
    public const int Ran = 0;

    /// <summary>A scenario's <c>expect</c> failed, or the system did.</summary>
    public const int Failed = 1;

    public const int BadInput = 2;

    /// <summary>As a shell reports Ctrl-C.</summary>
    public const int Interrupted = 130;
}

/// <summary>Ends the command with a message on standard error and no stack trace.</summary>
public sealed class ToolException(int exitCode, string message, Exception? cause = null) : Exception(message, cause)
{
    public int Code { get; } = exitCode;
}
