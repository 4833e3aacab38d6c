using CostRecovery.App.Jobs;
using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Workflows.News;
using CostRecovery.Data;
using Microsoft.Extensions.DependencyInjection;
using SmtpServer.Protocol;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class NewsTests
{
    [Fact]
    public async Task Each_role_is_told_what_others_did_within_what_it_may_see()
    {
        await using var site = await Site.StartAsync(GeneratorsOffice.Open());
        var office = site.Office;
        var news = site.Services.GetRequiredService<NewsService>();
        List<string> TitlesFor(Actor reader) => [.. news.List(reader, page: 1).Items.Select(item => item.Title)];
        List<string> Titles(string name) => TitlesFor(Site.Person(name));

        // History is no news.
        Assert.All(["bay", "clerk", "finance", "admin", "auditor"], name => Assert.Empty(Titles(name)));

        var bay = await site.AsAsync("bay");
        var clerk = await site.AsAsync("clerk");
        await clerk.CutAsync("E-BAY", amount: "25", "It includes a penalty");
        await clerk.SubmitAsync("/claims/emissions?id=E-RIV", "Reject", "reason=Not a fee");
        await bay.SubmitAsync("/disputes/new/emissions/claim?id=E-RIV", "Open", "amount=5", "grounds=It is a fee");
        office.Import(Input.Claim("E-NEW", "CAN1", "2001-08", cost: 10, submitted: "2001-09-24"));
        var details = office.ProposePayee("BAYP");
        office.Do("user", "add", "newcomer", "--role", "clerk", "--user", "admin2");

        Assert.Equal(["Claim E-RIV was rejected", "Claim E-BAY was cut to $25.00"], Titles("bay"));
        Assert.Equal(["Claim E-BAY was cut to $25.00"], Titles("bayshore-only"));
        Assert.Empty(Titles("cany"));
        Assert.Equal([$"{details} awaits approval"], Titles("finance"));
        Assert.Equal(["admin2 added a user"], Titles("admin"));
        Assert.Empty(Titles("admin2"));
        Assert.Collection(
            Titles("clerk"),
            title => Assert.EndsWith("sent claim E-NEW", title),
            title => Assert.Equal("bay opened dispute DSP-000001, on claim E-RIV", title)
        );

        // The same user, moved to another SC, keeps none of it.
        Assert.Empty(TitlesFor(new Actor("bay", Roles.Generator, "CANY")));

        // Reading stores nothing, and what comes after the page was shown stays unread.
        var seals = office.CountRows("seals");
        var shown = await bay.GetAsync("/news");
        Assert.Equal(2, shown.Each(".unread").Count);
        Assert.Equal(seals, office.CountRows("seals"));
        office.Do("approve", details, "--user", "finance");
        var marked = await bay.SubmitAsync(shown, "Mark all as read");
        Assert.Equal(["Your bank details were changed"], marked.Each(".unread a"));
        Assert.Equal(1, news.CountUnread(Site.Person("bay")));
        Assert.Equal(1, news.CountUnread(Site.Person("bayshore-only")));
        Assert.Empty(Titles("finance"));
        Assert.Equal($"finance approved {details}", Titles("clerk")[0]);

        await bay.SubmitAsync(marked, "Mark all as read");
        Assert.Equal(0, news.CountUnread(Site.Person("bay")));
        office.Do("verify");
    }

    [Fact]
    public void The_calendars_runs_rates_invoices_and_holds_are_news()
    {
        using var office = GeneratorsOffice.Open();
        var news = new NewsService(office.Open());
        string Told(string name) =>
            string.Join(
                '\n',
                news.List(Site.Person(name), page: 1).Items.Select(item => $"{item.Title}. {item.Detail}")
            );

        office.Import(
            Input.Claim("E-CAN", "CAN1", "2001-07", cost: 10, "2001-08-10", verified: "2001-09-24"),
            Input.Receipt("R-1", "2001-09-24", "CANY", amount: 40),
            Input.Demand("BAYP", "2001-08-02", mwh: 600),
            Input.Demand("CANY", "2001-08-02", mwh: 400)
        );
        office.Correct("credit-note", "EM-INV-000001", "--amount", "5");
        office.SetDay("2001-10-25");
        office.Do("run");
        Assert.Contains("Payment run EM-RUN-000001 awaits approval. $10.00 from the Emissions", Told("finance"));
        Expect.AllIn(
            Told("bay"),
            "Invoice EM-INV-000003 was issued. Emissions Cost Charge for August 2001: $60.00 due by",
            "The Emissions Cost Charge for November 2001 was posted",
            "was issued on invoice EM-INV-000001. Reason: Found wrong."
        );
        Assert.DoesNotContain("EM-INV", Told("bayshore-only"));

        office.Do("decline", "EM-RUN-000001", "--reason", "Too soon", "--user", "finance");
        Expect.AllIn(Told("clerk"), "finance declined payment run EM-RUN-000001", "Reason: Too soon.");

        // CANY files nothing for September.
        office.UnderControls().Import(Input.Demand("BAYP", "2001-09-02", mwh: 600));
        var proposal = office.ProposeToControls("off");
        office.SetDay("2001-11-21");
        office.Try("run");
        Expect.AllIn(Told("finance"), "The billing for September 2001 was held", $"{proposal} awaits approval");
        Assert.DoesNotContain(proposal, Told("clerk"));
    }

    [Fact]
    public async Task A_summary_goes_once_a_day_and_repeats_no_other_mail()
    {
        await using var mail = new MailServer();
        mail.Start();
        await using var site = await Site.StartAsync(GeneratorsOffice.Open(), settings: mail.Settings);
        var job = ActivatorUtilities.CreateInstance<MailJob>(site.Services);
        var bay = await site.AsAsync("bay");
        var clerk = await site.AsAsync("clerk");
        await site.AddAsync("bayshore-only");
        List<string> Summaries() =>
            [
                .. mail
                    .Received.Where(each => each.Subject!.StartsWith("What is new", StringComparison.Ordinal))
                    .Select(each => each.TextBody!),
            ];

        // The cut has a letter of its own, so there is nothing to sum up.
        await bay.SubmitAsync("/account", "Save your choice", "news_mail=daily-summary");
        mail.Refusals["bayshore-only@example.test"] = SmtpReplyCode.MailboxUnavailable;
        await clerk.CutAsync("E-BAY", amount: "25", "It includes a penalty");
        job.SendWaiting();
        Assert.Equal("bay@example.test", Assert.Single(mail.Received).To.ToString());
        var failed = await (await site.AsAsync("admin")).GetAsync("/news");
        Assert.Equal(["A mail to bayshore-only@example.test was not delivered"], failed.Each(".unread a"));

        await bay.SubmitAsync("/disputes/new/emissions/claim?id=E-BAY", "Open", "amount=5", "grounds=It is a fee");
        await clerk.SubmitAsync("/disputes/DSP-000001", "Add", "note=First answer");
        job.SendWaiting();
        await clerk.SubmitAsync("/disputes/DSP-000001", "Add", "note=Second answer");
        job.SendWaiting();
        Expect.AllIn(Assert.Single(Summaries()), "clerk wrote in dispute DSP-000001", "First answer", "/news");

        // Turning it off stops the summary, and no other letter.
        await bay.SubmitAsync("/account", "Save your choice", "news_mail=not-at-all");
        site.Office.SetDay("2001-09-25");
        site.Office.Do("approve", site.Office.ProposePayee("BAYP"), "--user", "finance");
        job.SendWaiting();
        Assert.Single(Summaries());
        Assert.Equal("Bank details of BAYP changed", mail.Received.Last().Subject);

        site.Services.GetRequiredService<NewsService>().ChooseMail(Site.Person("bay"), NewsMail.DailySummary);
        job.SendWaiting();
        job.SendWaiting();
        Assert.Equal(2, Summaries().Count);
        Assert.Contains("Second answer", Summaries()[1]);
        Assert.All(["First answer", "was cut", "bank details"], told => Assert.DoesNotContain(told, Summaries()[1]));
    }
}
