namespace Backstop.Wording;

// Requests that another command or a deadline brings to their end.
public static partial class CommandOutcomes
{
    private static async Task<Outcome> Return(DecidedCommand command, IReadOnlyList<Notice> own, INoticeRecord record)
    {
        if (own.OfType<IReturn>().FirstOrDefault() is { } atOnce)
        {
            return new(Standing.Done, Paid(atOnce));
        }

        if (First<FundDecisionNeeded>(own) is not { } held)
        {
            return WaitsForLossAllocation();
        }

        var made = (await record.Since<FundDecisionMade>(held)).FirstOrDefault(decision => decision.Decision == held.Decision);
        if (made is null || (await record.CausedBy(made.CausedBy)).OfType<IReturn>().FirstOrDefault() is not { } paid)
        {
            var reason = (await record.Since<FundDecisionNeeded>(held)).Last(asked => asked.Decision == held.Decision).Reason;
            var waits = $"Nothing is paid yet. It waits for an operator of the Corporation, as decision {held.Decision}.";
            return new(Standing.Waiting, $"{waits} When it was last checked: {reason}") { Next = "Do not send it again." };
        }

        var declined = paid.Declined?.Detail ?? (made.Approved || paid.Request == command.Id ? null : "The Corporation declined the rest.");
        return new Outcome(declined is null ? Standing.Done : Standing.PartlyDone, Paid(paid, declined)).After((Notice)paid);
    }

    private static string Paid(IReturn paid, string? declined = null)
    {
        var (securities, letters) = paid is ExcessReturned excess
            ? (excess.Securities, excess.Letters)
            : (((CollateralSubstituted)paid).Securities, ((CollateralSubstituted)paid).Letters);
        var asked = paid.Declined is { Cash.IsPositive: true } rest ? $", of the {(paid.Cash + rest.Cash).Display()} asked for" : "";
        return $"Paid: {Sentences.Listed(paid.Cash, securities, letters)}{asked}. {declined ?? paid.Declined?.Detail}".TrimEnd();
    }

    private static async Task<Outcome> HeldLoss(IReadOnlyList<Notice> own, INoticeRecord record)
    {
        var held = First<LossHeld>(own)!;
        var losses = own.OfType<LossHeld>().Where(loss => loss.Event == held.Event).Select(loss => loss.Loss).ToHashSet();
        if ((await record.Since<WaterfallApplied>(held)).Where(loss => losses.Contains(loss.Loss)).ToList() is [_, ..] applied)
        {
            return new Outcome(Standing.Done, Said(applied)).After(applied.Where(loss => loss.CausedBy != held.CausedBy));
        }

        var latest = (await record.Since<LossHeld>(held)).Where(loss => losses.Contains(loss.Loss)).Reverse().DistinctBy(loss => loss.Loss);
        return new(Standing.Waiting, $"Nobody is charged yet. {Said(latest.Reverse())}")
        {
            Next = "It goes on by itself once that has come. Do not send it again: a second loss would add to it.",
        };
    }

    private static async Task<Outcome> Termination(TerminationNoticeReceived given, INoticeRecord record)
    {
        async Task<T?> Next<T>(Func<T, bool> isAbout)
            where T : Notice => (await record.Since<T>(given)).FirstOrDefault(later => later.Sequence > given.Sequence && isAbout(later));

        var key = (given.Division, given.Member, given.Ends);
        var accepted = await Next<TerminationAccepted>(later => (later.Division, later.Member, later.Ends) == key);
        var voided = await Next<TerminationVoided>(later => (later.Division, later.Member, later.Ends) == key);
        var ended = await Next<MembershipEnded>(later => (later.Division, later.Member, later.Ends) == key);
        var ceased = await Next<CeasedToAct>(later => later.Member == given.Member && later.Divisions.Contains(given.Division));
        if (voided is not null && !(ended?.Sequence < voided.Sequence) && !(accepted is null && ceased?.Sequence < voided.Sequence))
        {
            return Void(voided, voided.Detail);
        }

        if (ceased is not null && !(accepted?.Sequence < ceased.Sequence))
        {
            return Void(ceased, "The Corporation ceased to act for the member before the notice was accepted.");
        }

        return accepted is null
            ? new(
                Standing.Waiting,
                $"{Sentences.Of(given)} It waits for the Corporation to accept it, and is accepted at the close of " +
                $"{given.AcceptBy.Iso()} at the latest."
                + (given.DesiredDate < given.AcceptBy ? " If its date has passed by then, the next Business Day takes its place." : ""))
            : new Outcome(Standing.Done, Sentences.Of(accepted)) { MayChange = ended is null }.After(accepted);
    }

    private static async Task<Outcome> Withdrawal(WithdrawalRecorded given, INoticeRecord record)
    {
        if ((await record.Since<WithdrawalVoided>(given)).FirstOrDefault(later => later.Withdrawal == given.Withdrawal) is { } voided)
        {
            return Void(voided, voided.Detail);
        }

        var hasLeft = (await record.Since<MembershipEnded>(given))
            .Any(later => (later.Division, later.Member) == (given.Division, given.Member));
        return new(Standing.Done, Sentences.Of(given))
        {
            Next = hasLeft ? null : "Submit no more trades in that Division: without approval, any one of them voids the withdrawal.",
            MayChange = !hasLeft,
        };
    }

    private static Outcome Void(Notice cause, string detail) =>
        new Outcome(Standing.Refused, $"It was taken, but is now void. {detail}").After(cause);

    private static async Task<Outcome> TradingDay(DecidedCommand command, IReadOnlyList<Notice> own, INoticeRecord record)
    {
        var incomplete = First<TradingDayIncomplete>(own);
        var later = own is [var first, ..] ? await record.Since<TradingDayClosed>(first) : [];
        var closed = First<TradingDayClosed>(own) ?? later.FirstOrDefault(day => day.Date >= incomplete?.Date);
        if (closed is null)
        {
            return new(Standing.Waiting, incomplete is null ? "It waits for the day's trades to be decided." : Sentences.Of(incomplete))
            {
                Next = "Send the trades that are missing, or close the day again with the right count.",
            };
        }

        var run = await record.CausedBy(closed.CausedBy);
        var lacking = run.OfType<MarginNotCalculated>().Select(failure => failure.Account).ToHashSet();
        var mended = (lacking.Count == 0 ? [] : await record.Since<MarginCalculated>(closed))
            .Where(figure => figure.AsOf == closed.Date && !figure.Intraday && lacking.Remove(figure.Account)).ToList();
        var margin = Margin([.. run.Where(each => each is not MarginNotCalculated failed || lacking.Contains(failed.Account)), .. mended]);
        var givenUp = closed.Date > incomplete?.Date ? $"{incomplete.Date.Iso()} was given up with trades missing, for a later day. " : "";
        return (margin ?? new(Standing.Done, "")).After(mended.Prepend<Notice>(closed).Where(each => each.CausedBy != command.Id)) with
        {
            Status = givenUp != "" || margin is { Status: not Standing.Done } ? Standing.PartlyDone : Standing.Done,
            Summary = $"{givenUp}{Sentences.Of(closed)} {margin?.Summary}".TrimEnd(),

            // A late trade closed it, so the margin run that follows is not this command's own. Nor is one that mends it.
            MayChange = (closed.CausedBy != command.Id || lacking.Count > 0) && later.All(day => day.Date <= closed.Date),
        };
    }
}
