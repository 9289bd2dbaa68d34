using Backstop.Tests.EndToEnd.Installation;

[assembly: AssemblyFixture(typeof(Packages))]

namespace Backstop.Tests.EndToEnd.Installation;

/// <summary>The packages of the build under test, in a folder outside the checkout. The first test that needs them packs them.</summary>
public sealed class Packages : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("backstop-packages-");
    private readonly Lazy<Task<string>> feed;
    private readonly Lazy<Task<string>> tool;

    public Packages() => (feed, tool) = (new(Pack), new(Install));

    public Task<string> Feed => feed.Value;

    /// <summary>The installed <c>backstop</c> program.</summary>
    public Task<string> Tool => tool.Value;

    public string NewFolder(string name) => root.CreateSubdirectory(name).FullName;

    /// <returns>The C# example's program, built in a copy of its folder.</returns>
    public async Task<string> BuildExample()
    {
        var folder = NewFolder("example");
        foreach (var file in new DirectoryInfo(Checkout.Path("examples", "csharp")).GetFiles())
        {
            file.CopyTo(Path.Combine(folder, file.Name));
        }

        // A package folder of its own keeps this build of the contracts out of the machine's cache, and older ones out of this.
        var cache = (await Execution.Succeeding(folder, ["dotnet", "nuget", "locals", "global-packages", "--list"])).Split(": ", 2)[1];
        await Execution.Succeeding(
            folder,
            [
                "dotnet", "build", "--source", await Feed, "--source", cache, "--output", "out", "-warnaserror", "--disable-build-servers",
                "-p:NuGetAudit=false", $"-p:RestorePackagesPath={NewFolder("cache")}",
            ]);
        return Path.Combine(folder, "out", "Example.dll");
    }

    public void Dispose() => root.Delete(recursive: true);

    private async Task<string> Pack()
    {
        var folder = NewFolder("feed");
        await Execution.Succeeding(Checkout.Root, ["dotnet", "pack", "--no-build", "-c", Execution.Configuration, "--output", folder]);
        return folder;
    }

    private async Task<string> Install()
    {
        var folder = NewFolder("tool");
        await Execution.Succeeding(folder, ["dotnet", "tool", "install", "Backstop.Cli", "--tool-path", ".", "--source", await Feed]);
        return Path.Combine(folder, "backstop");
    }
}
