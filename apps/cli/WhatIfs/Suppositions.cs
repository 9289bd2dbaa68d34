using System.Globalization;
using System.Text.RegularExpressions;
using Backstop.Cli.Commands;
using Backstop.LossAllocation.Rules;
using Backstop.LossAllocation.Service;
using Backstop.Membership.Rules;

namespace Backstop.Cli.WhatIfs;

/// <summary>Makes a supposition from tables and the command line.</summary>
internal static partial class Suppositions
{
    public const string DefaultForm = "MEMBER[@DATE]:DIVISION=LOSS[,DIVISION=LOSS]";

    public static Money Amount(string option, string text)
    {
        var amount = Money.Parse(text);
        return (amount.Refusal ?? Refusal.IfNegative(amount.Value, "amount")) is { } refusal
            ? throw CalculatorOptions.BadInput($"{option}: {refusal.Detail}")
            : amount.Value;
    }

    public static SupposedDefault Default(string text, DateOnly asOf)
    {
        var (match, day) = (DefaultSyntax().Match(text), asOf);
        var divisions = match.Groups["division"].Captures.Select(each => Enum.Parse<Division>(each.Value, ignoreCase: true)).ToList();
        if (!match.Success
            || divisions.Distinct().Count() < divisions.Count
            || (
                match.Groups["day"].Success
                    && !DateOnly.TryParseExact(match.Groups["day"].Value, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out day)))
        {
            throw CalculatorOptions.BadInput($"--default: \"{text}\" is not {DefaultForm}. For example: A:GSD=1200000000,MBSD=650000000.");
        }

        var losses = match.Groups["loss"].Captures.Select(each => Amount("--default", each.Value));
        return new(match.Groups["member"].Value, day, divisions.Zip(losses).ToDictionary());
    }

    /// <summary>Each member is taken to have exactly its Required Fund Deposit on deposit.</summary>
    public static SupposedDivision Division(EventPeriod period, IEnumerable<MemberRow> members, IEnumerable<RequiredDepositRow> deposits)
    {
        var (division, firstDay) = (period.Division, period.FirstDay);
        var registered = members.Where(row => row.Division == division).OrderBy(row => row.Joined).GroupBy(row => row.Member)
            .Select(
                rows => new Member(division, rows.Key)
                {
                    Statuses = [.. rows.Select(row => new MemberStatus(row.Joined, row.Kind, row.Tier))],
                })
            .ToList();
        var roster =
            from member in registered
            let since = Roster.TierOneSince(member, firstDay)
            where since is not null
            select new TierOneMember(member.Id, member.StatusOn(firstDay)!.Kind, since.Value);
        var rows = deposits.Where(row => row.Division == division && row.Date <= firstDay).ToLookup(row => row.Member);
        Money Required(string member) => rows[member].GroupBy(row => row.Account).Sum(account => account.MaxBy(row => row.Date)!.Amount);

        return new(
            division,
            [.. roster],
            [.. rows.SelectMany(member => member).Select(RuleTerms.Of)],
            registered.ToDictionary(member => member.Id, member => Required(member.Id)));
    }

    [
        GeneratedRegex(
            @"\A(?<member>.+?)(@(?<day>[0-9-]+))?:((?<division>GSD|MBSD|NSCC)=(?<loss>[^,]*)(,(?!\z)|\z))+\z", RegexOptions.IgnoreCase),
    ]
    private static partial Regex DefaultSyntax();
}
