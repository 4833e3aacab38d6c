using CostRecovery.Tests.BackOffice;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class StagePageTests
{
    [Fact]
    public async Task Finance_marks_a_file_as_sent_a_clerk_has_it_voided_and_a_new_one_is_written()
    {
        const string Files = $"/payment-files/{StageTests.Run}";
        await using var site = await Site.StartAsync(StageTests.Approved());
        var finance = await site.AsAsync("finance");
        var clerk = await site.AsAsync("clerk");
        Assert.Contains("was never sent to the bank", (await clerk.GetAsync("/checklist")).Text());

        var written = await finance.SubmitAsync(Files, "Write the file", "format=nacha");
        Assert.Contains("2 payments, for $1,000.00", written.Text("#at-the-bank"));
        var sent = await finance.SubmitAsync(written, "Mark as sent");
        var unsent = await finance.SubmitAsync(sent, "Take the mark back", "why_not_sent=Wrong run");
        await finance.SubmitAsync(unsent, "Mark as sent");
        Assert.Contains("its file was marked as sent", (await clerk.GetAsync("/claims/emissions?id=AUG")).Text());

        var run = await clerk.GetAsync($"/runs/{StageTests.Run}");
        var form = await clerk.FollowAsync(run, $"main a[href='{Files}/void']");
        var refused = await clerk.SubmitAsync(form, "Propose to void 2 payments for $1,000.00", "reason=The bank rang");
        Assert.Contains("can be voided", refused.Alert);
        await clerk.SubmitAsync(
            refused,
            "Propose to void 2 payments for $1,000.00",
            "reason=The bank rang",
            "_rejected=yes"
        );
        var stalePage = await finance.GetAsync(Files);
        await finance.SubmitAsync("/proposals/PRP-000001", "Approve");

        Assert.Contains("never handed out again", (await finance.SubmitAsync(stalePage, "Download")).Alert);
        var again = await finance.SubmitAsync(Files, "Write the file", "format=pain001");
        Assert.Contains($"{StageTests.Run}-2", again.Text("#at-the-bank"));
    }
}
