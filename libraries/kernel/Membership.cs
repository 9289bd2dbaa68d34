using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>A firm is a member of each Division separately.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Division>))]
public enum Division
{
    /// <summary>FICC's Government Securities Division.</summary>
    GSD,

    /// <summary>FICC's Mortgage-Backed Securities Division.</summary>
    MBSD,

    /// <summary>The National Securities Clearing Corporation.</summary>
    NSCC,
}

[JsonConverter(typeof(JsonStringEnumConverter<MemberKind>))]
public enum MemberKind
{
    Dealer,
    Bank,
    InterDealerBroker,

    /// <summary>A Non-IDB Repo Broker.</summary>
    RepoBroker,
    Sponsoring,
    Sponsored,

    /// <summary>A member of the Centrally Cleared Institutional Triparty service.</summary>
    Ccit,
    ComparisonOnly,

    /// <summary>A market infrastructure, such as another clearing agency.</summary>
    Infrastructure,
}

/// <summary>The accounts that have a Required Fund Deposit of their own.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<FundAccount>))]
public enum FundAccount
{
    Own,

    /// <summary>A Sponsoring Member's Omnibus Account.</summary>
    Omnibus,

    /// <summary>A Non-IDB Repo Broker's Segregated Repo Account.</summary>
    SegregatedRepo,
}

public static class Parties
{
    /// <summary>The clearing house itself, where it stands beside members. No member may have this id.</summary>
    public const string Corporation = "CORPORATION";
}
