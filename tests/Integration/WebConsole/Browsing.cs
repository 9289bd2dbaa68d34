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

    /// <summary>Waits until that part of the page has the text.</summary>
    public static Task Shows(this IPage page, string part, string text) =>
        Assertions.Expect(page.Locator(part).First).ToContainTextAsync(text);

    /// <summary>Fails if the page, or a table on it, would have to be scrolled sideways.</summary>
    public static async Task FitsItsWindow(this IPage page) => Assert.Empty(await page.EvaluateAsync<string[]>(
        """
        [document.documentElement, ...document.querySelectorAll(".scroll")].filter(box => box.scrollWidth > box.clientWidth + 1)
            .map(box => `${location.pathname}: ${box.closest("section")?.id ?? "the page"} is ${box.scrollWidth} wide in ${box.clientWidth}`)
        """));
}
