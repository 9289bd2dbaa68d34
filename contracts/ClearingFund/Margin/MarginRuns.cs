namespace Backstop.Contracts;

/// <summary>Margins MBSD's accounts now. Closing a trading day does this by itself.</summary>
/// <remarks>A closed day's figure counts the settlements, DKs and cancellations submitted before 09:00 on the next Business Day, however
/// late it is run. Prices are not dated: it uses the latest, and warns of one from another day. An intraday run feeds the differential. A
/// raise after the day's close also raises the next Business Day's deposit, and running the last close again does not undo it.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record RunMargin : Command
{
    /// <summary>The last closed trading day, to run it again. Without it the run is intraday.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>Only this member's accounts.</summary>
    public string? Member { get; init; }

    /// <summary>An intraday figure above the member's Required Fund Deposit replaces it at once.</summary>
    public bool RaiseDeposit { get; init; }
}

/// <summary>The figure for one account or set of Aggregated Accounts.</summary>
/// <remarks>It follows <see cref="CloseTradingDay"/> or <see cref="RunMargin"/>.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record MarginCalculated : Notice
{
    public required string Account { get; init; }

    public string? Member { get; init; }

    public required DateOnly AsOf { get; init; }

    public bool Intraday { get; init; }

    public required VarModel Model { get; init; }

    /// <summary>A profit is positive.</summary>
    public required Money MarkToMarket { get; init; }

    /// <summary>With the charge for securities that go by a price index.</summary>
    public required Money ValueAtRisk { get; init; }

    /// <summary>A debit is positive.</summary>
    public required Money CashObligation { get; init; }

    public required Money EndOfDayCharge { get; init; }

    public required Money GrossPositions { get; init; }

    public required Money MinimumCharge { get; init; }

    public required Money CoverageComponent { get; init; }

    public required Money SpecialCharge { get; init; }

    public required Money Differential { get; init; }

    public required Money Required { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>An account has no figure, and its member's Required Fund Deposit stays as it was.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record MarginNotCalculated : Notice
{
    public required string Account { get; init; }

    public string? Member { get; init; }

    public required DateOnly AsOf { get; init; }

    /// <summary>A stable code.</summary>
    public required string Reason { get; init; }

    public required string Detail { get; init; }
}

/// <summary>What further trades would do to an account's requirement.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record MarginImpactCalculated : Notice
{
    public required string Account { get; init; }

    public required Money Before { get; init; }

    public required Money After { get; init; }

    public required Money Change { get; init; }
}

/// <summary>The sum of a member's figures has become its Required Fund Deposit in MBSD.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record MarginRequirementSet : Notice
{
    public required string Member { get; init; }

    public required DateOnly From { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Adds to one component in every later run. It replaces the account's last adjustment of that component; zero lifts it.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record AdjustMargin : Command
{
    /// <summary>An account that is margined alone, or a set of Aggregated Accounts.</summary>
    public required string Account { get; init; }

    public required MarginComponent Component { get; init; }

    /// <summary>Negative to take away.</summary>
    public required Money Amount { get; init; }

    public required string Reason { get; init; }

    /// <summary>The last day on which it holds.</summary>
    public DateOnly? Until { get; init; }
}

/// <summary>Answers <see cref="AdjustMargin"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record MarginAdjusted : Notice
{
    public required string Account { get; init; }

    public required MarginComponent Component { get; init; }

    public required Money Amount { get; init; }

    public required string Reason { get; init; }

    public DateOnly? Until { get; init; }
}

/// <summary>Chooses the VaR model for every later run.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record SetMarginModel : Command
{
    public required VarModel Model { get; init; }
}

/// <summary>Answers <see cref="SetMarginModel"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record MarginModelSet : Notice
{
    public required VarModel Model { get; init; }
}
