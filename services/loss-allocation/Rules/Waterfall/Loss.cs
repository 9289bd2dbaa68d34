namespace Backstop.LossAllocation.Rules;

/// <summary>One determined loss in one Division, and what has borne it. With its members' charges, the parts sum to the whole.</summary>
public sealed record Loss
{
    /// <summary>The event, the Division and a count, such as <c>A-default/GSD/1</c>.</summary>
    public required string Id { get; init; }

    /// <summary>Its place in the order in which losses were determined.</summary>
    public required long Number { get; init; }

    public required Division Division { get; init; }

    public required string Event { get; init; }

    /// <summary>The first day of its event's Period, however late it is determined.</summary>
    public required DateOnly Period { get; init; }

    public required Money Amount { get; init; }

    public string? Defaulter { get; init; }

    /// <summary>It has not yet gone down the waterfall.</summary>
    public bool IsHeld { get; init; } = true;

    public Money FromDeposit { get; init; }

    public Money FromOtherResources { get; init; }

    public Money Contribution { get; init; }

    public Money Voluntary { get; init; }

    /// <summary>What waits for a Tier One round.</summary>
    public Money Waiting { get; init; }

    public DateTimeOffset WaitingSince { get; init; }

    public Money Unallocated { get; init; }

    /// <summary>What recoveries met before anyone was charged for it.</summary>
    public Money Recovered { get; init; }

    /// <summary>All of it that no member has been charged.</summary>
    public Money NotCharged =>
        IsHeld ? Amount : FromDeposit + FromOtherResources + Contribution + Voluntary + Waiting + Unallocated + Recovered;

    public bool IsBeingAllocated() => IsHeld || Waiting.IsPositive;

    public Loss Relieved(Money ofWaiting, Money ofUnallocated) =>
        this with { Waiting = Waiting - ofWaiting, Unallocated = Unallocated - ofUnallocated };

    public IReadOnlyList<Working> ExplainUnallocated(Money part) =>
    [
        Working.Of("Loss", Amount),
        Working.Of("Less what has borne it", Amount - part),
        Working.Of("Left, with no member to take it", part),
    ];
}
