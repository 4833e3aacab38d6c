using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace CostRecovery.Tests.Support;

internal static class Axe
{
    private static readonly AxeRunOptions Wcag21AA = new()
    {
        RunOnly = new RunOnlyOptions { Type = "tag", Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] },
    };

    /// <summary>Each rule of WCAG 2.1 AA that the page breaks, with the first place.</summary>
    public static async Task<List<string>> ViolationsAsync(this IPage page)
    {
        var violations = (await page.RunAxe(Wcag21AA)).Violations;
        return [.. violations.Select(violation => $"{page.Url}: {violation.Id} at {violation.Nodes[0].Html}")];
    }
}
