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
        site.Office.Import("coordinators:id,name,email\nALDR,Alder,office@alder.test");
        new ClaimVerdicts(site.Office.Open()).Reject(
            [(Book.Emissions, "E-7"), (Book.Emissions, "RIV-CLAIM")],
            Site.Form("clerk", "reason=<b>No statement</b>")
        );
        site.Office.Do("run", "--today", "2001-11-21");

        // The two jobs at start-up, and three firings more.
        var monitor = site.Services.GetRequiredService<JobStorage>().GetMonitoringApi();
        Parallel.For(0, 3, _ => site.Services.GetRequiredService<IRecurringJobManager>().Trigger("mail"));
        for (var tries = 0; tries < 1200 && monitor.SucceededListCount() < 6; tries++)
        {
            await Task.Delay(100, TestContext.Current.CancellationToken);
        }

        string[] expected =
        [
            "bay@example.test: Emissions Cost Invoice E-7 rejected (by-clerk)",
            "bayshore-only@example.test: Emissions Cost Invoice E-7 rejected (by-clerk)",
            "bay@example.test: Emissions Cost Invoice RIV-CLAIM rejected (by-clerk)",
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
        await ((MimePart)mail.Received.Last().Attachments.Single()).Content!.DecodeToAsync(
            attached,
            TestContext.Current.CancellationToken
        );
        Assert.Equal(
            (await (await site.WithTokenAsync("bay")).GetAsync("/api/invoices/SU-INV-000008/pdf")).Bytes,
            attached.ToArray()
        );
    }

    [Fact]
    public async Task Mail_outlasts_a_server_that_is_down_and_one_bad_address_holds_up_no_other()
    {
        await using var mail = new MailServer();
        await using var site = await Site.StartAsync(settings: mail.Settings);
        site.Office.Import(
            "coordinators:id,name,email\nALDR,A,gone@example.test\nBAYP,B,busy@example.test\nCANY,C,not an address"
        );
        site.Office.Do("run", "--today", "2001-11-21");
        var job = ActivatorUtilities.CreateInstance<MailJob>(site.Services);
        Assert.Throws<SocketException>(job.SendWaiting);

        mail.Start();
        (mail.Refusals["gone@example.test"], mail.Refusals["busy@example.test"]) = (
            SmtpReplyCode.MailboxUnavailable,
            SmtpReplyCode.Aborted
        );
        job.SendWaiting();
        Assert.Equal(["refused", "waiting", "refused"], site.Office.Rows("mail", "status", "--book", "emissions"));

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
        site.Office.Import("coordinators:id,name,email\nALDR,A,stranger@example.test");
        site.Office.Do("run", "--today", "2001-11-21");
        site.Office.Import("coordinators:id,name,email\nALDR,A,office@example.test");
        ActivatorUtilities.CreateInstance<MailJob>(site.Services).SendWaiting();
        Assert.Equal(["refused", "refused"], site.Office.Rows("mail", "status"));
        Assert.Empty(mail.Received);
    }

    [Fact]
    public async Task An_invitation_goes_by_mail_and_is_shown_only_if_it_could_not()
    {
        await using var mail = new MailServer();
        await using var site = await Site.StartAsync(settings: mail.Settings);
        var admin = await site.AsAsync("admin");
        Assert.Contains(
            "/account/password?user=first",
            (
                await admin.SubmitAsync("/users/edit", "Invite", "name=first", "role=clerk", "email=first@example.test")
            ).Text(".secret")
        );

        mail.Start();
        Assert.Equal(
            "",
            (
                await admin.SubmitAsync(
                    "/users/edit",
                    "Invite",
                    "name=second",
                    "role=generator",
                    "sc=BAYP",
                    "owner=Rival",
                    "email=second@example.test"
                )
            ).Text(".secret")
        );
        Assert.Contains(
            "You sign in as second.",
            (await site.Anonymous().GetAsync(mail.Received.Single().TextBody!.Trim().Split('\n')[^1])).Text()
        );
    }
}
