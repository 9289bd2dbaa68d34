namespace Backstop.Tests.Faults;

/// <summary>
/// A default with a CCLF Event, a second loss, two rounds, a withdrawal, a voided termination and a recovery. The seed gives
/// the number of members, every amount, and every message id.
/// </summary>
internal sealed class Crisis
{
    private const long Million = 1_000_000;

    private readonly Random random;
    private readonly Dictionary<string, long> required;
    private readonly HashSet<Guid> paid = [];

    public Crisis(int seed)
    {
        random = new(seed);
        Traders = [.. Enumerable.Range(1, random.Next(4, 9)).Select(number => $"T{number}")];
        required = Traders.Concat(["FAILS", "LEAVES", "STAYS"]).ToDictionary(member => member, _ => random.Next(50, 500) * Million);
    }

    /// <summary>Members in good standing throughout, so that the outcome of their trades does not depend on timing.</summary>
    public IReadOnlyList<string> Traders { get; }

    /// <param name="notices">Those issued so far, from which members learn what to pay.</param>
    public IEnumerable<Beat> Beats(IReadOnlyList<Notice> notices)
    {
        var members = Rows(member => $"division: GSD, member: {member}, kind: Dealer, tier: 1, joined: 2020-01-02");
        yield return Of("09-10 09:00", $"ImportMembers: {members}", Deposit("FAILS", required["FAILS"])) with { CanOvertake = true };
        yield return Of("09-10 09:00", [.. Traders.Concat(["LEAVES", "STAYS"]).Select(member => Deposit(member, required[member]))]);
        var deposits = Rows(member => $"division: GSD, member: {member}, date: 2026-01-02, amount: {required[member]}");
        yield return Of("09-10 09:00", $"ImportRequiredDeposits: {deposits}");
        var needs =
            Rows(member => $"date: 2026-08-03, member: {member}, receive: {required[member] * 40}, deliver: {Million}, fundsOnly: 0");
        yield return Of("09-10 09:00", $"ImportLiquidityNeeds: {needs}");
        yield return Of("09-10 09:00", $"SetCapitalRequirement: {{quarterEnd: 2026-06-30, amount: {Amount(100 * Million)}}}");
        yield return Of("09-10 09:00", "ScheduleCclfResets: {firstReset: 2026-09-10}") with { StartsSaga = true };
        yield return Of("09-10 09:00", "SetClosure: {calendar: Ficc, date: 2026-10-02, closed: true}");

        const string Termination = "GiveTerminationNotice: {division: GSD, member: STAYS, desiredDate: 2026-10-20}";
        yield return Of("09-11 10:00", Termination) with { StartsSaga = true };
        yield return Of("09-11 10:00", "AcceptTermination: {division: GSD, member: STAYS}");
        yield return Of("09-11 10:00", "SizeCclf: {asOf: 2026-09-10}");
        yield return Of(
            "09-11 11:00",
            "TradeSubmitted: {trade: voids, division: GSD, buyer: STAYS, seller: T1, security: UST, par: 1000000, price: 99, " +
            "tradeDate: 2026-09-11, settlementDate: 2026-10-21}");

        foreach (var beat in Default(notices))
        {
            yield return beat;
        }
    }

    private IEnumerable<Beat> Default(IReadOnlyList<Notice> notices)
    {
        var par = random.Next(100, 900) * Million;
        var financing = "DeclareCclfEvent: {event: default, rate: 3.75, deliveries: " +
            $"[{{member: T1, security: UST, class: Treasury, par: {par}, amount: {par - Million}}}]}}";
        const string Cease = "CeaseToAct: {event: default, member: FAILS, divisions: [GSD]}";
        yield return Of("09-14 10:00", Cease, financing) with { CanOvertake = true };
        yield return Of("09-14 10:00", [.. Traders.Select(member => Deposit(member, Amount(Million)))]);
        yield return Of(
            "09-14 10:00", $"RecordLiquidatingTrade: {{event: default, security: UST, par: {par}, settlementDate: 2026-09-16}}");

        // More than one round can take.
        var loss = required.Values.Sum() + (300 * Million) + Amount(50 * Million);
        yield return Of("09-15 10:00", Loss("default", loss)) with { StartsSaga = true };
        yield return Of("09-15 10:00", "DeclareNonDefaultLoss: {event: fraud, divisions: [GSD]}", Loss("fraud", Amount(20 * Million))) with
        {
            CanOvertake = true,
        };
        yield return Of("09-17 12:00", Payments(notices));
        yield return Of("09-17 12:00", Withdrawal("LEAVES")) with { StartsSaga = true };
        yield return Of("09-22 17:01", Withdrawal("T2"));
        yield return Of("09-24 12:00", Deposit("T1", Amount(Million)));
        yield return Of("09-25 12:00", Payments(notices));
        yield return Of("09-25 12:00", "ApplyDepositToOverdue: {division: GSD, member: STAYS}");
        yield return Of("09-25 12:00", $"RecordRecovery: {{event: default, division: GSD, amount: {Amount(200 * Million)}}}");
    }

    private static string Deposit(string member, decimal amount) => $"DepositCash: {{division: GSD, member: {member}, amount: {amount}}}";

    private static string Loss(string name, decimal amount) =>
        $"DetermineLoss: {{event: {name}, losses: [{{division: GSD, amount: {amount}}}]}}";

    private static string Withdrawal(string member) =>
        $"WithdrawFromLossAllocation: {{division: GSD, member: {member}, effectiveDate: 2026-10-15}}";

    private string[] Payments(IReadOnlyList<Notice> notices) =>
    [
        .. from charge in notices.OfType<LossAllocationNotice>()
           where charge.Member != "STAYS" && paid.Add(charge.Id)
           select $"RecordPayment: {{division: GSD, member: {charge.Member}, amount: {charge.Amount.Plain()}}}",
    ];

    /// <summary>Dollars and cents, from half of a figure up to it.</summary>
    private decimal Amount(long most) => random.NextInt64(most * 50, most * 100) / 100m;

    private string Rows(Func<string, string> row) =>
        $"{{rows: [{string.Join(", ", required.Keys.Select(member => $"{{{row(member)}}}"))}]}}";

    private Beat Of(string at, params string[] commands) => new(Script.Time($"2026-{at}"), [.. commands.Select(command =>
    {
        var id = random.NextGuid();
        return Script.Command($"2026-{at}", $"{command[..^1]}, reference: r{id:N}}}") with { MessageId = id, CausedBy = id };
    })]);
}
