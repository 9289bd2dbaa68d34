namespace Backstop.Cli.Story;

/// <summary>What has become of one member's Loss Allocation Notices that stand.</summary>
internal sealed record MemberStanding(string Member, Money Charged, Money Paid, Money Defaulted, Money Netted, Money Credited)
{
    public Money Unpaid => Charged - Paid - Defaulted - Netted;
}

/// <summary>Where one Division's losses stand after its notices, which must be in the order of issue.</summary>
internal sealed class LossTally
{
    private readonly OrderedDictionary<string, Unborne> unborne = [];
    private readonly Dictionary<string, Money> held = [];
    private readonly Dictionary<string, Money> credited = [];
    private readonly Dictionary<string, Money> defaulted = [];
    private readonly Dictionary<string, Money> netted = [];
    private readonly List<LossAllocationNotice> charges = [];
    private readonly List<PaymentRecorded> payments = [];
    private readonly List<WaterfallApplied> waterfalls = [];

    private LossTally(Division division) => Division = division;

    public Division Division { get; }

    /// <summary>The notices that have not been cancelled.</summary>
    public IReadOnlyList<LossAllocationNotice> Charges => charges;

    /// <summary>An unpaid notice that became a loss of its member's own default is the same money, and counts once.</summary>
    public Money Losses => waterfalls.Sum(loss => loss.Amount) + Held - Defaulted;

    public Money DefaulterResources => waterfalls.Sum(loss => loss.DefaulterResources);

    public Money CorporateContribution => waterfalls.Sum(loss => loss.CorporateContribution);

    public Money VoluntaryContribution { get; private set; }

    public Money Defaulted => defaulted.Values.Sum();

    public Money Held => held.Values.Sum();

    public Money Waiting => unborne.Values.Sum(loss => loss.Waiting);

    public Money Unallocated => unborne.Values.Sum(loss => loss.Unallocated);

    public Money Recoveries { get; private set; }

    /// <summary>What recoveries met of losses for which nobody stands charged.</summary>
    public Money RecoveredUncharged { get; private set; }

    public Money CreditedToCorporation => credited.GetValueOrDefault(Parties.Corporation);

    public Money CreditedToMembers => credited.Values.Sum() - CreditedToCorporation;

    public Money Surplus { get; private set; }

    public IEnumerable<MemberStanding> Members => charges.Select(charge => charge.Member).Distinct().Select(StandingOf);

    /// <summary>One for each Division that has had a loss.</summary>
    public static List<LossTally> Of(IEnumerable<Notice> notices)
    {
        var tallies = Enum.GetValues<Division>().ToDictionary(division => division, division => new LossTally(division));
        foreach (var notice in notices)
        {
            foreach (var tally in tallies.Values)
            {
                tally.Note(notice);
            }
        }

        return [.. tallies.Values.Where(tally => tally.waterfalls.Count + tally.held.Count > 0)];
    }

    public Money Charged(AllocationBasis basis) => charges.Where(charge => charge.Basis == basis).Sum(charge => charge.Amount);

    private static void Add(Dictionary<string, Money> sums, string party, Money amount) =>
        sums[party] = sums.GetValueOrDefault(party) + amount;

    private MemberStanding StandingOf(string member) => new(
        member,
        charges.Where(charge => charge.Member == member).Sum(charge => charge.Amount),
        payments.Where(payment => payment.Member == member).Sum(payment => payment.Amount),
        defaulted.GetValueOrDefault(member),
        netted.GetValueOrDefault(member),
        credited.GetValueOrDefault(member));

    private void Note(Notice notice)
    {
        switch (notice)
        {
            case LossHeld loss when loss.Division == Division:
                held[loss.Loss] = loss.Amount;
                break;
            case WaterfallApplied loss when loss.Division == Division:
                held.Remove(loss.Loss);
                waterfalls.Add(loss);
                unborne.Add(loss.Loss, new(loss.Event) { Waiting = loss.TierOne });
                VoluntaryContribution += loss.VoluntaryContribution;
                break;
            case LossAllocationNotice charge when charge.Division == Division:
                charges.Add(charge);
                unborne[charge.Loss].Waiting -= charge.Basis == AllocationBasis.TierOne ? charge.Amount : Money.Zero;
                break;
            case NoticeCancelled cancelled when cancelled.Division == Division:
                Cancel(cancelled);
                break;
            case LossUnallocated left when left.Division == Division:
                unborne[left.Loss].Waiting -= left.Amount;
                unborne[left.Loss].Unallocated += left.Amount;
                break;
            case VoluntaryContributionMade made when made.Division == Division:
                VoluntaryContribution += made.Applied;
                Relieve(made.Event, made.Applied, (loss, amount) => loss.MeetUnallocated(loss.MeetWaiting(amount)));
                break;
            case RecoveryRecorded recovery when recovery.Division == Division:
                Recoveries += recovery.Amount;
                RecoveredUncharged += recovery.ReducedWaiting + recovery.ReducedUnallocated;
                Surplus += recovery.Surplus;
                Relieve(recovery.Event, recovery.ReducedWaiting, (loss, amount) => loss.MeetWaiting(amount));
                Relieve(recovery.Event, recovery.ReducedUnallocated, (loss, amount) => loss.MeetUnallocated(amount));
                break;
            case RecoveryCredited credit when credit.Division == Division:
                Add(credited, credit.Party, credit.Amount);
                break;
            case PaymentRecorded payment when payment.Division == Division:
                payments.Add(payment);
                break;
            case UnpaidChargedToDefault unpaid when unpaid.Division == Division:
                Add(defaulted, unpaid.Member, unpaid.Amount);
                break;
            case NetAmountDetermined net when net.Division == Division:
                Add(netted, net.Member, StandingOf(net.Member).Unpaid);
                break;
        }
    }

    /// <summary>The amount waits again, less what recoveries had credited for it. Only the notice's workings give that figure.</summary>
    private void Cancel(NoticeCancelled cancelled)
    {
        var charge = charges.Single(each => each.Id == cancelled.Notice);
        var takenBack = cancelled.Workings!.Where(working => working.Step.EndsWith("taken back", StringComparison.Ordinal))
            .Sum(working => working.Amount!.Value);
        charges.Remove(charge);
        payments.RemoveAll(payment => payment.Notice == cancelled.Notice);
        unborne[charge.Loss].Waiting += charge.Amount - takenBack;
        RecoveredUncharged += takenBack;
        Add(credited, charge.Member, -takenBack);
    }

    /// <summary>An event's earliest loss is relieved first.</summary>
    private void Relieve(string lossEvent, Money amount, Func<Unborne, Money, Money> meet)
    {
        foreach (var loss in unborne.Values.Where(loss => loss.Event == lossEvent))
        {
            amount = meet(loss, amount);
        }
    }

    /// <summary>What nobody has borne of one loss. Each method returns what is left of the amount.</summary>
    private sealed class Unborne(string lossEvent)
    {
        public string Event => lossEvent;

        public Money Waiting { get; set; }

        public Money Unallocated { get; set; }

        public Money MeetWaiting(Money amount)
        {
            (Waiting, amount) = ((Waiting - amount).AtLeastZero(), (amount - Waiting).AtLeastZero());
            return amount;
        }

        public Money MeetUnallocated(Money amount)
        {
            (Unallocated, amount) = ((Unallocated - amount).AtLeastZero(), (amount - Unallocated).AtLeastZero());
            return amount;
        }
    }
}
