using Microsoft.Playwright;

namespace CostRecovery.Tests.Support;

/// <summary>What a person does on a page in the browser.</summary>
internal static class Gestures
{
    public static Task PressAsync(this IPage page, string button) =>
        page.AndWaitAsync(page.GetByRole(AriaRole.Button, new() { Name = button }).First.ClickAsync());

    public static Task FollowAsync(this IPage page, string link) =>
        page.AndWaitAsync(page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync());

    /// <summary>Fills fields, each "name=text".</summary>
    public static async Task EnterAsync(this IPage page, params string[] fields)
    {
        foreach (var (name, text) in Site.Pairs(fields))
        {
            var field = page.Locator($"#field-{name}");
            if (await field.EvaluateAsync<bool>("field => field.tagName == 'SELECT'"))
            {
                await field.SelectOptionAsync(text);
            }
            else
            {
                await field.FillAsync(text);
            }
        }
    }

    public static Task ChooseAsync(this IPage page, string field, string name, string content) =>
        page.ChooseAsync(field, name, System.Text.Encoding.UTF8.GetBytes(content));

    public static Task ChooseAsync(this IPage page, string field, string name, byte[] content) =>
        page.Locator($"#field-{field}")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "text/plain",
                    Buffer = content,
                }
            );

    /// <summary>Previews and stores a table on the upload page.</summary>
    public static async Task UploadAsync(this IPage page, string name, string content)
    {
        await page.ChooseAsync("tables", name, content);
        await page.PressAsync("Preview");
        await page.PressAsync("Store");
    }

    public static Task ShowsAsync(this IPage page, string text) =>
        Assertions.Expect(page.Locator("main")).ToContainTextAsync(text, new() { Timeout = 30_000 });

    private static async Task AndWaitAsync(this IPage page, Task click)
    {
        await click;
        try
        {
            await page.WaitForLoadStateAsync();
        }
        catch (TimeoutException)
        {
            // Playwright can miss a load that ends just as it starts to listen. A page that never loads fails again.
            await page.WaitForLoadStateAsync();
        }
    }
}
