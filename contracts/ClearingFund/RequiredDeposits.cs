namespace Backstop.Contracts;

/// <summary>One row of the <c>required-deposits</c> table. A Required Fund Deposit stands from its date until the next.</summary>
/// <remarks>The account is the member's own unless it is given.</remarks>
public sealed record RequiredDepositRow
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly Date { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The part of <see cref="Amount"/> that is the Legal Risk add-on.</summary>
    public Money LegalRisk { get; init; }

    public FundAccount Account { get; init; }
}

/// <summary>Loads the <c>required-deposits</c> table: all of it or none.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportRequiredDeposits : Command
{
    public required IReadOnlyList<RequiredDepositRow> Rows { get; init; }
}

/// <summary>Some Required Fund Deposits are new or changed, so a loss that was held for one may go on.</summary>
[HandledBy(ServiceName.LossAllocation)]
public sealed partial record RequiredDepositsChanged : Fact;

/// <summary>Which Required Fund Deposits stood on any day of these spans?</summary>
[HandledBy(ServiceName.ClearingFund)]
public sealed partial record AskRequiredDeposits(IReadOnlyList<DaySpan> Spans) : Question
{
    /// <summary>The asker takes series, which are a sixth the size of rows. One of an earlier release does not.</summary>
    public bool AsSeries { get; init; }
}

/// <summary>One account's Required Fund Deposits, less Legal Risk, each from its day until the next.</summary>
/// <param name="Division">Where they are required.</param>
/// <param name="Member">Of whom.</param>
/// <param name="Account">For which of its accounts.</param>
/// <param name="Days">Each one's <see cref="DateOnly.DayNumber"/>, earliest first.</param>
/// <param name="Cents">Each one's amount.</param>
public sealed record RequiredDepositSeries(Division Division, string Member, FundAccount Account, int[] Days, long[] Cents);

public sealed record DaySpan(Division Division, DateOnly From, DateOnly To);

public sealed partial record RequiredDepositHistory(IReadOnlyList<RequiredDepositRow> Rows) : Answer
{
    /// <summary>Of accounts that are not in <see cref="Rows"/>.</summary>
    public IReadOnlyList<RequiredDepositSeries> Series { get; init; } = [];
}
