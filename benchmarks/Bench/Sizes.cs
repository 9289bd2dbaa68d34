namespace Backstop.Bench;

/// <summary>How much work each benchmark does.</summary>
/// <param name="Rounds">Timed, each beside one of the baseline. A figure is the median round's.</param>
/// <param name="WarmUps">Rounds before those, while the runtime compiles the code that they use.</param>
/// <param name="Singles">Messages of one trade, in a round.</param>
/// <param name="Batches">Messages of a thousand trades, in a round.</param>
/// <param name="Stored">The trades that the smaller book starts with. The larger has ten times as many.</param>
/// <param name="Members">Those that share a loss.</param>
public sealed record Sizes(int Rounds, int WarmUps, int Singles, int Batches, int Stored, int Members)
{
    public static Sizes Full { get; } = new(Rounds: 5, WarmUps: 3, Singles: 20_000, Batches: 50, Stored: 1_000_000, Members: 4_000);

    /// <summary>Shows that the benchmarks work. Its figures mean nothing.</summary>
    public static Sizes Quick { get; } = new(Rounds: 1, WarmUps: 0, Singles: 200, Batches: 2, Stored: 1_000, Members: 20);

    public bool IsQuick => this == Quick;
}
