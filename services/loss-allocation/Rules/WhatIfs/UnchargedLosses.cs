namespace Backstop.LossAllocation.Rules;

/// <summary>On a live book: all that has been determined and is still to be charged, in both Divisions.</summary>
/// <param name="Held">In the order in which they will go down the waterfall.</param>
/// <param name="Periods">Those with a loss that is held or waits, or with a window that is open.</param>
public sealed record UnchargedLosses(IReadOnlyList<HeldDetermination> Held, IReadOnlyList<PeriodSoFar> Periods);

/// <summary>One loss for each Division that it is in. Its contribution is null while the capital requirement is missing.</summary>
public sealed record HeldDetermination(
    IReadOnlyList<Loss> Losses, IReadOnlyList<LossTerms> Terms, CorporateContribution? Contribution = null);
