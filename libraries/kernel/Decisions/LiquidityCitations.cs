namespace Backstop.Kernel;

/// <summary>The paragraphs under which the Capped Contingency Liquidity Facility is run.</summary>
public static class CclfCitations
{
    public const string Repurchase = "GSD Rule 22A, Section 2a(a)(G) and (H)";
    public const string BuyerDefault = "GSD Rule 22A, Section 2a(a)(I)";
    public const string CloseOut = "GSD Rule 22A, Section 2a(a)(L)";
    public const string Event = "GSD Rule 22A, Section 2a(b)(i)";
    public const string Reset = "GSD Rule 22A, Section 2a(b)(v)";
    public const string Review = "GSD Rule 22A, Section 2a(b)(vi)";
    public const string Increase = "GSD Rule 22A, Section 2a(b)(vii)";
    public const string FundingReport = "GSD Rule 22A, Section 2a(c)";
    public const string Attestation = "GSD Rule 22A, Section 2a(d)";
}

/// <summary>NSCC's rule on Supplemental Liquidity Deposits. Sections are those of the 2013 text.</summary>
public static class Rule4A
{
    public const string Whole = "NSCC Rule 4(A)";
    public const string Transition = "NSCC Rule 4(A), Special Transition Rule";
    public const string Daily = "NSCC Rule 4(A), as amended by SR-NSCC-2021-002";

    public static string Section(int number) => $"{Whole}, Section {number}";

    public static string Sections(int first, int last) => $"{Whole}, Sections {first} to {last}";
}
