namespace Backstop.WebConsole;

/// <summary>What a command's form offers. A choice that its service always refuses is left out.</summary>
/// <param name="Kind">Which command.</param>
/// <param name="Divisions">Those that a member is in, or has been. Empty for staff, and when they are not known.</param>
/// <param name="Decision">For one of the fund's decisions: which kind.</param>
public sealed record Choices(CommandKind Kind, IReadOnlyList<Division> Divisions, FundDecisionKind? Decision)
{
    private static readonly Type[] ForFicc =
    [
        typeof(DeclareNonDefaultLoss), typeof(DeclareCorporationDefault), typeof(UseFundForLiquidity), typeof(RecordIndemnityClaim),
        typeof(RecordCrossPayment),
    ];

    private static readonly Type[] ForGsd = [typeof(RecordReimbursementDue), typeof(SecureBrokerLoan)];

    /// <summary>GSD Rule 22A, Section 2a(d), in its order.</summary>
    private static readonly string[] Certifications =
    [
        "The officers have read and understood the Rules.",
        "The member's Individual Total Amount is part of its liquidity planning.",
        "The member accepts that this amount may change, at a resizing or on ten Business Days' notice.",
        "The member will take any such change into its liquidity planning.",
        "The member will keep its liquidity and operating plans under review, so that it can meet this amount.",
    ];

    public IReadOnlyList<(string Value, string Label)> Of(Field field) => Kind.Type == typeof(AttestCclf) && field.Type == typeof(int)
        ? [.. Certifications.Select((words, index) => ($"{index + 1}", $"{index + 1}. {words}"))]
        : field.Choices.Where(choice => IsOffered(field, choice.Value)).ToList() is [_, ..] offered ? offered : field.Choices;

    private bool IsOffered(Field field, string value) => (field.Type.IsEnum ? Enum.Parse(field.Type, value) : value) switch
    {
        Division division when Divisions.Count > 0 && !Divisions.Contains(division) => false,
        Division division when ForGsd.Contains(Kind.Type) => division == Division.GSD,
        Division.NSCC => Kind.Owner != ServiceName.LossAllocation && !ForFicc.Contains(Kind.Type),
        SupplementalBasis basis when Kind.Type == typeof(DepositPrefund) => $"{basis}".EndsWith("Prefund", StringComparison.Ordinal),
        SupplementalBasis basis when Kind.Type == typeof(RecalculateSupplementalDeposits) =>
            basis is SupplementalBasis.Regular or SupplementalBasis.Special,

        // These wait until the answer is yes.
        "false" => Decision is not (FundDecisionKind.EndOfDefault or FundDecisionKind.UnpaidClaim),
        _ => true,
    };
}
