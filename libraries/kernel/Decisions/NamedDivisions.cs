namespace Backstop.Kernel;

/// <summary>Checks the Divisions that an event or a loss names.</summary>
public static class NamedDivisions
{
    public static Refusal? UnlessEachOnce(IReadOnlyList<Division> divisions) =>
        divisions.Count == 0 ? new("NoDivision", "No Division is named. Name at least one.")
        : divisions.Distinct().Count() < divisions.Count ? new("DuplicateDivision", "A Division is named twice. Name each once.")
        : null;

    public static Refusal? UnlessFicc(params IEnumerable<Division> divisions) =>
        divisions.Contains(Division.NSCC) ? new("NotAFiccDivision", "Losses are allocated only in GSD and MBSD. Leave NSCC out.") : null;
}
