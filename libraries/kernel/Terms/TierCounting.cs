using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>Which Liquidity Tiers an Observation counts in. GSD Rule 22A says "reached", and Rule 1 says "within".</summary>
[JsonConverter(typeof(NameJsonConverter<TierCounting>))]
public enum TierCounting
{
    /// <summary>Every tier whose floor the Liquidity Need exceeds.</summary>
    Reached,

    /// <summary>Only the highest of those.</summary>
    Within,
}
