using System.Reflection;
using System.Xml.Linq;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Layout;

public sealed class DependencyTests
{
    public static TheoryData<string> Services => ["Membership", "ClearingFund", "LossAllocation", "Liquidity"];

    [Theory]
    [InlineData("libraries/kernel", "")]
    [InlineData("contracts", "Backstop.Kernel")]
    [InlineData("libraries/platform", "Backstop.Contracts")]
    [InlineData("libraries/servers", "Backstop.Platform")]
    [InlineData("libraries/tables", "Backstop.Contracts")]
    [InlineData("libraries/wording", "Backstop.Contracts")]
    public void A_library_references_only_what_is_below_it(string folder, string allowed) => Assert.Equal(allowed, ProjectsOf(folder));

    [Fact]
    public void Each_part_of_the_platform_is_a_namespace_and_uses_only_the_parts_before_it()
    {
        string[] parts =
        [
            "Configuration", "Messages", "Storage", "Broker", "Lifecycle", "Sending", "Handling", "StandingData", "Sagas", "Trades",
            "Views", "Metrics", "Hosting", "Client",
        ];

        Assert.All(Directory.GetFiles(Checkout.Path("libraries", "platform"), "*.cs", SearchOption.AllDirectories), file =>
        {
            var (part, code) = (Path.GetFileName(Path.GetDirectoryName(file))!, File.ReadAllText(file));
            Assert.Contains(part, parts);
            Assert.Contains($"namespace Backstop.Platform.{part};", code, StringComparison.Ordinal);
            Assert.All(
                parts.SkipWhile(earlier => earlier != part).Skip(1),
                later => Assert.DoesNotContain($"Platform.{later}", code, StringComparison.Ordinal));
        });
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void Rules_reference_only_the_kernel_and_a_service_knows_no_other_service(string service)
    {
        var folder = $"services/{Contracts.ServiceNames.Slug(Enum.Parse<Contracts.ServiceName>(service))}";

        Assert.Equal("Backstop.Kernel", ProjectsOf($"{folder}/Rules"));
        Assert.Equal(new[] { $"Backstop.{service}.Rules", "Backstop.Platform" }.Order(), ProjectsOf($"{folder}/Service").Split(' '));
    }

    [Theory]
    [InlineData("Backstop.Kernel")]
    [InlineData("Backstop.Membership.Rules")]
    [InlineData("Backstop.ClearingFund.Rules")]
    [InlineData("Backstop.LossAllocation.Rules")]
    [InlineData("Backstop.Liquidity.Rules")]
    public void Rules_and_the_kernel_use_no_file_network_clock_or_chance(string name)
    {
        using var file = new System.Reflection.PortableExecutable.PEReader(File.OpenRead(Assembly.Load(name).Location));
        var metadata = System.Reflection.Metadata.PEReaderExtensions.GetMetadataReader(file);
        var types = metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}").ToList();
        var members = metadata.MemberReferences.Select(member => metadata.GetString(metadata.GetMemberReference(member).Name));

        Assert.Contains("System.Object", types);
        Assert.All(
            types,
            type =>
                Assert.DoesNotMatch(@"^(System\.(IO|Net|Data)\.|System\.(Console|Random|TimeProvider)$|MassTransit|Npgsql|Dapper)", type));
        Assert.Empty(members.Intersect(["get_Now", "get_UtcNow", "get_Today", "NewGuid", "CreateVersion7", "GetEnvironmentVariable"]));
    }

    private static string ProjectsOf(string folder) =>
        string.Join(' ', XDocument.Load(Directory.GetFiles(Checkout.Path(folder), "*.csproj").Single())
        .Descendants("ProjectReference")
        .Select(reference => Path.GetFileNameWithoutExtension((string)reference.Attribute("Include")!))
        .Order());
}
