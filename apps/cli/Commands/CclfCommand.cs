using System.CommandLine;
using Backstop.Liquidity.Service;
using Backstop.Tables;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop cclf</c></summary>
public sealed class CclfCommand
{
    private readonly Option<string> membersFile = CalculatorOptions.FileOf(KnownTables.Members);
    private readonly Option<string> needsFile = CalculatorOptions.FileOf(KnownTables.LiquidityNeeds);
    private readonly CalculatorOptions calculator = new();
    private readonly OutputOptions writing = new();
    private readonly TableOptions reading = new();

    private readonly Option<string> percentage = new("--liquidity-percentage")
    {
        Description = $"The buffer, in percent of Cover 1. The default is {Parameters.CclfLiquidityPercentage.Default}.",
        HelpName = "PERCENT",
    };

    private readonly Option<TierCounting?> counting = TableOptions.Choice<TierCounting>(
        "--tier-counting", "Count a need in every tier it reached (the default), or only in the tier it is within.");

    private readonly Option<string[]> explain = new("--explain") { Description = "Show this member's workings.", HelpName = "MEMBER" };

    private CclfCommand()
    {
    }

    public static Verb Create()
    {
        var cclf = new CclfCommand();
        var command = new Verb("cclf", "Size FICC's Capped Contingency Liquidity Facility, and each member's part of it.")
        {
            cclf.membersFile, cclf.needsFile, cclf.percentage, cclf.counting, cclf.explain,
        };
        cclf.calculator.AddTo(command);
        cclf.writing.AddTo(command);
        cclf.reading.AddTo(command);
        command.SetAction(cclf.Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var request = new SizeCclf
        {
            AsOf = calculator.AsOf(parsed),
            LiquidityPercentage = parsed.GetValue(percentage) is { } text
                ? CalculatorOptions.Number(percentage.Name, text.TrimEnd('%'))
                : null,
            TierCounting = parsed.GetValue(counting),
        };
        var rulebook = calculator.Rulebook(parsed);
        var members = KnownTables.Members.Read(parsed.GetRequiredValue(membersFile), reading.Read(parsed));
        var needs = KnownTables.LiquidityNeeds.Read(parsed.GetRequiredValue(needsFile), reading.Read(parsed));

        var notices = CclfNotices.Size(request, members.Rows, needs.Rows, rulebook);
        if (notices.IsRefused)
        {
            throw CalculatorOptions.BadInput(Located(notices.Refusal, needs));
        }

        var amounts = notices.Value.OfType<CclfAmountSet>().ToList();
        var explained = (parsed.GetValue(explain) ?? []).Select(id => amounts.Find(amount => amount.Member == id)
            ?? throw CalculatorOptions.BadInput($"--explain: {id} is not a Netting Member of GSD. Check the id.")).ToList();

        using var output = writing.Open(parsed);
        foreach (var notice in notices.Value)
        {
            output.Write(CalculatorOptions.Stamp(notice, ServiceName.Liquidity, request.AsOf, request));
        }

        if (output.ForPeople)
        {
            var names = members.Rows.StandingOn(Division.GSD, request.AsOf).ToDictionary(row => row.Member, row => row.Name);
            Show(new Terminal(parsed.InvocationConfiguration.Output), (CclfSized)notices.Value[0], amounts, explained, names);
        }

        return ExitCode.Ran;
    }

    // The rules know rows, not files.
    private static string Located(Refusal refusal, TableRows<LiquidityNeedRow> needs) => needs.Rows.Index()
        .Where(row => refusal == Refusal.UnknownMember(Division.GSD, row.Item.Member))
        .Select(row => $"{needs.File}:{needs.LineOf(row.Index)}: column member: {refusal.Detail}")
        .FirstOrDefault(refusal.Detail);

    private static void Show(
        Terminal terminal, CclfSized sized, List<CclfAmountSet> amounts, List<CclfAmountSet> explained, Dictionary<string, string?> names)
    {
        terminal.Heading($"The CCLF as of {sized.AsOf.Iso()} is {sized.Total.Display()} ({sized.Rule})");
        terminal.Workings(sized.Workings!);

        terminal.Heading("Each member's amount");
        terminal.Table(["Member", "Name", "Regular", "Supplemental", "Total"],
        [
            .. amounts.OrderByDescending(each => each.Total)
                .Select(each => new object?[] { each.Member, names[each.Member], each.Regular, each.Supplemental, each.Total }),
            ["All", null, sized.Regular, sized.Supplemental, sized.Total],
        ]);

        foreach (var amount in explained)
        {
            terminal.Heading($"Workings for {amount.Member} ({amount.Rule})");
            terminal.Workings(amount.Workings!);
        }

        terminal.Line();
        foreach (var warning in sized.Warnings)
        {
            terminal.Warning(warning);
        }

        if (explained.Count == 0)
        {
            terminal.Line("Add --explain MEMBER to see the days and tiers behind a member's amount.");
        }
    }
}
