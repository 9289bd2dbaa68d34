using Microsoft.AspNetCore.Components;

namespace Backstop.WebConsole;

/// <summary>A page, with all that it shows in its model.</summary>
public abstract class Page<TModel> : ComponentBase
{
    [Parameter]
    public required TModel Model { get; set; }

    [Inject]
    public required Visit Visit { get; set; }

    protected Visitor Visitor => Visit.Visitor!;
}
