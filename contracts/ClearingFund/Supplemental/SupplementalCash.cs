namespace Backstop.Contracts;

/// <summary>Liquidity decides what is owed and when it goes back; the fund holds the cash.</summary>
[HandledBy(ServiceName.ClearingFund)]
public sealed partial record SupplementalCashMoved(Guid Id, string Member, SupplementalMovement Movement, Money Amount) : Fact;

/// <summary>What the Clearing Fund holds for a member under NSCC Rule 4(A), apart from its Required Deposit.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalBalanceChanged : Notice
{
    public required string Member { get; init; }

    public required SupplementalMovement Movement { get; init; }

    /// <summary>Negative when cash leaves the fund.</summary>
    public required Money Change { get; init; }

    public required Money Balance { get; init; }
}
