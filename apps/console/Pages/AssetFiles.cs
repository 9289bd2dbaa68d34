using System.Security.Cryptography;

namespace Backstop.WebConsole;

/// <summary>The style sheet, the script and the icon. They are in the assembly, and nothing loads from anywhere else.</summary>
public static class AssetFiles
{
    private static readonly Dictionary<string, (string Type, byte[] Bytes)> Files = new()
    {
        ["console.css"] = ("text/css; charset=utf-8", Read("console.css")),
        ["console.js"] = ("text/javascript; charset=utf-8", Read("console.js")),
        ["icon.svg"] = ("image/svg+xml", Read("icon.svg")),
    };

    private static readonly string Version =
        Convert.ToHexStringLower(SHA256.HashData([.. Files.Values.SelectMany(file => file.Bytes)]))[..12];

    public static string Path(string name) => $"/assets/{name}?v={Version}";

    internal static void Map(IEndpointRouteBuilder pages)
    {
        foreach (var (name, (type, bytes)) in Files)
        {
            pages.MapGet($"/assets/{name}", (HttpResponse response) =>
            {
                (response.Headers.CacheControl, response.Headers.Pragma) = ("max-age=31536000, immutable", default);
                return Results.Bytes(bytes, type);
            }).AllowAnonymous();
        }
    }

    private static byte[] Read(string name)
    {
        using var resource = typeof(AssetFiles).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
