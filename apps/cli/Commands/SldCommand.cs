using System.CommandLine;
using Backstop.Liquidity.Rules;
using Backstop.Liquidity.Service;
using Backstop.Tables;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop sld regular</c>, <c>special</c> and <c>daily</c></summary>
public sealed class SldCommand
{
    private readonly Option<string> membersFile = CalculatorOptions.FileOf(KnownTables.Members);
    private readonly Option<string> needsFile = CalculatorOptions.FileOf(NsccTables.Needs);
    private readonly Option<string> resourcesFile = CalculatorOptions.FileOf(NsccTables.Resources);
    private readonly Option<string> commitmentsFile = CalculatorOptions.FileOf(NsccTables.Commitments);
    private readonly Option<string[]> explain = new("--explain") { Description = "Show this member's workings.", HelpName = "MEMBER" };
    private readonly CalculatorOptions calculator = new();
    private readonly OutputOptions writing = new();
    private readonly TableOptions reading = new();

    private SldCommand() => commitmentsFile.Required = false;

    private delegate Decision<SupplementalStudy> Calculation(ParseResult parsed, NsccHistory history, DateOnly asOf);

    public static Verb Create() => new("sld", "Calculate NSCC's Supplemental Liquidity Deposits.")
    {
        new SldCommand().Regular(), new SldCommand().Special(), new SldCommand().Daily(),
    };

    private static Option<string> AmountOption(string name, string description, bool required) =>
        new(name) { Description = description, HelpName = "DOLLARS", Required = required };

    private static Money? Amount(ParseResult parsed, Option<string> option)
    {
        var amount = parsed.GetValue(option) is { } text ? Money.Parse(text) : null;
        return amount?.Refusal is { } refusal ? throw CalculatorOptions.BadInput($"{option.Name}: {refusal.Detail}") : amount?.Value;
    }

    // The rules know rows, not files.
    private static IEnumerable<string> Places<T>(Refusal refusal, TableRows<T>? table, string column, Func<T, string?> id) =>
        from row in (table?.Rows ?? []).Index()
        where id(row.Item) is { } named && refusal == NsccChecks.UnknownParty(named)
        select $"{table!.File}:{table.LineOf(row.Index)}: column {column}: {refusal.Detail}";

    private Verb Regular() => Build(
        new(
            "regular",
            "The Regular Activity deposits, from the last year's needs outside options expirations.") { resourcesFile, commitmentsFile },
        (_, history, asOf) => RegularActivity.Study(history, asOf, commitmentsOn: asOf));

    private Verb Special()
    {
        var regular = AmountOption("--regular-deposits", "All Regular Activity Supplemental Deposits on the as-of date.", required: true);
        return Build(
            new(
                "special",
                "The Special Activity deposits for the options expiration in the as-of month.") { resourcesFile, commitmentsFile, regular },
            (parsed, history, asOf) => SpecialActivity.Study(history, asOf, Amount(parsed, regular)!.Value));
    }

    private Verb Daily()
    {
        var resources = AmountOption("--qualifying-resources", "NSCC's Qualifying Liquid Resources.", required: true);
        var threshold =
            AmountOption("--pro-rata-above", "If two or more owe over this, share only the largest obligation.", required: false);
        return Build(
            new("daily", "One day's deposits under the 2021 rule.") { resources, threshold },
            (parsed, history, asOf) => DailyActivity.Study(history, asOf, Amount(parsed, resources)!.Value, Amount(parsed, threshold)));
    }

    private Verb Build(Verb command, Calculation calculation)
    {
        command.Options.Insert(0, membersFile);
        command.Options.Insert(1, needsFile);
        command.Options.Add(explain);
        calculator.AddTo(command);
        writing.AddTo(command);
        reading.AddTo(command);
        command.SetAction(parsed => Run(parsed, calculation));
        return command;
    }

    private int Run(ParseResult parsed, Calculation calculation)
    {
        var (asOf, rulebook, options) = (calculator.AsOf(parsed), calculator.Rulebook(parsed), reading.Read(parsed));
        var members = KnownTables.Members.Read(parsed.GetRequiredValue(membersFile), options).Rows;
        var needs = NsccTables.Needs.Read(parsed.GetRequiredValue(needsFile), options);
        var resources =
            parsed.GetResult(resourcesFile) is null ? [] : NsccTables.Resources.Read(parsed.GetRequiredValue(resourcesFile), options).Rows;
        var commitments = parsed.GetValue(commitmentsFile) is { } file ? NsccTables.Commitments.Read(file, options) : null;

        var lent = commitments?.Rows ?? [];
        var history = members.UnlessNsccParties([.. needs.Rows.Select(row => row.Member), .. lent.Select(row => row.Party)])
            ?? members.NsccMembers(asOf).History(needs.Rows, resources, lent, rulebook);
        var study = history.IsRefused ? history.Refusal : calculation(parsed, history.Value, asOf);
        if (study.Refusal is { } refusal)
        {
            throw CalculatorOptions.BadInput(Places(refusal, needs, "member", row => row.Member)
                .Concat(Places(refusal, commitments, "party", row => row.Party)).FirstOrDefault(refusal.Detail));
        }

        var names = members.StandingOn(Division.NSCC, asOf).ToDictionary(row => row.Member, row => row.Name);
        var explained = parsed.GetValue(explain) ?? [];
        if (explained.FirstOrDefault(id => !names.ContainsKey(id)) is { } stranger)
        {
            throw CalculatorOptions.BadInput($"--explain: {stranger} is not a member of NSCC. Check the id.");
        }

        using var output = writing.Open(parsed);
        var notices = study.Value.Notices();
        foreach (var notice in notices)
        {
            output.Write(CalculatorOptions.Stamp(notice, ServiceName.Liquidity, asOf, new ImportNsccNeeds { Rows = [] }));
        }

        if (output.ForPeople)
        {
            Show(new Terminal(parsed.InvocationConfiguration.Output), notices, explained, names);
        }

        return ExitCode.Ran;
    }

    private static void Show(Terminal terminal, IReadOnlyList<Notice> notices, string[] explained, Dictionary<string, string?> names)
    {
        var sized = (SupplementalLiquiditySized)notices[0];
        var required = notices.OfType<SupplementalDepositRequired>().ToList();
        terminal.Heading($"{sized.Basis} deposits as of {sized.AsOf.Iso()} come to {sized.Deposits.Display()} ({sized.Rule})");
        terminal.Workings(sized.Workings!);

        terminal.Heading(
            required.Count == 0 ? "No member has an obligation" : $"{Sentences.Count(required.Count, "member")} with an obligation");
        if (required.Count > 0)
        {
            terminal.Table(["Member", "Name", "Family", "Obligation", "Deposit"],
            [
                .. required.OrderByDescending(each => each.Obligation)
                    .Select(each => new object?[] { each.Member, names[each.Member], each.Family, each.Obligation, each.Deposit }),
                ["All", null, null, sized.Obligations, sized.Deposits],
            ]);
        }

        foreach (var member in explained)
        {
            var workings = required.Find(each => each.Member == member)?.Workings;
            terminal.Heading(workings is null ? $"{member} has no obligation" : $"Workings for {member}");
            terminal.Workings(workings ?? []);
        }

        terminal.Line();
        foreach (var warning in sized.Warnings)
        {
            terminal.Warning(warning);
        }

        if (explained.Length == 0 && required.Count > 0)
        {
            terminal.Line("Add --explain MEMBER to see the days and Commitments behind a member's deposit.");
        }
    }
}
