namespace Backstop.ClearingFund.Rules;

/// <summary>What another clearing organization has paid for a defaulter (GSD Rules 41 and 43; MBSD Rule 32).</summary>
public sealed record CrossPayment(string Id, Division Division, string Event, CrossAgreement Agreement, Money Amount)
{
    /// <summary>What is neither applied nor repaid.</summary>
    public Money Held { get; init; }

    /// <summary>What has gone against the event's losses, at once or as a recovery.</summary>
    public Money Applied { get; init; }

    public Money Repaid { get; init; }

    /// <summary>What its repayments have made a loss.</summary>
    public Money Lost { get; init; }

    /// <summary>The Corporation can no longer be asked to repay it.</summary>
    public bool IsReleased { get; init; }

    public string Rule => Agreement == CrossAgreement.CrossGuaranty ? Citations.CrossGuaranty : Citations.CrossMargining;

    public bool Repeats(CrossPayment other) =>
        (Division, Event, Agreement, Amount) == (other.Division, other.Event, other.Agreement, other.Amount);

    public Refusal? Check() => Agreement == CrossAgreement.CrossMargining && Division != Division.GSD
        ? new("WrongDivision", "Cross-margining is GSD's alone. Check the Division.")
        : Refusal.UnlessPositive(Amount, "payment") ?? FundClaim.UnlessFicc(Division);

    public Refusal? UnlessRepayable() => IsReleased || Repaid == Amount
        ? new("AlreadyReleased", $"{Id} has been {(IsReleased ? "released" : "repaid in full")}. There is nothing more to do.", Rule)
        : null;

    /// <summary>Rule 41, Section 3(a): applied at once, as far as the event's losses need it.</summary>
    public CrossPayment Apply(Money amount) => this with { Held = Held - amount, Applied = Applied + amount };

    /// <summary>Rule 41, Section 3(b): what was retained becomes a recovery.</summary>
    public CrossPayment Release() => Apply(Held) with { IsReleased = true };

    /// <summary>Rule 41, Section 4, and Rule 43, Section 6: from what is held, then from the repayment deposits in proportion.</summary>
    public Decision<CrossRepayment> Repay(Money amount, IReadOnlyDictionary<string, Money> repaymentDeposits)
    {
        if ((UnlessRepayable() ?? Refusal.UnlessPositive(amount, "repayment")) is { } refusal)
        {
            return refusal;
        }

        if (amount > Amount - Repaid)
        {
            return new Refusal("MoreThanOwed", $"{(Amount - Repaid).Display()} of {Id} has not been repaid. Repay at most that.");
        }

        var fromHeld = Money.Min(amount, Held);
        var fromMembers = Money.Min(amount - fromHeld, repaymentDeposits.Values.Sum());
        var shares = Split.ProRata(fromMembers, repaymentDeposits.Select(deposit => new Stake(deposit.Key, deposit.Value)));
        return new CrossRepayment(fromHeld, shares) { Amount = amount, RepaymentDeposits = repaymentDeposits };
    }

    public CrossPayment After(CrossRepayment repayment) =>
        this with { Held = Held - repayment.FromHeld, Repaid = Repaid + repayment.Amount, Lost = Lost + repayment.Shortfall };

    /// <summary>The entry that takes the ledger from an earlier state of this payment to this one.</summary>
    public LedgerEntry EntrySince(CrossPayment before, string kind) => new(
        Division,
        kind,
        Id,
        LedgerLine.Debit(FundAccounts.CrossPaymentCash, Parties.Corporation, Held - before.Held),
        LedgerLine.Credit(FundAccounts.CrossPaymentsHeld, Id, Held - before.Held));
}
