using System.Text;
using Microsoft.Playwright;

namespace CostRecovery.Tests.App.Journey;

internal sealed class Finance(IPage page) : Person(page)
{
    public async Task ApproveAsync(string button, params string[] afterSeeing)
    {
        await Page.GotoAsync("/approvals");
        foreach (var text in afterSeeing)
        {
            await Page.ShowsAsync(text);
        }

        await CheckAndPressAsync(button);
        await Assertions.Expect(Page.GetByRole(AriaRole.Button, new() { Name = button })).ToHaveCountAsync(0);
    }

    /// <summary>Gives the lines of the NACHA file.</summary>
    public async Task<string[]> SendPaymentFileAsync()
    {
        await FromHomeAsync("Open the payment file");
        await Page.EnterAsync("format=nacha");
        await CheckAndPressAsync("Write the file");
        var file = await DownloadAsync(Page, () => Page.PressAsync("Download the file"));
        await Page.PressAsync("Mark as sent");
        await Page.ShowsAsync("Marked as sent");
        return Encoding.ASCII.GetString(file).Split('\n');
    }
}
