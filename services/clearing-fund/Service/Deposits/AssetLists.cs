namespace Backstop.ClearingFund.Service;

/// <summary>Assets as notices list them. An empty list is left out.</summary>
internal static class AssetLists
{
    public static IReadOnlyList<SecurityPar>? SecurityPars(this Assets assets) => assets.Securities.IsEmpty
        ? null
        :
        [
            .. assets.Securities.OrderBy(each => each.Key, StringComparer.Ordinal)
                .Select(each => new SecurityPar { Security = each.Key, Par = each.Value }),
        ];

    public static IReadOnlyList<string>? LetterIds(this Assets assets) =>
        assets.Letters.IsEmpty ? null : assets.Letters.ConvertAll(each => each.Id);
}
