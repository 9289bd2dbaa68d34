using System.Text.Json;
using Backstop.Tests.Integration.WebConsole;
using Backstop.WebConsole;
using Microsoft.Playwright;

namespace Backstop.Tests.Integration.Sums;

/// <summary>Reads a page's figures as a person with a calculator would.</summary>
internal static class Reading
{
    public static async Task<T> Read<T>(this Caller caller, string path)
    {
        var response = await caller.Get($"{Paths.Api}/{path}");
        Assert.True(response.Status == 200, $"{path}: {response.Body}");
        return response.Json.Deserialize<T>(Wire.Json)!;
    }

    /// <summary>The rows of a section's tables, each with its cells that are not empty, such as <c>A | $5.00</c>.</summary>
    public static Task<string[]> Rows(this IPage page, string section) =>
        page.Locator($"{section} :is(tbody, tfoot) tr").EvaluateAllAsync<string[]>(
            """
            rows => rows.map(row => [...row.cells].map(cell => cell.innerText.trim().replace(/\s+/g, " ")).filter(Boolean).join(" | "))
            """);

    /// <summary>The value under one of the labels that a page leads with.</summary>
    public static Task<string> Figure(this IPage page, string label) => page.Locator($"dt:text-is('{label}') + dd").First.InnerTextAsync();

    /// <summary>Follows a row's button, and gives the form's address and what its fields hold.</summary>
    public static async Task<string> Offered(this IPage page, string row, string button, params string[] fields)
    {
        var here = page.Url;
        await page.Locator(row).First.Follow(button);
        await Assertions.Expect(page.Locator("main form[action^='/send/'] button").Last).ToBeVisibleAsync();
        await page.EvaluateAsync("document.readyState === 'loading' && new Promise(done => addEventListener('DOMContentLoaded', done))");
        var values = await page.EvaluateAsync<string[]>(
            "names => names.map(name => new FormData(document.querySelector('main form')).getAll(name).join())", fields);
        var command = new Uri(page.Url).Segments[^1];
        await page.GotoAsync(here);
        return $"{command}: {string.Join(' ', values)}";
    }

    /// <summary>Opens a page. Nothing may be clipped, and each total and balance must follow from its rows, on all pages.</summary>
    public static async Task AddsUp(this IPage page, string path)
    {
        Assert.Equal(200, (await page.GotoAsync(path))!.Status);
        await page.FitsItsWindow();
        Assert.Empty(await page.EvaluateAsync<string[]>(
            """
            async () => {
              const cents = cell => cell.textContent.includes("$")
                ? BigInt(cell.textContent.replace(/\D/g, "")) * (cell.textContent.includes("-") ? -1n : 1n) : 0n;
              const sum = (rows, fromEnd) => rows.reduce((total, row) => total + cents([...row.cells].at(fromEnd)), 0n);
              const wrong = [];
              const check = (where, shown, found) =>
                shown === found || wrong.push(`${location.pathname}: ${where} is ${shown}, not ${found}`);
              for (const foot of document.querySelectorAll("tfoot tr")) {
                const [id, rows] = [foot.closest("section").id, []];
                for (let section = foot.closest("section"); section;) {
                  rows.push(...section.querySelectorAll("tbody tr"));
                  const next = section.querySelector("a[rel=next]")?.getAttribute("href");
                  section = next && new DOMParser().parseFromString(await (await fetch(next)).text(), "text/html").getElementById(id);
                }
                [...foot.cells].forEach((cell, index) => cell.textContent.includes("$")
                  && check(`${id}'s total ${index}`, cents(cell), sum(rows, index - foot.cells.length)));
              }
              for (const body of document.querySelectorAll("[id$=-summary] tbody")) {
                check("a summary's last row", sum([...body.rows].slice(-1), -1), sum([...body.rows].slice(0, -1), -1));
              }
              for (const body of document.querySelectorAll(".balances > section tbody")) {
                [...body.rows].slice(1).forEach(row =>
                  check("a balance", sum([row], -1), sum([row.previousElementSibling], -1) + sum([row], -2)));
              }
              for (const row of document.querySelectorAll("#margin tbody tr")) {
                const amounts = [...row.cells].map(cents);
                check("Required", amounts.pop(), amounts.reduce((total, each) => total + each));
              }
              return wrong;
            }
            """));
    }
}
