using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>The step of the waterfall under which a member is charged.</summary>
[JsonConverter(typeof(NameJsonConverter<AllocationBasis>))]
public enum AllocationBasis
{
    TierOne,
    TierTwo,
    OffMarket,
}
