using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

internal sealed class LossViews : IServiceViews
{
    internal static IReadOnlyList<Division> Divisions { get; } = [Division.GSD, Division.MBSD];

    public void Map(ViewRoutes routes)
    {
        routes.Get("capital", (work, _) => CapitalViews.Today(work));
        routes.Get("movements", (work, query) => LossMovements.Of(work, query.Text("member")));
        routes.Get("alerts", (work, _) => LossAlerts.Standing(work));
        routes.Get("periods", (work, _) => PeriodViews.Summaries(work));
        routes.Get("period", (work, query) => PeriodViews.Of(work, query.Division(), query.Value<DateOnly>("firstDay")));
        routes.Get("charges", (work, query) => Charges(work, query.Text("member")));
        WhatIfViews.Map(routes);
    }

    public Task<Diary> Diary(UnitOfWork work) => LossDiary.Of(work);

    private static async Task<List<ChargeLine>> Charges(UnitOfWork work, string member)
    {
        var events = await work.Db.Events();
        List<Charge> charges = [.. await work.Db.ChargesOf(Division.GSD, member), .. await work.Db.ChargesOf(Division.MBSD, member)];
        return charges.ConvertAll(charge => PeriodViews.Line(work, charge, events));
    }
}
