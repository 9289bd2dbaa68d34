namespace Backstop.Wording;

/// <summary>Each notice in one plain sentence.</summary>
public static partial class Sentences
{
    public static string Dated(Notice notice) => $"{NewYork.Display(notice.IssuedAt)}  {Of(notice)}";

    public static string Count(int count, string thing) => $"{count:N0} {thing}{(count == 1 ? "" : "s")}";

    public static string Of(Notice notice) =>
        Operations(notice)
            ?? Membership(notice)
            ?? Losses(notice)
            ?? Rounds(notice)
            ?? Settling(notice)
            ?? Liquidity(notice)
            ?? ClearingFund(notice)
            ?? Margins(notice)
            ?? Fields(notice);

    private static string? Operations(Notice notice) => notice switch
    {
        Refused n => $"Refused {n.Command} ({n.Reason}): {n.Detail}",
        MessageSetAside n => $"ALERT: a message from {n.Queue} was set aside. {n.Cause}",
        MessageReplayed n => $"A message that was set aside from {n.Queue} has been replayed, and taken.",
        TableImported n => $"The {n.Table} table is loaded: {Count(n.Rows, "row")}, {n.Changed:N0} new or changed.",
        ClosureSet n => $"The {n.Calendar} calendar is {(n.Closed ? "closed" : "open")} on {n.Date.Iso()}.",
        ParameterSet n => $"{n.Name} is {n.Value} from {n.From.Iso()}.",
        CashDeposited n => $"{n.Division}: {n.Member} deposits {n.Amount.Display()}, and has {n.Balance.Display()} in cash.",
        DepositApplied n => $"{n.Division}: {n.Amount.Display()} of {n.Member}'s deposit is applied, leaving {n.Balance.Display()}.",
        _ => null,
    };

    private static string? Membership(Notice notice) => notice switch
    {
        TerminationNoticeReceived n => $"{n.Division}: {n.Member} gives notice to {Leave(n.Ends)} on {n.DesiredDate.Iso()}.",
        TerminationAccepted n => $"{n.Division}: {n.Member}'s notice is accepted. It will {Leave(n.Ends)} on {n.TerminationDate.Iso()}.",
        TerminationVoided n => $"{n.Division}: {n.Member}'s termination notice is void. {n.Detail}",
        WithdrawalVoided n => $"{n.Division}: {n.Member}'s withdrawal is void. {n.Detail}",
        MembershipEnded { Ends: TerminationScope.Membership } n => $"{n.Division}: {n.Member} is no longer a member. {n.Detail}",
        MembershipEnded n => $"{n.Division}: {n.Member}'s notice takes effect. {n.Detail}",
        MemberReadmitted n => $"{n.Division}: {n.Member} is a member again from {n.From.Iso()}.",
        CeasedToAct n => $"The Corporation ceases to act for {n.Member} in {string.Join(" and ", n.Divisions)} (event {n.Event}).",
        NonDefaultLossDeclared n => $"The Board declares a non-default loss in {string.Join(" and ", n.Divisions)} (event {n.Event}).",
        ApprovalGranted n => $"{n.Division}: {n.Member} has approval for {n.Approval} until {n.Until.Iso()}" +
            (n.Until < NewYork.DayOf(n.IssuedAt) ? ". That day has passed, so it now has none." : "."),
        WatchListChanged n => $"{n.Division}: {n.Member} is {(n.Listed ? "put on" : "taken off")} the Watch List.",
        WatchListMeasureSet n =>
            $"{n.Division}: {n.Measure} is {(n.Lifted ? "lifted" : "imposed")} for " +
            $"{n.Member}{(n.Amount is { } amount ? $": {amount.Display()}" : "")}.",
        WindDownAnnounced n => n.Detail,
        CorporationDefaultDeclared n => $"{n.Division}: a Corporation Default ends {Count(n.TradesEnded, "open trade")}.",
        CloseOutRequired n => $"{n.Division}: {n.Member} must close out {Count(n.Trades, "trade")} and report the result.",
        _ => null,
    };

    private static string? Losses(Notice notice) => notice switch
    {
        EventPeriodOpened n => $"{n.Division}: an Event Period opens, from {n.FirstDay.Iso()} to {n.LastDay.Iso()}.",
        EventPeriodEnded n => $"{n.Division}: the Event Period from {n.FirstDay.Iso()} has ended.",
        CapitalRequirementSet n => $"The Corporation's capital requirement at {n.QuarterEnd.Iso()} is {n.Amount.Display()}.",
        LossHeld n =>
            $"{n.Division}: the loss of {n.Amount.Display()} from {n.Event} is held. It waits for {string.Join("; ", n.Missing)}.",
        WaterfallApplied n =>
            $"{n.Division}: a loss of {n.Amount.Display()} from {n.Event} leaves {(n.OffMarket + n.TierTwo + n.TierOne).Display()} for " +
            "members.",
        CorporateContributionApplied n => $"{n.Division}: the Corporation contributes {n.Amount.Display()} to {n.Event}.",
        CorporateContributionReduced n =>
            $"{n.Remaining.Display()} of the Corporate Contribution is left for Event Periods that begin by {n.Until.Iso()}.",
        VoluntaryContributionMade n =>
            $"{n.Division}: the Board adds {n.Amount.Display()} for {n.Event}, of which {n.Applied.Display()} is used at once.",
        DefaulterDebtRecorded n => $"{n.Division}: {n.Member} owes the Corporation {n.Amount.Display()} for {n.Event}.",
        LossUnallocated n => $"{n.Division}: nobody is left to take {n.Amount.Display()} of the loss from {n.Event}.",
        _ => null,
    };

    private static string? Rounds(Notice notice) => notice switch
    {
        LossAllocationNotice n => n.Statement,
        RoundOpened n => $"{n.Division}: round {n.Round} opens. Members may withdraw until 17:00 on {n.WithdrawBy.Iso()}.",
        NextRoundScheduled n =>
            $"{n.Division}: round {n.Round - 1} is full. {n.Waiting.Display()} waits for round {n.Round}, at {NewYork.Display(n.OpensAt)}.",
        WithdrawalRecorded n =>
            $"{n.Division}: {n.Member} withdraws in round {n.Round}, and leaves on {n.EffectiveDate.Iso()}. " +
            $"From that round on it pays at most {n.Cap.Display()}.",
        WithdrawalWindowClosed n =>
            $"{n.Division}: the time to withdraw from round {n.Round} ends, with {Count(n.NoticesGiven, "withdrawal notice")} given.",
        NoticeCancelled n =>
            $"{n.Division}: {n.Member}'s round {n.Round} notice for {n.Amount.Display()} is cancelled, " +
            $"and {n.Returned.Display()} returned.",
        _ => null,
    };

    private static string? Settling(Notice notice) => notice switch
    {
        PaymentRecorded n => $"{n.Division}: {n.Member} pays {n.Amount.Display()}{(n.FromDeposit ? " from its deposit" : "")}" +
            (n.Outstanding.IsZero ? ", which settles one notice." : $", and still owes {n.Outstanding.Display()} on that notice."),
        PaymentOverdue n => $"{n.Division}: {n.Member} has not paid {n.Amount.Display()} that was due on {n.DueOn.Iso()}.",
        UnpaidChargedToDefault n => $"{n.Division}: {n.Member}'s unpaid {n.Amount.Display()} becomes a loss of its own default, {n.Event}.",
        RecoveryRecorded n => $"{n.Division}: a net {n.Amount.Display()} is recovered for {n.Event}" +
            (n.Surplus.IsZero ? "." : $", of which {n.Surplus.Display()} is more than was lost."),
        RecoveryCredited n => $"{n.Division}: {n.Party} is credited {n.Amount.Display()} for {n.Event}.",
        ReapplicationQuoted n => $"{n.Division}: to re-apply on {NewYork.DayOf(n.IssuedAt).Iso()}, " +
            $"{n.Member} must pay {n.Amount.Display()}, of which {n.Interest.Display()} is interest.",
        ReapplicationAllowed n => $"{n.Division}: {n.Member} has paid {n.Amount.Display()}, and may re-apply.",
        CloseOutReported n => $"{n.Division}: {n.Member} reports a close-out of {n.Result.Display()}.",
        NothingToNet n => $"{n.Division}: no member has a close-out, a deposit or an unpaid allocation, so no net amount is due.",
        NetAmountDetermined n =>
            $"{n.Division}: {n.Member} {(n.Amount.IsNegative ? "owes" : "is owed")} a net {n.Amount.Abs().Display()}, " +
            $"due on {n.DueOn.Iso()}.",
        _ => null,
    };

    private static string Leave(TerminationScope ends) => ends switch
    {
        TerminationScope.Netting => "leave the Netting System",
        TerminationScope.Sponsorship => "end a sponsorship",
        _ => "leave",
    };

    /// <summary>For a notice that has no sentence of its own.</summary>
    private static string Fields(Notice notice) =>
        $"{Wire.NameOf(notice.GetType())} {Wire.ToJson(notice with { Workings = null }).ToJsonString(Wire.Json)}";
}
