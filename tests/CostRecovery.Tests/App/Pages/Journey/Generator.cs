using Microsoft.Playwright;

namespace CostRecovery.Tests.App.Journey;

internal sealed class Generator(IPage page) : Person(page)
{
    public async Task FillInClaimAsync(string statement, params string[] fields)
    {
        await FromHomeAsync("New Emissions Cost Invoice");
        await Page.ChooseAsync("files", "statement.txt", statement);
        await Page.EnterAsync(fields);
    }

    public async Task WorkOutAsync(string answer, params string[] fields)
    {
        await Page.EnterAsync(fields);
        await Page.PressAsync("Work out the amount");
        await Page.ShowsAsync(answer);
    }

    /// <summary>With a double click, and then the Back button, neither of which may send it again.</summary>
    public async Task SendAsync(string number)
    {
        await Page.GetByRole(AriaRole.Button, new() { Name = "Send to the ISO" }).DblClickAsync();
        await Page.ShowsAsync($"Claim {number} is sent.");
        await Page.GoBackAsync();
        await Page.ShowsAsync("Before you send");
    }

    public async Task<string> ReadAdviceAsync(string claim, string advice)
    {
        await FromHomeAsync(claim);
        return Pdf.Text(await DownloadAsync($"Advice {advice} as a PDF"));
    }
}
