using static CostRecovery.Documents.Document;
using static CostRecovery.Documents.Grid;

namespace CostRecovery.Documents;

/// <summary>An SC's month in the real-time market: an invoice if it owes, and a payment advice if it is owed.</summary>
public static class MarketInvoiceDocument
{
    private const int LinesAcross = 5;

    public static Document Of(Invoice invoice, Coordinator sc, Letterhead letterhead) =>
        new(
            letterhead,
            invoice.Title,
            BookTerms.Of(invoice.Book).ChargeName,
            invoice.Number,
            AddressOf(sc),
            [
                new("Number", invoice.Number),
                new("Date", invoice.Date.InWords()),
                .. invoice.IsAdvice ? Array.Empty<Fact>() : [new("Due date", invoice.DueDate.InWords())],
                new("Trade month", invoice.Month.InWords()),
            ],
            [
                invoice.IsAdvice ? Owed(invoice) : InvoiceDocument.ToPay(invoice),
                Grid.Of(
                        invoice.Lines,
                        (Text("Line"), line => $"{line.Line}"),
                        (Text("Type"), line => $"{(line.Charge is { } charge ? ChargeTerms.Of(charge).Type : null)}"),
                        (Wide("Charge"), line =>
                            line.Kind == LineKind.Correction ? $"{line.Description}: correction" : line.Description
                        ),
                        (Text("Section"), line => line.Workings.Steps[0].Section),
                        (Text("For month"), line => line.ForMonth.Iso()),
                        (Number("Amount, $"), line => $"{line.Amount}")
                    )
                    .WithTotal("Total", $"{invoice.Total}"),
                new Paragraph(
                    "A positive amount is due to the ISO, and a negative one to you. Type is the ISO's charge type. The interval detail, which you can download, adds up to each line."
                ),
                .. invoice.IsAdvice ? HowItIsPaid(invoice) : InvoiceDocument.HowToPay(invoice, letterhead),
                .. invoice
                    .Lines.Where(line => invoice.Days.Any(day => day.Line == line.Line))
                    .GroupBy(line => line.ForMonth)
                    .SelectMany(month => Daily(invoice, month)),
                new Heading("Workings"),
                .. invoice.Lines.SelectMany(line =>
                    line.Workings.Steps.Select(step => new WorkingStep(
                        step with
                        {
                            Label = $"Line {line.Line}: {step.Label}",
                        }
                    ))
                ),
            ]
        );

    private static KeyFigures Owed(Invoice advice) =>
        new([
            new("Charges to you", Dollars(advice.Lines.Sum(line => Money.Max(Money.Zero, line.Amount)))),
            new("Payments to you", Dollars(advice.Lines.Sum(line => Money.Max(Money.Zero, -line.Amount)))),
            new("Due to you", Dollars(-advice.Total)),
        ]);

    private static Block[] HowItIsPaid(Invoice advice) =>
        [
            new Heading("How it is paid"),
            new Paragraph(
                $"The payment run after {advice.DueDate.InWords()} first sets this off against any overdue market invoice of yours. It pays the rest from what the ISO has collected: "
                    + "oldest trade month first, and pro rata where debtors have not paid."
            ),
        ];

    private static IEnumerable<Block> Daily(Invoice invoice, IGrouping<YearMonth, InvoiceLine> month)
    {
        yield return new Heading($"Daily detail for {month.Key.InWords()}", OpensPage: month.First().Line == 1);
        foreach (var lines in month.Chunk(LinesAcross))
        {
            var days = invoice
                .Days.Where(day => lines.Any(line => line.Line == day.Line))
                .GroupBy(day => day.Date)
                .OrderBy(day => day.Key);
            yield return Grid.Of(
                    days,
                    [
                        (Text("Trade date"), day => day.Key.Iso()),
                        .. lines.Select(line =>
                            (
                                Number($"Line {line.Line}, $"),
                                (Func<IGrouping<LocalDate, InvoiceDay>, string>)(
                                    day => $"{day.FirstOrDefault(each => each.Line == line.Line)?.Amount}"
                                )
                            )
                        ),
                    ]
                )
                .WithTotal("Total", [.. lines.Select(line => $"{line.Amount}")]);
        }
    }
}
