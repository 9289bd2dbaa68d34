using Backstop.Cli.Drills;
using MassTransit;

namespace Backstop.Tests.Integration.Platform;

/// <summary>Runs the platform with a state machine of the test's own in clearing-fund's place.</summary>
public sealed class TransactionTests(TestServers servers) : BookTest(servers)
{
    protected override IEnumerable<ServiceDefinition> Definitions =>
        HostedServices.All.Select(service => service.Name == ServiceName.ClearingFund
        ? new(service.Name, typeof(TransactionTests).Assembly, [typeof(Fragile), typeof(Remind)])
        : service);

    [Fact]
    public async Task A_handler_that_throws_after_publishing_sends_and_keeps_nothing_and_its_message_can_be_replayed()
    {
        await InDatabase(ServiceName.ClearingFund, db => db.Execute("create table broken as select 1 as still"));

        var id = await Publish("2026-03-02 10:00", "DepositCash: {division: GSD, member: A, amount: 5, reference: r}");
        var notices = await Settle();

        Assert.Contains("Broken after publishing", Assert.IsType<MessageSetAside>(Assert.Single(notices)).Cause, StringComparison.Ordinal);
        Assert.Equal((0, 0, 0), await Stored());

        await InDatabase(ServiceName.ClearingFund, db => db.Execute("delete from broken"));
        Assert.Single(await BrokerTools.Errors(Broker, Book, replay: true, Cancel));
        var replayed = (await Settle()).One<CashDeposited>();

        Assert.Equal((id, 2), (replayed.CausedBy, replayed.Sequence));
        Assert.Equal((1, 1, 1), await Stored());
        Assert.Empty(await BrokerTools.Errors(Broker, Book, replay: false, Cancel));
    }

    private Task<(
        long Sagas, long Entries, long Deadlines)> Stored() => InDatabase(ServiceName.ClearingFund, db => db.One<(long, long, long)>(
        "select (select count(*) from sagas), (select count(*) from ledger_entries), (select count(*) from agenda)"));

    internal sealed class FragileSaga : SagaState;

    [MessageUrn("backstop:test:Remind")]
    internal sealed record Remind : Step;

    internal sealed class Fragile : Procedure<FragileSaga>
    {
        public Fragile()
        {
            Event(() => Deposited, deposit => deposit.CorrelateById(_ => SagaState.IdOf("only")));
            Initially(When(Deposited).TransitionTo(Done).ThenAsync(step => DoEverythingThenThrow(step.Work(), step.Message)));
        }

        public State Done { get; init; } = null!;

        public Event<DepositCash> Deposited { get; init; } = null!;

        private static async Task DoEverythingThenThrow(UnitOfWork work, DepositCash deposit)
        {
            var (division, member, amount) = (deposit.Division, deposit.Member, deposit.Amount);
            work.Issue(new CashDeposited { Division = division, Member = member, Amount = amount, Balance = amount, Rule = "Test" });
            work.Schedule(work.Now.AddDays(1), new Remind());
            await work.Post(new(division, "Test", member, LedgerLine.Debit("A", member, amount), LedgerLine.Credit("B", member, amount)));
            if (await work.Db.One<bool>("select exists (select from broken)"))
            {
                throw new InvalidOperationException("Broken after publishing.");
            }
        }
    }
}
