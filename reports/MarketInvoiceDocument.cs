using static CostRecovery.Documents.Document;
using static CostRecovery.Documents.Grid;

namespace CostRecovery.Documents;

/// <summary>An SC's month in the real-time market: an invoice if it owes, and a payment advice if it is owed.</summary>
public static class MarketInvoiceDocument
{
    private const int LinesAcross = 5;

    private const string AboutSigns =
        "A positive amount is due to the ISO, and a negative one to you. Type is the ISO's charge type. "
        + "The interval detail, which you can download, adds up to each line.";

    public static Document Of(Invoice invoice, Coordinator sc, Letterhead letterhead)
    {
        var linesWithDays = invoice.Lines.Where(line => invoice.Days.Any(day => day.Line == line.Line));
        var dailyDetail = linesWithDays.GroupBy(line => line.ForMonth).SelectMany(month => Daily(invoice, month));
        return new Document(
            letterhead,
            invoice.Title,
            BookTerms.Of(invoice.Book).ChargeName,
            invoice.Number,
            AddressOf(sc),
            Facts(invoice),
            [
                invoice.IsOwedBySc ? InvoiceDocument.ToPay(invoice) : Owed(invoice),
                LinesTable(invoice),
                new Paragraph(AboutSigns),
                .. invoice.IsOwedBySc ? InvoiceDocument.HowToPay(invoice, letterhead) : HowItIsPaid(invoice),
                .. dailyDetail,
                new Heading("Workings"),
                .. invoice.Lines.SelectMany(line => Relabelled(line.Workings, label => $"Line {line.Line}: {label}")),
            ]
        );
    }

    private static List<Fact> Facts(Invoice invoice)
    {
        List<Fact> facts = [new("Number", invoice.Number), new("Date", invoice.Date.InWords())];
        if (invoice.IsOwedBySc)
        {
            facts.Add(new("Due date", invoice.DueDate.InWords()));
        }

        facts.Add(new("Trade month", invoice.Month.InWords()));
        return facts;
    }

    private static Grid LinesTable(Invoice invoice)
    {
        var table = Grid.Of(
            invoice.Lines,
            (Text("Line"), line => $"{line.Line}"),
            (Text("Type"), line => line.Charge is { } charge ? $"{ChargeTerms.Of(charge).Type}" : ""),
            (Wide("Charge"), ChargeName),
            (Text("Section"), line => line.Workings.Steps[0].Section),
            (Text("For month"), line => line.ForMonth.Iso()),
            (Number("Amount, $"), line => $"{line.Amount}")
        );
        return table.WithTotal("Total", $"{invoice.Total}");
    }

    private static string ChargeName(InvoiceLine line) =>
        line.Kind == LineKind.Correction ? $"{line.Description}: correction" : line.Description;

    private static KeyFigures Owed(Invoice advice)
    {
        var charges = advice.Lines.Sum(line => Money.Max(Money.Zero, line.Amount));
        var payments = advice.Lines.Sum(line => Money.Max(Money.Zero, -line.Amount));
        return new([
            new("Charges to you", Dollars(charges)),
            new("Payments to you", Dollars(payments)),
            .. InvoiceDocument.AppliedToWriteOffs(advice),
            new("Due to you", Dollars(-advice.NetTotal)),
        ]);
    }

    private static Block[] HowItIsPaid(Invoice advice) =>
        [
            .. InvoiceDocument.AboutWriteOffs(advice),
            new Heading("How it is paid"),
            new Paragraph(
                $"The payment run after {advice.DueDate.InWords()} first sets this off against any overdue or "
                    + "written-off market invoice of yours. It pays the rest from what the ISO has collected: "
                    + "oldest trade month first, and pro rata where debtors have not paid."
            ),
        ];

    private static IEnumerable<Block> Daily(Invoice invoice, IGrouping<YearMonth, InvoiceLine> month)
    {
        yield return new Heading($"Daily detail for {month.Key.InWords()}", OpensPage: month.First().Line == 1);
        foreach (var lines in month.Chunk(LinesAcross))
        {
            yield return DailyTable(invoice, lines);
        }
    }

    /// <summary>A row for each day, and a column for each line.</summary>
    private static Grid DailyTable(Invoice invoice, InvoiceLine[] lines)
    {
        var amounts = invoice.Days.Where(day => lines.Any(line => line.Line == day.Line)).ToLookup(day => day.Date);
        var dates = amounts.Select(day => day.Key).Order();
        (GridColumn, Func<LocalDate, string>) ColumnOf(InvoiceLine line) =>
            (Number($"Line {line.Line}, $"), date =>
                $"{amounts[date].FirstOrDefault(day => day.Line == line.Line)?.Amount}"
            );

        var table = Grid.Of(dates, [(Text("Trade date"), date => date.Iso()), .. lines.Select(ColumnOf)]);
        return table.WithTotal("Total", [.. lines.Select(line => $"{line.Amount}")]);
    }
}
