namespace Backstop.WebConsole;

/// <summary>A member's accounts in every service and Division, from the start of one day to the end of another.</summary>
public sealed record MemberStatement(string Member, DateOnly From, DateOnly To)
{
    public string? Name { get; init; }

    /// <summary>When it was drawn up. Nothing later is in it.</summary>
    public required DateTimeOffset AsOf { get; init; }

    /// <summary>What it owes less its credits, at the end. Absent if a service did not answer.</summary>
    public Money? NetDue => Missing.Count == 0 ? Due.Closing : null;

    public required StatementPart Due { get; init; }

    /// <summary>With securities at par, and letters of credit at what is undrawn.</summary>
    public required StatementPart Deposit { get; init; }

    /// <summary>The Purchase Price of its CCLF Transactions.</summary>
    public required StatementPart Financing { get; init; }

    /// <summary>Each account that had a balance or moved.</summary>
    public required IReadOnlyList<AccountBalance> Accounts { get; init; }

    /// <summary>The services that did not answer, whose lines are left out.</summary>
    public required IReadOnlyList<ServiceName> Missing { get; init; }

    /// <summary>The outcome in words.</summary>
    public string Sentence
    {
        get
        {
            if (Missing.Count > 0)
            {
                var services = string.Join(" and ", Missing.Select(service => service.Slug()));
                return $"This statement is incomplete: {services} did not answer. What {Member} owes is not known.";
            }

            var when = To < NewYork.DayOf(AsOf) ? $"At the end of {To.Iso()}" : $"At {NewYork.Display(AsOf)}";
            var balances = Accounts.Where(each => IsOwed(each.Account)).Select(each => each.Closing).ToList();
            var owed = balances.Where(balance => balance.IsPositive).Sum();
            var credit = owed - balances.Sum();
            return $"{when}, {Member} has {(owed.IsZero ? "nothing" : owed.Display())} to pay"
                + (credit.IsZero ? "." : $", and {credit.Display()} to its credit.")
                + (owed.IsZero || credit.IsZero ? "" : " A credit does not meet a call or a notice: each is to be paid in full.");
        }
    }

    /// <param name="member">Whose.</param>
    /// <param name="parts">What the services that answered have. There is at least one.</param>
    /// <param name="from">By default, the day of its first movement.</param>
    /// <param name="to">By default, today.</param>
    /// <param name="missing">The services that did not answer.</param>
    public static MemberStatement Of(
        string member, IReadOnlyList<MemberMovements> parts, DateOnly? from, DateOnly? to, IReadOnlyList<ServiceName> missing)
    {
        var all = parts.SelectMany(part => part.Movements).OrderBy(each => each.At).ToList();
        var now = parts.Select(part => part.Now).Concat(all.Select(each => each.At)).Max();
        var last = to ?? new[] { NewYork.DayOf(now), from ?? default }.Max();
        var first = from ?? all.Select(DayOf).Append(NewYork.DayOf(now)).Append(last).Min();
        var upToLast = all.FindAll(each => DayOf(each) <= last);
        StatementPart Part(Func<StatementAccount, bool> holds, params MovementKind[] alwaysShown) =>
            StatementPart.Of(upToLast.Where(each => holds(each.Account)).ToLookup(each => DayOf(each) < first), alwaysShown);

        return new(member, first, last)
        {
            Name = parts.Select(part => part.Name).FirstOrDefault(name => name is not null),
            AsOf = now,
            Due = Part(IsOwed, MovementKind.Call, MovementKind.Charge, MovementKind.Payment, MovementKind.Credit),
            Deposit = Part(account => !IsOwed(account) && account != StatementAccount.CclfFinancing, MovementKind.Deposit),
            Financing = Part(account => account == StatementAccount.CclfFinancing),
            Accounts =
            [
                .. upToLast.GroupBy(each => (each.Account, each.Division)).OrderBy(account => account.Key)
                    .Select(account => Balance(account.Key.Division, account.Key.Account, account.ToLookup(each => DayOf(each) < first)))
                    .Where(each => !(each.Opening.IsZero && each.Added.IsZero && each.TakenOff.IsZero)),
            ],
            Missing = missing,
        };
    }

    public static bool IsOwed(StatementAccount account) => account <= StatementAccount.RecoveryCredits;

    private static DateOnly DayOf(Movement movement) => NewYork.DayOf(movement.At);

    private static AccountBalance Balance(Division division, StatementAccount account, ILookup<bool, Movement> isEarlier) => new(
        division,
        account,
        isEarlier[true].Sum(each => each.Amount),
        isEarlier[false].Where(each => each.Amount.IsPositive).Sum(each => each.Amount),
        isEarlier[false].Where(each => !each.Amount.IsPositive).Sum(each => each.Amount));
}

/// <summary>One running balance. The opening and the totals sum to the closing, and so do the opening and the lines.</summary>
public sealed record StatementPart(Money Opening, IReadOnlyList<StatementTotal> Totals, IReadOnlyList<StatementLine> Lines, Money Closing)
{
    internal static StatementPart Of(ILookup<bool, Movement> isEarlier, IEnumerable<MovementKind> alwaysShown)
    {
        var opening = isEarlier[true].Sum(each => each.Amount);
        var (lines, balance) = (new List<StatementLine>(), opening);
        foreach (var each in isEarlier[false])
        {
            balance += each.Amount;
            lines.Add(new(each.At, each.Division, each.Account, each.Kind, each.What, each.Amount, balance) { Notice = each.Notice });
        }

        var totals = alwaysShown.Union(lines.Select(line => line.Kind)).Order()
            .Select(kind => new StatementTotal(kind, lines.Where(line => line.Kind == kind).Sum(line => line.Amount)));
        return new(opening, [.. totals], lines, balance);
    }
}

public sealed record StatementTotal(MovementKind Kind, Money Amount);

public sealed record StatementLine(
    DateTimeOffset At, Division Division, StatementAccount Account, MovementKind Kind, string What, Money Amount, Money Balance)
{
    public Guid? Notice { get; init; }
}

public sealed record AccountBalance(Division Division, StatementAccount Account, Money Opening, Money Added, Money TakenOff)
{
    public Money Closing => Opening + Added + TakenOff;
}
