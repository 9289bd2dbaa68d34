namespace Backstop.WebConsole;

internal static class LiquidityRoutes
{
    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet(
            "/liquidity", async (ServiceViews views, Visit visit) => await visit.Show<LiquidityPage, LiquidityView>(await View(views)))
            .RequireAuthorization(Access.Staff);
        api.MapGet("/liquidity", View)
            .RequireAuthorization(Access.Staff)
            .Describe(
                "Views", "Needs against resources, the CCLF's tiers and amounts, open repos, attestations and supplemental deposits.");
    }

    private static Task<LiquidityView> View(ServiceViews views) => views.Need<LiquidityView>(ServiceName.Liquidity, "liquidity");
}
