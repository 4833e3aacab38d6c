using CostRecovery.App.Pages.Home;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Payments;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Approving;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Records;

[Allow(Who.Staff)]
internal sealed class RunPage(PaymentRuns runs, ApprovalService approvals, PaymentStages stages) : OfficePage
{
    public static Column<string> WhyDeclined { get; } =
        Columns.Prose("why_declined", "What a clerk must put right before asking for it again");

    /// <summary>Null unless it awaits approval.</summary>
    public ApprovalReview? Review { get; private set; }

    /// <summary>Null unless it has paid something out.</summary>
    public BatchDetails? Batch { get; private set; }

    /// <summary>Null unless the reader can have it prepared again.</summary>
    public ConfirmationView? Again { get; private set; }

    public RunFile Details { get; private set; } = null!;

    public PaymentRun Run => Details.Run;

    /// <summary>What the run pays: "Claims" or "Advices".</summary>
    public string Debts => $"{Sentence.Capitalize(Terms.Debt)}s";

    public string Lead
    {
        get
        {
            var lead =
                $"{Terms.AccountName}, trade month {Run.Month.InWords()}. "
                + $"Prepared {Run.Date.InWords()} by {Run.PreparedBy}.";
            if (Details.Decision is not { } decision)
            {
                return lead;
            }

            if (decision.Reason == RunDecision.Replayed)
            {
                return $"{lead} It is history, paid on {decision.Date.InWords()}, and nobody approved it here.";
            }

            var outcome = decision.Outcome.Label();
            return $"{lead} {Display.Decision(outcome, decision.Date, decision.Author, decision.Reason)}";
        }
    }

    public bool IsApproved => Details.Decision is { Outcome: RunOutcome.Approved };

    public string FileAddress => Links.To(new PaymentFileTopic(Run.Number));

    /// <summary>Null unless it is approved, and its payments have yet to go to the bank.</summary>
    public string? NextStep =>
        Batch?.Progress switch
        {
            { WasReplayed: false, Stage: PaymentStage.Approved or PaymentStage.Voided } => "Write the payment file",
            { WasReplayed: false, Stage: PaymentStage.FileWritten } => "Send the payment file",
            _ => null,
        };

    public IReadOnlyList<Figure> Figures
    {
        get
        {
            var shortfall = Run.Total < Run.Owed ? $"{(Run.Owed - Run.Total).Dollars()} short" : null;
            var leftOut = Run.Unconfirmed is { } unconfirmed ? $"without {unconfirmed.Dollars()} unconfirmed" : null;
            return
            [
                new("Funds", Run.Funds.Dollars(), "#workings", leftOut),
                new($"{Debts} owed", Run.Owed.Dollars(), "#claims", Sentence.Count(Run.Lines.Count, Terms.Debt)),
                new(IsApproved ? "Paid" : "Total, not paid", Run.Total.Dollars(), "#workings", shortfall),
            ];
        }
    }

    public ListView Lines =>
        ListOf(
            GridView.Of(
                $"{Debts} in the run",
                Run.Lines,
                (Terms.Debt, line => Linked(line.Claim, line)),
                ("payee", line => line.Payee),
                (Terms.MonthHeading, line => line.SubmissionMonth),
                ("status", line => StatusOf(line)),
                ("outstanding", line => Linked(line.Outstanding, line)),
                ("amount", line => Linked(line.Amount, line))
            )
        );

    private BookTerms Terms => BookTerms.Of(Run.Book);

    private string Number => Request.Text("number") ?? "";

    [DoneBy(Roles.Finance)]
    public IActionResult OnPost()
    {
        var (run, decision, _) = approvals.ApproveRun(Number, Actor, Seen);
        return RedirectTo(
            Links.To(new RunTopic(run.Number)),
            $"{run.Number} is approved by {decision.Author}: {run.Total.Dollars()} paid on {decision.Date.InWords()}."
        );
    }

    [DoneBy(Roles.Finance)]
    public IActionResult OnPostDecline()
    {
        var outcome = runs.Decline(Number, Actor.Name, new TypedValues(Texts).Only(WhyDeclined));
        return RedirectTo(ReturnUrl ?? Links.To(new RunTopic(Number)), outcome);
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostPrepareAgain()
    {
        var prepared = runs.PrepareAgainAsSeen(Number, Actor.Name, Seen);
        return RedirectTo(Links.To(new RunTopic(prepared.Number)), prepared.Outcome);
    }

    internal override void LoadView()
    {
        Details = runs.Open(Number);
        Batch = stages.Open(Number);
        Again = Details.CanBePreparedAgain && IsClerk ? ToPrepareAgain(runs.PreviewAgain(Run, Actor.Name)) : null;
        Review = approvals.Review(Number, Actor);
    }

    private static string StatusOf(RunLine line)
    {
        if (line.Amount == line.Outstanding)
        {
            return "in-full";
        }

        return line.Amount > Money.Zero ? "pro-rata" : "waits";
    }

    private ConfirmationView ToPrepareAgain(PaymentRun next) =>
        new(Request.HandlerUrl("PrepareAgain"), $"Prepare it again, to pay {next.Total.Dollars()}")
        {
            Effects = [$"It would now pay {next.Total.Dollars()} of the {next.Owed.Dollars()} owed."],
            Tables = DueStepsView.PayeesOf([next]),
            Warnings = next.Unconfirmed is { } leftOut
                ? [$"It leaves out {leftOut.Dollars()} that no bank statement shows."]
                : [],
            Seen = PaymentRuns.FingerprintOf(next),
            Help = "It gets a new number, and pays nothing until Finance approves it.",
        };

    private Cell Linked(Cell cell, RunLine line) => Cell.Of(cell, Topic.OfDebt(Run.Book, line.Claim));
}
