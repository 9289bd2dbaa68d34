namespace Backstop.ClearingFund.Service;

/// <summary>Losses that arise in the fund, and the events that they belong to. Event ids are membership's to settle.</summary>
internal sealed class FundLosses(UnitOfWork work) : IConsumer<FundEventChecked>
{
    private static readonly Records<FundEventChecked> Answers = new("event_checks");

    public static string SourceOf(FundUse use) => $"the use {use.Id}";

    public static string SourceOf(FundClaim claim) => $"the claim {claim.Id}";

    public static string SourceOf(CrossPayment payment) => $"the repayment of {payment.Id}";

    /// <summary>The agenda stands still until membership answers, so the step is next, and finds the answer.</summary>
    public static void CheckEvent(UnitOfWork work, CheckFundEvent check, Step then)
    {
        work.Ask(check);
        work.Then(then);
    }

    /// <returns>The answer, or null once the command has been refused.</returns>
    public static async Task<FundEventChecked?> EventOrRefuse(UnitOfWork work, RefusedCommand command)
    {
        var answer = (await Answers.Take(work.Db, work.CausedBy.ToString()))!;
        if (answer.Refusal is { } refusal)
        {
            work.Refuse(command, refusal);
        }

        return answer.Refusal is null ? answer : null;
    }

    public static Task Declare(UnitOfWork work, FundLossDeclared loss)
    {
        work.Issue(loss);
        return work.Post(FundAccounts.LossDeclared(loss.Division, loss.Event, loss.Source, loss.Amount));
    }

    public Task Consume(ConsumeContext<FundEventChecked> context) => Answers.Save(work.Db, work.CausedBy.ToString(), context.Message);
}
