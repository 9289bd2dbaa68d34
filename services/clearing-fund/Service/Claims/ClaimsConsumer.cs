namespace Backstop.ClearingFund.Service;

[MessageUrn("backstop:clearing-fund:ClaimChecked")]
internal sealed record ClaimChecked(FundClaim Claim, RefusedCommand Command) : Step;

/// <summary>Charges members for indemnity claims, reimbursements and secured loans. An operator makes a loss of what is unpaid.</summary>
internal sealed class ClaimsConsumer(UnitOfWork work)
    : IConsumer<RecordIndemnityClaim>, IConsumer<RecordReimbursementDue>, IConsumer<SecureBrokerLoan>, IConsumer<ClaimChecked>
{
    public static Records<FundClaim> Claims { get; } = new("fund_claims");

    public static async Task Decide(UnitOfWork work, FundDecision matter, DecideFundMatter command)
    {
        if (!command.Approve)
        {
            work.Refuse(new("CannotDecline", $"Members go on owing while decision {matter.Number} waits. It lapses when they have paid."));
            return;
        }

        var claim = (await Claims.Find(work.Db, matter.Subject))!;
        var fund = await Fund.Open(work, claim.Division);
        claim = claim with { Lost = claim.Unpaid(member => fund[member]) };
        await DecisionDesk.Record(work, matter, command);
        foreach (var depositor in fund.Depositors.Where(debtor => debtor.Owes(claim.Id).IsPositive))
        {
            await fund.Post(FundClaim.Reduce(depositor, claim.Id, depositor.Owes(claim.Id), "FundDebtLost").Value);
        }

        await Claims.Save(work.Db, claim.Id, claim);
        await FundLosses.Declare(work, new()
        {
            Division = claim.Division,
            Event = claim.Id,
            IsDefault = claim.Kind == FundDebtKind.Reimbursement,
            Source = FundLosses.SourceOf(claim),
            Amount = claim.Lost,
            Workings = claim.LossWorkings(),
            Rule = claim.Rule,
        });
    }

    /// <summary>Keeps the operator's queue in step with what is unpaid.</summary>
    public static Task Review(Fund fund, FundClaim claim)
    {
        var unpaid = claim.Unpaid(member => fund[member]);
        return unpaid.IsZero || claim.Kind == FundDebtKind.BrokerLoan
            ? DecisionDesk.Lapse(fund.Work, FundDecisionKind.UnpaidClaim, claim.Division, claim.Id)
            : DecisionDesk.Ask(fund.Work, new(FundDecisionKind.UnpaidClaim, claim.Division, null, claim.Id)
            {
                Question =
                    $"Treat what is unpaid of {claim.Id} as a {(claim.Kind == FundDebtKind.Reimbursement ? "" : "non-")}default loss?",
                Reason = $"{unpaid.Display()} of {claim.Amount.Display()} is unpaid.",
                Rule = claim.Rule,
            });
    }

    public async Task Consume(ConsumeContext<RecordIndemnityClaim> context)
    {
        var command = context.Message;
        List<ClaimStake> stakes = [.. command.Settlements.Select(owed => new ClaimStake(owed.Member, owed.Amount))];
        await Reserve(
            new(command.Claim, command.Division, FundDebtKind.IndemnityShare, command.Amount, stakes) { Bank = command.Bank },
            new(nameof(RecordIndemnityClaim), command.Division, null, command.Reference));
    }

    public Task Consume(ConsumeContext<RecordReimbursementDue> context)
    {
        var command = context.Message;
        return Reserve(
            new(command.Claim, command.Division, FundDebtKind.Reimbursement, command.Amount, [new(command.Member, command.Amount)]),
            new(nameof(RecordReimbursementDue), command.Division, command.Member, command.Reference));
    }

    public async Task Consume(ConsumeContext<SecureBrokerLoan> context)
    {
        var (command, member) = (context.Message, context.Message.Member);
        var claim = new FundClaim(command.Claim, command.Division, FundDebtKind.BrokerLoan, command.Amount, [new(member, command.Amount)]);
        if (await Fund.Current(work, command.Division, member) is { } fund
            && await IsNew(claim)
            && !work.Refuses(FundClaim.CheckLoan(claim.Amount, fund.Row(member).Kind, fund.Standing(member))))
        {
            await Charge(fund, claim, command.By);
        }
    }

    public async Task Consume(ConsumeContext<ClaimChecked> context)
    {
        var (claim, command) = context.Message;
        if (await FundLosses.EventOrRefuse(work, command) is not null)
        {
            await Charge(await Fund.Open(work, claim.Division), claim, null);
        }
    }

    /// <summary>The claim's id is kept for the event that it may become.</summary>
    private async Task Reserve(FundClaim claim, RefusedCommand command)
    {
        if (!await work.StopsAtUnknownMember(claim.Stakes.Select(stake => (claim.Division, stake.Member))) && await IsNew(claim))
        {
            FundLosses.CheckEvent(work, new(claim.Division, claim.Id, Reserve: true), new ClaimChecked(claim, command));
        }
    }

    /// <summary>False for a repeat, which needs no answer, and for a command that has been refused.</summary>
    private async Task<bool> IsNew(FundClaim claim)
    {
        var earlier = await Claims.Find(work.Db, claim.Id);
        var reused = earlier?.Repeats(claim) == false
            ? new Refusal("ClaimIdReused", $"{claim.Id} was already recorded with other terms. Give this a new id.")
            : null;
        return !work.Refuses(reused ?? claim.Check()) && earlier is null;
    }

    private async Task Charge(Fund fund, FundClaim claim, string? by)
    {
        await Claims.Save(work.Db, claim.Id, claim);
        foreach (var (member, share) in claim.Shares().Where(part => part.Value.IsPositive))
        {
            await fund.Post(claim.Charge(fund[member], share));
            work.Issue(new FundDebtCharged
            {
                Division = claim.Division,
                Member = member,
                Claim = claim.Id,
                Kind = claim.Kind,
                Amount = share,
                By = by,
                Workings = claim.Explain(member, share),
                Rule = claim.Rule,
            });
        }

        await Review(fund, claim);
    }
}
