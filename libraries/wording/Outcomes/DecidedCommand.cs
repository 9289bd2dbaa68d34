namespace Backstop.Wording;

/// <summary>A command that its service has dealt with, and what only its sender or that service knows of it.</summary>
public sealed record DecidedCommand(Guid Id, string Type)
{
    /// <summary>How many trades it holds, if it submits any.</summary>
    public int Trades { get; init; }

    /// <summary>How many of those had been taken before.</summary>
    public int RepeatedTrades { get; init; }

    /// <summary>The earlier command that had its reference and content.</summary>
    public Guid? Repeats { get; init; }

    /// <summary>The operator who took it off the error queue for good.</summary>
    public string? DiscardedBy { get; init; }

    public static int TradesIn(string type, System.Text.Json.JsonElement fields) => type switch
    {
        nameof(TradeSubmitted) => 1,
        nameof(TradesSubmitted) when fields.TryGetProperty("trades", out var trades) => trades.GetArrayLength(),
        _ => 0,
    };
}
