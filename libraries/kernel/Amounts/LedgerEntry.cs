namespace Backstop.Kernel;

/// <summary>A debit is positive and a credit negative.</summary>
public sealed record LedgerLine(string Account, string Party, Money Amount)
{
    public static LedgerLine Debit(string account, string party, Money amount) => new(account, party, amount);

    public static LedgerLine Credit(string account, string party, Money amount) => new(account, party, -amount);
}

/// <summary>One movement of money. It cannot be made unless its lines sum to zero.</summary>
public sealed record LedgerEntry
{
    /// <param name="division">The Division whose books it is in.</param>
    /// <param name="kind">What happened, such as <c>CashDeposited</c>.</param>
    /// <param name="subject">What it happened to, such as the id of a loss.</param>
    /// <param name="lines">Its debits and credits. Lines of zero are dropped.</param>
    public LedgerEntry(Division division, string kind, string subject, params IEnumerable<LedgerLine> lines)
    {
        (Division, Kind, Subject) = (division, kind, subject);
        Lines = [.. lines.Where(line => !line.Amount.IsZero)];
        var difference = Lines.Sum(line => line.Amount);
        if (!difference.IsZero)
        {
            throw new InvalidOperationException($"The {kind} entry for {subject} is out of balance by {difference.Display()}.");
        }
    }

    public Division Division { get; }

    public string Kind { get; }

    public string Subject { get; }

    public IReadOnlyList<LedgerLine> Lines { get; }
}
