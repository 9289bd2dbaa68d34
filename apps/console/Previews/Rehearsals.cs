using System.Text.Json;

namespace Backstop.WebConsole;

/// <summary>Previews a command by having its service try it, in a transaction that is not kept.</summary>
public sealed class Rehearsals(ServiceClient client, ServiceViews views, IHttpContextAccessor request)
{
    private const int MostListed = 12;
    private const string EventCheck = "Its event is checked once this is sent.";

    // Short, since a deadline may be near and a preview must never be what keeps a command from being sent.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(6);

    public async Task<Preview> Of(Command command, Visitor visitor)
    {
        var owner = CommandKind.Of(command).Owner;
        try
        {
            var rehearsed = await client.Rehearse(owner, command, Patience, request.HttpContext!.RequestAborted);
            return await Of(command, rehearsed!, visitor);
        }
        catch (ServiceDownException down)
        {
            var unknown = $"The {owner.Slug()} service cannot say what it would do. {down.Message} You can still send it.";
            return new([], [.. Cautions(command), unknown], null);
        }
    }

    private static IEnumerable<string> Cautions(Command command) => command switch
    {
        WithdrawFromLossAllocation given =>
        [
            $"This ends {given.Member}'s membership of {given.Division}, and cannot be taken back.",
            $"Any later trade by {given.Member} in {given.Division} voids it, unless the Corporation has approved such trades. "
                + "The member then stays, and loses the protection of its Loss Allocation Cap.",
        ],
        GiveTerminationNotice { Ends: TerminationScope.Membership } given =>
        [
            $"Once it is accepted, this ends {given.Member}'s membership of {given.Division}.",
            "A trade that would settle on or after the Termination Date voids it.",
        ],
        _ => [],
    };

    /// <summary>As on the Notices page: a member is shown only what is addressed to it.</summary>
    private static bool IsFor(Visitor visitor, RehearsedNotice notice) => visitor.IsStaff
        || (!Audiences.ForStaffOnly.Contains(notice.Type) && notice.Notice.TryGetProperty("member", out var member)
            && member.GetString() == visitor.Member);

    private async Task<Preview> Of(Command command, Rehearsed rehearsed, Visitor visitor)
    {
        List<(Notice Notice, bool IsShown)> notices =
        [
            .. from each in rehearsed.Notices
               where Wire.Types.ContainsKey(each.Type)
               select ((Notice)each.Notice.Deserialize(Wire.Types[each.Type], Wire.Json)!, IsFor(visitor, each)),
        ];
        if (notices.Select(each => each.Notice).OfType<Refused>().FirstOrDefault(each => each.Command == CommandKind.Of(command).Name)
            is { } refusal)
        {
            return new([], [$"It would be refused. {refusal.Detail}"], null) { WouldBeRefused = true, ChangesNothing = true };
        }

        if (rehearsed is { IsWhole: true, Issued: 0 })
        {
            var known = rehearsed.IsRepeat ? "reference" : "id";
            var repeat = $"It would change nothing: the same command has had this {known}. To do it again, give a new {known}.";
            return new([], [repeat], null) { ChangesNothing = true };
        }

        var effects = notices.Where(each => each.IsShown).Take(MostListed).Select(each => Sentences.Of(each.Notice)).ToList();
        var unlisted = (visitor.IsStaff ? rehearsed.Issued : notices.Count(each => each.IsShown)) - effects.Count;
        effects.AddRange(unlisted > 0 ? [$"And {Sentences.Count(unlisted, "more notice")}."] : []);
        effects.AddRange(rehearsed.IsWhole ? [] : [await WhatFollows(command)]);
        return new(effects, [.. Cautions(command), .. await Unexplained(command)], null);
    }

    /// <summary>A rehearsal stops where its service would ask another.</summary>
    private async Task<string> WhatFollows(Command command) => command switch
    {
        RequestExcessReturn asked => Returned(asked.Member, asked.Division, Sentences.Listed(asked.Cash, asked.Securities, asked.Letters)),
        SubstituteCollateral asked => Returned(
            asked.Member,
            asked.Division,
            $"{Sentences.Listed(asked.WithdrawCash, asked.Withdraw, asked.WithdrawLetters)}, "
                + $"for {Sentences.Listed(asked.DepositCash, asked.Pledge, null)},"),
        DecideFundMatter decision when await Previews.MatterNumbered($"{decision.Decision}", views) is { } matter =>
            $"You answer {(decision.Approve ? "yes" : "no")}. {matter.What}" + (matter.DecisionKind == FundDecisionKind.Return
                ? decision.Approve
                    ? " It is checked again, and paid."
                    : " Cash that the fund may not keep is paid all the same, and the member is told what is declined."
                : ""),
        ApplyDepositToOverdue applied => await Applied(applied),
        WithdrawFromLossAllocation given =>
            $"{given.Member} is in time to withdraw. It would pay up to its Loss Allocation Cap for this Event Period, and leave "
            + $"{given.Division} on {given.EffectiveDate.Iso()}. That date, its open trades and any earlier notice are still to check.",
        UseFundForLiquidity use => $"{use.Amount.Display()} of the {use.Division} Clearing Fund is used, and must be repaid. {EventCheck}",
        RecordCrossPayment paid => $"{paid.Amount.Display()} is received for {paid.Event}, and held for a decision. {EventCheck}",
        RecordIndemnityClaim claim => $"{claim.Amount.Display()} is shared among the members that settle through {claim.Bank}, as debts.",
        RecordReimbursementDue due => $"{due.Member} owes the {due.Division} fund {due.Amount.Display()} more, as a debt.",
        ReleaseCrossPayment release => $"What is held of {release.Payment} becomes a recovery, and its repayment deposits are released.",
        DetermineNetAmounts net => $"Every {net.Division} deposit goes into its member's net amount, which is due on {net.DueOn.Iso()}.",
        OpenRoundEarly => "Each member that can be charged in the next round gets its Loss Allocation Notice now.",
        _ => "It passes its service's checks. The rest depends on another service's answer, so it is known only once this is sent.",
    };

    private static string Returned(string member, Division division, string assets) =>
        $"{member} would get {assets} out of its {division} deposit: at once, or after an operator's decision if the fund must hold it.";

    private async Task<string> Applied(ApplyDepositToOverdue command)
    {
        var (member, division) = (command.Member, command.Division);
        var overdue = (await views.List<ChargeLine>(ServiceName.LossAllocation, "charges", new { member }))
            .Where(charge => charge.Division == division && charge.State == "Overdue").Sum(charge => charge.Outstanding);
        return $"Up to {overdue.Display()}, which is overdue, is taken from {member}'s {division} deposit. It must then make that good.";
    }

    private async Task<IEnumerable<string>> Unexplained(Command command) =>
        command is DecideFundMatter { Approve: false } decision && string.IsNullOrWhiteSpace(decision.Note)
            && await Previews.MatterNumbered($"{decision.Decision}", views) is { DecisionKind: FundDecisionKind.Return }
            ? ["There is no note, so the member is given no reason of yours."]
            : [];
}
