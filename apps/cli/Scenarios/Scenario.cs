using System.Text.Json.Nodes;
using Backstop.Tables;

namespace Backstop.Cli.Scenarios;

/// <summary>A command exactly as an outside system would send it, stamped with its time.</summary>
public sealed record ScenarioStep(Envelope Message)
{
    public DateTimeOffset At => Message.SubmittedAt!.Value;
}

/// <param name="Type">The notice's name.</param>
/// <param name="Fields">What it must say; other fields are free.</param>
/// <param name="Place">The file and line that expect it.</param>
public sealed record Expectation(string Type, JsonObject Fields, string Place);

/// <summary>A scenario file that has been checked, with its tables read.</summary>
public sealed record Scenario(string Title, IReadOnlyList<LoadedTable> Tables, IReadOnlyList<ScenarioStep> Steps, DateTimeOffset End)
{
    public IReadOnlyList<Expectation> Expectations { get; init; } = [];

    /// <summary>If set, the drill pays every Loss Allocation Notice on its due date, except those of these members.</summary>
    public IReadOnlySet<string>? PayOnTimeExcept { get; init; }

    public DateTimeOffset Start => Steps.Count > 0 ? Steps[0].At : End;

    public IEnumerable<MemberRow> Members => Tables.SelectMany(table => table.Rows).OfType<MemberRow>();
}
