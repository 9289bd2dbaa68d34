using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging;

namespace Backstop.WebConsole;

/// <summary>One request for a page: who asks, and what every page needs to know.</summary>
public sealed class Visit(IHttpContextAccessor request, IAntiforgery antiforgery, NoticeCopy copy, ILoggerFactory log)
{
    private const string ExportParameter = "export";

    public Visitor? Visitor => Visitor.Of(Http.User);

    public bool IsSignedIn => Http.User.Identity?.IsAuthenticated is true;

    /// <summary>Taken before the page's data is read, so that its feed misses nothing.</summary>
    public long Position { get; } = copy.Reached;

    /// <summary>The list that is asked for as CSV, in place of the page.</summary>
    public string? Export => Parameter(ExportParameter);

    public string Path => Http.Request.Path;

    public bool IsPosted => HttpMethods.IsPost(Http.Request.Method);

    public AntiforgeryTokenSet Tokens => field ??= antiforgery.GetAndStoreTokens(Http);

    /// <summary>The lists that the page has drawn.</summary>
    internal List<Listing> Listings { get; } = [];

    private HttpContext Http => request.HttpContext!;

    public string? Parameter(string name) => Http.Request.Query[name].FirstOrDefault() is { Length: > 0 } value ? value : null;

    public IEnumerable<KeyValuePair<string, string?>> ParametersBut(params string[] names) =>
        Http.Request.Query.Where(each => !names.Contains(each.Key))
            .SelectMany(each => each.Value.Select(value => KeyValuePair.Create(each.Key, value)));

    /// <summary>This page's address with one parameter changed.</summary>
    public string With(string name, object value) =>
        QueryString.Create(ParametersBut(name).Append(new(name, value.ToString()))).ToUriComponent();

    public string ExportOf(Listing listing) => With(ExportParameter, listing.Name);

    /// <summary>A link to a command's form, if this visitor may send it.</summary>
    public Button? Offer(Remedy? remedy, string? label = null) =>
        remedy is not null && CommandKind.Find(remedy.Command) is { } kind && kind.IsAllowedTo(Visitor!)
            ? new(label ?? (kind.Type == typeof(DecideFundMatter) ? "Decide" : kind.Title), Paths.Send(remedy))
            : null;

    public Buttons? Offers(params IEnumerable<Remedy?> remedies) => Buttons.Of(remedies.Select(remedy => Offer(remedy)));

    /// <summary>The page; or one of its lists as CSV, which so holds just what this visitor would have been shown.</summary>
    public async Task<IResult> Show<TPage, TModel>(TModel model)
        where TPage : Page<TModel>
    {
        var page = await Render<TPage, TModel>(model);
        if (Export is null)
        {
            return page;
        }

        if (Http.RequestServices.GetRequiredService<ServiceViews>().Missing is [var down, ..])
        {
            throw ProblemException.Unavailable("ServiceDown", $"The file could be incomplete, since {down.Slug()} does not answer.");
        }

        return Listings.Find(listing => listing.Name == Export) is { } wanted
            ? Csv.File(wanted.Name, wanted.ForExport(Parameter(wanted.SearchParameter)))
            : throw ProblemException.NotFound("This page has no such list.");
    }

    public async Task<IResult> Render<TPage, TModel>(TModel model, int status = StatusCodes.Status200OK)
        where TPage : Page<TModel>
    {
        await using var renderer = new HtmlRenderer(Http.RequestServices, log);
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(Page<>.Model)] = model });
        var html =
            await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<TPage>(parameters)).ToHtmlString());
        return Results.Content(html, "text/html; charset=utf-8", statusCode: status);
    }
}
