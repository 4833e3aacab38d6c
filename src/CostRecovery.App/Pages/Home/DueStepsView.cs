using CostRecovery.App.Web;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Calendar;

namespace CostRecovery.App.Pages.Home;

/// <summary>Words the confirmation of today's rates, invoices or payment runs.</summary>
internal static class DueStepsView
{
    public static ConfirmationView ConfirmationOf(DueSteps due)
    {
        var blank = new ConfirmationView(Links.To(new DueStepsTopic(due.Kind)), Button: null)
        {
            Warnings = [.. Exceptions(due), .. due.Warnings, .. LeftOut(due)],
            Seen = due.Fingerprint,
            WayBack = new Link("/checklist", "Not yet"),
        };
        return due.Kind switch
        {
            StepKind.RateNotice => OfRates(blank with { Tables = [.. due.RateMoves.Select(GridOf)] }, due.Steps),
            StepKind.Billing => OfInvoices(blank, due.Steps),
            _ => OfRuns(blank, due.Steps),
        };
    }

    public static IEnumerable<string> LeftOut(DueSteps due) =>
        due.LeftOut.Select(step =>
            $"Left out: {step.Month.InWords()} in the {step.Book.Noun()}, which "
            + (step.IsHeld ? "is held by an exception." : $"waits for {step.WaitsFor}.")
        );

    public static string OutcomeOf(PlannedStep planned) =>
        Prose.Of($"{NameOf(planned.Step)}: {planned.Outcome ?? "it waits for an input"}.");

    /// <summary>One table, or none if nobody is owed anything.</summary>
    public static IReadOnlyList<GridView> PayeesOf(IEnumerable<PaymentRun> runs)
    {
        var payees =
            from run in runs
            from line in run.Lines
            group line by (run.Book, line.Payee) into lines
            orderby lines.Key.Book, lines.Key.Payee
            select lines;
        var table = GridView.Of(
            "Who would be paid",
            payees,
            ("sc", lines => lines.Key.Payee),
            ("from_account", lines => Sentence.Capitalize(lines.Key.Book.Noun())),
            ("owed", lines => lines.Sum(line => line.Outstanding)),
            ("to_pay", lines => lines.Sum(line => line.Amount))
        );
        return table.Table.Rows.Count == 0 ? [] : [table];
    }

    private static string NameOf(OpenStep step) => $"{Sentence.Capitalize(step.Book.Noun())}, {step.Month.InWords()}";

    private static IEnumerable<string> Exceptions(DueSteps due) =>
        from step in due.Exceptions
        from finding in step.Findings
        select step.Release is null ? finding.Detail : $"{finding.Detail} {step.Release} released it.";

    private static ConfirmationView OfRates(ConfirmationView blank, IReadOnlyList<PlannedStep> steps)
    {
        var notices = steps.Select(step => step.Notice).OfType<RateNotice>().ToList();
        var months = Sentence.List([.. notices.Select(notice => notice.Month.InWords()).Distinct()]);
        return blank with
        {
            Button = notices switch
            {
                [] => "Keep the rate that is in force",
                [var only] => $"Publish the rate of ${only.Rate} per MWh for {months}",
                _ => $"Publish {notices.Count} rates for {months}",
            },
            Figures = [.. steps.Select(RateOf)],
            Effects = [.. steps.Where(step => step.Notice is null).Select(OutcomeOf)],
            Help = "A notice is public at once, and stays posted for good.",
        };
    }

    private static GridView GridOf((Book Book, ReportTable Table) moves) =>
        new($"What moves the {moves.Book.Noun()}’s rate, in $ per MWh", moves.Table);

    private static Figure RateOf(PlannedStep planned)
    {
        var note = planned.RateBefore is { } before ? $"per MWh, after ${before} the month before" : "per MWh";
        return new Figure(NameOf(planned.Step), $"${planned.Rate}", Note: note);
    }

    private static ConfirmationView OfInvoices(ConfirmationView blank, IReadOnlyList<PlannedStep> steps)
    {
        var all = steps.SelectMany(step => step.Invoices).ToList();
        return blank with
        {
            Button = all.Count == 0 ? "Go on without an invoice" : $"Issue {CountAndTotal(all)}",
            Figures = [.. steps.Select(TotalOf)],
            Effects = [.. steps.Where(step => step.Step.Book == Book.Market).Select(OutcomeOf)],
            Tables = [.. all.GroupBy(invoice => (invoice.Book, invoice.IsAdvice)).Select(alike => GridOf([.. alike]))],
            Help = "They are numbered, dated today and sent. Only a credit note or a later invoice corrects one.",
        };
    }

    /// <param name="alike">One account's invoices, or its advices.</param>
    private static GridView GridOf(List<Invoice> alike) =>
        GridView.Of(
            $"{Sentence.Capitalize(alike[0].Book.Noun())}: {CountAndTotal(alike)}, due {alike[0].DueDate.InWords()}",
            alike,
            ("sc", invoice => invoice.Sc),
            ("amount", invoice => AmountOf(invoice))
        );

    private static Money AmountOf(Invoice document) => document.IsAdvice ? -document.Total : document.Total;

    private static Figure TotalOf(PlannedStep planned)
    {
        var invoices = planned.Invoices.Where(each => !each.IsAdvice).ToList();
        var advices = planned.Invoices.Where(each => each.IsAdvice).ToList();
        var count = Sentence.Count(invoices.Count, "invoice");
        var note = advices.Count == 0 ? count : $"{count}, beside {CountAndTotal(advices)}";
        return new Figure(NameOf(planned.Step), invoices.Sum(each => each.Total).Dollars(), Note: note);
    }

    /// <summary>The market's advices are owed to their SCs, and so are never netted with the invoices.</summary>
    private static string CountAndTotal(List<Invoice> documents)
    {
        var parts =
            from document in documents
            orderby document.IsAdvice
            group AmountOf(document) by document.IsAdvice into alike
            let count = Sentence.Count(alike.Count(), alike.Key ? "payment advice" : "invoice")
            select $"{count} for {alike.Sum().Dollars()}";
        return string.Join(" and ", parts);
    }

    private static ConfirmationView OfRuns(ConfirmationView blank, IReadOnlyList<PlannedStep> steps)
    {
        var runs = steps.Select(step => step.Run!).ToList();
        return blank with
        {
            Button = $"Prepare {Sentence.Count(runs.Count, "payment run")} for {runs.Sum(run => run.Total).Dollars()}",
            Figures = [.. steps.Select(ToPay)],
            Effects = [.. steps.Select(step => step.Replaces).OfType<StaleRun>().Select(Replacing)],
            Tables = PayeesOf(runs),
            Help = "Enter the day’s receipts and verify its claims first. Nothing is paid until Finance approves.",
        };
    }

    private static Figure ToPay(PlannedStep planned)
    {
        var run = planned.Run!;
        var note = $"of {run.Owed.Dollars()} owed, from funds of {run.Funds.Dollars()}";
        return new Figure(NameOf(planned.Step), run.Total.Dollars(), Note: note);
    }

    private static string Replacing(StaleRun stale) => $"It takes the place of {stale.Number}: {stale.Why}.";
}
