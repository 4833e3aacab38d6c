using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>Stores one calendar step, with its marker in the same transaction.</summary>
internal sealed class StepRunner(Change change, CalendarMode mode)
{
    /// <summary>Null if the market's month turns out to lack an input.</summary>
    public DoneStep? Store(PlannedStep planned)
    {
        try
        {
            if (StoreDocuments(planned) is not { } outcome)
            {
                return null;
            }

            change.RecordExceptions(planned.Exceptions);
            return MarkDone(planned, outcome);
        }
        catch (OverflowException)
        {
            throw StepPlanner.TooLarge(planned.Step);
        }
    }

    /// <summary>Gives the step's outcome.</summary>
    private string? StoreDocuments(PlannedStep planned)
    {
        switch (planned)
        {
            case { Run: { } run }:
                return StoreRun(run);
            case { Notice: { } notice }:
                change.Add(notice);
                break;
            case { MarketBill: { } bill }:
                bill.StoreIn(change);
                break;
            case { Step.Kind: StepKind.Billing }:
                change.Issue(planned.Step.Book, planned.Invoices);
                break;
        }

        return planned.Outcome;
    }

    private string StoreRun(PaymentRun run)
    {
        change.Add(run);
        if (run.Total == Money.Zero || mode == CalendarMode.Live)
        {
            return PaymentStep.Outcome(run);
        }

        PaymentStep.Pay(change, run, run.Date, RunDecision.Replayed);
        return $"{run.Number} paid {run.Total} of {run.Owed} owed";
    }

    private DoneStep MarkDone(PlannedStep planned, string outcome)
    {
        var step = planned.Step;
        var done = new DoneStep(
            step.Book,
            step.Kind,
            step.Month,
            step.Date,
            planned.Rate,
            outcome,
            change.Db.InputsVersion(),
            change.Author,
            change.Now
        );
        change.Add(done);
        change.Log("calendar step", $"{step.Book.Code()} {step.Kind.Code()} for {step.Month.Iso()}: {outcome}");
        change.MarkWorked(step.Book, step.Date.PlusDays(-1));
        return done;
    }
}
