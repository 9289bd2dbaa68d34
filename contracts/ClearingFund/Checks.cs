namespace Backstop.Contracts;

/// <summary>
/// Is this event announced in the Division? Or, with <paramref name="Reserve"/>: keep its id for the fund, if it is free.
/// </summary>
[HandledBy(ServiceName.Membership)]
public sealed partial record CheckFundEvent(Division Division, string Event, bool Reserve) : Question;

public sealed partial record FundEventChecked(Refusal? Refusal, string? Defaulter = null) : Answer;

/// <summary>Has the member really left, and have its trades settled?</summary>
[HandledBy(ServiceName.Membership)]
public sealed partial record CheckLeaver(Division Division, string Member) : Question;

public sealed partial record LeaverChecked(Division Division, string Member, bool HasLeft, DateOnly? LastSettlement = null) : Answer;

/// <summary>
/// Something is to leave a deposit: on a request, or else because the member has left. Clearing-fund may not ask
/// loss-allocation, so it tells it this, and loss-allocation comes back with <see cref="DecideRelease"/>.
/// </summary>
[HandledBy(ServiceName.LossAllocation)]
public sealed partial record ReleaseProposed(Division Division, string Member, Guid? Request = null) : Fact
{
    /// <summary>For a leaver. It is not liable in an Event Period that begins on or after this day.</summary>
    public DateOnly? LeftOn { get; init; }
}

/// <summary>Asked for a Loss Allocation Cap that has not been fixed yet.</summary>
[HandledBy(ServiceName.ClearingFund)]
public sealed partial record AskMemberRequirements(ReleaseProposed Release, DateOnly From, DateOnly To) : Question;

public sealed partial record MemberRequirements(ReleaseProposed Release, IReadOnlyList<RequiredDepositRow> Rows) : Answer;

/// <summary>What the member owes on loss allocations, and may yet. Loss-allocation decides nothing until it has the answer.</summary>
[HandledBy(ServiceName.ClearingFund)]
public sealed partial record DecideRelease(ReleaseProposed Release, Money Unpaid, IReadOnlyList<UnfinishedPeriod> Periods) : Question
{
    /// <summary>The Division's defaulters that have a held loss, which has yet to claim their deposits and their affiliates'.</summary>
    public IReadOnlyList<string> HeldDefaulters { get; init; } = [];
}

/// <summary>An unfinished Event Period in which the member is liable. Its figures are missing while one of its RFDs is.</summary>
public sealed record UnfinishedPeriod(DateOnly FirstDay, Money? Cap = null, Money? FirstDayRfd = null);

public sealed partial record ReleaseDecided : Answer;

/// <summary>
/// A held payment is to go against its event's losses. If it may yet have to be repaid, it goes only as far as they need it.
/// </summary>
[HandledBy(ServiceName.LossAllocation)]
public sealed partial record CrossPaymentOffered(string Payment, Division Division, string Event, Money Amount, bool MayBeRepaid) : Fact;

/// <summary>How much of it was taken, and what each member gained by that; or why none could be.</summary>
[HandledBy(ServiceName.ClearingFund)]
public sealed partial record CrossPaymentTaken(string Payment, Money Amount, IReadOnlyList<MemberBenefit> Benefits, Refusal? Refusal = null)
    : Fact;

public sealed record MemberBenefit(string Member, Money Credited, Money Spared);
