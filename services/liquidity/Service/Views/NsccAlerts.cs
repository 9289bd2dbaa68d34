using Backstop.Contracts.Views;

namespace Backstop.Liquidity.Service;

/// <summary>NSCC's alerts whose causes are still there.</summary>
internal static class NsccAlerts
{
    public static async Task<List<Alert>> Standing(UnitOfWork work)
    {
        var alerts = new List<Alert>();
        foreach (var advice in (await work.Recent<LiquidityCallAdvised>()).LatestBy(told => (told.Date, told.Member)))
        {
            if ((await CallsFor(work, advice)).Any(call => call.Member == advice.Member))
            {
                alerts.Add(advice.AsAlert(Remedy.Of<MakeLiquidityCall>(new { advice.Date, advice.Member })));
            }
        }

        var defaulters = await work.Gone(Division.NSCC, onlyDefaulters: true);
        foreach (var notice in (await work.Issued<DefaulterHoldsSupplementalDeposit>()).LatestBy(told => told.Member))
        {
            if (defaulters.Contains(notice.Member) && (await work.Db.Account(notice.Member)).Held is { IsPositive: true } held)
            {
                alerts.Add(notice.AsAlert(Remedy.Of<ApplySupplementalDeposit>(new { notice.Member, Amount = held })));
            }
        }

        var failures = (await work.Recent<LiquidityCalculationFailed>()).Where(told => told.Division == Division.NSCC);
        foreach (var failure in failures.LatestBy(told => told.Calculation))
        {
            if (!await IsMended(work, failure))
            {
                alerts.Add(failure.AsAlert(Supply(failure), Recalculation(failure)));
            }
        }

        return alerts;
    }

    /// <summary>The calls that could be made now for the day that was advised.</summary>
    private static async Task<List<LiquidityCall>> CallsFor(UnitOfWork work, LiquidityCallAdvised advice)
    {
        if (advice.Basis != SupplementalBasis.Daily)
        {
            return await CallsConsumer.Assess(work, advice.Date) is { IsRefused: false } call ? [call.Value] : [];
        }

        return advice.Date == work.Today && await DailySteps.Study(work) is { IsRefused: false } study
            ? LiquidityCall.Daily(study.Value, await work.Db.Demands())
            : [];
    }

    /// <summary>What sets deposits must have been made since. What only reports needs no more than its rows.</summary>
    private static async Task<bool> IsMended(UnitOfWork work, LiquidityCalculationFailed failure) => failure.Calculation switch
    {
        Calculations.ReviewOfNeeds =>
            (await CallsConsumer.Assess(work, failure.AsOf)).Refusal?.Reason is null or LiquidityCall.NothingToCall,
        Calculations.MonthlyReport => !(await work.Calculate(
            failure.AsOf, history => MonthlyInformation.For(history, failure.AsOf.AddDays(1 - failure.AsOf.Day)))).IsRefused,
        _ => (await work.Issued<SupplementalLiquiditySized>(failure.Sequence)).Any(sized => sized.Basis == BasisOf(failure)),
    };

    private static SupplementalBasis? BasisOf(LiquidityCalculationFailed failure) => failure.Calculation switch
    {
        Calculations.ReviewOfNeeds or Calculations.MonthlyReport => null,
        Calculations.Daily => SupplementalBasis.Daily,
        Calculations.Special => SupplementalBasis.Special,
        _ => SupplementalBasis.Regular,
    };

    private static Remedy Supply(LiquidityCalculationFailed failure) => (failure.Reason, failure.Calculation) switch
    {
        ("MissingResources", Calculations.Daily) => Remedy.Of<SetQualifyingResources>(new { From = failure.AsOf }),
        ("MissingResources", _) => Remedy.Of<ImportNsccResources>(new { }),
        ("UnknownMember" or "AmbiguousId", _) => Remedy.Of<ImportMembers>(new { }),
        _ => Remedy.Of<ImportNsccNeeds>(new { }),
    };

    /// <summary>The daily calculation is made again by itself.</summary>
    private static Remedy? Recalculation(LiquidityCalculationFailed failure) =>
        BasisOf(failure) is { } basis and not SupplementalBasis.Daily && failure.Calculation != Calculations.RegularEstimate
            ? Remedy.Of<RecalculateSupplementalDeposits>(new { basis })
            : null;
}
