using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Market;
using Microsoft.EntityFrameworkCore;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Settling;

/// <summary>Works a run's single charges again from the inputs as they stood, for an invoice's detail and for comparing runs.</summary>
public sealed class Differences(Office office)
{
    /// <summary>Every amount behind a market invoice or advice. They add up to its total exactly, or it is refused.</summary>
    /// <param name="actor">Null on the command line.</param>
    public ReportTable Detail(Actor? actor, string number) =>
        office.Books.Read(db =>
        {
            var invoice = db.FindInvoice(actor ?? Actor.Unrestricted, number);
            if (invoice.Book != Book.Market)
            {
                throw new NotFoundException(
                    $"{invoice.Number} is a trust's invoice, and has no intervals. Its PDF has its daily detail."
                );
            }

            var singles = invoice
                .Lines.Where(HasIntervals)
                .Select(line => line.Basis!)
                .Distinct()
                .Select(db.FindRun)
                .SelectMany(run =>
                    Between(db, run.Previous is null ? null : db.FindRun(run.Previous), run, invoice.Sc)
                        .Select(single => (Run: run.Number, Single: single))
                )
                .ToLookup(each => (each.Run, each.Single.Charge.Charge), each => (Single?)each.Single);
            var rows = invoice
                .Lines.SelectMany(line =>
                    (HasIntervals(line) ? singles[(line.Basis!, line.Charge!.Value)] : [null]).Select(single =>
                        (Line: line, Single: single, Amount: single?.Difference ?? line.Amount)
                    )
                )
                .ToList();
            if (
                invoice.Lines.FirstOrDefault(line =>
                    rows.Where(row => ReferenceEquals(row.Line, line)).Sum(row => row.Amount) != line.Amount
                ) is
                { } wrong
            )
            {
                throw new RefusedException(
                    $"The stored inputs no longer give line {wrong.Line} of {invoice.Number}: they were altered since it was billed."
                );
            }

            return ReportTable.Of(
                $"{invoice.Number}-detail",
                rows,
                ("invoice", r => invoice.Number),
                ("line", r => (long)r.Line.Line),
                ("for_month", r => r.Line.ForMonth),
                ("charge", r => r.Line.Charge?.Code() ?? r.Line.Kind.Code()),
                ("charge_type", r => (long?)(r.Line.Charge is { } charge ? ChargeTerms.Of(charge).Type : null)),
                ("date", r => r.Single?.Charge.Date),
                ("hour", r => (long?)r.Single?.Charge.Hour),
                ("interval", r => Interval(r.Single?.Charge)),
                ("item", r => r.Single?.Charge.Item),
                ("quantity", r => r.Single?.Charge.Units),
                ("price", r => r.Single?.Charge.Price),
                ("billed_before", r => r.Line.Kind == LineKind.Correction ? r.Single?.Before : null),
                (Summed("amount"), r => r.Amount),
                ("workings", r =>
                    $"as {r.Single?.Charge.Numbers ?? (r.Line.Workings.Steps[^1].Numbers is { Length: > 0 } numbers ? numbers : r.Line.Workings.Steps[^1].Formula)}"
                )
            );
        });

    /// <summary>Where two runs of a month differ: by SC and charge or, for one SC, by interval.</summary>
    public ReportTable Compare(Actor? actor, string first, string second, string? sc) =>
        office.Books.Read(db =>
        {
            var filter = new Filter { Sc = sc };
            filter.Check(db);
            sc = (actor is null ? filter : filter.ForWholeScs(db, actor)).Sc;
            var (before, after) = (db.FindRun(first), db.FindRun(second));
            if (before.Month != after.Month)
            {
                throw new RefusedException(
                    $"{before.Number} settles {before.Month.Iso()}, and {after.Number} settles {after.Month.Iso()}. Only runs of one month can be compared."
                );
            }

            var totals = ByCharge(db.AmountsOf(before.Number), db.AmountsOf(after.Number));
            if (sc is null)
            {
                return ReportTable.Of(
                    "comparison",
                    totals,
                    ("sc", r => Cell.Of(r.Sc, new ComparisonTopic(before.Number, after.Number, r.Sc))),
                    ("charge", r => r.Charge.Code()),
                    ("before", r => r.Before),
                    ("after", r => r.After),
                    (Summed("difference"), r =>
                        Cell.Of(r.After - r.Before, new ComparisonTopic(before.Number, after.Number, r.Sc))
                    )
                );
            }

            var rows = Between(db, before, after, sc)
                .Select(single =>
                    (
                        single.Charge.Charge,
                        Of: (IntervalCharge?)single.Charge,
                        single.Before,
                        After: single.Before + single.Difference
                    )
                )
                .Concat(
                    totals
                        .Where(total => total.Sc == sc && total.Charge == MarketCharge.Neutrality)
                        .Select(total => (total.Charge, Of: (IntervalCharge?)null, total.Before, total.After))
                );
            return ReportTable.Of(
                "comparison",
                rows,
                ("charge", r => r.Charge.Code()),
                ("date", r => r.Of?.Date),
                ("hour", r => (long?)r.Of?.Hour),
                ("interval", r => Interval(r.Of)),
                ("item", r => r.Of?.Item),
                ("before", r => r.Before),
                ("after", r => r.After),
                (Summed("difference"), r =>
                    Cell.Of(
                        r.After - r.Before,
                        r.Of is { } of ? new IntervalTopic(of.Date, of.Hour, Math.Max(1, of.Interval)) : null
                    )
                )
            );
        });

    internal static List<(string Sc, MarketCharge Charge, Money Before, Money After)> ByCharge(
        IReadOnlyDictionary<(string Sc, MarketCharge Charge), Money> before,
        IReadOnlyDictionary<(string Sc, MarketCharge Charge), Money> after
    ) =>
        [
            .. before
                .Keys.Union(after.Keys)
                .OrderBy(key => key.Sc, StringComparer.Ordinal)
                .ThenBy(key => key.Charge)
                .Select(key =>
                    (key.Sc, key.Charge, Before: before.GetValueOrDefault(key), After: after.GetValueOrDefault(key))
                )
                .Where(total => total.Before != total.After),
        ];

    private static bool HasIntervals(InvoiceLine line) =>
        line is { Kind: LineKind.Charge or LineKind.Correction, Charge: not MarketCharge.Neutrality };

    private static Cell Interval(IntervalCharge? charge) => charge is { Interval: > 0 } ? (long?)charge.Interval : null;

    private static IEnumerable<Single> Between(BooksContext db, Settlement? before, Settlement after, string sc)
    {
        Func<LocalDate, Dictionary<(int, int, MarketCharge, string), IntervalCharge>> Reader(Settlement? run)
        {
            var (number, inputs) = (run?.Number, new MarketInputs(db, run?.InputsVersion ?? 0));
            var days = db.Table<SettledDay>().Where(day => day.Settlement == number).ToDictionary(day => day.Date);
            return date =>
                days.TryGetValue(date, out var day)
                    ? inputs
                        .Settle(day, new Focus(sc))
                        .Charges.ToDictionary(each => (each.Hour, each.Interval, each.Charge, each.Item))
                    : [];
        }

        var (readBefore, readAfter) = (Reader(before), Reader(after));
        return after
            .Month.ToDateInterval()
            .SelectMany(date =>
            {
                var (old, now) = (readBefore(date), readAfter(date));
                return now
                    .Keys.Union(old.Keys)
                    .Select(key => new Single(
                        now.GetValueOrDefault(key)
                            ?? old[key] with
                            {
                                Amount = Money.Zero,
                                Units = null,
                                Price = null,
                                Numbers = "no longer charged",
                            },
                        old.GetValueOrDefault(key)?.Amount ?? Money.Zero
                    ))
                    .Where(single => single.Difference != Money.Zero)
                    .OrderBy(single =>
                        (TradeHour.Order(single.Charge.Hour), single.Charge.Interval, single.Charge.Charge)
                    )
                    .ThenBy(single => single.Charge.Item, StringComparer.Ordinal);
            });
    }

    private sealed record Single(IntervalCharge Charge, Money Before)
    {
        public Money Difference => Charge.Amount - Before;
    }
}
