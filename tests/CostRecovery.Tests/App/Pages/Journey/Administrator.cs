using Microsoft.Playwright;

namespace CostRecovery.Tests.App.Journey;

/// <summary>Works through the set-up. Each step ends on the next one's page.</summary>
internal sealed class Administrator(IPage page) : Person(page)
{
    public async Task ClaimOfficeAsync(string link, string name)
    {
        await Page.GotoAsync(link);
        await Page.EnterAsync($"name={name}", $"email={name}@example.test", $"new_password={Site.Password}");
        await CheckAndPressAsync("Create my account");
        await CheckAsync();
        await NextAsync("Letterhead");
    }

    public async Task SaveLetterheadAsync(string name, string address, byte[] logo)
    {
        await Page.EnterAsync($"name={name}", $"address={address}");
        await Page.ChooseAsync("logo", "logo.png", logo);
        await CheckAndPressAsync("Save and continue");
    }

    public async Task SaveEmissionsAccountAsync(string routing, string number, string companyId)
    {
        await Page.EnterAsync(
            "emissions_bank=Trust Bank",
            $"emissions_routing_number={routing}",
            $"emissions_account_number={number}",
            $"emissions_company_id={companyId}"
        );
        await CheckAndPressAsync("Save and continue");
    }

    public async Task SaveAndTestMailAsync(MailServer server)
    {
        await Page.EnterAsync(server.Fields);
        await Page.PressAsync("Save the mail server");
        await CheckAndPressAsync("Send a test message");
        await Page.ShowsAsync("The test message was sent");
        await NextAsync("Staff");
    }

    /// <summary>The link goes by mail.</summary>
    public async Task InviteAsync(string name, string role)
    {
        await Page.EnterAsync($"name={name}", $"email={name}@example.test", $"role={role}");
        await Page.PressAsync("Invite this user");
        await Page.ShowsAsync($"was mailed to {name}@example.test");
    }

    public async Task AddScsAsync(params (string Id, string Name)[] scs)
    {
        await CheckAsync();
        await NextAsync("Scheduling Coordinators");
        foreach (var (id, name) in scs)
        {
            await Page.FollowAsync("Add an SC");
            await Page.EnterAsync($"id={id}", $"name={name}");
            await Page.PressAsync("Store");
            await Page.ShowsAsync("Next: Units");
        }

        await NextAsync("Units");
    }

    public async Task UploadUnitsAsync(string csv)
    {
        await Page.FollowAsync("Upload a spreadsheet");
        await Page.UploadAsync("resources.csv", csv);
        await Page.ShowsAsync("Who sends the claims");
        await CheckAsync();
    }

    /// <summary>Without an address the link is shown, and this gives it.</summary>
    public async Task<string> InviteGeneratorAsync(string name, string sc)
    {
        await Page.FollowAsync("Invite a generator's user");
        await Page.EnterAsync($"name={name}", $"sc={sc}");
        await Page.PressAsync("Invite this user");
        var link = await Page.Locator(".secret").InnerTextAsync();
        await NextAsync("Payees' bank details");
        await CheckAsync();
        await NextAsync("Forecast");
        return link;
    }

    public async Task ForecastEmissionsAsync(string month, string cost, string mwh)
    {
        await Page.EnterAsync("trust=emissions", $"first_month={month}", $"last_month={month}");
        await Page.EnterAsync($"cost={cost}", $"demand_mwh={mwh}");
        await Page.PressAsync("Save these months");
        await CheckAsync();
        await NextAsync("History or opening position");
    }

    public async Task StartAfreshAsync()
    {
        await CheckAsync();
        await Page.FollowAsync("Start afresh");
    }

    public async Task<string> ReadSampleInvoiceAsync()
    {
        await CheckAsync();
        var sample = await DownloadAsync("Download the emissions trust's sample");
        await NextAsync("Go live");
        return Pdf.Text(sample);
    }

    public Task IsStoppedAsync(string cause) => Assertions.Expect(Page.Locator("#needed")).ToContainTextAsync(cause);

    public async Task GoLiveAsync()
    {
        await Page.ReloadAsync();
        await CheckAndPressAsync("Go live with controls on");
        await Page.ShowsAsync("The office is live, with controls on");
    }

    private Task NextAsync(string step) => Page.FollowAsync($"Next: {step}");
}
