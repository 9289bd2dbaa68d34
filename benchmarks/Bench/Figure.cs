using System.Text.Json;

namespace Backstop.Bench;

/// <summary>A benchmark's rate beside its baseline's, from the same run. More is better.</summary>
/// <param name="Name">The benchmark's.</param>
/// <param name="Value">Backstop's rate.</param>
/// <param name="Baseline">The baseline's.</param>
/// <param name="Target">The ratio to reach.</param>
/// <param name="Unit">Of both rates.</param>
/// <param name="Against">What the baseline is.</param>
public sealed record Figure(string Name, double Value, double Baseline, double Target, string Unit, string Against)
{
    public double Ratio => Value / Baseline;

    /// <summary>The most memory that each program had resident.</summary>
    public IReadOnlyDictionary<string, long> PeakMegabytes { get; init; } = new Dictionary<string, long>();

    public IReadOnlyList<string> Notes { get; init; } = [];

    // Rounded down, so that a ratio just short of its target is never shown as reaching it.
    private double ShownRatio => Math.Floor(Ratio * 100) / 100;

    public string ToJson() => JsonSerializer.Serialize(
        new
        {
            Name,
            Value = Math.Round(Value, 1),
            Baseline = Math.Round(Baseline, 1),
            Ratio = Math.Floor(Ratio * 10_000) / 10_000,
            Target,
            Met = Ratio >= Target,
            Unit,
            Against,
            PeakMegabytes,
            Notes,
        },
        Wire.Json);

    public string ToText() => string.Join(
        "\n    ",
        [
            $"{Name}: {ShownRatio:0.00} of the baseline, and the target is {Target}: {(Ratio >= Target ? "met" : "NOT MET")}",
            $"{Value:N0} {Unit}, against {Baseline:N0} for {Against}",
            .. Notes,
            $"Peak memory: {string.Join(", ", PeakMegabytes.Select(program => $"{program.Key} {program.Value} MB"))}",
        ]);
}
