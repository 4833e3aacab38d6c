using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Demo;

/// <summary>Stands in for the outside world once the sample's own files have run out.</summary>
internal sealed class SampleInputs(Office office, Actor clerk)
{
    public IReadOnlyList<string> Supply()
    {
        var steps = Checklist.Of(office).Steps.Where(step => step.Date <= office.Today).ToList();
        var months = steps
            .Where(step => step is { Kind: StepKind.Billing, Status: StepStatus.Waiting })
            .Select(step => step.Month)
            .Distinct();
        return
        [
            .. months
                .Select(Demand)
                .Append(
                    steps.Any(step => step.Kind == StepKind.PaymentRun && step.Status != StepStatus.Done)
                        ? Receipts()
                        : null
                )
                .OfType<string>(),
        ];
    }

    /// <summary>The latest month on file, day for day.</summary>
    private string? Demand(YearMonth month)
    {
        var table = Tables.Named("demand")!;
        if (table.List(office, clerk, new Filter { Month = month }).Rows.Count > 0)
        {
            return null;
        }

        var model = table.List(office, clerk).Rows.ToLookup(row => row[1].Date!.Value.Day);
        Import(
            table,
            month
                .ToDateInterval()
                .SelectMany(day =>
                    model[Math.Min(day.Day, model.Max(rows => rows.Key))]
                        .Select(row => $"{row[0].Plain},{day.Iso()},{row[2].Plain},{row[3].Plain},{row[4].Plain}")
                )
        );
        return $"Sample demand for {month.InWords()} has come in.";
    }

    /// <summary>SCs pay the invoices that have just fallen due, except an SC that is deep in arrears.</summary>
    private string? Receipts()
    {
        var paid = new InvoiceFiles(office)
            .List(clerk, new Filter())
            .Where(open => open.Open > Money.Zero && open.Invoice.DueDate <= office.Today)
            .GroupBy(open => (open.Invoice.Book, open.Invoice.Sc))
            .Where(account => account.Count() <= 3)
            .Select(account => account.Last())
            .Where(open => open.Open == open.Invoice.AmountDue && open.Invoice.DueDate.PlusDays(7) > office.Today)
            .Select(open => open.Invoice)
            .ToList();
        Import(
            Tables.Named("receipts")!,
            paid.Select(invoice =>
                $"R-{invoice.Number},{invoice.DueDate.Iso()},{invoice.Book.Code()},{invoice.Sc},{invoice.AmountDue.ToDecimal()}"
            )
        );
        return paid.Count == 0 ? null : $"{paid.Count} invoices were paid.";
    }

    private void Import(Table table, IEnumerable<string> rows) =>
        new Importer(office).Upload(
            [SampleTrades.Csv(table.Name, string.Join(',', table.Columns.Select(column => column.Name)), rows)],
            [],
            clerk.Name,
            new ImportOptions()
        );
}
