using System.CommandLine;
using static Backstop.Tests.Unit.Reference.Markdown;

namespace Backstop.Tests.Unit.Reference;

internal static class ToolPage
{
    public static string Generate() => Page(
        "The tool",
        ["This is what `--help` says of each command.", .. Cli.Tool.Commands().Subcommands.SelectMany(verb => Describe(verb, "backstop"))]);

    private static IEnumerable<string> Describe(Command verb, string parent) =>
    [
        Section(
            2,
            $"{parent} {verb.Name}",
            verb.Description,
            Table(
                ["Argument or option", "Meaning"],
                [
                    .. verb.Arguments.Select(argument => new[] { $"`{argument.Name}`", argument.Description }),
                    .. verb.Options.Select(option => new[]
                    {
                        $"`{Sentences(option.Name, option.HelpName)}`", Sentences(option.Description, option.Required ? "Required." : null),
                    }),
                ])),
        .. verb.Subcommands.SelectMany(child => Describe(child, $"{parent} {verb.Name}")),
    ];
}
