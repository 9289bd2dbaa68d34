namespace Backstop.Kernel;

public static partial class Citations
{
    public const string LegalRiskForm = "GSD Rule 4, Section 2(e)";
    public const string BrokerLoan = "GSD Rule 4, Section 2(f)";
    public const string CashInterest = "Rule 4, Section 3a";
    public const string PledgedSecurities = "Rule 4, Section 3b";
    public const string UseOfFund = "Rule 4, Section 5";
    public const string ReturnOfDeposit = "Rule 4, Section 8";
    public const string DepositCalls = "Rule 4, Section 9";
    public const string ExcessDeposit = "Rule 4, Section 10";
    public const string PledgeOfFund = "Rule 4, Sections 5 and 11";
    public const string IndemnityClaim = "GSD Rule 13, Section 5(o); MBSD Rule 11";
    public const string CrossGuaranty = "GSD Rule 41; MBSD Rule 32";
    public const string CrossMargining = "GSD Rule 43";
}
