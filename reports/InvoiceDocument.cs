using static CostRecovery.Documents.Document;
using static CostRecovery.Documents.Grid;

namespace CostRecovery.Documents;

public static class InvoiceDocument
{
    public static Document Of(Invoice invoice, Coordinator sc, Letterhead letterhead)
    {
        var trust = Trust.Of(invoice.Book);
        return new Document(
            letterhead,
            invoice.Total < Money.Zero ? "Credit invoice" : "Invoice",
            trust.ChargeName,
            invoice.Number,
            AddressOf(sc),
            [
                new("Invoice number", invoice.Number),
                new("Invoice date", invoice.Date.InWords()),
                new("Due date", invoice.DueDate.InWords()),
                new("Trade month", invoice.Month.InWords()),
                new("Charge type", $"{trust.ChargeType}"),
            ],
            [
                ToPay(invoice),
                Grid.Of(
                        invoice.Lines,
                        (Text("Line"), line => $"{line.Line}"),
                        (Wide("Description"), line => line.Description),
                        (Text("For month"), line => line.ForMonth.Iso()),
                        (Number("MWh"), line => Mwh(line.Mwh)),
                        (Number("Rate, $/MWh"), line => $"{line.Rate}"),
                        (Number("Amount, $"), line => $"{line.Amount}")
                    )
                    .WithTotal("Total", $"{invoice.Total}"),
                .. HowToPay(invoice, letterhead),
                .. invoice
                    .Lines.Where(line => line.Kind != LineKind.Adjustment)
                    .SelectMany(line => Detail(line, [.. invoice.Days.Where(day => day.Line == line.Line)])),
            ]
        );
    }

    internal static KeyFigures ToPay(Invoice invoice) =>
        new([
            new("Invoice total", Dollars(invoice.Total)),
            new("Paid from your credit", Dollars(invoice.CreditUsed)),
            new($"To pay by {invoice.DueDate.InWords()}", Dollars(invoice.AmountDue)),
        ]);

    internal static Block[] HowToPay(Invoice invoice, Letterhead letterhead)
    {
        var terms = BookTerms.Of(invoice.Book);
        return
        [
            .. Standing(invoice),
            new Heading("How to pay"),
            letterhead.Remittances.TryGetValue(invoice.Book, out var bank)
                ? new FactList([
                    new("Account name", $"{letterhead.Name}, {terms.AccountName}"),
                    new("Bank", bank.Bank),
                    new("Routing number", bank.RoutingNumber),
                    new("Account number", bank.AccountNumber),
                    new("Reference", invoice.Number),
                ])
                : new Paragraph(
                    $"This copy is provisional: the operator has not set the bank details of the {terms.AccountName}. Ask for them, and quote {invoice.Number}."
                ),
            new Paragraph(
                $"Pay this invoice apart from any other charge: no other funds may be held in this account{(invoice.Book == Book.Market ? "" : $" (tariff section {terms.AccountSection})")}."
            ),
        ];
    }

    private static IEnumerable<Block> Standing(Invoice invoice)
    {
        if (invoice.Total < Money.Zero)
        {
            yield return new Paragraph(
                $"There is nothing to pay on this invoice. Its {Dollars(-invoice.Total)} goes to your oldest open invoice, and any rest is held as your credit."
            );
        }

        if (invoice.PreviousBalance > Money.Zero)
        {
            yield return new Paragraph(
                $"Apart from this invoice, {Dollars(invoice.PreviousBalance)} of earlier invoices was unpaid on {invoice.Date.InWords()}."
            );
        }
    }

    private static IEnumerable<Block> Detail(InvoiceLine line, List<InvoiceDay> days)
    {
        var table =
            line.Kind == LineKind.Charge
                ? Grid.Of(
                        days,
                        (Text("Trade date"), day => day.Date.Iso()),
                        (Number("MWh"), day => Mwh(day.Mwh)),
                        (Number("Share of the charge, $"), day => $"{day.Amount}")
                    )
                    .WithTotal($"Line {line.Line}", Mwh(line.Mwh), $"{line.Amount}")
                : Grid.Of(
                        days,
                        (Text("Trade date"), day => day.Date.Iso()),
                        (Number("Change, MWh"), day => Mwh(day.Mwh))
                    )
                    .WithTotal($"Line {line.Line}", Mwh(line.Mwh));
        return
        [
            new Heading(
                $"Line {line.Line}: {line.Kind.Code()} for {line.ForMonth.InWords()}, with daily detail",
                OpensPage: line.Line == 1
            ),
            .. Steps(line.Workings),
            table,
        ];
    }
}
