namespace Backstop.LossAllocation.Service;

/// <summary>From messages to the rules' terms. The service and the what-ifs both come through here.</summary>
public static class RuleTerms
{
    public static TierOneMember Of(RosterMember row) => new(row.Member, row.Kind, row.TierOneSince);

    public static StandingRfd Of(RequiredDepositRow row) =>
        StandingRfd.WithoutLegalRisk(row.Member, row.Account, row.Date, row.Amount, row.LegalRisk);

    public static LossTerms Of(DivisionLoss loss) => new(loss.Division, loss.Amount)
    {
        OtherResources = loss.OtherResources,
        OffMarket = [.. (loss.OffMarket ?? []).Select(part => new MemberAmount(part.Member, part.Amount))],
        Bilateral = [.. (loss.Bilateral ?? []).Select(result => new Bilateral(result.Member, result.Result, result.GenericCusip))],
        JointAccounts =
        [
            .. (loss.JointAccounts ?? []).Select(joint =>
                new JointAllocation(joint.Account, [.. joint.Shares.Select(share => new MemberAmount(share.Member, share.Amount))])),
        ],
    };
}
