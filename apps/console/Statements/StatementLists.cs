namespace Backstop.WebConsole;

/// <summary>A statement's tables, the same on its page, in its CSV and in the tool.</summary>
public sealed class StatementLists(MemberStatement statement)
{
    public const string FileName = "statement";
    private const string Opening = "Opening balance";

    /// <summary>For each part: the opening balance, a total for each kind of line, and the closing balance.</summary>
    public IEnumerable<Listing> Summaries => Parts.Select(part => new Listing(
        $"{part.Name}-summary",
        part.Title,
        ["In summary", "Amount"],
        [
            [Opening, part.Of.Opening],
            .. part.Of.Totals.Select(total => new object?[] { Plural(total.Kind), total.Amount }),
            [part.Closing, part.Of.Closing],
        ]));

    public Listing Accounts => Listing.Of(
        "accounts", "By account", statement.Accounts,
        ("Part", each => MemberStatement.IsOwed(each.Account) ? "Due" : "Held for it"),
        ("Account", each => each.Account),
        ("Division", each => each.Division),
        ("Opening", each => each.Opening),
        ("Added", each => each.Added),
        ("Taken off", each => each.TakenOff),
        ("Closing", each => each.Closing));

    /// <summary>For each part that moved: its lines, between its opening and closing balances.</summary>
    public IEnumerable<Listing> Lines => Parts.Where(part => part.Of.Lines.Count > 0).Select(part => new Listing(
        part.Name,
        $"{part.Title}, line by line",
        ["When", "Division", "Kind", "What", "Amount", "Balance"],
        [
            [statement.From, null, null, Opening, null, part.Of.Opening],
            .. part.Of.Lines.Select(line => new object?[]
            {
                line.At, line.Division, line.Kind, line.Notice is { } id ? new Link(line.What, Paths.Notice(id)) : line.What, line.Amount,
                line.Balance,
            }),
            [statement.To, null, null, part.Closing, null, part.Of.Closing],
        ]));

    /// <summary>Every part in one table, with its header.</summary>
    public IEnumerable<object?[]> File => Parts.SelectMany<Part, object?[]>(part =>
        [
            [statement.Member, part.Title, statement.From, null, null, null, null, Opening, null, part.Of.Opening, null],
            .. part.Of.Lines.Select(line => new object?[]
            {
                statement.Member, part.Title, NewYork.DayOf(line.At), $"{NewYork.Local(line.At):HH':'mm}", line.Division, line.Account,
                line.Kind, line.What, line.Amount, line.Balance, line.Notice,
            }),
            [statement.Member, part.Title, statement.To, null, null, null, null, part.Closing, null, part.Of.Closing, null],
        ]).Prepend(["Member", "Part", "Date", "Time", "Division", "Account", "Kind", "What", "Amount", "Balance", "Notice"]);

    public static string Note =>
        "Times are New York's. Securities are shown at par and letters of credit at what is undrawn, before any haircut. " +
        "A deposit that meets a call is in both parts.";

    private IEnumerable<Part> Parts
    {
        get
        {
            string Closing(string name) => statement.Missing.Count == 0 ? name : "Balance of the lines that are known";
            yield return new("due", "Due", Closing("Net due"), statement.Due);
            yield return new("deposit", "On deposit", Closing("Closing balance"), statement.Deposit);
            if (statement.Financing is not { Opening.IsZero: true, Lines: [] })
            {
                yield return new("financing", "Financed under the CCLF", Closing("Closing balance"), statement.Financing);
            }
        }
    }

    private static string Plural(MovementKind kind) => kind switch
    {
        MovementKind.Transfer => "Made a loss, or netted",
        MovementKind.Income => "Income",
        MovementKind.Application => "Applied to claims",
        MovementKind.Financing => "Financed",
        _ => $"{kind}s",
    };

    private sealed record Part(string Name, string Title, string Closing, StatementPart Of);
}
