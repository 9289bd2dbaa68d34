using Backstop.LossAllocation.Rules;

namespace Backstop.WebConsole;

public sealed record WhatIfSheet(Form Form, Suggestions Suggestions, WhatIfAnswer? Answer, string? Trouble);

internal static class WhatIfRoutes
{
    private const int MostLosses = 20;

    private static readonly string[] MembersNotes =
    [
        "This is an estimate. Other members' figures count as your notices have totalled them. Where none has, the total is rounded.",
        "Another member's withdrawal counts once a notice of yours reflects it. Until then, your real share may be higher.",
    ];

    // A what-if on a large book takes a core for seconds, and the worst day is when everybody asks.
    private static readonly SemaphoreSlim Turns = new(Math.Max(1, Environment.ProcessorCount / 2));

    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet("/what-if", Page);
        api.MapPost("/what-if", async (HttpRequest request, Visitor visitor, LiveRecords live, CancellationToken cancel) =>
                await Answer(JsonInput.Read<WhatIfQuestion>(await JsonInput.Body(request)), visitor, live, cancel))
            .Accepts<WhatIfQuestion>("application/json")
            .Describe("Views", "Who would pay what if members defaulted now. It changes nothing.");
    }

    private static async Task<IResult> Page(HttpContext http, Visitor visitor, LiveRecords live, ServiceViews views, Visit visit)
    {
        var form = new Form(
            typeof(WhatIfQuestion),
            http.Request.Query.ToDictionary(),
            visitor.IsStaff ? [] : ["member", "withdrawing", "losses.defaulter"]);
        var sheet = new WhatIfSheet(form, await Suggestions.For(form, visitor, views), null, null);
        try
        {
            if (http.Request.Query.Count > 0 && form.Read() is { } fields)
            {
                sheet = sheet with { Answer = await Answer(JsonInput.Read<WhatIfQuestion>(fields), visitor, live, http.RequestAborted) };
            }
        }
        catch (Exception trouble) when (trouble is ProblemException or CalendarRangeException)
        {
            sheet = sheet with { Trouble = trouble.Message };
        }

        return await visit.Show<WhatIfPage, WhatIfSheet>(sheet);
    }

    private static async Task<WhatIfAnswer> Answer(WhatIfQuestion question, Visitor visitor, LiveRecords live, CancellationToken cancel)
    {
        // Naming a defaulter would give away its deposit, and naming a leaver its cap.
        var namesOthers = (question.Withdrawing ?? []).Append(question.Member).OfType<string>().Any(member => !visitor.MaySee(member));
        if (namesOthers || (!visitor.IsStaff && question.Losses.Any(loss => loss.Defaulter is not null)))
        {
            throw ProblemException.Forbidden(
                "A member cannot name a defaulter or another member. Give the loss that is left after the defaulter's resources.");
        }

        var invalid = question.Losses.Count is 0 or > MostLosses
            ? new Refusal("InvalidDefaults", $"Give from 1 to {MostLosses} losses.")
            : Refusal.IfNegative(question.RetainedEarnings ?? Money.Zero, "amount of retained earnings");
        var supposition = Accepted(invalid ?? await live.Supposing(question.Losses), visitor) with
        {
            Withdrawing = [.. (question.Withdrawing ?? []).Distinct()],
        };
        if (!await Turns.WaitAsync(TimeSpan.FromSeconds(30), cancel))
        {
            throw ProblemException.Unavailable("Busy", "Many what-ifs are being worked out. Ask again in a moment.");
        }

        try
        {
            var answer =
                await Task.Run(() => WorkOut(supposition, question with { Member = visitor.Member ?? question.Member }, visitor), cancel);
            return visitor.Member is { } member ? answer.OnlyFor(member) : answer;
        }
        finally
        {
            Turns.Release();
        }
    }

    private static WhatIfAnswer WorkOut(Supposition supposition, WhatIfQuestion question, Visitor visitor)
    {
        var simulation = Accepted(Simulation.Run(supposition), visitor);
        simulation = visitor.Member is { } asker ? Accepted(Simulation.Run(supposition.AsKnownTo(asker)), visitor) : simulation;
        var answer = WhatIfAnswer.Of(simulation);
        bool IsLiableIn(SupposedPeriod period) =>
            simulation.TierOneIn(period.Division).Members.Any(account => account.Member == question.Member);

        // If it is liable nowhere, the rule's own refusal says so.
        IReadOnlyList<Bill> BillsIn(SupposedPeriod period) => question.Member is { } member
            && (IsLiableIn(period) || !answer.Periods.Any(IsLiableIn))
            ? Accepted(Bills.AsTheLossGrows(simulation, member, period.Division, question.FederalFundsRate ?? 4), visitor)
            : [];

        return answer with
        {
            Member = question.Member,
            Notes = [.. WhatIfAnswer.NotesOn(supposition), .. visitor.IsStaff ? [] : MembersNotes],
            Periods =
            [
                .. answer.Periods.Select(each => WithPast(each, supposition, question.Member) with
                {
                    Thresholds = Thresholds.Of(simulation, each.Division),
                    Bills = BillsIn(each),
                }),
            ],
            Comparison = question.RetainedEarnings is { } earnings ? RuleBefore2018.Compare(simulation, earnings) : [],
        };
    }

    private static SupposedPeriod WithPast(SupposedPeriod period, Supposition supposition, string? member)
    {
        var charges = supposition.In(period.Division).SoFar!.Charges.Where(charge => charge.Member == member).ToList();
        return member is null ? period : period with
        {
            AlreadyCharged = charges.Where(charge => charge.Period == period.FirstDay).Sum(charge => charge.Amount),
            Withdrawal = supposition.WithdrawalOf(member, period.Division) is { } given
                ? new(
                    given.Round.Number,
                    given.EffectiveDate,
                    given.Cap,
                    charges.Where(given.CountsTowardItsCap).Sum(charge => charge.Amount),
                    supposition.CanVoid(given))
                : null,
        };
    }

    private static T Accepted<T>(Decision<T> decision, Visitor visitor) => decision.Refusal switch
    {
        null => decision.Value,
        { Reason: "RfdMissing" } when !visitor.IsStaff =>
            throw ProblemException.BadInput(
                "RfdMissing", "Some members' Required Fund Deposits are missing, so no share can be worked out."),
        var refusal => throw ProblemException.BadInput(refusal.Reason, refusal.Detail),
    };
}
