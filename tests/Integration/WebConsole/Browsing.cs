using Microsoft.Playwright;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>What a person does with a page.</summary>
public static class Browsing
{
    public static Task Press(this IPage page, string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).First.ClickAsync();

    public static Task Follow(this IPage page, string link) => page.Locator("body").Follow(link);

    public static Task Follow(this ILocator part, string link) =>
        part.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    /// <summary>Opens a command's form, types in it, and presses Enter.</summary>
    public static async Task Fill(this IPage page, string command, params (string Path, string Text)[] fields)
    {
        await page.GotoAsync($"/send/{command}");
        foreach (var (path, text) in fields)
        {
            var input = page.Field(path);
            await (await input.EvaluateAsync<string>("input => input.tagName") == "SELECT"
                ? input.SelectOptionAsync(text)
                : input.FillAsync(text));
        }

        await page.Locator("main input[type=text]").Last.PressAsync("Enter");
    }

    public static ILocator Field(this IPage page, string path) => page.Locator($"[id='field-{path}']");

    /// <summary>Waits for a command's page to show this outcome, in green only if it is plainly done.</summary>
    public static async Task HasOutcome(this IPage page, string label, string text)
    {
        await page.Shows("#outcome", $"{label}. {text}");
        await Assertions.Expect(page.Locator(".title .badge")).ToHaveTextAsync(label);
        await Assertions.Expect(page.Locator("main .good")).ToHaveCountAsync(label == "Done" ? 2 : 0);
    }

    /// <summary>Waits until that part of the page has the text.</summary>
    public static Task Shows(this IPage page, string part, string text) =>
        Assertions.Expect(page.Locator(part).First).ToContainTextAsync(text);

    /// <summary>Fails if the page, or a table on it, would have to be scrolled sideways.</summary>
    public static async Task FitsItsWindow(this IPage page) => Assert.Empty(await page.EvaluateAsync<string[]>(
        """
        [document.documentElement, ...document.querySelectorAll(".scroll")].filter(box => box.scrollWidth > box.clientWidth + 1)
            .map(box => `${location.pathname}: ${box.closest("section")?.id ?? "page"}, ${box.scrollWidth} wide in ${box.clientWidth}`)
        """));
}
