namespace Backstop.LossAllocation.Rules;

/// <summary>After a Corporation Default, one amount owed by or to each member (GSD Rule 22B; MBSD Rule 17A).</summary>
/// <param name="Member">Whose.</param>
/// <param name="CloseOut">The result that it reported: positive when the Corporation owes it.</param>
/// <param name="Deposit">Its Clearing Fund deposit.</param>
/// <param name="Allocations">What it still owes on Loss Allocation Notices.</param>
public sealed record NetAmount(string Member, Money CloseOut, Money Deposit, Money Allocations)
{
    /// <summary>Positive when the member has a claim on the Corporation.</summary>
    public Money Amount => CloseOut + Deposit - Allocations;

    public IReadOnlyList<Working> Workings =>
    [
        Working.Of("Your reported close-out, positive if owed to you", CloseOut),
        Working.Of("Plus your Clearing Fund deposit", Deposit),
        Working.Of("Less what you owe on Loss Allocation Notices", Allocations),
        Working.Of("Net amount, positive if owed to you", Amount),
    ];

    /// <summary>A missing report is never read as zero, and nothing may be left to allocate.</summary>
    public static Refusal? CheckReady(IReadOnlyList<string> unreported, IEnumerable<Loss> losses) =>
        unreported.Count > 0
            ? new(
                "CloseOutMissing",
                $"No close-out has been reported by {string.Join(", ", unreported)}. Record each first.",
                Citations.CorporationDefault)
            : losses.FirstOrDefault(loss => loss.IsHeld || loss.Waiting.IsPositive) is { } open
                ? new(
                    "LossesWaiting",
                    $"The loss {open.Id} is still being allocated. Let its rounds end, or open them early.",
                    Citations.CorporationDefault)
                : null;

    public LedgerEntry Entry(Division division, string depositClaim) => new(
        division,
        "NetAmountDetermined",
        Member,
        LedgerLine.Debit(Accounts.CloseOuts, Member, CloseOut),
        LedgerLine.Debit(Accounts.DepositsApplied, depositClaim, Deposit),
        LedgerLine.Credit(Accounts.Receivable, Member, Allocations),
        LedgerLine.Credit(Accounts.NetAmounts, Member, Amount));
}
