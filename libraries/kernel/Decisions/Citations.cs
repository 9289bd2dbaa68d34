namespace Backstop.Kernel;

/// <summary>Where each provision stands in the rulebooks. Every notice cites one.</summary>
public static partial class Citations
{
    /// <summary>For what rests on no rule, such as a misspelt id.</summary>
    public const string None = "Backstop's own procedures";

    public const string Membership = "Rule 3";
    public const string VoluntaryTermination = "GSD Rule 3, Section 13; MBSD Rule 3, Section 14";
    public const string SponsorshipTermination = "GSD Rule 3A, Section 2(i)";
    public const string SponsoredTermination = "GSD Rule 3A, Section 3(e)";
    public const string CcitTermination = "GSD Rule 3B, Section 6";
    public const string WatchList = "GSD Rule 3, Section 12; MBSD Rule 3, Section 11";
    public const string WindDown = "GSD Rule 21A";
    public const string RequiredFundDeposit = "Rule 4, Section 1";
    public const string FormOfDeposit = "Rule 4, Section 3";
    public const string DefaulterResources = "Rule 4, Section 6";
    public const string LossAllocation = "Rule 4, Section 7";
    public const string CorporateContribution = "Rule 4, Section 7a";
    public const string Withdrawal = "Rule 4, Section 7b";
    public const string CorporationDefault = "GSD Rule 22B; MBSD Rule 17A";
}
