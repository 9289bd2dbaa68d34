using Xunit;

namespace Backstop.Tests.Support;

/// <summary>The network and mounts that <c>scripts/isolated</c> gives a suite. No test may change the machine's own.</summary>
public static class Isolation
{
    public static bool IsOn => Environment.GetEnvironmentVariable("BACKSTOP_TEST_ISOLATED") == "1";

    public static void Require() =>
        Assert.SkipUnless(IsOn, "This needs namespaces of its own: run it with ./backstop test, where unshare is allowed.");

    /// <summary>Runs a program that changes them, such as <c>ip</c>, <c>nft</c> or <c>mount</c>.</summary>
    public static Task<string> Run(params IEnumerable<string> command)
    {
        Require();
        return Execution.Succeeding("/", [.. command]);
    }
}
