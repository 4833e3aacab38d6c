using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Features.Rates;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>Works one calendar step out, and stores nothing. A run's set-offs must be stored first.</summary>
internal sealed class StepPlanner(BooksContext db, PaymentsCalendar calendar, string user, IProgress<string>? progress)
{
    public static RefusedException TooLarge(OpenStep step) =>
        new(
            $"The {step.Book.Code()} {step.Kind.Code()} for {step.Month.Iso()} comes to an amount too large "
                + "to store. Check the forecast and the demand."
        );

    public PlannedStep Plan(OpenStep step, BookAgenda agenda, IReadOnlyList<ExceptionStanding> exceptions)
    {
        var hasLapsed = exceptions.Any(each => each.Status == ExceptionStatus.Lapsed);
        try
        {
            var planned = step.Kind switch
            {
                StepKind.RateNotice when hasLapsed => KeepRate(step, (TrustAgenda)agenda),
                StepKind.RateNotice => PublishRate(step, (TrustAgenda)agenda),
                StepKind.Billing when agenda is TrustAgenda trust => BillTrust(step, trust),
                StepKind.Billing => BillMarket(step),
                _ => PrepareRun(step),
            };
            return planned with { Exceptions = exceptions };
        }
        catch (OverflowException)
        {
            throw TooLarge(step);
        }
    }

    private static PlannedStep KeepRate(OpenStep step, TrustAgenda agenda)
    {
        var why = $"the new rate was held past its deadline, {RateExceptions.Deadline(step.Month).Iso()}";
        return Kept(step, agenda.RateBefore(step.Month)!.Value, why);
    }

    private static PlannedStep Kept(OpenStep step, Rate rate, string why) =>
        new(step, $"{rate} $/MWh stays in force: {why}") { Rate = rate };

    private PlannedStep PublishRate(OpenStep step, TrustAgenda agenda)
    {
        if (agenda.KeptRate(step.Month, step.Date) is var (kept, why))
        {
            return Kept(step, kept, why);
        }

        var notice = RateStep.Calculate(db, step.Book, step.Month, step.Date, agenda);
        return new PlannedStep(step, $"published at {notice.Rate} $/MWh")
        {
            Rate = notice.Rate,
            Notice = notice,
            RateBefore = agenda.RateBefore(step.Month),
        };
    }

    private PlannedStep BillTrust(OpenStep step, TrustAgenda agenda)
    {
        var rate = agenda.RateFor(step.Month)!.Value;
        var invoices = BillingStep.Calculate(db, step.Book, step.Month, rate, step.Date, calendar);
        var noun = invoices.Count == 1 ? "invoice" : "invoices";
        var outcome = $"{invoices.Count} {noun} for {invoices.Sum(invoice => invoice.Total)}";
        return new PlannedStep(step, outcome) { Rate = rate, Invoices = invoices };
    }

    private PlannedStep BillMarket(OpenStep step)
    {
        var bill = new MarketStep(db, calendar, progress).Calculate(step.Month, step.Date);
        return new PlannedStep(step, bill.Outcome) { Invoices = bill.Invoices, MarketBill = bill };
    }

    private PlannedStep PrepareRun(OpenStep step)
    {
        var run = PaymentStep.CalculateNext(db, step.Book, step.Month, step.Date, user);
        return new PlannedStep(step, PaymentStep.Outcome(run)) { Run = run };
    }
}
