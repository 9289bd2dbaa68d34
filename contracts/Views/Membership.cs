namespace Backstop.Contracts.Views;

/// <summary>A firm's membership of one Division, as it stands today.</summary>
public sealed record MembershipView(Division Division, string Member, MemberKind Kind, int Tier, DateOnly Joined)
{
    public string? Name { get; init; }

    public string? Family { get; init; }

    public required bool IsCurrent { get; init; }

    /// <summary>In a few words, such as "Withdraws on 2026-10-15".</summary>
    public required string Status { get; init; }

    public required bool IsLeaving { get; init; }

    public required bool OnWatchList { get; init; }

    public required IReadOnlyList<WatchListMeasure> Measures { get; init; }
}
