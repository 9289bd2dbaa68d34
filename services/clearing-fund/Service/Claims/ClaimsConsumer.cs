namespace Backstop.ClearingFund.Service;

[MessageUrn("backstop:clearing-fund:ClaimChecked")]
internal sealed record ClaimChecked(FundClaim Claim, RefusedCommand Command) : Step;

/// <summary>
/// Charges members for indemnity claims, reimbursements and secured loans. An operator makes a loss of what stays unpaid.
/// </summary>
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
        var book = await FundBook.Open(work, claim.Division);
        var lost = Unpaid(book, claim);

        // Every member gets this notice, so it does not say who left what unpaid.
        Working[] parts =
            [Working.Of("What no member could be charged", claim.Unshared), Working.Of("Unpaid by members", lost - claim.Unshared)];
        await DecisionDesk.Record(work, matter, command);
        foreach (var depositor in book.Members.Select(member => book[member]).Where(each => each.Owes(claim.Id).IsPositive))
        {
            await book.Post(FundClaim.Reduce(depositor, claim.Id, depositor.Owes(claim.Id), "FundDebtLost").Value);
        }

        await Claims.Save(work.Db, claim.Id, claim with { Lost = lost });
        await FundLosses.Declare(work, new()
        {
            Division = claim.Division,
            Event = claim.Id,
            IsDefault = claim.Kind == FundDebtKind.Reimbursement,
            Source = FundLosses.SourceOf(claim),
            Amount = lost,
            Workings = [.. parts.Where(part => part.Amount != Money.Zero), Working.Of("Loss", lost)],
            Rule = claim.Rule,
        });
    }

    /// <summary>Keeps the operator's queue in step with what is unpaid.</summary>
    public static Task Review(FundBook book, FundClaim claim)
    {
        var unpaid = Unpaid(book, claim);
        return unpaid.IsZero || claim.Kind == FundDebtKind.BrokerLoan
            ? DecisionDesk.Lapse(book.Work, FundDecisionKind.UnpaidClaim, claim.Division, claim.Id)
            : DecisionDesk.Ask(book.Work, new(FundDecisionKind.UnpaidClaim, claim.Division, null, claim.Id)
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
        List<ClaimStake> stakes = [.. command.Settlements.Select(each => new ClaimStake(each.Member, each.Amount))];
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
        if (await FundBook.Current(work, command.Division, member) is { } book
            && await IsNew(claim)
            && !work.Refuses(FundClaim.CheckLoan(claim.Amount, book.Row(member).Kind, book.Standing(member))))
        {
            await Charge(book, claim, command.By);
        }
    }

    public async Task Consume(ConsumeContext<ClaimChecked> context)
    {
        var (claim, command) = context.Message;
        if (await FundLosses.EventOrRefuse(work, command) is not null)
        {
            await Charge(await FundBook.Open(work, claim.Division), claim, null);
        }
    }

    private static Money Unpaid(FundBook book, FundClaim claim) =>
        claim.Unshared + claim.Stakes.Sum(stake => book[stake.Member].Owes(claim.Id));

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

    private async Task Charge(FundBook book, FundClaim claim, string? by)
    {
        await Claims.Save(work.Db, claim.Id, claim);
        foreach (var (member, share) in claim.Shares().Where(each => each.Value.IsPositive))
        {
            await book.Post(claim.Charge(book[member], share));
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

        await Review(book, claim);
    }
}
