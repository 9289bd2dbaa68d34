using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>A firm is a member of each Division separately.</summary>
[JsonConverter(typeof(NameJsonConverter<Division>))]
public enum Division
{
    /// <summary>FICC's Government Securities Division.</summary>
    GSD,

    /// <summary>FICC's Mortgage-Backed Securities Division.</summary>
    MBSD,

    /// <summary>The National Securities Clearing Corporation.</summary>
    NSCC,
}

[JsonConverter(typeof(NameJsonConverter<MemberKind>))]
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
[JsonConverter(typeof(NameJsonConverter<FundAccount>))]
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

/// <summary>What a Voluntary Termination Notice ends.</summary>
[JsonConverter(typeof(NameJsonConverter<TerminationScope>))]
public enum TerminationScope
{
    Membership,

    /// <summary>The member leaves the Netting System, and stays as a Comparison-Only Member.</summary>
    Netting,

    /// <summary>A Sponsoring Member stops sponsoring some or all of its Sponsored Members.</summary>
    Sponsorship,
}

/// <summary>What the rules forbid "unless otherwise approved".</summary>
[JsonConverter(typeof(NameJsonConverter<Approval>))]
public enum Approval
{
    /// <summary>A termination or withdrawal dated before the member's last settlement date.</summary>
    EarlyExit,

    /// <summary>Trades after a Loss Allocation Withdrawal Notice, which then do not void it.</summary>
    TradesAfterWithdrawal,

    /// <summary>The Board lets a member trade after its Termination Date, to liquidate its positions.</summary>
    OrderlyLiquidation,
}

[JsonConverter(typeof(NameJsonConverter<WatchListMeasure>))]
public enum WatchListMeasure
{
    MoreDeposit,
    CallIntradayVar,
    SuspendForwardMarkCredits,
    HoldGcfCollateral,
}
