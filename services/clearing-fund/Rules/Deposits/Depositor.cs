using System.Collections.Immutable;

namespace Backstop.ClearingFund.Rules;

/// <summary>What a member owes on one claim.</summary>
public sealed record FundDebt(string Claim, FundDebtKind Kind, Money Outstanding);

/// <summary>
/// One member as the fund knows it. All its accounts share one deposit, so that either of a Sponsoring Member's deposits
/// meets either obligation (GSD Rule 3A, Section 10).
/// </summary>
public sealed record Depositor(Division Division, string Member)
{
    public Assets Assets { get; init; } = Assets.None;

    /// <summary>Its open calls, oldest first.</summary>
    public ImmutableList<DepositCall> Calls { get; init; } = [];

    public int CallsMade { get; init; }

    public ImmutableList<FundDebt> Debts { get; init; } = [];

    /// <summary>Its Cross-Guaranty and Cross-Margining Repayment Deposits, by payment.</summary>
    public ImmutableDictionary<string, Money> RepaymentDeposits { get; init; } = [];

    public bool OnWatchList { get; init; }

    public ImmutableList<FlagReason> Flags { get; init; } = [];

    /// <summary>Set for Legal Risk, in place of the rule's.</summary>
    public decimal? CashPercent { get; init; }

    /// <summary>Set for Legal Risk, in place of the rule's.</summary>
    public decimal? CashAndTreasuriesPercent { get; init; }

    public Money IntradayVar { get; init; }

    /// <summary>The day for which <see cref="IntradayVar"/> was called. The next Business Day's requirement replaces it.</summary>
    public DateOnly? IntradayVarOn { get; init; }

    /// <summary>The event of its default, until the Corporation determines that the default needs no more of its deposit.</summary>
    public string? Default { get; init; }

    /// <summary>The day after its default, until it is readmitted. It is liable in no Event Period that begins then or later.</summary>
    public DateOnly? OutFrom { get; init; }

    public Leaving? Leaving { get; init; }

    public DateOnly? ReadmittedFrom { get; init; }

    /// <summary>Only a member that has neither left nor defaulted is called.</summary>
    public bool IsCurrent => Default is null && Leaving is null;

    public Money SecuredLoans => Debts.Where(debt => debt.Kind == FundDebtKind.BrokerLoan).Sum(debt => debt.Outstanding);

    public Money Owes(string claim) => Debts.Where(debt => debt.Claim == claim).Sum(debt => debt.Outstanding);

    /// <summary>Section 6: its deposit now stands behind its default, and it is called no more.</summary>
    public Depositor Defaulted(string lossEvent, DateOnly day) =>
        this with { Default = lossEvent, OutFrom = day.AddDays(1), Calls = [], Leaving = null, ReadmittedFrom = null };

    /// <summary>Its withheld income becomes cash. Unless it has been readmitted, it is a leaver from that day (Section 8).</summary>
    public (Depositor After, LedgerEntry Entry) EndDefault(DateOnly day) =>
        (this with { Default = null, Leaving = ReadmittedFrom is null ? new(day) : null })
            .Move("DefaultersDepositReleased", Member, Assets.OfCash(Assets.Withheld), new() { Withheld = Assets.Withheld });

    /// <summary>The one way in which a deposit changes, so that it never does without its entry.</summary>
    public (Depositor After, LedgerEntry Entry) Move(string kind, string subject, Assets comesIn, Assets goesOut) => (
        this with { Assets = Assets.Plus(comesIn).Minus(goesOut) },
        new(Division, kind, subject, [.. comesIn.LinesIn(Member), .. goesOut.LinesOut(Member)]));
}
