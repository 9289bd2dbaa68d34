using System.CommandLine;
using System.Text.Json;
using Backstop.Tables;

namespace Backstop.Cli.Output;

/// <summary><see cref="ReadOptions"/> on the command line, for every command that reads tables.</summary>
public sealed class TableOptions
{
    private readonly Option<DateOrder?> dates = Choice<DateOrder>("--dates", "How to read 01/02/2026, where a file does not show it.");

    private readonly Option<DecimalMark?> mark = Choice<DecimalMark>("--decimal", "The decimal mark, where a file does not show it.");

    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "The encoding of text that is not UTF-8, UTF-16 or Windows-1252.",
        HelpName = "NAME",
    };

    private readonly Option<string> sheet = new("--sheet") { Description = "The sheet to read, where several fit.", HelpName = "NAME" };

    private readonly Option<string[]> ignored = new("--ignore-column")
    {
        Description = "A column that is no part of the table. Can be repeated.",
        HelpName = "NAME",
    };

    /// <summary>The command reads only one file.</summary>
    public bool AreForOneFile { get; init; }

    /// <summary>An option that takes one of an enum's names, written as <c>month-first</c>.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var choices = Enum.GetNames<T>().ToDictionary(JsonNamingPolicy.KebabCaseLower.ConvertName);
        return new Option<T?>(name)
        {
            Description = description,
            HelpName = string.Join('|', choices.Keys),
            CustomParser = result =>
            {
                if (choices.TryGetValue(result.Tokens[0].Value.ToLowerInvariant(), out var choice))
                {
                    return Enum.Parse<T>(choice);
                }

                result.AddError($"{name} takes {string.Join(" or ", choices.Keys)}.");
                return null;
            },
        };
    }

    public void AddTo(Verb command)
    {
        foreach (var option in new Option[] { dates, mark, encoding, sheet, ignored })
        {
            command.Options.Add(option);
        }
    }

    public ReadOptions Read(ParseResult parsed) => new()
    {
        Dates = parsed.GetValue(dates),
        DecimalMark = parsed.GetValue(mark),
        Encoding = parsed.GetValue(encoding),
        Sheet = parsed.GetValue(sheet),
        AreForSeveralFiles = !AreForOneFile,
        IgnoredColumns = parsed.GetValue(ignored) ?? [],
        Progress = new ReadingProgress(parsed.InvocationConfiguration.Error, TimeProvider.System).Report,
    };
}
