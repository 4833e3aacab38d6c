using Microsoft.Playwright;

namespace CostRecovery.Tests.App.Journey;

/// <summary>Someone at a browser of their own.</summary>
internal abstract class Person(IPage page)
{
    protected IPage Page => page;

    /// <summary>Sets a password through a one-time link, and signs in with it.</summary>
    public async Task JoinAsync(string name, string link)
    {
        await page.GotoAsync(link);
        await page.EnterAsync($"new_password={Site.Password}");
        await page.PressAsync("Set the password");
        await page.EnterAsync($"name={name}", $"password={Site.Password}");
        await page.PressAsync("Sign in");
    }

    /// <summary>Follows what the home page says to do.</summary>
    protected async Task FromHomeAsync(string link)
    {
        await page.GotoAsync("/");
        await page.ShowsAsync(link);
        await page.FollowAsync(link);
    }

    /// <summary>Presses a button once axe has passed its page.</summary>
    protected async Task CheckAndPressAsync(string button)
    {
        await page.ShowsAsync(button);
        await CheckAsync();
        await page.PressAsync(button);
    }

    protected async Task CheckAsync() => Assert.Empty(await page.ViolationsAsync());

    protected static async Task<byte[]> DownloadAsync(IPage from, Func<Task> click)
    {
        var download = await from.RunAndWaitForDownloadAsync(click);
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    protected Task<byte[]> DownloadAsync(string link) => DownloadAsync(page, () => page.FollowAsync(link));
}
