namespace Backstop.Liquidity.Rules;

/// <summary>The Required Attestation: GSD Rule 22A, Section 2a(d).</summary>
public static class Attestation
{
    private const string Rule = CclfCitations.Attestation;
    private const int Signatures = 2;

    /// <summary>
    /// The officers have read the Rules (1). The member plans for its amount (2), accepts that it may change (3), will plan for changes
    /// (4), and keeps its plans under review (5).
    /// </summary>
    private static readonly int[] Certifications = [1, 2, 3, 4, 5];

    private static readonly string[] Placeholders =
    [
        "NA", "NIL", "NO", "NOBODY", "NONE", "NOONE", "NOTAPPLICABLE", "NULL", "OFFICER", "PENDING", "SAME", "TBA", "TBC", "TBD", "UNKNOWN",
    ];

    public static Refusal? Check(IReadOnlyList<string> officers, IReadOnlyList<int> certifications)
    {
        if (certifications.Except(Certifications).ToList() is [var unknown, ..])
        {
            return new Refusal("UnknownCertification", $"There is no certification {unknown}. Give 1 to 5.", Rule);
        }

        if (Certifications.Except(certifications).ToList() is [_, ..] missing)
        {
            return new Refusal(
                "CertificationMissing", $"The attestation lacks certification {string.Join(" and ", missing)}. Give all five.", Rule);
        }

        if (officers.FirstOrDefault(name => !IsAName(name)) is { } nameless)
        {
            return new Refusal("OfficerNotNamed", $"\"{nameless}\" is not a name. Give the name of each officer who signed.", Rule);
        }

        // Neither case nor spacing makes one officer two.
        var different = officers.Select(name => string.Concat(name.Where(char.IsLetterOrDigit))).Distinct(StringComparer.OrdinalIgnoreCase);
        return different.Count() < Signatures
            ? new Refusal(
                "TwoOfficersRequired",
                "Two different authorized officers must sign. Add one, or ask an operator to send AcceptCclfAttestation.",
                Rule)
            : null;
    }

    public static Decision<DateOnly> DueOn(DateOnly? named, DateOnly today, Rulebook rulebook) => named switch
    {
        null => rulebook.Ficc.After(today, rulebook.Value(Parameters.CclfAttestationDays, today)),
        { } day => LiquidityDays.IfPast(day, today) ?? LiquidityDays.UnlessOpen(rulebook, Division.GSD, day) ?? (Decision<DateOnly>)day,
    };

    /// <summary>Not "-", "x" or "n/a", which only fill the box.</summary>
    private static bool IsAName(string name) => string.Concat(name.Where(char.IsLetter)).ToUpperInvariant() is { Length: > 1 } letters
        && letters.Any(letter => letter != 'X') && !Placeholders.Contains(letters);
}
