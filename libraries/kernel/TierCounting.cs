using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>Which Liquidity Tiers an Observation counts in. GSD Rule 22A says "reached", and the definitions in Rule 1 say "within".</summary>
[JsonConverter(typeof(JsonStringEnumConverter<TierCounting>))]
public enum TierCounting
{
    /// <summary>Every tier whose floor the Liquidity Need exceeds.</summary>
    Reached,

    /// <summary>Only the highest of those.</summary>
    Within,
}
