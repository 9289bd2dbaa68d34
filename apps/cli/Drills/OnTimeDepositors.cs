namespace Backstop.Cli.Drills;

/// <summary>Plays NSCC's members under <c>payOnTime</c>: each wires what is left of a Supplemental Deposit when it falls due.</summary>
internal sealed class OnTimeDepositors(IReadOnlySet<string> except)
{
    private readonly OrderedDictionary<Guid, SupplementalDepositDue> unpaid = [];

    public DateTimeOffset? NextPaymentsAt => unpaid.Values.Min(due => (DateTimeOffset?)due.DueAt.ToUniversalTime());

    public void Note(Notice notice)
    {
        switch (notice)
        {
            case SupplementalDepositDue due when !except.Contains(due.Member):
                unpaid.Add(due.Id, due);
                break;
            case SupplementalDepositReceived { Notice: { } id } received when unpaid.TryGetValue(id, out var due):
                unpaid[id] = due with { Amount = received.Outstanding };
                break;
            case SupplementalDemandReduced reduced when unpaid.TryGetValue(reduced.Notice, out var due):
                unpaid[due.Id] = due with { Amount = reduced.Outstanding };
                break;
        }
    }

    public IEnumerable<Command> TakePaymentsAt(DateTimeOffset time)
    {
        var taken = unpaid.Values.Where(due => due.DueAt == time).ToList();
        taken.ForEach(due => unpaid.Remove(due.Id));
        return taken.Where(due => due.Amount.IsPositive)
            .Select(due => new PaySupplementalDeposit { Member = due.Member, Amount = due.Amount, Notice = due.Id });
    }
}
