namespace Backstop.ClearingFund.Service;

/// <summary>Interest on cash and payments on pledged securities. A period or a payment date is credited once.</summary>
internal sealed class IncomeConsumer(UnitOfWork work) : IConsumer<RecordFundInterest>, IConsumer<RecordCoupon>
{
    public async Task Consume(ConsumeContext<RecordFundInterest> context)
    {
        var (division, from, to, amount) = (context.Message.Division, context.Message.From, context.Message.To, context.Message.Amount);

        // Whether a member has defaulted decides where its income goes.
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        var overlapping = await work.Db.Query<(DateOnly From, DateOnly To, Money Amount)>(
            """select "from", "to", amount from fund_interest where division = @division and "from" <= @to and "to" >= @from order by 1""",
            new { division, from, to });
        if (overlapping is [var earlier, ..])
        {
            work.Refuses(earlier == (from, to, amount) ? null : new(
                "PeriodAlreadyPaid", $"Interest from {earlier.From.Iso()} to {earlier.To.Iso()} has been credited. Name other days."));
            return;
        }

        var movements = await work.Db.Query<(string Member, DateTimeOffset At, Money Amount)>(
            """
            select party, submitted_at, -amount from ledger_lines join ledger_entries using (entry)
            where division = @division and account = @account
            """,
            new { division, account = FundAccounts.CashDeposit });
        var shares = FundIncome.Interest(
            amount, from, to, work.Today, movements.Select(line => new CashMovement(line.Member, NewYork.DayOf(line.At), line.Amount)));
        if (work.Refuses(shares.Refusal))
        {
            return;
        }

        await work.Db.Execute("insert into fund_interest values (@division, @from, @to, @amount)", new { division, from, to, amount });
        var fund = await Fund.Open(work, division);
        foreach (var (member, income) in shares.Value)
        {
            await Credit(fund, member, income, null);
        }
    }

    public async Task Consume(ConsumeContext<RecordCoupon> context)
    {
        var command = context.Message;
        if (work.DeferUntilCaughtUp(ServiceName.Membership) || work.Refuses(FundIncome.CheckPayment(command.Coupon, command.Principal)))
        {
            return;
        }

        var earlier = await work.Db.OneOrNone<(decimal, decimal)?>(
            "select coupon, principal from security_payments where security = @Security and date = @Date", command);
        var pledges = (await work.Db.Pledges()).Where(pledge => pledge.Security == command.Security).ToList();
        if (earlier == (command.Coupon, command.Principal) || work.Refuses(Check(command, earlier is not null, pledges.Count)))
        {
            return;
        }

        await work.Db.Execute("insert into security_payments values (@Security, @Date, @Coupon, @Principal)", command);
        foreach (var (division, member, security) in pledges)
        {
            var fund = await Fund.Open(work, division, member);
            await Credit(
                fund, member, FundIncome.OnSecurity(fund[member].Assets.Securities[security], command.Coupon, command.Principal), security);
        }
    }

    private Refusal? Check(RecordCoupon command, bool wasRecorded, int pledges) =>
        wasRecorded ? new(
            "PaymentAlreadyRecorded", $"{command.Security} already has another payment on {command.Date.Iso()}. Check the date.")
        : command.Date > work.Today ? new("DateTooLate", $"{command.Date.Iso()} has not come. Record a payment once it is received.")
        : pledges == 0 ? new("NotPledged", $"No member has pledged {command.Security}. Check the id.")
        : null;

    private async Task Credit(Fund fund, string member, FundIncome income, string? security)
    {
        var before = fund.Standing(member);
        var credit = income.CreditFor(before.Depositor);
        if (credit.IsEmpty)
        {
            return;
        }

        var redeemed = security is null ? Assets.None : Assets.OfSecurity(security, income.Principal);
        await fund.Post(before.Depositor.Move(nameof(FundIncomeCredited), member, credit, redeemed));
        work.Issue(new FundIncomeCredited
        {
            Division = fund.Division,
            Member = member,
            Security = security,
            Amount = credit.Cash + credit.Withheld,
            Cash = credit.Cash,
            Withheld = credit.Withheld,
            Workings = income.Workings,
            Rule = security is null ? Citations.CashInterest : Citations.PledgedSecurities,
        });
        await Calls.Reduce(fund, member, before);
    }
}
