using System.Net.Sockets;
using CostRecovery.App.Jobs;
using CostRecovery.BackOffice.Claims;
using Hangfire;
using Microsoft.Extensions.DependencyInjection;
using MimeKit;
using SmtpServer.Protocol;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class MailTests
{
    [Fact]
    public async Task Hangfire_mails_each_invoice_and_decision_once_to_those_who_may_see_it()
    {
        await using var mail = new MailServer();
        mail.Start();
        await using var site = await Site.StartAsync(runsJobs: true, settings: mail.Settings);
        await site.AddAsync("bay");
        await site.AddAsync("bayshore-only");
        site.Office.Import(Input.Sc("ALDR", "Alder", "office@alder.test"));
        new ClaimVerdicts(site.Office.Open()).Reject(
            [(Book.Emissions, "E-7"), (Book.Emissions, "RIV-CLAIM")],
            Site.Form("clerk", "reason=<b>No statement</b>")
        );
        site.Office.Do("run", "--today", "2001-11-21");

        // The two jobs at start-up, and three firings more.
        var monitor = site.Services.GetRequiredService<JobStorage>().GetMonitoringApi();
        Parallel.For(0, 3, _ => site.Services.GetRequiredService<IRecurringJobManager>().Trigger("mail"));
        await Expect.EventuallyAsync(() => monitor.SucceededListCount() >= 6);

        string[] expected =
        [
            "bay@example.test: Emissions Cost Invoice E-7 rejected",
            "bayshore-only@example.test: Emissions Cost Invoice E-7 rejected",
            "bay@example.test: Emissions Cost Invoice RIV-CLAIM rejected",
            "office@alder.test: Invoice EM-INV-000007: Emissions Cost Charge for September 2001",
            "bay@example.test: Invoice EM-INV-000008: Emissions Cost Charge for September 2001",
            "office@alder.test: Invoice SU-INV-000007: Start-Up Fuel Cost Charge for September 2001",
            "bay@example.test: Invoice SU-INV-000008: Start-Up Fuel Cost Charge for September 2001",
        ];
        Assert.Equal(expected.Order(), mail.Received.Select(message => $"{message.To}: {message.Subject}").Order());
        var decision = mail.Received.First();
        Assert.Null(decision.HtmlBody);
        Assert.Contains("<b>No statement</b>", decision.TextBody);

        using var attached = new MemoryStream();
        var attachment = (MimePart)mail.Received.Last().Attachments.Single();
        await attachment.Content!.DecodeToAsync(attached, TestContext.Current.CancellationToken);
        var program = await site.WithTokenAsync("bay");
        var downloaded = await program.GetAsync("/api/invoices/SU-INV-000008/pdf");
        Assert.Equal(downloaded.Bytes, attached.ToArray());
    }

    [Fact]
    public async Task Mail_outlasts_a_server_that_is_down_and_one_bad_address_holds_up_no_other()
    {
        await using var mail = new MailServer();
        await using var site = await Site.StartAsync(settings: mail.Settings);
        site.Office.Import(
            Input.Sc("ALDR", "A", "gone@example.test"),
            Input.Sc("BAYP", "B", "busy@example.test"),
            Input.Sc("CANY", "C", "not an address")
        );
        site.Office.Do("run", "--today", "2001-11-21");
        var job = ActivatorUtilities.CreateInstance<MailJob>(site.Services);
        Assert.Throws<SocketException>(job.SendWaiting);

        mail.Start();
        mail.Refusals["gone@example.test"] = SmtpReplyCode.MailboxUnavailable;
        mail.Refusals["busy@example.test"] = SmtpReplyCode.Aborted;
        job.SendWaiting();
        site.Office.Report("mail", "--book", "emissions")
            .ShouldBe("status: refused", "status: waiting", "status: refused");

        mail.Refusals.Clear();
        job.SendWaiting();
        job.SendWaiting();
        Assert.Equal(
            ["busy@example.test", "busy@example.test"],
            mail.Received.Select(message => message.To.ToString())
        );
    }

    [Fact]
    public async Task A_waiting_letter_does_not_go_to_an_address_that_has_since_been_corrected()
    {
        await using var mail = new MailServer();
        mail.Start();
        await using var site = await Site.StartAsync(settings: mail.Settings);
        site.Office.Import(Input.Sc("ALDR", "A", "stranger@example.test"));
        site.Office.Do("run", "--today", "2001-11-21");
        site.Office.Import(Input.Sc("ALDR", "A", "office@example.test"));
        ActivatorUtilities.CreateInstance<MailJob>(site.Services).SendWaiting();
        site.Office.Report("mail").ShouldBe("status: refused", "status: refused");
        Assert.Empty(mail.Received);
    }

    [Fact]
    public async Task An_invitation_goes_by_mail_and_is_shown_only_if_it_could_not()
    {
        await using var mail = new MailServer();
        await using var site = await Site.StartAsync(settings: mail.Settings);
        var admin = await site.AsAsync("admin");
        Task<Reply> InviteAsync(string name, params string[] fields) =>
            admin.SubmitAsync("/users/edit", "Invite", [$"name={name}", $"email={name}@example.test", .. fields]);

        var unsent = await InviteAsync("first", "role=clerk");
        Assert.Contains("/account/password?user=first", unsent.Text(".secret"));

        mail.Start();
        var sent = await InviteAsync("second", "role=generator", "sc=BAYP", "owner=Rival");
        Assert.Equal("", sent.Text(".secret"));
        var link = mail.Received.Single().TextBody!.Trim().Split('\n')[^1];
        Assert.Contains("You sign in as second.", (await site.Anonymous().GetAsync(link)).Text());
    }
}
