namespace Backstop.Servers;

/// <summary>A server or a program could not be run. The message says why, and what to do.</summary>
public sealed class ServerException(string message, Exception? cause = null) : Exception(message, cause);
