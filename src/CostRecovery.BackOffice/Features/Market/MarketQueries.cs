using CostRecovery.BackOffice.Features.Billing;

namespace CostRecovery.BackOffice.Features.Market;

internal static class MarketQueries
{
    /// <summary>Each billed month's last run, without its parts.</summary>
    public static Dictionary<YearMonth, Settlement> LatestRuns(this BooksContext db) =>
        db
            .Settlements.AsEnumerable()
            .GroupBy(run => run.Month)
            .ToDictionary(runs => runs.Key, runs => runs.MaxBy(run => run.Number, StringComparer.Ordinal)!);

    public static Settlement FindRun(this BooksContext db, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.Settlements.SingleOrDefault(run => run.Number == wanted)
            ?? throw new NotFoundException($"There is no settlement '{number}'. The settlements report lists them.");
    }

    public static Dictionary<(string Sc, MarketCharge Charge), Money> AmountsOf(this BooksContext db, string? run) =>
        db.Table<SettledAmount>()
            .Where(amount => amount.Settlement == run)
            .ToDictionary(amount => (amount.Sc, amount.Charge), amount => amount.Amount);

    /// <summary>From the first month with any dispatch, deviation or award to the last.</summary>
    public static List<YearMonth> MarketMonths(this BooksContext db)
    {
        IQueryable<LocalDate?>[] dates =
        [
            db.Dispatch.Select(row => (LocalDate?)row.Date),
            db.Deviations.Select(row => (LocalDate?)row.Date),
            db.AncillaryAwards.Select(row => (LocalDate?)row.Date),
        ];
        var ends = dates
            .SelectMany(table => new[] { table.Min(), table.Max() })
            .OfType<LocalDate>()
            .Select(date => date.ToYearMonth())
            .Concat(db.Settlements.Select(run => run.Month))
            .ToList();
        if (ends.Count == 0)
        {
            return [];
        }

        var last = ends.Max();
        return [.. ends.Min().Onwards().TakeWhile(month => month <= last)];
    }

    /// <summary>A settled month counts even if all its rows are cancelled, so it is settled again to nothing.</summary>
    public static bool HasTrades(this BooksContext db, YearMonth month)
    {
        var first = month.FirstDay();
        var last = month.LastDay();
        return db.Dispatch.Any(row => row.Date >= first && row.Date <= last)
            || db.Deviations.Any(row => row.Date >= first && row.Date <= last)
            || db.AncillaryAwards.Any(row => row.Date >= first && row.Date <= last)
            || db.Settlements.Any(run => run.Month == month);
    }

    /// <summary>Those that no correcting entry has cancelled.</summary>
    public static IQueryable<RefundOrder> StandingRefunds(this BooksContext db)
    {
        var cancelled = db.CorrectedItems(Mended.RefundOrder);
        return db.RefundOrders.Where(order => !cancelled.Contains(order.Id));
    }

    /// <summary>Cancelled orders of which something still stands billed.</summary>
    public static List<RefundOrder> RefundsToTakeBack(this BooksContext db)
    {
        var cancelled = db.CorrectedItems(Mended.RefundOrder);
        var charged = db
            .InvoiceLines.Where(line => line.Charge == MarketCharge.Refund && cancelled.Contains(line.Basis!))
            .AsEnumerable()
            .ToLookup(line => line.Basis, line => line.Amount);
        var orders = db.RefundOrders.Where(order => cancelled.Contains(order.Id)).AsEnumerable();
        return
        [
            .. orders
                .Where(order => charged[order.Id].Sum() != Money.Zero)
                .OrderBy(order => order.Id, StringComparer.Ordinal),
        ];
    }

    public static IQueryable<RefundOrder> UnbilledRefunds(this BooksContext db, LocalDate date) =>
        db.StandingRefunds()
            .Where(order =>
                order.Date <= date
                && !db.InvoiceLines.Any(line => line.Kind == LineKind.Refund && line.Basis == order.Id)
            );

    /// <summary>Null until something has been traded.</summary>
    public static MarketBacklog? Backlog(this BooksContext db)
    {
        if (db.MarketMonths() is not [var first, ..])
        {
            return null;
        }

        var history = new MarketHistory(db);
        string? Missing(YearMonth month) =>
            db.DemandIn(month).Any() ? history.HeldFor(month) : $"demand for {month.Iso()}";
        bool HasLeftovers(LocalDate date) =>
            history.Billed.Any(history.MayNeedSettling)
            || db.UnbilledRefunds(date).Any()
            || db.RefundsToTakeBack().Count > 0
            || db.UnbilledAdjustments(Book.Market).Any(adjustment => adjustment.Date <= date);

        return new MarketBacklog(first, db.HasTrades, Missing, HasLeftovers);
    }
}
