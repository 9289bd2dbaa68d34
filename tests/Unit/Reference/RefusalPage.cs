using System.Text.Json;
using System.Text.RegularExpressions;
using Backstop.Contracts;
using Backstop.Tests.Support;
using static Backstop.Tests.Unit.Reference.Markdown;

namespace Backstop.Tests.Unit.Reference;

/// <summary>Reads each refusal's code and sentence from the source, where the two are written side by side.</summary>
internal static partial class RefusalPage
{
    private const string Hole = @"\{(?>[^{}]+|\{(?<depth>)|\}(?<-depth>))*(?(depth)(?!))\}";
    private const string Literal = $@"\$?""(?<text>(?>\\.|{Hole}|[^""\\])*)""";

    private static readonly string[] Folders = ["services", "libraries/kernel", "libraries/platform"];

    /// <summary>The meanings of those whose code or sentence is put together elsewhere.</summary>
    private static readonly (string Code, string? Text)[] Assembled =
    [
        ("BelowCashAndTreasuries", "The return would leave too little cash and Treasuries. The detail names the most that can go back."),
        ("BelowCashMinimum", "The return would leave too little cash. The detail names the most that can go back."),
        ("BelowRepaymentDeposit", "The return would take some of the member's repayment deposits."),
        ("BelowRequirement", "The return would leave less than the requirement. The detail names the most that can go back."),
        ("BelowSecuredLoan", "The return would leave less than the loans that are secured on the deposit."),
        ("DateOutOfRange", "The date is outside the calendar."),
        (DeclinedPart.Reason, "An operator declined the request. The detail has the operator's reason."),
        ("InvalidAggregate", "The accounts cannot be margined together, or their aggregate has another account's id."),
        ("MessageIdReused", "The message id was already used for other content. Send this with a new id."),
        ("MissingMarketData", "A security lacks a price, analytics or an index. Supply what is missing, and run the margin again."),
        ("NotHeld", "The member does not hold what it asks for, or its whole deposit went back while the request waited."),
        ("ReferenceReused", "The reference was already used for a different command. Send this with a new reference."),
        ("UnknownAccount", "There is no such account, a trade does not say which account is meant, or it is part of an aggregate."),
    ];

    public static string Generate() => Page(
        "Refusals",
        "A refused command changes nothing, and gets one [`Refused`](notices.md#refused). Its `reason` is one of these stable "
            + "codes, and its `detail` says what to do. The words in italics stand for the values at fault. A calculator prints "
            + "the same sentence and exits with 2. A notice that says why a figure could not be worked out uses these codes too.",
        Table(
            ["Reason", "Detail"],
            from refusal in Assembled.Concat(Sources().SelectMany(Written).Where(each => Assembled.All(known => known.Code != each.Code)))
            group refusal.Text by refusal.Code into code
            orderby code.Key
            let texts = code.OfType<string>().Distinct().Order(StringComparer.Ordinal).ToList()
            select new[]
            {
                $"`{code.Key}`",
                texts.Count > 0 ? string.Join("<br>", texts) : throw new InvalidDataException($"Add {code.Key} to {nameof(Assembled)}."),
            }));

    // A ReturnHold is written as a refusal is, but only makes a request wait.
    private static IEnumerable<string> Sources() =>
        from folder in Folders
        from file in Directory.GetFiles(Checkout.Path(folder), "*.cs", SearchOption.AllDirectories)
        where !Path.GetFileName(file).StartsWith("ReturnHold", StringComparison.Ordinal)
        select File.ReadAllText(file);

    private static IEnumerable<(string Code, string? Text)> Written(string source) =>
        from refusal in Refusal().Matches(source)
        let text = string.Concat(refusal.Groups["text"].Captures.Select(part => part.Value))
        select (refusal.Groups["code"].Value, text.Length == 0 ? null : Holes().Replace(text, Placeholder).Replace("\\\"", "\""));

    private static string Placeholder(Match hole) => Value().Match(hole.Value) is { Success: true } value
        ? $"*{JsonNamingPolicy.KebabCaseLower.ConvertName(value.Groups["name"].Value).Replace('-', ' ')}*"
        : "…";

    [GeneratedRegex($@"\b(new|Refusal|Refuse|Note)\(\s*""(?<code>[A-Z][a-z]\w+)"",\s*({Literal}(\s*\+\s*{Literal})*)?")]
    private static partial Regex Refusal();

    [GeneratedRegex(Hole)]
    private static partial Regex Holes();

    // A name or a path of names, with at most a way to show it: {member}, {row.Date.Iso()}, {count:N0}.
    [GeneratedRegex(@"^\{(\w+!?\.)*(?<name>\w+)(\.(Display|Iso)\(\))?(:\w+)?\}$")]
    private static partial Regex Value();
}
