namespace Backstop.LossAllocation.Rules;

/// <summary>What one Loss Allocation Notice asks of a member, and what has become of it.</summary>
public sealed record Charge
{
    /// <summary>The notice's id, once it is issued.</summary>
    public Guid Id { get; init; }

    public required Division Division { get; init; }

    public required DateOnly Period { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    public required AllocationBasis Basis { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public required DateTimeOffset IssuedAt { get; init; }

    public required DateOnly DueOn { get; init; }

    /// <summary>The day at whose close it is overdue. Later than <see cref="DueOn"/> while an earlier round's window is open.</summary>
    public required DateOnly OverdueAfter { get; init; }

    public int? Round { get; init; }

    /// <summary>The part of the amount that is for a Segregated Repo Account.</summary>
    public Money SegregatedPart { get; init; }

    public Money Paid { get; init; }

    /// <summary>What went unpaid and became a loss of the member's own default.</summary>
    public Money Defaulted { get; init; }

    public bool Cancelled { get; init; }

    /// <summary>What was left of it went into a net amount after a Corporation Default, and is counted as paid.</summary>
    public bool Netted { get; init; }

    public bool ReportedOverdue { get; init; }

    public Money Outstanding => Cancelled ? Money.Zero : Amount - Paid - Defaulted;

    /// <summary>What the member has paid or still owes. Others bear what was charged to its default.</summary>
    public Money Borne => Paid + Outstanding;

    /// <summary>It is due "on the second Business Day after the Corporation issues" it (Rule 4, Section 7, Tier One, payment).</summary>
    public static Charge For(Loss loss, AllocationBasis basis, string member, Money amount, DateTimeOffset issuedAt, Rulebook rulebook)
    {
        var issuedOn = NewYork.DayOf(issuedAt);
        var dueOn = rulebook.Ficc.After(issuedOn, rulebook.Value(Parameters.PaymentDays, issuedOn));
        return new()
        {
            Division = loss.Division,
            Period = loss.Period,
            Event = loss.Event,
            Loss = loss.Id,
            Basis = basis,
            Member = member,
            Amount = amount,
            IssuedAt = issuedAt,
            DueOn = dueOn,
            OverdueAfter = dueOn,
        };
    }

    /// <summary>The same paragraph excuses a member that "will timely notify" its withdrawal from a prior round.</summary>
    public Charge AfterWindowsOf(IEnumerable<Round> prior) =>
        this with { OverdueAfter = prior.Select(round => round.WithdrawBy).Append(DueOn).Max() };

    public bool IsOverdue(DateTimeOffset at) => Outstanding.IsPositive && at > NewYork.Close(OverdueAfter);
}

/// <summary>A charge with the arithmetic behind it.</summary>
public sealed record ExplainedCharge(Charge Charge, IReadOnlyList<Working> Workings);
