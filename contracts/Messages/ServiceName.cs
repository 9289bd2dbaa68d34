using System.Text.Json.Serialization;

namespace Backstop.Contracts;

/// <summary>A service may ask only those listed before it, so no two can wait for each other.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<ServiceName>))]
public enum ServiceName
{
    [JsonStringEnumMemberName("membership")]
    Membership,

    [JsonStringEnumMemberName("clearing-fund")]
    ClearingFund,

    [JsonStringEnumMemberName("loss-allocation")]
    LossAllocation,

    [JsonStringEnumMemberName("liquidity")]
    Liquidity,
}

public static class ServiceNames
{
    /// <summary>The name used in queues, logs and notices, such as <c>loss-allocation</c>.</summary>
    public static string Slug(this ServiceName service) => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(service.ToString());
}
