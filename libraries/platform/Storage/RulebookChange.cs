namespace Backstop.Platform.Storage;

/// <summary>One of an operator's changes to the calendars or parameters.</summary>
public sealed record RulebookChange(SetClosure? Closure = null, SetParameter? Parameter = null)
{
    internal static Task<IReadOnlyList<RulebookChange>> Stored(Db db) =>
        db.Documents<RulebookChange>("select change from rulebook_changes order by position");

    public static Rulebook Applied(IEnumerable<RulebookChange> changes) =>
        changes.Aggregate(Rulebook.AsFiled, (rulebook, change) => change.Apply(rulebook).Value);

    public Decision<Rulebook> Apply(Rulebook rulebook) => Closure is not null
        ? rulebook.WithClosure(Closure.Calendar, Closure.Date, Closure.Closed)
        : rulebook.WithParameter(Parameter!.Name, Parameter.From, Parameter.Value);
}
