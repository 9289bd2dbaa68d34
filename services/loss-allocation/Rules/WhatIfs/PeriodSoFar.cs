namespace Backstop.LossAllocation.Rules;

/// <summary>On a live book: the Event Period that a supposed loss would fall in, with all that has happened in it.</summary>
public sealed record PeriodSoFar(EventPeriod Period)
{
    /// <summary>False if the supposed event would open it.</summary>
    public bool IsOpened { get; init; }

    /// <summary>Null until its first loss has fixed them.</summary>
    public IReadOnlyList<LiableMember>? Figures { get; init; }

    /// <summary>The Division's events, of any Period.</summary>
    public IReadOnlyList<LossEvent> Events { get; init; } = [];

    /// <summary>The earliest loss that is held, in either Division. Every later one waits behind it.</summary>
    public string? FirstHeld { get; init; }

    public IReadOnlyList<Loss> Losses { get; init; } = [];

    public IReadOnlyList<Round> Rounds { get; init; } = [];

    /// <summary>As in <see cref="TierOnePeriod.Charges"/>.</summary>
    public IReadOnlyList<Charge> Charges { get; init; } = [];

    /// <summary>The Division's withdrawals that stand.</summary>
    public IReadOnlyList<Withdrawal> Withdrawals { get; init; } = [];

    /// <summary>Those that have been voided.</summary>
    public IReadOnlyList<Withdrawal> Voided { get; init; } = [];

    public IReadOnlyDictionary<string, Counterparty> Counterparties { get; init; } = new Dictionary<string, Counterparty>();
}
