using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Workflows.SendingClaims;

namespace CostRecovery.App.Demo;

/// <summary>Gives the demo's generator things to do. The books are live by then, so they are news too.</summary>
internal sealed class SampleGenerator(
    ClaimFiles claims,
    ClaimVerdicts verdicts,
    DisputeDesk disputes,
    ClaimCopies copies,
    ClaimDraftService drafts
)
{
    private static Actor Generator => SampleMarket.Cast[0].Actor;

    private static Actor Clerk => SampleMarket.Cast[1].Actor;

    public void LeaveWork(string dispute)
    {
        AskForTheLog(dispute);
        CutAClaim();
        SaveADraft();
    }

    private void AskForTheLog(string dispute)
    {
        var note = new Dictionary<string, string>
        {
            ["note"] = "We have no record of that call. Please attach the page of your log that shows it.",
        };
        disputes.AddNote(dispute, new Submission(Clerk, note));
    }

    private void CutAClaim()
    {
        var penalty = new Money(50_000);
        var own = claims.List(Generator, new Filter { Book = Book.Emissions });
        var claim = own.First(each => each.Status == ClaimStatus.Submitted && each.Outstanding > penalty).Judgement;
        var decision = new Dictionary<string, string>
        {
            [ClaimVerdicts.Seen.Name] = $"{claim.Payable}",
            [ClaimVerdicts.Allowed.Name] = $"{claim.Payable - penalty}",
            [ClaimVerdicts.WhyLess.Name] =
                "The statement includes a penalty for late filing, which is no emissions fee",
        };
        verdicts.Verify(claim.Book, claim.Claim, new Submission(Clerk, decision));
    }

    private void SaveADraft()
    {
        var latest = copies.Latest(Generator, Book.Emissions).MaxBy(claim => claim.CostMonth)!;
        var texts = copies.Next(Generator, Book.Emissions, latest.Id);
        drafts.Save(Book.Emissions, ClaimDraftService.NewId(), new Submission(Generator, texts));
    }
}
