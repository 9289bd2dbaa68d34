namespace Backstop.Tests.Integration.LossAllocation;

public sealed class PaymentTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task A_notice_can_be_paid_in_parts_but_not_beyond_its_amount()
    {
        var notice = await ChargeB600AndC400();

        var part = await Send("2026-03-04 10:00", "RecordPayment: {division: GSD, member: B, amount: 250}");
        var tooMuch = await Send("2026-03-04 11:00", "RecordPayment: {division: GSD, member: B, amount: 350.01}");
        var another = await Send("2026-03-04 11:30", $"RecordPayment: {{division: GSD, member: C, amount: 1, notice: {notice.Id}}}");
        var rest = await Send("2026-03-04 12:00", $"RecordPayment: {{division: GSD, member: B, amount: 350, notice: {notice.Id}}}");

        Assert.Equal((notice.Id, "350"), (part.One<PaymentRecorded>().Notice, part.One<PaymentRecorded>().Outstanding.Plain()));
        Assert.Equal("MoreThanOwed", tooMuch.Reason());
        Assert.StartsWith("The notices leave B $350.00 to pay, not $350.01.", tooMuch.One<Refused>().Detail, StringComparison.Ordinal);
        Assert.Equal("UnknownNotice", another.Reason());
        Assert.Equal(Money.Zero, rest.One<PaymentRecorded>().Outstanding);
    }

    [Fact]
    public async Task What_is_unpaid_after_the_close_of_the_due_date_is_reported_once_and_nothing_else_is_done()
    {
        await ChargeB600AndC400();
        await Send("2026-03-04 10:00", "DepositCash: {division: GSD, member: C, amount: 1000}");
        await Send("2026-03-05 12:00", "RecordPayment: {division: GSD, member: C, amount: 100}");
        await Send("2026-03-05 17:00", "RecordPayment: {division: GSD, member: B, amount: 600}");
        Assert.Empty(Notices.OfType<PaymentOverdue>());

        var later = await RunTo("2026-04-30 09:00");

        Assert.Equal(("C", "300"), (later.One<PaymentOverdue>().Member, later.One<PaymentOverdue>().Amount.Plain()));
        Assert.DoesNotContain(later, notice => notice is DepositApplied or CeasedToAct);
    }

    [Fact]
    public async Task An_unpaid_notice_is_met_from_the_deposit_and_the_rest_becomes_a_loss_of_the_members_own_default()
    {
        await ChargeB600AndC400();
        await Send("2026-03-04 10:00", "DepositCash: {division: GSD, member: B, amount: 450}");
        Assert.Equal("NothingOverdue", (await Send("2026-03-05 17:00", "ApplyDepositToOverdue: {division: GSD, member: B}")).Reason());

        var applied = await Send("2026-03-06 09:00", "ApplyDepositToOverdue: {division: GSD, member: B}");
        var again = await Send("2026-03-06 09:30", "ApplyDepositToOverdue: {division: GSD, member: B}");
        await Send("2026-03-06 10:00", "CeaseToAct: {event: b, member: B, divisions: [GSD]}");
        var chained = await Send("2026-03-06 11:00", "ChargeUnpaidToDefault: {event: b, division: GSD}");
        var twice = await Send("2026-03-06 12:00", "ChargeUnpaidToDefault: {event: b, division: GSD}");

        Assert.Equal(("450", "150"), (applied.One<DepositApplied>().Amount.Plain(), applied.One<PaymentRecorded>().Outstanding.Plain()));
        Assert.Equal("NoDeposit", again.Reason());
        Assert.Equal("150", chained.One<UnpaidChargedToDefault>().Amount.Plain());
        Assert.Equal("A=30 C=120", chained.Charged());
        Assert.Equal("NothingOverdue", twice.Reason());
    }

    /// <returns>B's notice, which is due on 2026-03-05.</returns>
    private async Task<LossAllocationNotice> ChargeB600AndC400()
    {
        await Members("A=1000 B=6000 C=4000");
        await ADefaults();
        var notices = await Lose("2026-03-03 11:00", 1000);
        Assert.Equal("B=600 C=400", notices.Charged());
        return notices.OfType<LossAllocationNotice>().First();
    }
}
