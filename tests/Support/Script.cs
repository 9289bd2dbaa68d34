using System.Globalization;
using Backstop.Cli.Scenarios;
using Backstop.Contracts;
using Backstop.Kernel;
using Backstop.Platform.Messages;

namespace Backstop.Tests.Support;

/// <summary>Times, commands and notices as tests write and read them.</summary>
public static class Script
{
    /// <summary>New York time, such as <c>2026-03-02 10:00</c>.</summary>
    public static DateTimeOffset Time(string text) => YamlFile.Time(text).Value;

    public static DateOnly Day(string text) => DateOnly.ParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>A command as a scenario's step gives it, such as <c>AcceptTermination: {division: GSD, member: A}</c>.</summary>
    public static Envelope Command(string at, string yaml)
    {
        var file = new YamlFile("step");
        var (name, fields) = file.Parse(yaml, "a command").Children.Single();
        var command = file.Command(name, fields);
        file.ThrowIfAnyProblem();
        return command! with { SubmittedAt = Time(at) };
    }

    /// <summary>Dollars with no needless zeros: <c>1200</c> or <c>0.5</c>.</summary>
    public static string Plain(this Money amount) => amount.ToDecimal().ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>The Loss Allocation Notices among them, such as <c>B=600 C=400</c>.</summary>
    public static string Charged(this IEnumerable<Notice> notices) =>
        string.Join(' ', notices.OfType<LossAllocationNotice>().Select(notice => $"{notice.Member}={notice.Amount.Plain()}"));

    public static T One<T>(this IEnumerable<Notice> notices) => notices.OfType<T>().ToList() is [var only]
        ? only
        : throw new InvalidOperationException(
            $"Wanted one {typeof(T).Name}, but the notices were:\n{string.Join('\n', notices.Select(Show))}");

    /// <summary>The reason for a refusal that must be the only notice.</summary>
    public static string Reason(this IReadOnlyList<Notice> notices) => notices is [Refused refused]
        ? refused.Reason
        : throw new InvalidOperationException(
            $"Wanted one Refused alone, but the notices were:\n{string.Join('\n', notices.Select(Show))}");

    /// <summary>All that a notice says, less the ids and counts that differ from run to run.</summary>
    public static string Show(Notice notice) => Wire.NameOf(notice.GetType()) + System.Text.RegularExpressions.Regex.Replace(
        Wire.ToJson(notice with { Sequence = 0 }).ToJsonString(Wire.Json), "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", "id");
}
