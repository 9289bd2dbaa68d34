namespace Backstop.Cli.Testing;

/// <param name="Name">As it is written on the command line.</param>
/// <param name="Folder">Under <c>tests</c>.</param>
internal sealed record TestSuite(string Name, string Folder)
{
    public static IReadOnlyList<TestSuite> All { get; } =
        [new("unit", "Unit"), new("integration", "Integration"), new("end-to-end", "EndToEnd"), new("faults", "Faults")];

    public string Project => $"tests/{Folder}/Backstop.Tests.{Folder}.csproj";

    public string Program => $"artifacts/bin/Backstop.Tests.{Folder}/release/Backstop.Tests.{Folder}.dll";
}
