namespace Backstop.LossAllocation.Rules;

/// <summary>On a live book: all that has been determined and is still to be charged, in both Divisions.</summary>
/// <remarks>Held losses are in their order. The Periods are those with a loss that is held or waits, or an open window.</remarks>
public sealed record UnchargedLosses(IReadOnlyList<HeldDetermination> Held, IReadOnlyList<PeriodSoFar> Periods);

/// <summary>One loss for each Division that it is in. Its contribution is null while the capital requirement is missing.</summary>
public sealed record HeldDetermination(
    IReadOnlyList<Loss> Losses, IReadOnlyList<LossTerms> Terms, CorporateContribution? Contribution = null);
