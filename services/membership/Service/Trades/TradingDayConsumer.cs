namespace Backstop.Membership.Service;

/// <summary>Counts a day's trades. The first count says if any are missing; later ones are silent until the day is whole.</summary>
[MessageUrn("backstop:membership:CountTrades")]
internal sealed record CountTrades(DateOnly Date, bool IsFirst) : Step;

/// <summary>Holds an MBSD trading day until every trade that upstream counted has been taken or refused.</summary>
internal sealed class TradingDayConsumer(UnitOfWork work) : IConsumer<CloseTradingDay>, IConsumer<CountTrades>
{
    public async Task Consume(ConsumeContext<CloseTradingDay> context)
    {
        var (date, expected) = (context.Message.Date, context.Message.Trades);
        var lastClosed = await work.Db.One<DateOnly?>("select max(date) from trading_days where closed");
        if (!work.Refuses(TradingDay.CheckClose(date, expected, lastClosed, NewYork.DayOf(work.SubmittedAt), work.Rulebook)))
        {
            await work.Db.Execute(
                """
                insert into trading_days values (@date, @expected, false, @SubmittedAt)
                on conflict (date) do update set expected = excluded.expected, close_stamp = excluded.close_stamp
                """,
                new { date, expected, work.SubmittedAt });
            work.Then(new CountTrades(date, IsFirst: true));
        }
    }

    public async Task Consume(ConsumeContext<CountTrades> context)
    {
        // The day's row is committed before this barrier goes out. So a batch is either counted here, or sees the row and counts again.
        var (date, isFirst) = context.Message;
        if ((isFirst && work.DeferUntilTradesAreIn())
            || await work.Db.OneOrNone<(int, DateTimeOffset?)?>(
                "select expected, close_stamp from trading_days where date = @date and not closed",
                new { date }) is not var (expected, closeStamp))
        {
            return;
        }

        // The run takes its time from this count. From a trade's earlier stamp, it would miss what settled before the close.
        if (closeStamp > work.SubmittedAt)
        {
            work.Schedule(closeStamp.Value, context.Message);
            return;
        }

        var (taken, undecided, refused) = await work.Db.TradesOf(date);
        var received = taken + undecided + refused;
        if (received < expected && isFirst)
        {
            work.Issue(new TradingDayIncomplete { Date = date, Expected = expected, Received = received, Rule = Citations.None });
        }
        else if (received >= expected && undecided == 0)
        {
            // A later day's run covers the trades of any earlier day that still waits.
            await work.Db.Execute("update trading_days set closed = true where date <= @date", new { date });
            work.Issue(new TradingDayClosed
            {
                Date = date,
                Expected = expected,
                Received = received,
                Refused = refused,
                Rule = Citations.None,
            });
        }
    }
}
