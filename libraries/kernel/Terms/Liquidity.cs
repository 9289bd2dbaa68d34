using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>Why a Supplemental Liquidity Deposit is owed or held.</summary>
[JsonConverter(typeof(NameJsonConverter<SupplementalBasis>))]
public enum SupplementalBasis
{
    Regular,
    RegularCall,
    RegularPrefund,
    Special,
    SpecialCall,
    SpecialPrefund,
    Daily,
}

/// <summary>The two texts of NSCC Rule 4(A).</summary>
[JsonConverter(typeof(NameJsonConverter<SupplementalEdition>))]
public enum SupplementalEdition
{
    /// <summary>The 2013 text, with its Regular and Special cycles.</summary>
    Periodic,

    /// <summary>SR-NSCC-2021-002.</summary>
    Daily,
}

/// <summary>Which Regular Activity Calculation Date a calculation is for.</summary>
[JsonConverter(typeof(NameJsonConverter<Tranche>))]
public enum Tranche
{
    First,
    Second,
    Interim,
}

[JsonConverter(typeof(NameJsonConverter<SupplementalMovement>))]
public enum SupplementalMovement
{
    /// <summary>The member wired it.</summary>
    Paid,

    /// <summary>It was overdue, and was collected in settlement.</summary>
    Debited,
    Returned,

    /// <summary>It met the member's own obligations after the Corporation ceased to act for it.</summary>
    Applied,
}

/// <summary>What a CCLF Transaction finances, which sets its Termination Date.</summary>
[JsonConverter(typeof(NameJsonConverter<FinancedClass>))]
public enum FinancedClass
{
    Treasury,
    Agency,
    MortgageBacked,
}
