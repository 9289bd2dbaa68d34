using System.CommandLine;
using System.Globalization;
using System.Security.Cryptography;
using Backstop.Tables;

namespace Backstop.Cli.Commands;

/// <summary>What all calculators share: <c>--as-of</c>, <c>--parameter</c>, a file for each table, and how notices are stamped.</summary>
internal sealed class CalculatorOptions
{
    private readonly Option<string> asOf = new("--as-of")
    {
        Description = "The day to calculate for, such as 2026-06-30.",
        HelpName = "DATE",
        Required = true,
    };

    private readonly Option<string[]> parameters = new("--parameter")
    {
        Description = "Another value for one of the rules' figures. Can be repeated.",
        HelpName = "NAME=VALUE",
    };

    public static Option<string> FileOf(ITable table) =>
        new($"--{table.Name}") { Description = $"The {table.Name} table, as CSV or xlsx.", HelpName = "FILE", Required = true };

    /// <summary>Strict, since a lenient parser takes "2,5" for 25.</summary>
    public static decimal Number(string option, string text) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw BadInput($"{option}: \"{text}\" is not a number. Write plain digits, such as 20 or 22.5.");

    public static ToolException BadInput(string message) => new(ExitCode.BadInput, Terminal.Safe(message));

    /// <summary>The same inputs give the same notices, ids included: each id is a hash of what the notice says.</summary>
    public static Notice Stamp(Notice notice, ServiceName service, DateOnly asOf, Contracts.Command cause)
    {
        var stamped = notice with { Service = service, IssuedAt = NewYork.Close(asOf), CausedBy = IdOf(cause) };
        return stamped with { Id = IdOf(stamped) };
    }

    public static DateOnly Date(string option, string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            && day.Year is >= 1900 and <= 2199
            ? day
            : throw BadInput($"{option}: \"{text}\" is not a date. Write it as 2026-06-30.");

    /// <param name="command">The calculator.</param>
    /// <param name="asOfByDefault">Makes <c>--as-of</c> optional, with this description.</param>
    public void AddTo(Verb command, string? asOfByDefault = null)
    {
        (asOf.Required, asOf.Description) = (asOfByDefault is null, asOfByDefault ?? asOf.Description);
        command.Options.Add(asOf);
        command.Options.Add(parameters);
    }

    public DateOnly AsOf(ParseResult parsed, DateOnly byDefault = default) =>
        parsed.GetValue(asOf) is { } text ? Date(asOf.Name, text) : byDefault;

    public Rulebook Rulebook(ParseResult parsed) => (parsed.GetValue(parameters) ?? []).Aggregate(Kernel.Rulebook.AsFiled, With);

    private static Rulebook With(Rulebook rulebook, string setting)
    {
        var changed = setting.Split('=', StringSplitOptions.TrimEntries) is [var name, var value]
            ? rulebook.WithParameter(name, BusinessCalendar.First, Number($"--parameter {name}", value))
            : throw BadInput($"--parameter: \"{setting}\" is not NAME=VALUE.");
        return changed.IsRefused ? throw BadInput(changed.Refusal.Detail) : changed.Value;
    }

    private static Guid IdOf(Message message) =>
        new(SHA256.HashData(MessageText.After(Wire.NameOf(message.GetType()), message)).AsSpan(0, 16));
}
