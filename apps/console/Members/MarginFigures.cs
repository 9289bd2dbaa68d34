namespace Backstop.WebConsole;

/// <summary>Which of a member's margin figures stand, and which only remain because a later run failed.</summary>
internal static class MarginFigures
{
    /// <summary>Each account's last failure, unless a run has set its member's Required Fund Deposit since.</summary>
    public static Task<IReadOnlyList<MarginNotCalculated>> Failures(ConsoleDb db, string? member = null) =>
        db.Use(connection => connection.Documents<MarginNotCalculated>(
            """
            select distinct on (member, notice ->> 'account') notice::text from notices as failed
            where type = 'MarginNotCalculated' and member = coalesce(@member::text, member) and not exists (
                select from notices where member = failed.member and issued_at >= failed.issued_at
                    and type = 'MarginRequirementSet' and sequence > failed.sequence)
            order by member, notice ->> 'account', sequence desc
            """,
            new { member }));

    public static bool IsOutOfDate(MarginCalculated figure, IEnumerable<MarginNotCalculated> failures) =>
        failures.Any(failure => failure.Account == figure.Account && failure.Sequence > figure.Sequence);

    /// <summary>Without the accounts that the last run did not cover, such as one that has since been aggregated with others.</summary>
    public static IEnumerable<MarginCalculated> OfLastRun(
        IReadOnlyList<MarginCalculated> figures, IReadOnlyList<MarginNotCalculated> failures)
    {
        var last = figures.Concat<Notice>(failures).MaxBy(notice => notice.Sequence);
        bool IsInIt(Notice notice) => (notice.CausedBy, notice.IssuedAt) == (last!.CausedBy, last.IssuedAt);
        return figures.Where(figure => IsInIt(figure) || IsOutOfDate(figure, failures.Where(IsInIt)));
    }
}
