namespace Backstop.LossAllocation.Rules;

/// <summary>The accounts of the loss ledger. Unless it says otherwise, an account is kept for each loss.</summary>
public static class Accounts
{
    /// <summary>Credited with each loss as it is determined. The others are debited as they bear it.</summary>
    public const string Losses = "Losses";

    public const string Held = "Held";
    public const string Waiting = "Waiting";
    public const string Unallocated = "Unallocated";
    public const string OtherResources = "OtherResources";
    public const string CorporateContribution = "CorporateContribution";
    public const string VoluntaryContribution = "VoluntaryContribution";

    /// <summary>Unpaid notices that became this loss.</summary>
    public const string ChargedToDefault = "ChargedToDefault";

    /// <summary>For each claim on a deposit. Clearing-fund's ledger has the other side.</summary>
    public const string DepositsApplied = "DepositsApplied";

    /// <summary>For each member: what it owes on notices.</summary>
    public const string Receivable = "Receivable";

    /// <summary>For each party: what recoveries have given it back.</summary>
    public const string RecoveryCredits = "RecoveryCredits";

    /// <summary>For each event: what was recovered beyond its losses.</summary>
    public const string RecoverySurplus = "RecoverySurplus";

    /// <summary>For each member: what it paid to re-apply.</summary>
    public const string Reapplications = "Reapplications";

    /// <summary>For each member, after a Corporation Default.</summary>
    public const string CloseOuts = "CloseOuts";
    public const string NetAmounts = "NetAmounts";

    /// <summary>The Corporation's: payments and recoveries received.</summary>
    public const string Cash = "Cash";

    /// <summary>For each loss or payment from clearing-fund, which records it too.</summary>
    public const string FromClearingFund = "FromClearingFund";
    public const string FromClearingFundPassedOn = "FromClearingFundPassedOn";
}
