namespace Backstop.Wording;

/// <summary>Reads a command's one outcome off the notices. Success is never assumed: a notice must show it.</summary>
public static partial class CommandOutcomes
{
    private const int SentencesInASummary = 3;

    public static async Task<Outcome> Of(DecidedCommand command, INoticeRecord record)
    {
        if (command.Repeats is { } first)
        {
            return Repeat(await Of(command with { Id = first, Repeats = null, RepeatedTrades = 0 }, record), first);
        }

        var own = await record.CausedBy(command.Id);
        return SetAside(command, own) ?? Refusal(command, own) ?? command.Type switch
        {
            nameof(TradeSubmitted) or nameof(TradesSubmitted) => Trades(command, own),
            nameof(TradeSettled) when command.RepeatedTrades > 0 => new(Standing.Done, "The trade had already ended.") { Repeat = true },
            nameof(TradeSettled) => new(Standing.Done, "The trade is recorded as settled."),
            nameof(MoveClock) => new(Standing.Done, "The clock has moved, and the deadlines on the way have fired."),
            nameof(RequestExcessReturn) or nameof(SubstituteCollateral) => await Return(command, own, record),
            nameof(DecideFundMatter) => Pending<FundDecisionMade>(own),
            nameof(ReleaseCrossPayment) => Pending<CrossPaymentReleased>(own),
            nameof(DetermineLoss) or nameof(ChargeUnpaidToDefault) when own.OfType<LossHeld>().Any() => await HeldLoss(own, record),
            nameof(GiveTerminationNotice) when First<TerminationNoticeReceived>(own) is { } given => await Termination(given, record),
            nameof(WithdrawFromLossAllocation) when First<WithdrawalRecorded>(own) is { } given => await Withdrawal(given, record),
            nameof(CloseTradingDay) => await TradingDay(command, own, record),
            nameof(RunMargin) => Margin(own) ?? Told(command, own),
            nameof(DeclareCclfEvent) or nameof(FinanceCclfDeliveries) => Financing(own) ?? Told(command, own),
            nameof(ApplyDepositToOverdue) or nameof(ApplyDepositToDebt) when First<DepositApplied>(own) is { } taken => Applied(taken),
            _ => Told(command, own),
        };
    }

    /// <summary>For a command that had the reference and the content of an earlier one.</summary>
    public static Outcome Repeat(Outcome earlier, Guid first) => earlier with
    {
        Summary = $"The same command had used its reference, so nothing changed this time. The first time: {earlier.Summary}",
        Next = earlier.Status switch
        {
            Standing.Waiting or Standing.SetAside => earlier.Next,
            Standing.Done or Standing.PartlyDone => "If it is meant to happen a second time, send it with a new reference.",
            _ => "To have it judged anew, send it with a new reference, or with none.",
        },
        Repeat = true,
        First = first,
    };

    private static T? First<T>(IEnumerable<Notice> notices)
        where T : Notice => notices.OfType<T>().FirstOrDefault();

    private static string Said(IEnumerable<Notice> notices) => notices.ToList() is var all && all.Count > SentencesInASummary
        ? $"{Sentences.Of(all[0])} There are {all.Count - 1:N0} more like it"
            + (all.Sum(each => (each as PaymentRecorded)?.Amount ?? (each as FundIncomeCredited)?.Amount ?? Money.Zero)
                is { IsZero: false } total ? $", making {total.Display()} in all." : ".")
        : string.Join(' ', all.Select(Sentences.Of));

    private static Outcome? SetAside(DecidedCommand command, IReadOnlyList<Notice> own)
    {
        // An alert that names no message is from before replays were announced. Then any later notice shows that one went through.
        bool WasReplayed(MessageSetAside alert) => own.Any(later => later.Service == alert.Service && later.Sequence > alert.Sequence
            && (alert.Message is null ? later is not MessageSetAside : (later as MessageReplayed)?.Message == alert.Message));

        if (own.OfType<MessageSetAside>().LastOrDefault(alert => !WasReplayed(alert)) is not { } open)
        {
            return null;
        }

        var service = open.Service.Slug();
        var summary = (open.Message ?? command.Id) == command.Id
            ? $"The {service} service could not handle it, so it has not taken effect."
            : $"It was taken, but the {service} service could not handle a message that follows from it, so it is not complete.";
        return command.DiscardedBy is null
            ? new(Standing.SetAside, summary) { Next = "An operator can replay it once the cause is mended. Do not send it again." }
            : new(Standing.SetAside, $"{summary} {command.DiscardedBy} discarded that message, so it will not be replayed.");
    }

    // Other content that reused the id is refused under that id too.
    private static Outcome? Refusal(DecidedCommand command, IReadOnlyList<Notice> own) =>
        own.OfType<Refused>().FirstOrDefault(each => each.Command == command.Type && each.Reason != "MessageIdReused") is { } refusal
            ? new(refusal.Reason == DeclinedPart.Reason ? Standing.Declined : Standing.Refused, $"Nothing changed. {refusal.Detail}")
            {
                Reason = refusal.Reason,
                Next = refusal is { Reference: not null, Reason: not "ReferenceReused" }
                    ? "Its reference is spent, so give a correction a new one."
                    : null,
            }
            : null;

    /// <summary>Its service says what it did in its first notices. With none, the book already had the id that it names.</summary>
    private static Outcome Told(DecidedCommand command, IReadOnlyList<Notice> own)
    {
        var owner = Wire.HandlersOf(Wire.Types[command.Type])[0];
        var told = own.Where(notice => notice.Service == owner && notice is not (MessageSetAside or MessageReplayed or Refused)).ToList();
        var thatDay = told.FindAll(each => NewYork.DayOf(each.IssuedAt) == NewYork.DayOf(told[0].IssuedAt));
        return (told.Find(notice => notice is TableImported or CrossPaymentRepaid or WatchListChanged) ?? told.FirstOrDefault()) switch
        {
            null => new(Standing.Done, "The book already had this, with the same id and terms, so nothing changed this time.")
            {
                Next = "If it is meant to happen a second time, give it a new id.",
                Repeat = true,
            },
            var first when First<LiquidityCalculationFailed>(thatDay) is { } failed => new(
                first is TableImported ? Standing.Done : Standing.PartlyDone, Said([first, failed]))
            {
                Next = "Mend that from Today.",
            },
            CclfScheduleSet schedule when First<CclfSized>(thatDay) is { } reset => new(Standing.Done, Said([schedule, reset])),
            var first => new(Standing.Done, Said(told.Where(each => each.GetType() == first.GetType() && each.IssuedAt == first.IssuedAt))),
        };
    }

    /// <summary>The fund decides these only once loss-allocation has answered, and then says so in a notice of this type.</summary>
    private static Outcome Pending<T>(IReadOnlyList<Notice> own)
        where T : Notice => First<T>(own) is not { } end ? WaitsForLossAllocation()
        : own.OfType<IReturn>().FirstOrDefault() is { } paid ? new(Standing.Done, $"{Sentences.Of(end)} {Paid(paid)}")
        : new(Standing.Done, Said([end, .. own.Where(each => each is FundLossDeclared or DefaultersDepositReleased)]));

    private static Outcome WaitsForLossAllocation() =>
        new(Standing.Waiting, "It waits for the loss-allocation service to say what is owed there.") { Next = "Do not send it again." };
}
