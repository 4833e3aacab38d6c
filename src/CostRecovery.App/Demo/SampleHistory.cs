using System.Text;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Features.ReferenceData;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Workflows.Accounts;
using CostRecovery.BackOffice.Workflows.Exceptions;

namespace CostRecovery.App.Demo;

/// <summary>Loads the sample's past into new books, and leaves some work open for each role.</summary>
internal sealed class SampleHistory(
    Office office,
    DemoClock clock,
    CalendarWork calendar,
    Importer importer,
    ClaimFiles claims,
    ClaimVerdicts verdicts,
    DisputeDesk disputes,
    ExceptionService exceptions,
    PartyQueries parties,
    ReceiptService receipts,
    SampleTrades trades,
    SampleBank bank,
    SampleUsers users,
    SampleGenerator sampleGenerator,
    Settings settings
)
{
    private static readonly string[] Phases = ["1", "2"];

    private static Actor Clerk => SampleMarket.Clerk;

    public async Task LoadUnlessLiveAsync(IProgress<string>? progress)
    {
        if (calendar.IsLive)
        {
            // Books from a release that added them only when it served may have none.
            await users.AddMissingAsync();
            return;
        }

        ReplayPhases(progress);
        trades.Finish();
        AssignReceipts();
        RejectOutliers();
        AttachEvidence();
        var dispute = DisputeARejection();
        bank.Load();
        await users.AddMissingAsync();
        calendar.GoLiveUnderControls(Clerk.Name, settings.Controlled());
        sampleGenerator.LeaveWork(dispute);
    }

    private void ReplayPhases(IProgress<string>? progress)
    {
        var unbilled = new Queue<YearMonth>(SampleTrades.Months);
        foreach (var phase in Phases)
        {
            var folder = Path.Combine(SampleMarket.Folder, phase);
            clock.Day = Values.Date(File.ReadAllText($"{folder}.through").Trim());
            importer.Import(InputBatch.FromPaths([folder]), SampleMarket.Loader, new ImportOptions(), progress);
            trades.Load();
            bank.AddPayees();
            while (unbilled.TryPeek(out var month) && office.Calendar.InvoiceDate(month) <= clock.Day)
            {
                calendar.Replay(office.Calendar.InvoiceDate(month), Clerk.Name, progress);
                trades.Pay(unbilled.Dequeue());
            }

            calendar.Replay(clock.Day, Clerk.Name, progress);
        }
    }

    /// <summary>The sample's receipts name no invoice, and its clerk has kept up with them.</summary>
    private void AssignReceipts()
    {
        foreach (var sc in parties.NamesFor(Clerk).Scs)
        {
            receipts.AssignExact(sc.Code, Clerk.Name);
        }
    }

    /// <summary>They would be held under controls, and the demo would begin degraded.</summary>
    private void RejectOutliers()
    {
        var outliers = exceptions.Open().SelectMany(step => step.Findings);
        foreach (var item in outliers.Where(item => item.Code == ExceptionCode.ClaimOutlier))
        {
            var reason = new Dictionary<string, string> { ["reason"] = Prose.Of(item.Detail) };
            verdicts.Reject([(item.Book, item.Subject)], new Submission(Clerk, reason));
        }
    }

    private void AttachEvidence()
    {
        var unverified = claims.ToVerify(new Filter { Book = Book.Emissions });
        foreach (var claim in unverified.Select(each => each.Judgement))
        {
            var name = $"statement-{claim.Unit}-{claim.CostMonth.Iso()}.txt";
            var text =
                $"A sample, standing in for the air district's statement of {claim.Unit}'s fees "
                + $"in {claim.CostMonth.InWords()}.\n";
            verdicts.Attach(Clerk, claim.Book, claim.Claim, [new InputFile(name, Encoding.UTF8.GetBytes(text))]);
        }
    }

    private string DisputeARejection()
    {
        var generator = SampleMarket.Cast[0].Actor;
        var judgements = claims.List(generator, new Filter()).Select(claim => claim.Judgement);
        var rejected = judgements.Last(claim => claim is { IsFinal: true, Rejection: Rejection.NoDispatch });
        var grounds = new Dictionary<string, string>
        {
            ["amount"] = "4200",
            ["grounds"] = "The instruction came by telephone, and our control room's log shows it.",
        };
        return disputes.Open(
            Matter.Claim,
            rejected.Book,
            rejected.Claim,
            new Submission(generator, grounds, Key: "sample")
        );
    }
}
