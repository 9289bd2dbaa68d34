using Backstop.Cli.Drills;
using Backstop.Contracts.Views;
using Backstop.Tests.Integration.WebConsole;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.Sums;

/// <summary>Checks what the console reports against its own rows, the services' other views and their ledgers.</summary>
internal sealed class Reconciliation(RunningConsole console, HostedServices services)
{
    /// <summary>Where each account is kept, and whether a debit there adds to it. Supplemental calls are in none.</summary>
    private static readonly Dictionary<StatementAccount, (ServiceName Service, string Account, bool IsDebit)> Kept = new()
    {
        [StatementAccount.FundCalls] = (ServiceName.ClearingFund, "Called", true),
        [StatementAccount.FundDebts] = (ServiceName.ClearingFund, "Debts", true),
        [StatementAccount.LossAllocations] = (ServiceName.LossAllocation, "Receivable", true),
        [StatementAccount.NetAmount] = (ServiceName.LossAllocation, "NetAmounts", true),
        [StatementAccount.RecoveryCredits] = (ServiceName.LossAllocation, "RecoveryCredits", true),
        [StatementAccount.Cash] = (ServiceName.ClearingFund, "CashDeposit", false),
        [StatementAccount.SecuritiesAtPar] = (ServiceName.ClearingFund, "PledgedPar", false),
        [StatementAccount.LettersOfCredit] = (ServiceName.ClearingFund, "LetterDeposit", false),
        [StatementAccount.WithheldIncome] = (ServiceName.ClearingFund, "WithheldIncome", false),
        [StatementAccount.SupplementalDeposits] = (ServiceName.ClearingFund, "SupplementalDeposit", false),
        [StatementAccount.CclfFinancing] = (ServiceName.Liquidity, "CclfRepo", false),
    };

    private readonly Caller api = console.Api(Role.Auditor, "auditor");
    private readonly Dictionary<ServiceName, IReadOnlyList<LedgerBalance>> ledgers = [];

    /// <summary>The kinds of line that the statements have held, so that a test can show that it met them.</summary>
    public HashSet<MovementKind> Kinds { get; } = [];

    public async Task Check()
    {
        await console.CatchUp();
        foreach (var service in Enum.GetValues<ServiceName>())
        {
            await using var connection = await services.DatabaseOf(service).OpenConnectionAsync(TestContext.Current.CancellationToken);
            ledgers[service] = await new Db(connection).Query<LedgerBalance>(
                """
                select division, account, party, sum(amount) as amount, max(entry) as last_entry
                from ledger_lines join ledger_entries using (entry) group by 1, 2, 3
                """);
        }

        var members = (await Read<MemberList>("members")).Members.Select(line => line.Member).Distinct().ToList();
        Assert.NotEmpty(members);
        foreach (var member in members)
        {
            await CheckMember(member);
        }

        foreach (var period in await Read<List<PeriodReport>>("periods"))
        {
            CheckPeriod(await Read<PeriodReport>($"periods/{period.Division}/{period.FirstDay.Iso()}"));
        }
    }

    private static void AddsUp(MemberStatement statement)
    {
        StatementPart[] parts = [statement.Due, statement.Deposit, statement.Financing];
        Assert.All(parts, part =>
        {
            Assert.Equal(part.Closing, part.Opening + part.Totals.Sum(total => total.Amount));
            Assert.Equal(part.Closing, part.Opening + part.Lines.Sum(line => line.Amount));
            Assert.Equal(part.Closing, part.Lines.Count == 0 ? part.Opening : part.Lines[^1].Balance);
        });
        Assert.Equal(parts.Sum(part => part.Opening), statement.Accounts.Sum(account => account.Opening));
        Assert.Equal(parts.Sum(part => part.Closing), statement.Accounts.Sum(account => account.Closing));
        Assert.Equal(statement.NetDue, statement.Accounts.Where(each => MemberStatement.IsOwed(each.Account)).Sum(each => each.Closing));
    }

    private async Task CheckMember(string member)
    {
        var (whole, report) = (await Read<MemberStatement>($"members/{member}/statement"), await Read<MemberReport>($"members/{member}"));
        Money Closing(StatementAccount account) => whole.Accounts.Where(each => each.Account == account).Sum(each => each.Closing);

        AddsUp(whole);
        foreach (var (account, (service, name, isDebit)) in Kept)
        {
            var posted =
                Posted(service, name, each => each.Party == member || each.Party.EndsWith($" of {member}", StringComparison.Ordinal));
            Assert.Equal((member, account, isDebit ? posted : -posted), (member, account, Closing(account)));
        }

        Assert.Equal(whole.NetDue, report.NetDue);
        Assert.Equal(Closing(StatementAccount.LossAllocations), report.Charges.Sum(each => each.Outstanding));
        Assert.Equal(Closing(StatementAccount.RecoveryCredits), report.Credits.Sum(each => each.Amount));
        Assert.Equal(Closing(StatementAccount.SupplementalCalls), report.Liquidity!.Supplemental.Sum(each => each.Owed));
        Assert.Equal(
            Closing(StatementAccount.FundCalls) + Closing(StatementAccount.FundDebts),
            report.Deposits.SelectMany(each => each.Statement.Due).Sum(each => each.Amount));

        // Cut at any day, the second statement opens where the first closes.
        var lines = whole.Due.Lines.Concat(whole.Deposit.Lines).Concat(whole.Financing.Lines).OrderBy(line => line.At).ToList();
        Kinds.UnionWith(lines.Select(line => line.Kind));
        if (lines.Count > 0)
        {
            var day = NewYork.DayOf(lines[lines.Count / 2].At);
            var first = await Read<MemberStatement>($"members/{member}/statement?to={day.AddDays(-1).Iso()}");
            var second = await Read<MemberStatement>($"members/{member}/statement?from={day.Iso()}");
            AddsUp(first);
            AddsUp(second);
            Assert.Equal((first.Due.Closing, first.Deposit.Closing), (second.Due.Opening, second.Deposit.Opening));
            Assert.Equal(whole.Due.Lines, first.Due.Lines.Concat(second.Due.Lines));
        }
    }

    private void CheckPeriod(PeriodReport period)
    {
        Money InLedger(string account, IEnumerable<string> parties) =>
            Posted(ServiceName.LossAllocation, account, each => each.Division == period.Division && parties.Contains(each.Party));

        var (totals, losses) = (period.Totals!, period.Losses.Select(loss => loss.Loss));
        var again = period.Losses.Sum(loss => loss.AlreadyCounted);
        Assert.Equal(totals.Losses, period.Waterfall.Sum(step => step.Amount));
        Assert.Equal(totals.Losses, -InLedger("Losses", losses) - again);
        Assert.InRange(again.Cents, 0, Money.Min(InLedger("ChargedToDefault", losses), totals.Defaulted).Cents);
        Assert.Equal(totals.Waiting, InLedger("Waiting", losses) + InLedger("Held", losses));
        Assert.Equal(totals.Charged, period.Waterfall.Where(step => step.Bearer == "Members").Sum(step => step.Amount));
        Assert.Equal(totals.Charged, period.Charges.Sum(charge => charge.Paid + charge.Outstanding));
        Assert.All(
            period.Rounds, round => Assert.Equal(round.Charged, period.Shares.Sum(share => share.ByRound[round.Round - 1])));
        Assert.Equal(totals.Recovered, period.Recoveries.Sum(line => line.Amount));
        Assert.All(period.Recoveries, line => Assert.Equal(line.Amount, line.Uncharged + line.Credited + line.Surplus));
        Assert.Equal(period.Recoveries.Sum(line => line.Credited), period.Credits.Sum(line => line.Amount));
        Assert.Equal(period.Recoveries.Sum(line => line.Surplus), -InLedger("RecoverySurplus", period.Events));
    }

    private Money Posted(ServiceName service, string account, Func<LedgerBalance, bool> isWanted) =>
        ledgers[service].Where(each => each.Account == account && isWanted(each)).Sum(each => each.Amount);

    private Task<T> Read<T>(string path) => api.Read<T>(path);
}
