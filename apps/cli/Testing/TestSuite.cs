namespace Backstop.Cli.Testing;

/// <param name="Name">As it is written on the command line.</param>
/// <param name="Folder">Under <c>tests</c>.</param>
internal sealed record TestSuite(string Name, string Folder)
{
    public static IReadOnlyList<TestSuite> All { get; } =
    [
        new("unit", "Unit") { RunsOnOldest = false },
        new("integration", "Integration"),
        new("end-to-end", "EndToEnd") { Choice = ["-trait-", "Suite=compose"] },
        new("compose", "EndToEnd") { Choice = ["-trait", "Suite=compose"], Isolation = ["--unless-docker"], RunsOnOldest = false },
        new("faults", "Faults") { Isolation = [] },
    ];

    /// <summary>Which of its program's tests it has.</summary>
    public string[] Choice { get; init; } = [];

    /// <summary>For one that needs a network of its own: the options of <c>scripts/isolated</c>.</summary>
    public string[]? Isolation { get; init; }

    /// <summary>False if it uses no servers, or only those that the compose file pins.</summary>
    public bool RunsOnOldest { get; init; } = true;

    public string Project => $"tests/{Folder}/Backstop.Tests.{Folder}.csproj";

    public string Program => $"artifacts/bin/Backstop.Tests.{Folder}/release/Backstop.Tests.{Folder}.dll";
}
