namespace Backstop.Tests.Support;

public static class Chromium
{
    /// <summary>It only stops a broken test from hanging.</summary>
    public const int PatienceInMilliseconds = 120_000;

    public static IReadOnlyList<string> Arguments { get; } = ["--disable-gpu", "--disable-quic"];

    public static string Program =>
        Environment.GetEnvironmentVariable("BACKSTOP_TEST_CHROMIUM")
        ?? Execution.OnPath("chromium-headless-shell")
        ?? Execution.OnPath("chromium")
        ?? throw new InvalidOperationException("The browser tests need chromium on the PATH, or its file in BACKSTOP_TEST_CHROMIUM.");
}
