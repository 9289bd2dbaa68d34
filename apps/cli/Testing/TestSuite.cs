namespace Backstop.Cli.Testing;

/// <param name="Name">As it is written on the command line.</param>
/// <param name="Folder">Under <c>tests</c>.</param>
internal sealed record TestSuite(string Name, string Folder)
{
    public static IReadOnlyList<TestSuite> All { get; } =
    [
        new("unit", "Unit"),
        new("integration", "Integration"),
        new("end-to-end", "EndToEnd") { Choice = ["-trait-", "Suite=compose"], Brief = ["-trait", "Brief=yes"] },
        new("compose", "EndToEnd") { Choice = ["-trait", "Suite=compose"], Brief = null, Isolation = ["--unless-docker"] },
        new("faults", "Faults") { Isolation = [] },
    ];

    public static IReadOnlyList<TestSuite> InBrief { get; } =
        [.. All.Where(suite => suite.Brief is not null).Select(suite => suite with { Choice = [.. suite.Choice, .. suite.Brief!] })];

    /// <summary>Which of its program's tests it has.</summary>
    public string[] Choice { get; init; } = [];

    /// <summary>Which of those a plain <c>backstop test</c> has time for. Null for none.</summary>
    public string[]? Brief { get; init; } = [];

    /// <summary>For one that needs a network of its own: the options of <c>scripts/isolated</c>.</summary>
    public string[]? Isolation { get; init; }

    public string Project => $"tests/{Folder}/Backstop.Tests.{Folder}.csproj";

    public string Program => $"artifacts/bin/Backstop.Tests.{Folder}/release/Backstop.Tests.{Folder}.dll";
}
