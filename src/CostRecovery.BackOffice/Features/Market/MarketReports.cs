using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Settling;
using Microsoft.EntityFrameworkCore;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Market;

/// <summary>The real-time market's prices, charges and justifications.</summary>
internal static class MarketReports
{
    public static Report Prices =>
        Of(
                "prices",
                "Each zone's posted price in each interval of the billed months, with the rule that set it",
                Filters.Month | Filters.Date,
                scope =>
                    Months(scope, billedOnly: true)
                        .SelectMany(month => month.Prices)
                        .Where(price => scope.Filter.HasDate(price.Date)),
                r => new IntervalTopic(r.Date, r.Hour, r.Interval),
                ("date", r => r.Date),
                ("hour", r => (long)r.Hour),
                ("interval", r => (long)r.Interval),
                ("zone", r => r.Zone),
                ("price", r => r.Price),
                ("rule", r => r.Rule.Code()),
                ("limit", r => r.Limit),
                ("emergency", r => r.IsEmergency ? "yes" : "no")
            )
            .For(Who.AnyUser);

    public static Report AncillaryPrices =>
        Of(
                "ancillary-prices",
                "Each ancillary service's price in each hour of the billed months",
                Filters.Month | Filters.Date,
                scope =>
                    Months(scope, billedOnly: true)
                        .SelectMany(month => month.ServicePrices)
                        .Where(price => scope.Filter.HasDate(price.Date)),
                ("date", r => r.Date),
                ("hour", r => (long)r.Hour),
                ("service", r => Spelling.FieldName(r.Service.ToString())),
                ("price", r => r.Price),
                ("rule", r => r.Rule.Code()),
                ("limit", r => r.Limit)
            )
            .For(Who.AnyUser);

    public static Report IntervalsForReview =>
        Of(
            "intervals-for-review",
            "Emergency intervals in which no proxy unit was incremented, so that the tariff gives no cap",
            Filters.Month,
            scope =>
                Months(scope, billedOnly: false).SelectMany(month => month.Prices).Where(price => price.NeedsReview),
            r => new IntervalTopic(r.Date, r.Hour, r.Interval),
            ("date", r => r.Date),
            ("hour", r => (long)r.Hour),
            ("interval", r => (long)r.Interval),
            ("zone", r => r.Zone),
            ("price", r => r.Price),
            ("rule", r => r.Rule.Code())
        );

    public static Report MarketCharges =>
        Of(
            "market-charges",
            "Each SC's total of each market charge for a trade month, with corrections and refunds",
            Filters.Sc | Filters.Month,
            scope =>
                (
                    from line in scope.Db.InvoiceLines
                    join invoice in scope.Db.InvoicesOf(new Filter { Book = Book.Market, Sc = scope.Filter.Sc })
                        on line.Invoice equals invoice.Number
                    where line.Charge != null
                    orderby invoice.Date, invoice.Number
                    select new
                    {
                        line.ForMonth,
                        invoice.Sc,
                        line.Charge,
                        line.Amount,
                        line.Invoice,
                        line.Line,
                    }
                )
                    .AsEnumerable()
                    .Where(line => scope.Filter.Has(line.ForMonth))
                    .GroupBy(
                        line => (Month: line.ForMonth, line.Sc, Charge: line.Charge!.Value),
                        (key, lines) => (Key: key, Amount: lines.Sum(line => line.Amount), Last: lines.Last())
                    )
                    .Where(total => total.Amount != Money.Zero)
                    .OrderBy(total => total.Key.Month)
                    .ThenBy(total => total.Key.Sc, StringComparer.Ordinal)
                    .ThenBy(total => total.Key.Charge),
            r => new InvoiceTopic(r.Last.Invoice, r.Last.Line),
            ("month", r => r.Key.Month),
            ("sc", r => r.Key.Sc),
            ("charge", r => r.Key.Charge.Code()),
            (Summed("amount"), r => r.Amount),
            ("charge_type", r => (long?)ChargeTerms.Of(r.Key.Charge).Type)
        );

    public static Report Settlements =>
        Of(
                "settlements",
                "Each run of a trade month, and the run that it corrects",
                Filters.Month,
                scope =>
                    scope
                        .Db.Settlements.OrderBy(run => run.Number)
                        .AsEnumerable()
                        .Where(run => scope.Filter.Has(run.Month)),
                ("settlement", r => r.Number),
                ("month", r => Cell.Of(r.Month, new ReportTopic("market-charges", new Filter { Month = r.Month }))),
                ("date", r => r.Date),
                ("corrects", r => Cell.Of(r.Previous, new ComparisonTopic(r.Previous ?? "", r.Number, null))),
                ("last_import", r => r.InputsVersion)
            )
            .For(Who.AnyUser);

    public static Report JustificationsDue =>
        Of(
            "justifications-due",
            "The bids that need a cost justification, by when, and what is open to refund on them",
            Filters.Sc | Filters.Owner | Filters.Month,
            scope =>
                MarketViews.Duties(
                    scope.Db,
                    new MarketHistory(scope.Db, scope.Office.Priced),
                    scope.Filter,
                    scope.Db.WorkingDay(scope.Office)
                ),
            r => r.Duty is { WasAccepted: true, Product: "energy" } ? new DayTopic(r.Duty.Date, r.Duty.Hour) : null,
            ("sc", r => r.Duty.Sc),
            ("resource", r => r.Duty.Resource),
            ("date", r => r.Duty.Date),
            ("hour", r => (long)r.Duty.Hour),
            ("product", r => r.Duty.Product),
            ("bid", r => r.Duty.Bid),
            ("above", r => r.Duty.Threshold.Code()),
            ("level", r => r.Duty.Level),
            (Summed("open_to_refund"), r => r.Duty.OpenToRefund),
            ("due_by", r => r.Duty.DueBy),
            ("status", r => r.Status.Code()),
            ("justification", r =>
                r.By is { } filing
                    ? Cell.Of(
                        filing.Id,
                        new RowTopic("justifications", new Dictionary<string, string> { ["id"] = filing.Id })
                    )
                    : Unfiled(r.Duty)
            )
        );

    private static Cell Unfiled(Duty duty) =>
        Cell.Of(
            "to file",
            new RowTopic(
                "justifications",
                new Dictionary<string, string>
                {
                    ["resource"] = duty.Resource,
                    ["date"] = duty.Date.Iso(),
                    ["hour"] = $"{duty.Hour}",
                },
                IsNew: true
            )
        );

    private static IEnumerable<MonthPrices> Months(ReportScope scope, bool billedOnly)
    {
        var history = new MarketHistory(scope.Db, scope.Office.Priced);
        return history
            .Months.Where(month =>
                scope.Filter.Has(month)
                && (scope.Filter.Date?.ToYearMonth() ?? month) == month
                && (history.Runs.ContainsKey(month) || (!billedOnly && month.TouchesThe2001Editions()))
            )
            .Select(month => MarketViews.Prices(scope.Db, history, month));
    }
}
