using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Market;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Settling;

/// <summary>A run's charges interval by interval, for an invoice's detail and for comparing runs.</summary>
public sealed class Differences(Office office)
{
    /// <summary>Every amount behind a market invoice or advice. They add up to its total, or it is refused.</summary>
    /// <param name="actor">Null on the command line.</param>
    public ReportTable Detail(Actor? actor, string number) =>
        office.Books.Read(db => Detail(db, db.FindInvoice(actor ?? Actor.Unrestricted, number)));

    /// <summary>Where two runs of a month differ: by SC and charge or, for one SC, by interval.</summary>
    public ReportTable Compare(Actor? actor, string first, string second, string? sc) =>
        office.Books.Read(db =>
        {
            var filter = new Filter { Sc = sc };
            filter.Check(db);
            var allowed = actor is null ? filter : filter.ForWholeScs(db, actor);
            var before = db.FindRun(first);
            var after = db.FindRun(second);
            if (before.Month != after.Month)
            {
                throw new RefusedException(
                    $"{before.Number} settles {before.Month.Iso()}, and {after.Number} settles {after.Month.Iso()}. "
                        + "Only runs of one month can be compared."
                );
            }

            return allowed.Sc is { } one ? CompareIntervals(db, before, after, one) : CompareTotals(db, before, after);
        });

    private static ReportTable Detail(BooksContext db, Invoice invoice)
    {
        if (invoice.Book != Book.Market)
        {
            throw new NotFoundException(
                $"{invoice.Number} is a trust's invoice, and has no intervals. Its PDF has its daily detail."
            );
        }

        return ReportTable.Of(
            $"{invoice.Number}-detail",
            DetailRows(db, invoice),
            ("invoice", r => invoice.Number),
            ("line", r => (long)r.Line.Line),
            ("for_month", r => r.Line.ForMonth),
            ("charge", r => r.Line.Charge?.Code() ?? r.Line.Kind.Code()),
            ("charge_type", r => (long?)r.ChargeType),
            ("date", r => r.Charge?.Date),
            ("hour", r => (long?)r.Charge?.Hour),
            ("interval", r => IntervalOf(r.Charge)),
            ("item", r => r.Charge?.Item),
            ("quantity", r => r.Charge?.Units),
            ("price", r => r.Charge?.Price),
            ("billed_before", r => r.BilledBefore),
            (Summed("amount"), r => r.Amount),
            ("workings", r => $"as {r.Numbers}")
        );
    }

    private static List<DetailRow> DetailRows(BooksContext db, Invoice invoice)
    {
        var runs = invoice.Lines.Where(HasIntervals).Select(line => line.Basis!).Distinct();
        var byRun = runs.ToDictionary(number => number, number => ChangesIn(db, db.FindRun(number), invoice.Sc));
        var rows = new List<DetailRow>();
        foreach (var line in invoice.Lines)
        {
            List<DetailRow> ofLine = HasIntervals(line)
                ? [.. byRun[line.Basis!][line.Charge!.Value].Select(interval => new DetailRow(line, interval))]
                : [new DetailRow(line, Interval: null)];
            if (ofLine.Sum(row => row.Amount) != line.Amount)
            {
                throw new RefusedException(
                    $"The stored inputs no longer give line {line.Line} of {invoice.Number}: "
                        + "they were altered since it was billed."
                );
            }

            rows.AddRange(ofLine);
        }

        return rows;
    }

    private static ILookup<MarketCharge, IntervalDifference> ChangesIn(BooksContext db, Settlement run, string sc)
    {
        var previous = run.Previous is null ? null : db.FindRun(run.Previous);
        return IntervalDifference.Between(db, previous, run, sc).ToLookup(each => each.Charge.Charge);
    }

    private static ReportTable CompareTotals(BooksContext db, Settlement before, Settlement after)
    {
        Topic TopicOf(ChargeDifference total) => new ComparisonTopic(before.Number, after.Number, total.Sc);

        return ReportTable.Of(
            "comparison",
            ChangedTotals(db, before, after),
            ("sc", r => Cell.Of(r.Sc, TopicOf(r))),
            ("charge", r => r.Charge.Code()),
            ("before", r => r.Before),
            ("after", r => r.After),
            (Summed("difference"), r => Cell.Of(r.Difference, TopicOf(r)))
        );
    }

    private static ReportTable CompareIntervals(BooksContext db, Settlement before, Settlement after, string sc)
    {
        var neutrality = ChangedTotals(db, before, after)
            .Where(total => total.Sc == sc && total.Charge == MarketCharge.Neutrality)
            .Select(total => new ComparisonRow(total.Charge, Interval: null, total.Before, total.After));
        var intervals = IntervalDifference
            .Between(db, before, after, sc)
            .Select(each => new ComparisonRow(each.Charge.Charge, each.Charge, each.Before, each.Charge.Amount));
        return ReportTable.Of(
            "comparison",
            intervals.Concat(neutrality),
            ("charge", r => r.Charge.Code()),
            ("date", r => r.Interval?.Date),
            ("hour", r => (long?)r.Interval?.Hour),
            ("interval", r => IntervalOf(r.Interval)),
            ("item", r => r.Interval?.Item),
            ("before", r => r.Before),
            ("after", r => r.After),
            (Summed("difference"), r => Cell.Of(r.After - r.Before, r.Topic))
        );
    }

    private static List<ChargeDifference> ChangedTotals(BooksContext db, Settlement before, Settlement after) =>
        ChargeDifference.Between(db.AmountsOf(before.Number), db.AmountsOf(after.Number));

    private static bool HasIntervals(InvoiceLine line) =>
        line is { Kind: LineKind.Charge or LineKind.Correction, Charge: not MarketCharge.Neutrality };

    /// <summary>Blank for a charge that is for the whole hour.</summary>
    private static Cell IntervalOf(IntervalCharge? charge) =>
        charge is { Interval: > 0 } ? (long?)charge.Interval : null;

    /// <param name="Interval">Null for a line that is not made up of intervals.</param>
    private sealed record DetailRow(InvoiceLine Line, IntervalDifference? Interval)
    {
        public IntervalCharge? Charge => Interval?.Charge;

        public int? ChargeType => Line.Charge is { } charge ? ChargeTerms.Of(charge).Type : null;

        public Money? BilledBefore => Line.Kind == LineKind.Correction ? Interval?.Before : null;

        public Money Amount => Interval?.Difference ?? Line.Amount;

        public string Numbers => Charge?.Numbers ?? NumbersOrFormula(Line.Workings.Steps[^1]);

        private static string NumbersOrFormula(Working step) =>
            step.Numbers is { Length: > 0 } ? step.Numbers : step.Formula;
    }

    /// <param name="Interval">Null for neutrality, which is charged for the month as a whole.</param>
    private sealed record ComparisonRow(MarketCharge Charge, IntervalCharge? Interval, Money Before, Money After)
    {
        public Topic? Topic =>
            Interval is { } at ? new IntervalTopic(at.Date, at.Hour, Math.Max(1, at.Interval)) : null;
    }
}
