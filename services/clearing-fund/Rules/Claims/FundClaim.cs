namespace Backstop.ClearingFund.Rules;

/// <summary>A member, and what its share of a claim goes by.</summary>
public sealed record ClaimStake(string Member, Money Amount);

/// <summary>
/// Something that the Corporation has paid and members owe it: an indemnity claim (GSD Rule 13, Section 5(o)), a
/// cross-margining reimbursement (GSD Rule 4, Section 6) or a loan to a repo broker (GSD Rule 4, Section 2(f)).
/// </summary>
public sealed record FundClaim(string Id, Division Division, FundDebtKind Kind, Money Amount, IReadOnlyList<ClaimStake> Stakes)
{
    /// <summary>For an indemnity claim: the Funds-Only Settling Bank.</summary>
    public string? Bank { get; init; }

    /// <summary>What became a loss, if any did.</summary>
    public Money Lost { get; init; }

    public string Rule => Kind switch
    {
        FundDebtKind.IndemnityShare => Citations.IndemnityClaim,
        FundDebtKind.BrokerLoan => Citations.BrokerLoan,
        _ => Citations.DefaulterResources,
    };

    /// <summary>If no member had a settlement amount that day, nobody can be charged.</summary>
    public Money Unshared => Stakes.All(stake => stake.Amount.IsZero) ? Amount : Money.Zero;

    public static Refusal? UnlessFicc(Division division) => division == Division.NSCC
        ? new("NotAFiccDivision", "This could end in a loss, and losses are allocated only in GSD and MBSD. Name one of those.")
        : null;

    public static Refusal? CheckLoan(Money amount, MemberKind kind, DepositStanding standing)
    {
        var member = standing.Depositor.Member;
        if (kind is not (MemberKind.RepoBroker or MemberKind.InterDealerBroker))
        {
            return new(
                "NotARepoBroker", $"{member} is a {kind}. Only a broker's loan can be secured on its deposit.", Citations.BrokerLoan);
        }

        var free = (standing.ActualDeposit - standing.Depositor.SecuredLoans).AtLeastZero();
        return amount > free
            ? new("DepositTooSmall", $"{member}'s deposit can secure at most {free.Display()} more. Secure less.", Citations.BrokerLoan)
            : null;
    }

    /// <summary>Takes an amount off what a member owes on a claim, because it was paid or has become a loss.</summary>
    public static Decision<(Depositor After, LedgerEntry Entry)> Reduce(Depositor depositor, string claim, Money amount, string kind)
    {
        if ((UnlessOwed(depositor, claim) ?? Refusal.UnlessPositive(amount, "payment")) is { } refusal)
        {
            return refusal;
        }

        if (amount > depositor.Owes(claim))
        {
            return new Refusal("MoreThanOwed", $"{depositor.Member} owes {depositor.Owes(claim).Display()} on {claim}. Pay at most that.");
        }

        var debts = depositor.Debts.ConvertAll(debt => debt.Claim == claim ? debt with { Outstanding = debt.Outstanding - amount } : debt);
        return (depositor with { Debts = debts.RemoveAll(debt => debt.Outstanding.IsZero) }, Entry(depositor, claim, -amount, kind));
    }

    public static Refusal? UnlessOwed(Depositor depositor, string claim) => depositor.Owes(claim).IsZero
        ? new("NothingOwed", $"{depositor.Member} owes nothing on {claim} in {depositor.Division}. Check the ids.")
        : null;

    public bool Repeats(FundClaim other) =>
        (Division, Kind, Amount, Bank) == (other.Division, other.Kind, other.Amount, other.Bank) && Stakes.SequenceEqual(other.Stakes);

    public Refusal? Check()
    {
        if (Kind != FundDebtKind.IndemnityShare && Division != Division.GSD)
        {
            return new("WrongDivision", "Cross-margining and loans to repo brokers are GSD's alone. Check the Division.");
        }

        return Refusal.UnlessPositive(Amount, "amount")
            ?? UnlessFicc(Division)
            ?? Duplicates.AmongNames(Stakes.Select(stake => stake.Member));
    }

    /// <summary>In proportion to the size of each stake, whether the member was to pay it or to receive it.</summary>
    public IReadOnlyDictionary<string, Money> Shares() =>
        Split.ProRata(Amount - Unshared, Stakes.Select(stake => new Stake(stake.Member, stake.Amount.Abs())));

    public (Depositor After, LedgerEntry Entry) Charge(Depositor depositor, Money share) =>
        (depositor with { Debts = depositor.Debts.Add(new(Id, Kind, share)) }, Entry(depositor, Id, share, "FundDebtCharged"));

    /// <summary>What an operator may make a loss: the part that nobody could be charged, and what members still owe.</summary>
    public Money Unpaid(Func<string, Depositor> depositors) => Unshared + Stakes.Sum(stake => depositors(stake.Member).Owes(Id));

    /// <summary>Every member sees these, so they do not say who left what unpaid.</summary>
    public IReadOnlyList<Working> LossWorkings() =>
    [
        .. Lines.UnlessZero("What no member could be charged", Unshared),
        .. Lines.UnlessZero("Unpaid by members", Lost - Unshared),
        Working.Of("Loss", Lost),
    ];

    public IReadOnlyList<Working> Explain(string member, Money share) => Kind != FundDebtKind.IndemnityShare
        ? [Working.Of("Paid by the Corporation", Amount)]
        :
        [
            Working.Of($"The indemnity claim that relates to {Bank}", Amount),
            Working.Of("Your Funds-Only Settlement Amount", Stakes.Single(stake => stake.Member == member).Amount.Abs()),
            Working.Of("Those of all the members for which the bank acted", Stakes.Sum(stake => stake.Amount.Abs())),
            Working.Of("Your share, by largest remainder", share),
        ];

    private static LedgerEntry Entry(Depositor depositor, string claim, Money more, string kind) => new(
        depositor.Division,
        kind,
        claim,
        LedgerLine.Debit(FundAccounts.Debts, depositor.Member, more),
        LedgerLine.Credit(FundAccounts.Advanced, claim, more));
}
