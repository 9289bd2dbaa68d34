using Backstop.LossAllocation.Rules;
using Backstop.LossAllocation.Service;

namespace Backstop.WebConsole;

/// <summary>What a command would do to the book as it stands. Only its service's own decision counts.</summary>
/// <param name="Effects">In sentences.</param>
/// <param name="Warnings">Why it may be refused or held, and what could not be checked.</param>
/// <param name="Allocation">For a loss: who would pay what.</param>
public sealed record Preview(IReadOnlyList<string> Effects, IReadOnlyList<string> Warnings, WhatIfAnswer? Allocation)
{
    /// <summary>Its amounts against others in the book.</summary>
    public IReadOnlyList<Proportion> Proportions { get; init; } = [];

    /// <summary>Its service has tried it, and would refuse it as things stand.</summary>
    public bool WouldBeRefused { get; init; }

    /// <summary>It would be refused, or is a repeat.</summary>
    internal bool ChangesNothing { get; init; }

    /// <summary>An amount is so far out of scale that it may be a slip.</summary>
    public bool IsInDoubt => Proportions.Any(each => each.IsOutOfScale);
}

/// <summary>
/// Only a rehearsal says whether a command would be refused. What a command for two operators would do is then worked out here,
/// since several services share in it.
/// </summary>
public sealed class Previews(ServiceViews views, LiveRecords live, Rehearsals rehearsals, Yardsticks yardsticks)
{
    private readonly List<string> effects = [];
    private readonly List<string> warnings = [];
    private WhatIfAnswer? allocation;

    /// <summary>Approving one of the fund's decisions may declare a loss. If the fund cannot say which, it is taken to.</summary>
    public async Task<bool> NeedsApproval(Command command) => command is DecideFundMatter decision
        ? decision.Approve && await MatterNumbered($"{decision.Decision}", views) is not { DeclaresLoss: false }
        : CommandKind.Of(command).NeedsApproval;

    /// <summary>One of the fund's decisions, if it waits.</summary>
    public static async Task<Matter?> MatterNumbered(string number, ServiceViews views) =>
        (await views.Try<Diary>(ServiceName.ClearingFund, "diary"))?.Matters
            .FirstOrDefault(matter => matter.Remedy is { Command: nameof(DecideFundMatter) } remedy && remedy.Fields["decision"] == number);

    public async Task<Preview> Of(Command command, Visitor visitor) =>
        (await NeedsApproval(command) ? await WorkedOut(command, visitor) : await rehearsals.Of(command, visitor)) with
        {
            Proportions = await yardsticks.Of(command, visitor),
        };

    private async Task<Preview> WorkedOut(Command command, Visitor visitor)
    {
        // Rehearsing a Corporation Default would hold up every trade while it ended them.
        if (command is not DeclareCorporationDefault && await rehearsals.Of(command, visitor) is { ChangesNothing: true } futile)
        {
            return futile;
        }

        try
        {
            await (command switch
            {
                CeaseToAct cease => Cease(cease),
                DeclareNonDefaultLoss declare => Periods(declare.Divisions),
                DetermineLoss loss => Determine(loss.Event, [.. loss.Losses.Select(RuleTerms.Of)]),
                ChargeUnpaidToDefault unpaid => ChargeUnpaid(unpaid),
                DeclareCorporationDefault declared => CorporationDefault(declared.Division),
                DecideFundMatter decision => Decide(decision),
                RepayCrossPayment repayment => Repay(repayment),
                _ => Task.CompletedTask,
            });
        }
        catch (Exception unknown) when (unknown is ProblemException or CalendarRangeException)
        {
            warnings.Add($"This preview is not complete. {unknown.Message}");
        }

        return new(effects, warnings, allocation);
    }

    private async Task Cease(CeaseToAct command)
    {
        var member = command.Member;
        var memberships = await views.Need<IReadOnlyList<MembershipView>>(ServiceName.Membership, "members", new { member });
        var current = memberships.Where(membership => membership.IsCurrent).ToLookup(held => command.Divisions.Contains(held.Division));
        effects.AddRange(current[true].Select(ended =>
            $"{Words.Named(member, ended.Name)} stops being a member of {ended.Division} at once, and its trades are refused."));
        warnings.AddRange(current[false].Select(kept => $"{member} is also a member of {kept.Division}, which this command leaves out."));
        await Periods(command.Divisions);
        effects.AddRange(
            from deposit in await views.Need<IReadOnlyList<DepositView>>(ServiceName.ClearingFund, "deposit", new { member })
            let statement = deposit.Statement
            where command.Divisions.Contains(statement.Division)
            select $"Its {statement.Division} deposit of {statement.ActualDeposit.Display()} stands behind the default. "
                + $"Its Required Fund Deposit is {statement.Required?.Display() ?? "not set"}.");
    }

    private async Task Periods(IReadOnlyList<Division> divisions)
    {
        var today = await live.Today();
        foreach (var division in divisions.Order().Where(each => each != Division.NSCC))
        {
            var soFar = await live.SoFar(division, today);
            var (_, firstDay, lastDay) = soFar.Period;
            effects.Add(
                $"The event {(soFar.IsOpened ? "joins the" : "opens an")} Event Period in {division}, " +
                $"{firstDay.Iso()} to {lastDay.Iso()}.");
            if (await live.Contribution(firstDay) is { } contribution)
            {
                effects.Add(
                    $"{contribution.Remaining.Display()} of the Corporate Contribution is left for that Period, in both Divisions.");
            }
            else
            {
                warnings.Add($"{LiveRecords.NoCapitalRequirement(firstDay).Detail} Until then, the event's losses would be held.");
            }
        }
    }

    private async Task Determine(string eventId, IReadOnlyList<LossTerms> terms)
    {
        var supposition = await live.Determining(eventId, terms);
        var simulation = supposition.IsRefused ? supposition.Refusal : Simulation.Run(supposition.Value);
        if (simulation.IsRefused)
        {
            var isHeld = simulation.Refusal.Reason is "CapitalRequirementMissing" or "RfdMissing";
            warnings.Add($"{(isHeld ? "It would be held" : "This preview is not complete")}. {simulation.Refusal.Detail}");
            return;
        }

        allocation = WhatIfAnswer.Of(simulation.Value);
        foreach (var division in supposition.Value.Divisions)
        {
            var charges = simulation.Value.Charges.Where(charge => charge.Division == division.Division).ToList();
            var earlier = division.SoFar!.Losses.Where(loss => loss.Event == eventId).ToList();
            effects.Add(
                $"{division.Division}: {Sentences.Count(charges.DistinctBy(charge => charge.Member).Count(), "member")} would be charged "
                + $"{charges.Sum(charge => charge.Amount).Display()} of a loss of "
                + $"{terms.Single(each => each.Division == division.Division).Amount.Display()}, if no more of them withdraw.");
            warnings.AddRange(earlier.Count == 0 ? [] :
                [
                    $"{earlier.Sum(loss => loss.Amount).Display()} has already been determined for {eventId} in {division.Division}. " +
                    "This adds to it.",
                ]);
        }

        if (supposition.Value.Divisions[0].SoFar!.FirstHeld is { } held)
        {
            warnings.Add($"The loss {held} is held. This one would wait behind it, and these figures count it as going first, now.");
        }
    }

    private async Task ChargeUnpaid(ChargeUnpaidToDefault command)
    {
        var soFar = await live.SoFar(command.Division, await live.Today(), command.Event);
        var member = soFar.Events.FirstOrDefault(known => known.Id == command.Event)?.Defaulter
            ?? throw ProblemException.NotFound($"No default named {command.Event} is known.");
        var overdue = (await views.Need<IReadOnlyList<ChargeLine>>(ServiceName.LossAllocation, "charges", new { member }))
            .Where(charge => charge.Division == command.Division && charge.State == "Overdue").Sum(charge => charge.Outstanding);
        effects.Add($"{member} has {overdue.Display()} overdue, which becomes a loss of its own default.");
        await Determine(command.Event, [new(command.Division, overdue)]);
    }

    private async Task Decide(DecideFundMatter command)
    {
        if (await MatterNumbered($"{command.Decision}", views) is { } matter)
        {
            effects.AddRange([matter.What, "What is unpaid becomes a loss, and goes down the waterfall at once."]);
        }
        else
        {
            warnings.Add($"The fund does not show decision {command.Decision} as waiting, so what this would do is not known.");
        }
    }

    private Task Repay(RepayCrossPayment command)
    {
        effects.Add($"{command.Amount.Display()} of {command.Payment} is repaid from what is held, then from members' repayment deposits.");
        warnings.Add("Whatever those do not meet becomes a loss of the default, and goes down the waterfall at once.");
        return Task.CompletedTask;
    }

    private async Task CorporationDefault(Division division)
    {
        var members = (await views.Need<IReadOnlyList<MembershipView>>(ServiceName.Membership, "members"))
            .Count(each => each.Division == division && each.IsCurrent);
        effects.Add($"Every open trade in {division} ends, for good. It has {Sentences.Count(members, "member")}.");
        effects.Add("Each member with open trades must close them out and report, and every deposit goes into a net amount.");
    }
}
