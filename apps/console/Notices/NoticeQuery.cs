namespace Backstop.WebConsole;

/// <summary>The list's parameters.</summary>
public sealed record NoticeQuery(
    string? Q,
    string? Type,
    string? Member,
    string? Division,
    Guid? CausedBy,
    string? Service,
    long? AfterSequence,
    int? Page,
    int? PageSize)
{
    public NoticeFilter Filter(Visitor visitor)
    {
        if (Member is { Length: > 0 } && !visitor.MaySee(Member))
        {
            throw ProblemException.Forbidden("A member can read only its own notices.");
        }

        return AfterSequence is not null && Service is null
            ? throw ProblemException.BadInput("MissingField", "Each service has a sequence of its own. Name one with service.")
            : new()
            {
                Search = Q,
                Types = Type is { Length: > 0 } ? [OneOf("type", Type, Wire.TypesOf<Notice>().Select(Wire.NameOf), name => name)] : null,
                Member = Member is { Length: > 0 } ? Member : null,
                Division = Division is { Length: > 0 } ? OneOf("division", Division, Enum.GetValues<Division>(), each => $"{each}") : null,
                CausedBy = CausedBy,
                Service = Service is null ? null : OneOf("service", Service, Enum.GetValues<ServiceName>(), each => each.Slug()),
                AfterSequence = AfterSequence,
            };
    }

    private static T OneOf<T>(string parameter, string given, IEnumerable<T> choices, Func<T, string> name) =>
        choices.Where(each => name(each).Equals(given, StringComparison.OrdinalIgnoreCase)).ToList() is [var found]
            ? found
            : throw ProblemException.BadInput(
                "InvalidField", $"The {parameter} cannot be {given}. Choose one of: {string.Join(", ", choices.Select(name))}.");
}
