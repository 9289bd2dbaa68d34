namespace Backstop.Liquidity.Service;

[MessageUrn("backstop:liquidity:AttestationsFellDue")]
internal sealed record AttestationsFellDue(DateOnly DueOn) : Step;

internal sealed class AttestationsConsumer(UnitOfWork work)
    : IConsumer<RequestCclfAttestation>, IConsumer<AttestCclf>, IConsumer<AcceptCclfAttestation>, IConsumer<AttestationsFellDue>
{
    /// <summary>A member that already owes an attestation keeps the earlier of the two dates.</summary>
    public static async Task Request(UnitOfWork work, RequestCclfAttestation request)
    {
        var amounts = await work.AmountsInForce();
        var dueOn = Attestation.DueOn(request.DueOn, work.Today, work.Rulebook);
        if (work.Refuses(amounts is null ? CclfAmounts.NoneInForce : dueOn.Refusal))
        {
            return;
        }

        var asked = (await work.Funders(amounts!)).Where(own => request.Member is null || own.Member == request.Member).ToList();
        if (asked.Count == 0)
        {
            var detail = request.Member is null
                ? "GSD has no Netting Member today, so nobody can be asked."
                : $"{request.Member} is not a Netting Member of GSD today. Check the id.";
            work.Refuse(new("NotANettingMember", detail, CclfCitations.Attestation));
            return;
        }

        foreach (var member in asked)
        {
            work.Issue(new CclfAttestationRequested
            {
                Member = member.Member,
                Total = member.Total,
                DueOn = await work.Db.One<DateOnly>(
                    """
                    insert into cclf_attestations as stored values (@Member, @Value)
                    on conflict (member) do update set due_on = least(stored.due_on, excluded.due_on) returning due_on
                    """,
                    new { member.Member, dueOn.Value }),
                Workings =
                [
                    Working.Of("Individual Regular Amount", member.Regular),
                    Working.Of("Individual Supplemental Amount", member.Supplemental),
                ],
                Rule = CclfCitations.Attestation,
            });
        }

        work.ScheduleAtClose(dueOn.Value, new AttestationsFellDue(dueOn.Value));
    }

    public Task Consume(ConsumeContext<RequestCclfAttestation> context) =>
        work.DeferUntilCaughtUp(ServiceName.Membership) ? Task.CompletedTask : Request(work, context.Message);

    public Task Consume(ConsumeContext<AttestCclf> context) => work.Refuses(
        Attestation.Check(context.Message.Officers, context.Message.Certifications))
        ? Task.CompletedTask
        : Record(context.Message.Member, context.Message.Officers, form: null);

    public Task Consume(ConsumeContext<AcceptCclfAttestation> context) => Record(context.Message.Member, [], context.Message.Form);

    public async Task Consume(ConsumeContext<AttestationsFellDue> context)
    {
        var dueOn = context.Message.DueOn;
        var late = await work.Db.Query<string>(
            "update cclf_attestations set reported_overdue = true where due_on = @dueOn and not reported_overdue returning member",
            new { dueOn });
        work.IssueAll(late.Order(StringComparer.Ordinal)
            .Select(member => new CclfAttestationOverdue { Member = member, DueOn = dueOn, Rule = CclfCitations.Attestation }));
    }

    private async Task Record(string member, IReadOnlyList<string> officers, string? form)
    {
        if (await work.StopsAtUnknownMember(Division.GSD, member))
        {
            return;
        }

        var awaited = await work.Db.Query<DateOnly>(
            "delete from cclf_attestations where member = @member returning due_on", new { member });
        if (awaited is not [var dueOn])
        {
            work.Refuse(new(
                "NoAttestationDue", $"No attestation is awaited from {member}. Wait until one is requested.", CclfCitations.Attestation));
            return;
        }

        work.Issue(new CclfAttested
        {
            Member = member,
            Officers = officers,
            Form = form,
            Late = work.SubmittedAt > NewYork.Close(dueOn),
            Rule = CclfCitations.Attestation,
        });
    }
}
