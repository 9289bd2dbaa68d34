namespace Backstop.Kernel;

/// <summary>The paragraphs of Section 7, in the filing's order. It numbers none, so each is named by its heading and subject.</summary>
public static partial class Citations
{
    public const string DefaulterObligation = "Rule 4, Section 7, obligation for the entire amount";
    public const string Waterfall = "Rule 4, Section 7, Loss Allocation Waterfall";
    public const string OffTheMarket = "Rule 4, Section 7, Off-the-Market Transactions";
    public const string Recoveries = "Rule 4, Section 7, recovery";
    public const string EventPeriod = "Rule 4, Section 7, Tier One, Event Period";
    public const string Rounds = "Rule 4, Section 7, Tier One, rounds";
    public const string ProRataShare = "Rule 4, Section 7, Tier One, pro rata share";
    public const string FirstNotice = "Rule 4, Section 7, Tier One, first notice in a round";
    public const string LaterRoundPayment = "Rule 4, Section 7, Tier One, payment in a subsequent round";
    public const string Payment = "Rule 4, Section 7, payment of a notice";
    public const string FailureToPay = "Rule 4, Section 7, failure to make payment";
    public const string Reapplication = "Rule 4, Section 7, Tier One, re-applying";
    public const string TierTwo = "Rule 4, Section 7, Tier Two Members";
}
