using Microsoft.Playwright;

namespace CostRecovery.Tests.Support;

/// <summary>The machine's own Chromium, driven by Playwright.</summary>
internal sealed class Chromium(IPlaywright playwright, IBrowser browser) : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    /// <summary>What the pages reported: script errors, and anything that the content security policy blocked.</summary>
    public List<string> Errors { get; } = [];

    public static async Task<Chromium> StartAsync()
    {
        var path = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Environment
                .GetEnvironmentVariable("PATH")!
                .Split(Path.PathSeparator)
                .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists);
        Assert.SkipWhen(
            path is null && Environment.GetEnvironmentVariable("CI") is null,
            "Chromium is not on the PATH, and CHROMIUM does not name it."
        );
        var playwright = await Playwright.CreateAsync();
        return new Chromium(
            playwright,
            await playwright.Chromium.LaunchAsync(
                new() { ExecutablePath = path, Args = ["--disable-background-networking", "--disable-quic"] }
            )
        );
    }

    public async Task<IPage> OpenAsync(Site site)
    {
        var context = await browser.NewContextAsync(
            new()
            {
                BaseURL = site.Address.ToString(),
                ViewportSize = new() { Width = 1360, Height = 850 },
            }
        );
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => Errors.Add($"{page.Url}: {error}");
        page.Console += (_, message) =>
            Errors.AddRange(
                message.Text.Contains("Content Security Policy", StringComparison.Ordinal)
                    ? [$"{page.Url}: {message.Text}"]
                    : []
            );
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}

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
            await (
                await field.EvaluateAsync<bool>("field => field.tagName == 'SELECT'")
                    ? field.SelectOptionAsync(text)
                    : field.FillAsync(text)
            );
        }
    }

    public static Task ChooseAsync(this IPage page, string field, string name, string content) =>
        page.Locator($"#field-{field}")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "text/plain",
                    Buffer = System.Text.Encoding.UTF8.GetBytes(content),
                }
            );

    public static Task ShowsAsync(this IPage page, string text) =>
        Assertions.Expect(page.Locator("main")).ToContainTextAsync(text, new() { Timeout = 30_000 });

    private static async Task AndWaitAsync(this IPage page, Task click)
    {
        await click;
        await page.WaitForLoadStateAsync();
    }
}
