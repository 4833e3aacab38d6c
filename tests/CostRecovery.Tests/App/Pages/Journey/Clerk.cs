using Microsoft.Playwright;

namespace CostRecovery.Tests.App.Journey;

/// <summary>Does what the home page says. Each button is named with the count and total that it must show.</summary>
internal sealed class Clerk(IPage page) : Person(page)
{
    public async Task ConfirmAsync(string task, string button)
    {
        await FromHomeAsync(task);
        await CheckAndPressAsync(button);
    }

    /// <summary>Gives the file that came with the claim.</summary>
    public async Task<byte[]> VerifyClaimAsync(string file, string button)
    {
        await Page.GotoAsync("/");
        await Page.Locator("main").GetByRole(AriaRole.Link, new() { Name = "Verify claims" }).First.ClickAsync();
        var statement = await DownloadAsync(file);
        await Page.GetByLabel("Choose all that have no warning").CheckAsync();
        await Page.PressAsync("Verify the chosen claims");
        await CheckAndPressAsync(button);
        return statement;
    }

    public async Task ProposeBankDetailsAsync(string sc, string routing, string account)
    {
        await FromHomeAsync("Propose bank details");
        await Page.EnterAsync($"sc={sc}", "holder=Alder", $"routing_number={routing}", $"account_number={account}");
        await Page.EnterAsync("reason=Their signed form");
        await Page.PressAsync("Propose them");
    }

    public async Task UploadDemandAsync(string csv)
    {
        await FromHomeAsync("Upload it");
        await Page.UploadAsync("demand.csv", csv);
    }

    /// <summary>For the one open invoice, at the amount that the form suggests.</summary>
    public async Task EnterReceiptAsync(string button)
    {
        await FromHomeAsync("Enter a receipt");
        await Page.FollowAsync("Enter receipt");
        await Page.PressAsync("Review the receipt");
        await CheckAndPressAsync(button);
        await Assertions.Expect(Page.Locator("main .badge").First).ToHaveTextAsync("Paid");
    }

    public async Task ImportAndMatchAsync(string statement, string matches)
    {
        await FromHomeAsync("Import a statement");
        await Page.ChooseAsync("statements", "statement.xml", statement);
        await Page.PressAsync("Import the files");
        await Page.ShowsAsync(matches);
        await CheckAndPressAsync("Confirm the ticked matches");
    }
}
