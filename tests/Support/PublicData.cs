using Xunit;

namespace Backstop.Tests.Support;

/// <summary>The publishers' own downloads, which are not kept in the repository.</summary>
public static class PublicData
{
    public const string Variable = "BACKSTOP_TEST_DATA";

    /// <summary>Skips the test if the folder is not named.</summary>
    public static string Path(string file)
    {
        var folder = Environment.GetEnvironmentVariable(Variable);
        Assert.SkipWhen(string.IsNullOrEmpty(folder), $"{Variable} is not set. Set it to a folder that holds {file}.");
        return System.IO.Path.GetFullPath(System.IO.Path.Combine(folder, file));
    }
}
