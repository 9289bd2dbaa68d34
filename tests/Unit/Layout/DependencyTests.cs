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
    [InlineData("libraries/tables", "Backstop.Contracts")]
    [InlineData("libraries/wording", "Backstop.Contracts")]
    public void A_library_references_only_what_is_below_it(string folder, string allowed) => Assert.Equal(allowed, ProjectsOf(folder));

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
