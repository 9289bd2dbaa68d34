using System.CommandLine;
using Backstop.Cli.WhatIfs;
using Backstop.LossAllocation.Rules;
using Backstop.Tables;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop what-if</c></summary>
public sealed class WhatIfCommand
{
    private readonly Option<string> membersFile = CalculatorOptions.FileOf(KnownTables.Members);
    private readonly Option<string> depositsFile = CalculatorOptions.FileOf(KnownTables.RequiredDeposits);
    private readonly CalculatorOptions calculator = new();
    private readonly OutputOptions writing = new();
    private readonly TableOptions reading = new();

    private readonly Option<string[]> defaults = new("--default")
    {
        Description = "A default, on the as-of date unless it names a later one, and its losses before its deposit. Can be repeated.",
        HelpName = Suppositions.DefaultForm,
        Required = true,
    };

    private readonly Option<string> capital = new("--capital-requirement")
    {
        Description = "The capital requirement at the last quarter end, of which the Corporation contributes half.",
        HelpName = "DOLLARS",
        Required = true,
    };

    private readonly Option<string[]> withdrawing = new("--withdraw")
    {
        Description = "A member that withdraws in round 1.",
        HelpName = "MEMBER",
    };

    private readonly Option<string> billed = new("--member")
    {
        Description = "Show this member's bill as the loss grows, staying against withdrawing.",
        HelpName = "MEMBER",
    };

    private readonly Option<string> rate = new("--federal-funds-rate")
    {
        Description = "The rate for the interest on re-applying after a year.",
        HelpName = "PERCENT",
        DefaultValueFactory = _ => "4",
    };

    private readonly Option<string> earnings = new("--retained-earnings")
    {
        Description = "Also show the same defaults under the rule before 2018, which drew on these.",
        HelpName = "DOLLARS",
    };

    private readonly Option<string[]> explain = new("--explain") { Description = "Show this member's workings.", HelpName = "MEMBER" };

    private WhatIfCommand()
    {
    }

    public static Verb Create()
    {
        var it = new WhatIfCommand();
        var command = new Verb("what-if", "Work out who would pay what, in which round and when, if members defaulted.")
        {
            it.membersFile, it.depositsFile, it.defaults, it.capital, it.withdrawing, it.billed, it.rate, it.earnings, it.explain,
        };
        it.calculator.AddTo(command);
        it.writing.AddTo(command);
        it.reading.AddTo(command);
        command.SetAction(it.Run);
        return command;
    }

    private static T Accepted<T>(Decision<T> decision) =>
        decision.IsRefused ? throw CalculatorOptions.BadInput(decision.Refusal.Detail) : decision.Value;

    private int Run(ParseResult parsed)
    {
        var asOf = calculator.AsOf(parsed);
        List<Notice> notices;
        try
        {
            notices = [.. Answers(parsed, Accepted(Simulation.Run(Suppose(parsed, asOf))))];
        }
        catch (CalendarRangeException outOfRange)
        {
            throw CalculatorOptions.BadInput(outOfRange.Message);
        }

        using var output = writing.Open(parsed);
        var cause = new DetermineLoss { Event = string.Join(' ', parsed.GetRequiredValue(defaults)), Losses = [] };
        notices = notices.ConvertAll(notice => CalculatorOptions.Stamp(notice, ServiceName.LossAllocation, asOf, cause));
        notices.ForEach(output.Write);
        if (output.ForPeople)
        {
            new WhatIfView(new(parsed.InvocationConfiguration.Output), notices)
                .Show(parsed.GetValue(withdrawing) ?? [], parsed.GetValue(explain) ?? []);
        }

        return ExitCode.Ran;
    }

    private Supposition Suppose(ParseResult parsed, DateOnly asOf)
    {
        var rulebook = calculator.Rulebook(parsed);
        var members = KnownTables.Members.Read(parsed.GetRequiredValue(membersFile), reading.Read(parsed)).Rows;
        var deposits = KnownTables.RequiredDeposits.Read(parsed.GetRequiredValue(depositsFile), reading.Read(parsed)).Rows;
        var supposed =
            parsed.GetRequiredValue(defaults).Select(text => Suppositions.Default(text, asOf)).OrderBy(each => each.Day).ToList();
        if ((parsed.GetValue(explain) ?? []).Except(members.Select(row => row.Member)).FirstOrDefault() is { } stranger)
        {
            throw CalculatorOptions.BadInput($"--explain: {stranger} is not in the members table. Check the id.");
        }

        var firstDay = rulebook.Ficc.OnOrAfter(supposed[0].Day);
        var requirement = new Dictionary<DateOnly, Money>
        {
            [CorporateContribution.QuarterEndBefore(firstDay)] = Suppositions.Amount(capital.Name, parsed.GetRequiredValue(capital)),
        };
        var supposition = new Supposition([], supposed, CorporateContribution.For(firstDay, [], requirement, rulebook)!)
        {
            Rulebook = rulebook,
            Withdrawing = [.. (parsed.GetValue(withdrawing) ?? []).Distinct()],
        };
        var divisions = supposed.SelectMany(each => each.Losses.Keys).Distinct().Order();
        return supposition with
        {
            Divisions = [.. divisions.Select(each => Suppositions.Division(supposition.PeriodIn(each), members, deposits))],
        };
    }

    private IEnumerable<Notice> Answers(ParseResult parsed, Simulation simulation)
    {
        var divisions = simulation.Supposition.Divisions;
        var answers = WhatIfReport.Allocation(simulation)
            .Concat(divisions.SelectMany(each => Thresholds.Of(simulation, each.Division)).Select(WhatIfReport.Notice));
        if (parsed.GetValue(billed) is { } member)
        {
            var percent = CalculatorOptions.Number(rate.Name, parsed.GetRequiredValue(rate));
            answers = answers.Concat(
                from each in divisions.Where(each => each.Roster.Any(liable => liable.Member == member)).DefaultIfEmpty(divisions[0])
                from bill in Accepted(Bills.AsTheLossGrows(simulation, member, each.Division, percent))
                select WhatIfReport.Notice(bill, each.Division, member));
        }

        return parsed.GetValue(earnings) is { } retained
            ? answers.Concat(RuleBefore2018.Compare(simulation, Suppositions.Amount(earnings.Name, retained)).Select(WhatIfReport.Notice))
            : answers;
    }
}
