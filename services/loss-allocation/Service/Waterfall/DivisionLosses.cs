namespace Backstop.LossAllocation.Service;

/// <summary>From a command to the rules' terms. The service and the console's preview both come through here.</summary>
public static class DivisionLosses
{
    public static LossTerms ToTerms(DivisionLoss loss) => new(loss.Division, loss.Amount)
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
