using Microsoft.Playwright;

namespace CostRecovery.Tests.Support;

/// <summary>The machine's own Chromium, driven by Playwright.</summary>
internal sealed class Chromium(IPlaywright playwright, IBrowser browser) : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    /// <summary>The pages' script errors, and anything that the content security policy blocked.</summary>
    public List<string> Errors { get; } = [];

    public static async Task<Chromium> StartAsync()
    {
        var path = Environment.GetEnvironmentVariable("CHROMIUM") ?? Programs.Find(Names);
        Assert.SkipWhen(
            path is null && Environment.GetEnvironmentVariable("CI") is null,
            "Chromium is not on the PATH, and CHROMIUM does not name it."
        );
        var playwright = await Playwright.CreateAsync();
        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = path,
            Args = ["--disable-background-networking", "--disable-quic"],
        };
        return new Chromium(playwright, await playwright.Chromium.LaunchAsync(options));
    }

    public Task<IPage> OpenAsync(Site site) => OpenAsync(site.Address);

    public async Task<IPage> OpenAsync(Uri site)
    {
        var context = await browser.NewContextAsync(
            new()
            {
                BaseURL = site.ToString(),
                ViewportSize = new() { Width = 1360, Height = 850 },
            }
        );
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => Errors.Add($"{page.Url}: {error}");
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                Errors.Add($"{page.Url}: {message.Text}");
            }
        };
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}
