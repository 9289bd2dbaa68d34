namespace Backstop.Cli.Drills;

/// <summary>Plays the members in a scenario with <c>payOnTime</c>: each pays what is left of a notice at noon on its due date.</summary>
internal sealed class OnTimePayers(IReadOnlySet<string> except)
{
    private readonly OrderedDictionary<Guid, LossAllocationNotice> unpaid = [];

    public DateTimeOffset? NextPaymentsAt => unpaid.Count == 0 ? null : NewYork.At(unpaid.Values.Min(notice => notice.DueOn), new(12, 0));

    public void Note(Notice notice)
    {
        switch (notice)
        {
            case LossAllocationNotice charge when !except.Contains(charge.Member):
                unpaid.Add(charge.Id, charge);
                break;
            case PaymentRecorded payment when unpaid.TryGetValue(payment.Notice, out var charge):
                unpaid[charge.Id] = charge with { Amount = payment.Outstanding };
                break;
            case NoticeCancelled cancelled:
                unpaid.Remove(cancelled.Notice);
                break;
            case NetAmountDetermined netted:
                Take(charge => (charge.Division, charge.Member) == (netted.Division, netted.Member));
                break;
        }
    }

    public IEnumerable<RecordPayment> TakeNextPayments()
    {
        var day = unpaid.Values.Min(notice => notice.DueOn);
        return Take(notice => notice.DueOn == day).Where(notice => notice.Amount.IsPositive)
            .Select(notice => new RecordPayment
            {
                Division = notice.Division,
                Member = notice.Member,
                Amount = notice.Amount,
                Notice = notice.Id,
            });
    }

    private List<LossAllocationNotice> Take(Func<LossAllocationNotice, bool> wanted)
    {
        var taken = unpaid.Values.Where(wanted).ToList();
        taken.ForEach(notice => unpaid.Remove(notice.Id));
        return taken;
    }
}
