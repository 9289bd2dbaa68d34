using System.Diagnostics;
using System.Threading.Channels;
using Backstop.Cli.Drills;
using RabbitMQ.Client;

namespace Backstop.Bench;

/// <summary>From <c>DetermineLoss</c> to the last member's notice at a subscriber, through all the services.</summary>
internal sealed class NoticesBenchmark(Setting setting, Stack stack, BareBroker broker)
{
    private const int DaysOfRfds = 70;
    private const string Keys = $"{nameof(LossAllocationNotice)}.#";

    private static readonly DateOnly Day = new(2026, 3, 2);
    private static readonly DateTimeOffset At = NewYork.At(Day, new(10, 0));

    private int Members => setting.Sizes.Members;

    private string Subscriber => $"{stack.Book.Name}.subscriber";

    private string Bare => $"{stack.Book.Name}.bare";

    public static async Task<Figure> Run(Setting setting)
    {
        await using var stack = await Stack.Start(setting, ClockMode.Drill, HostedServices.All);
        await using var broker = await BareBroker.Connect(setting);
        return await new NoticesBenchmark(setting, stack, broker).Run();
    }

    private async Task<Figure> Run()
    {
        await Prepare();
        var (subscriber, bareSubscriber) = (await broker.Subscribe(Subscriber), await broker.Subscribe(Bare));
        var (first, letters) = await Allocate(Division.GSD, subscriber);
        var bare = new List<double>();
        for (var round = 0; round < setting.Sizes.WarmUps + setting.Sizes.Rounds; round++)
        {
            bare.Add((await Time(Bare, letters, bareSubscriber)).Rate);
        }

        var (second, _) = await Allocate(Division.MBSD, subscriber);
        await using var client = await Connect();
        var problems = Audit.Reconcile(await client.ReportBooks(setting.Cancel));
        Suite.Check(problems.Count == 0, $"the audit does not pass. {string.Join(' ', problems)}");

        var baseline = bare.Skip(setting.Sizes.WarmUps).Order().ElementAt(setting.Sizes.Rounds / 2);
        return new("notices", first, baseline, Target: 0.3, "notices a second", "bare publishing of the same messages")
        {
            PeakMegabytes = stack.PeakMegabytes,
            Notes =
            [
                $"The services' first loss since they started took {Members / first:0.00} s for {Members:N0} notices.",
                $"A second, in the other Division, took {Members / second:0.00} s: a ratio of {second / baseline:0.00}.",
            ],
        };
    }

    /// <summary>In each Division one more member defaults. Every member's RFD changes on every day, which is the most to gather.</summary>
    private async Task Prepare()
    {
        var chance = new Random(1);
        Division[] divisions = [Division.GSD, Division.MBSD];
        await Send(MadeUpTrades.Members(Members + 1, divisions));
        await Send(new SetCapitalRequirement { QuarterEnd = new(2025, 12, 31), Amount = Money.Zero });
        foreach (var days in BusinessCalendar.Ficc.DaysBefore(Day, DaysOfRfds).Chunk(2))
        {
            var rows =
                from division in divisions
                from day in days
                from number in Enumerable.Range(0, Members + 1)
                select new RequiredDepositRow
                {
                    Division = division,
                    Member = MadeUpTrades.Dealer(number),
                    Date = day,
                    Amount = new(chance.NextInt64(1_000_000_00, 50_000_000_00)),
                };
            await Send(new ImportRequiredDeposits { Rows = [.. rows] });
        }

        await Send(new CeaseToAct { Event = nameof(Division.GSD), Member = MadeUpTrades.Dealer(Members), Divisions = [Division.GSD] });
        await Send(new CeaseToAct { Event = nameof(Division.MBSD), Member = MadeUpTrades.Dealer(Members), Divisions = [Division.MBSD] });

        // The bare exchange has the same queues behind it as the book's: a subscriber's, and a stream that keeps everything.
        await broker.DeclareQueue(Subscriber, "quorum", stack.Book.Notices, Keys);
        await broker.DeclareExchange(Bare, ExchangeType.Topic);
        await broker.DeclareQueue(Bare, "quorum", Bare, Keys);
        await broker.DeclareQueue($"{Bare}.log", "stream", Bare, "#");
    }

    // Not kept open: a client subscribes to every notice, which the baseline's broker is not asked to deliver.
    private Task<BookClient> Connect() => BookClient.Connect(setting.Servers.RabbitMq, stack.Book, setting.Cancel);

    private async Task Send(Command command)
    {
        await using var client = await Connect();
        await client.Send(command, At, setting.Cancel);
        await client.Settle(setting.Cancel);
        var wrong = client.TakeNotices().FirstOrDefault(notice => notice is Refused or MessageSetAside);
        Suite.Check(wrong is null, $"{command.GetType().Name} gave {wrong}");
    }

    private async Task<(double Rate, List<Letter> Notices)> Allocate(Division division, ChannelReader<Letter> subscriber)
    {
        var loss = Money.Dollars(Members * 500_000m);
        var determination = new DetermineLoss { Event = $"{division}", Losses = [new() { Division = division, Amount = loss }] };
        var body = (Envelope.Of(determination) with { SubmittedAt = At }).ToBytes();
        var (rate, letters) = await Time(stack.Book.ExchangeOf(typeof(DetermineLoss))!, [new("", body)], subscriber);

        var notices = letters.ConvertAll(letter => (LossAllocationNotice)Envelope.Parse(letter.Body).Read(typeof(LossAllocationNotice)));
        var (members, total) = (notices.DistinctBy(notice => notice.Member).Count(), notices.Sum(notice => notice.Amount));
        Suite.Check(members == Members && total == loss, $"a loss of {loss} among {Members} members gave {members} notices for {total}.");
        await using var client = await Connect();
        await client.Settle(setting.Cancel);
        return (rate, letters);
    }

    /// <summary>From publishing some messages until the subscriber has one for each member.</summary>
    private async Task<(double Rate, List<Letter> Received)> Time(string exchange, List<Letter> sent, ChannelReader<Letter> subscriber)
    {
        var clock = Stopwatch.StartNew();
        var receiving = subscriber.ReadAllAsync(setting.Cancel).Take(Members).ToListAsync(setting.Cancel).AsTask();
        await broker.Publish(exchange, sent);
        var first = await Task.WhenAny(receiving, Task.Delay(Stack.Patience, setting.Cancel));
        setting.Cancel.ThrowIfCancellationRequested();
        Suite.Check(first == receiving, "the notices did not all come.");
        return (Members / clock.Elapsed.TotalSeconds, await receiving);
    }
}
