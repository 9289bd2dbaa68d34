namespace Backstop.ClearingFund.Service;

/// <summary>Assets as notices list them. An empty list is left out.</summary>
internal static class AssetLists
{
    public static IReadOnlyList<SecurityPar>? SecurityPars(this Assets assets) => assets.Securities.IsEmpty
        ? null
        :
        [
            .. assets.Securities.OrderBy(pledge => pledge.Key, StringComparer.Ordinal)
                .Select(pledge => new SecurityPar { Security = pledge.Key, Par = pledge.Value }),
        ];

    public static IReadOnlyList<string>? LetterIds(this Assets assets) =>
        assets.Letters.IsEmpty ? null : assets.Letters.ConvertAll(letter => letter.Id);
}
