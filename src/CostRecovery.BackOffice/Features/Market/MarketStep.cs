using CostRecovery.BackOffice.Features.Billing;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Market;

/// <summary>The market's billing step: it settles its month, settles again every billed month whose inputs may have changed, and issues one document to each SC.</summary>
internal sealed class MarketStep(Change change, PaymentsCalendar calendar, IProgress<string>? progress)
{
    private readonly BooksContext db = change.Db;
    private readonly MarketHistory history = new(change.Db);
    private readonly List<DraftLine> lines = [];
    private readonly List<string> remarks = [];

    /// <summary>Gives the outcome, or null if the month lacks an input. Only that finding is then stored.</summary>
    public string? Bill(YearMonth month, LocalDate date)
    {
        var found = new List<(YearMonth Month, Pricing Result)>();

        // A month billed late carries nothing of a later one, which would be paid ahead of its turn on this month's advices.
        foreach (
            var each in history.Months.Where(each =>
                (each == month || (each < month && history.Billed.Contains(each))) && history.MayNeedSettling(each)
            )
        )
        {
            found.Add((each, MarketHistory.Try(() => history.Settle(each, progress).Netted())));
            if (each == month && found[^1].Result.Missing is { } missing)
            {
                Note(month, missing);
                return null;
            }
        }

        found.ForEach(each => Record(each.Month, each.Result, date, isCorrection: each.Month != month));
        BillRefunds(month, date, [.. found.Select(each => each.Month)]);

        lines.AddRange(
            db.UnbilledAdjustments(Book.Market)
                .Where(adjustment => adjustment.Date <= date)
                .OrderBy(adjustment => adjustment.Date)
                .ThenBy(adjustment => adjustment.Id)
                .AsEnumerable()
                .Select(MarketBilling.Line)
        );
        return string.Join("; ", remarks.Prepend(Issue(month, date)));
    }

    /// <summary>A month that was settled again has its refunds worked again, since less may now be open, or others may have paid.</summary>
    private void BillRefunds(YearMonth month, LocalDate date, HashSet<YearMonth> settled)
    {
        var (unbilled, runs) = (db.UnbilledRefunds(date).Select(order => order.Id).ToHashSet(), db.LatestRuns());
        foreach (
            var orders in db
                .RefundOrders.Where(order => order.Date <= date)
                .AsEnumerable()
                .Where(order => order.Month <= month)
                .OrderBy(order => order.Date)
                .ThenBy(order => order.Id, StringComparer.Ordinal)
                .GroupBy(order => (order.Month, order.Resource))
                .Where(orders => settled.Contains(orders.Key.Month) || orders.Any(order => unbilled.Contains(order.Id)))
                .ToList()
        )
        {
            var (run, ids) = (runs[orders.Key.Month], orders.Select(order => order.Id).ToList());
            var inputs = new MarketInputs(db, run.InputsVersion);
            var billed = (
                from line in db.InvoiceLines
                join invoice in db.Invoices on line.Invoice equals invoice.Number
                where line.Kind == LineKind.Refund && ids.Contains(line.Basis!)
                select new { invoice.Sc, Line = line }
            )
                .AsEnumerable()
                .Select(each => new DraftLine(each.Sc, each.Line, []));
            lines.AddRange(
                RefundOrder.Lines(
                    [.. orders],
                    inputs.Settle(run.Month, Carry.Parse(run.Opening), orders.Key.Resource, progress),
                    inputs.Facts,
                    [.. billed]
                )
            );
        }
    }

    private void Record(YearMonth month, Pricing result, LocalDate date, bool isCorrection)
    {
        if (result.Month is not { } settled)
        {
            Note(month, result.Missing);
            remarks.Add($"the correction of {month.Iso()} waits for {result.Missing}");
            return;
        }

        var previous = history.Runs.GetValueOrDefault(month);
        var run = settled.Record(
            Series.Settlements.Number(db.Settlements.Count() + 1),
            date,
            history.Inputs.Version,
            previous?.Number
        );
        if (previous is not null && db.WithParts(previous).Result() == run.Result())
        {
            Note(month, null);
            return;
        }

        lines.AddRange(
            MarketBilling.Lines(
                settled,
                run.Number,
                previous is null
                    ? null
                    : new BilledMonth(previous.Number, db.AmountsOf(previous.Number), BilledDays(month))
            )
        );
        change.Add(run);
        remarks.AddRange(
            isCorrection ? [$"{month.Iso()} settled {(previous is null ? "late" : "again")} as {run.Number}"] : []
        );
    }

    private void Note(YearMonth month, string? missing)
    {
        var version = history.Inputs.Version;
        if (!db.Table<SettlementAttempt>().Any(attempt => attempt.Month == month && attempt.InputsVersion == version))
        {
            change.Add(new SettlementAttempt(month, version, missing));
        }
    }

    private List<(LocalDate, string, MarketCharge, Money)> BilledDays(YearMonth month) =>
        [
            .. (
                from line in db.InvoiceLines
                join invoice in db.Invoices on line.Invoice equals invoice.Number
                join day in db.InvoiceDays on new { line.Invoice, line.Line } equals new { day.Invoice, day.Line }
                where invoice.Book == Book.Market && line.ForMonth == month
                select new
                {
                    day.Date,
                    invoice.Sc,
                    line.Charge,
                    day.Amount,
                }
            )
                .AsEnumerable()
                .Select(day => (day.Date, day.Sc, day.Charge!.Value, day.Amount!.Value)),
        ];

    private string Issue(YearMonth month, LocalDate date)
    {
        var earlier = db.Invoices.Where(invoice => invoice.Book == Book.Market).ToLookup(invoice => invoice.IsAdvice);
        var issued = MarketBilling.Issue(
            month,
            date,
            lines,
            calendar,
            db.Position(Book.Market, date),
            earlier[false].Count(),
            earlier[true].Count()
        );
        foreach (var invoice in issued)
        {
            change.Add(invoice);
        }

        MailQueue.Queue(change, issued);
        var byKind = issued.ToLookup(invoice => invoice.IsAdvice, invoice => invoice.Total);
        return issued.Count == 0
            ? "nothing to bill"
            : $"{byKind[false].Count()} invoiced for {byKind[false].Sum()}, and {byKind[true].Count()} advised of {-byKind[true].Sum()}";
    }
}
