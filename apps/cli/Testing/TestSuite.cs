namespace Backstop.Cli.Testing;

/// <param name="Name">As it is written on the command line.</param>
/// <param name="Folder">Under <c>tests</c>.</param>
/// <param name="Stage">Suites that play one test at a time share a stage, and run side by side.</param>
internal sealed record TestSuite(string Name, string Folder, int Stage)
{
    public static IReadOnlyList<TestSuite> All { get; } =
        [new("unit", "Unit", 1), new("integration", "Integration", 2), new("end-to-end", "EndToEnd", 3), new("faults", "Faults", 3)];

    public string Project => $"tests/{Folder}/Backstop.Tests.{Folder}.csproj";

    public string Program => $"artifacts/bin/Backstop.Tests.{Folder}/release/Backstop.Tests.{Folder}.dll";
}
