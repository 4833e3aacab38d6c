using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Settling;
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
                PostedPrices,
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
                PostedServicePrices,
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
            PricesForReview,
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
            ChargeTotals,
            r => new InvoiceTopic(r.LastLine.Invoice, r.LastLine.Line),
            ("month", r => r.LastLine.Month),
            ("sc", r => r.LastLine.Sc),
            ("charge", r => r.LastLine.Charge.Code()),
            (Summed("amount"), r => r.Amount),
            ("charge_type", r => (long?)ChargeTerms.Of(r.LastLine.Charge).Type)
        );

    public static Report Settlements =>
        Of(
                "settlements",
                "Each run of a trade month, and the run that it corrects",
                Filters.Month,
                Runs,
                ("settlement", r => r.Number),
                ("month", r => Cell.Of(r.Month, new ReportTopic("market-charges", new Filter { Month = r.Month }))),
                ("date", r => r.Date),
                ("corrects", r => Cell.Of(r.Previous, new ComparisonTopic(r.Previous ?? "", r.Number, Sc: null))),
                ("last_import", r => r.InputsVersion)
            )
            .For(Who.AnyUser);

    public static Report JustificationsDue =>
        Of(
            "justifications-due",
            "The bids that need a cost justification, by when, and what is open to refund on them",
            Filters.Sc | Filters.Owner | Filters.Month,
            Duties,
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
            ("justification", r => r.By is { } filed ? LinkTo(filed) : LinkToForm(r.Duty))
        );

    private static IEnumerable<IntervalPrice> PostedPrices(ReportScope scope) =>
        BilledMonths(scope).SelectMany(month => month.Prices).Where(price => scope.Filter.HasDate(price.Date));

    private static IEnumerable<ServicePrice> PostedServicePrices(ReportScope scope) =>
        BilledMonths(scope).SelectMany(month => month.ServicePrices).Where(price => scope.Filter.HasDate(price.Date));

    /// <summary>Unbilled months count too, where the editions of 2001 apply.</summary>
    private static IEnumerable<IntervalPrice> PricesForReview(ReportScope scope)
    {
        var history = HistoryOf(scope);
        return MonthsAskedFor(scope.Filter, history)
            .Where(month => history.Runs.ContainsKey(month) || month.TouchesThe2001Editions())
            .SelectMany(month => scope.Db.PricesOf(month, history).Prices)
            .Where(price => price.NeedsReview);
    }

    private static IEnumerable<MonthPrices> BilledMonths(ReportScope scope)
    {
        var history = HistoryOf(scope);
        var months = MonthsAskedFor(scope.Filter, history).Where(history.Runs.ContainsKey);
        return months.Select(month => scope.Db.PricesOf(month, history));
    }

    private static IEnumerable<YearMonth> MonthsAskedFor(Filter filter, MarketHistory history) =>
        history.Months.Where(filter.Has).Where(month => filter.Date is not { } day || day.ToYearMonth() == month);

    private static IEnumerable<ChargeTotal> ChargeTotals(ReportScope scope) =>
        BilledLines(scope)
            .GroupBy(line => (line.Month, line.Sc, line.Charge))
            .Select(lines => new ChargeTotal(lines.Last(), lines.Sum(line => line.Amount)))
            .Where(total => total.Amount != Money.Zero)
            .OrderBy(total => total.LastLine.Month)
            .ThenBy(total => total.LastLine.Sc, StringComparer.Ordinal)
            .ThenBy(total => total.LastLine.Charge);

    private static IEnumerable<BilledLine> BilledLines(ReportScope scope)
    {
        var invoices = scope.Db.InvoicesOf(new Filter { Book = Book.Market, Sc = scope.Filter.Sc });
        var lines =
            from line in scope.Db.InvoiceLines
            join invoice in invoices on line.Invoice equals invoice.Number
            where line.Charge != null
            orderby invoice.Date, invoice.Number
            select new BilledLine(line.ForMonth, invoice.Sc, line.Charge!.Value, line.Amount, line.Invoice, line.Line);
        return lines.AsEnumerable().Where(line => scope.Filter.Has(line.Month));
    }

    private static IEnumerable<Settlement> Runs(ReportScope scope) =>
        scope.Db.Settlements.OrderBy(run => run.Number).AsEnumerable().Where(run => scope.Filter.Has(run.Month));

    private static IEnumerable<DutyStanding> Duties(ReportScope scope) =>
        scope.Db.Duties(HistoryOf(scope), scope.Filter, today: scope.Db.WorkingDay(scope.Office));

    private static MarketHistory HistoryOf(ReportScope scope) => new(scope.Db, scope.Office.Priced);

    private static Cell LinkTo(Justification justification)
    {
        var key = new Dictionary<string, string> { ["id"] = justification.Id };
        return Cell.Of(justification.Id, new RowTopic("justifications", key));
    }

    private static Cell LinkToForm(Duty duty)
    {
        var filledIn = new Dictionary<string, string>
        {
            ["resource"] = duty.Resource,
            ["date"] = duty.Date.Iso(),
            ["hour"] = $"{duty.Hour}",
        };
        return Cell.Of("to file", new RowTopic("justifications", filledIn, IsNew: true));
    }

    private sealed record BilledLine(
        YearMonth Month,
        string Sc,
        MarketCharge Charge,
        Money Amount,
        string Invoice,
        int Line
    );

    /// <summary>The sum of the lines for one month, SC and charge.</summary>
    private sealed record ChargeTotal(BilledLine LastLine, Money Amount);
}
