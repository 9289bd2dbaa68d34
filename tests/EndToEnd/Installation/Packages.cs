using System.Security;
using Backstop.Tests.EndToEnd.Installation;

[assembly: AssemblyFixture(typeof(Packages))]

namespace Backstop.Tests.EndToEnd.Installation;

/// <summary>The packages of the build under test, in a folder outside the checkout. The first test that needs them packs them.</summary>
public sealed class Packages : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("backstop-packages-");
    private readonly Lazy<Task<string>> feed;
    private readonly Lazy<Task<string>> tool;

    public Packages() => (feed, tool) = (new(() => Pack("feed", "Backstop.slnx")), new(Install));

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

        // The machine's cache may hold another build of the contracts under the same version, and must not be given this one.
        var cache = (await Execution.Succeeding(folder, ["dotnet", "nuget", "locals", "global-packages", "--list"])).Split(": ", 2)[1];
        await File.WriteAllTextAsync(Path.Combine(folder, "nuget.config"), $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="built" value="{SecurityElement.Escape(await Pack("contracts", "contracts", "libraries/kernel"))}" />
                <add key="cached" value="{SecurityElement.Escape(cache)}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="built"><package pattern="Backstop.*" /></packageSource>
                <packageSource key="cached"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        await Execution.Succeeding(
            folder,
            ["dotnet", "build", "--output", "out", "-warnaserror", "--disable-build-servers", "-p:NuGetAudit=false"],
            ("NUGET_PACKAGES", NewFolder("cache")));
        return Path.Combine(folder, "out", "Example.dll");
    }

    public void Dispose() => root.Delete(recursive: true);

    private async Task<string> Pack(string name, params string[] projects)
    {
        var folder = NewFolder(name);
        foreach (var project in projects)
        {
            await Execution.Succeeding(
                Checkout.Root, ["dotnet", "pack", project, "--no-build", "-c", Execution.Configuration, "--output", folder]);
        }

        return folder;
    }

    private async Task<string> Install()
    {
        var folder = NewFolder("tool");
        await Execution.Succeeding(folder, ["dotnet", "tool", "install", "Backstop.Cli", "--tool-path", ".", "--source", await Feed]);
        return Path.Combine(folder, "backstop");
    }
}
