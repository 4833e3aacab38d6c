using static CostRecovery.Documents.Document;
using static CostRecovery.Documents.Grid;

namespace CostRecovery.Documents;

public static class InvoiceDocument
{
    public static Document Of(Invoice invoice, Coordinator sc, Letterhead letterhead)
    {
        var trust = Trust.Of(invoice.Book);
        var explainedLines = invoice.Lines.Where(line => line.Kind != LineKind.Adjustment);
        return new Document(
            letterhead,
            invoice.NetTotal < Money.Zero ? "Credit invoice" : "Invoice",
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
                LinesTable(invoice),
                .. HowToPay(invoice, letterhead),
                .. explainedLines.SelectMany(line => Detail(invoice, line)),
            ]
        );
    }

    internal static KeyFigures ToPay(Invoice invoice) =>
        new([
            new("Invoice total", Dollars(invoice.Total)),
            .. AppliedToWriteOffs(invoice),
            new("Paid from your credit", Dollars(invoice.CreditUsed)),
            new($"To pay by {invoice.DueDate.InWords()}", Dollars(invoice.AmountDue)),
        ]);

    internal static Fact[] AppliedToWriteOffs(Invoice invoice) =>
        invoice.AppliedToWriteOffs == Money.Zero
            ? []
            : [new("Applied to write-offs", Dollars(invoice.AppliedToWriteOffs))];

    internal static IEnumerable<Block> AboutWriteOffs(Invoice invoice)
    {
        if (invoice.AppliedToWriteOffs > Money.Zero)
        {
            yield return new Paragraph(
                $"Of the corrections above, {Dollars(invoice.AppliedToWriteOffs)} is for what you were billed and did "
                    + "not pay, which was written off. It reduces that debt, and is not credited to you here."
            );
        }
    }

    internal static Block[] HowToPay(Invoice invoice, Letterhead letterhead)
    {
        var terms = BookTerms.Of(invoice.Book);
        var section = invoice.Book == Book.Market ? "" : $" (tariff section {terms.AccountSection})";
        var payApart = new Paragraph(
            $"Pay this invoice apart from any other charge: no other funds may be held in this account{section}."
        );
        return
        [
            .. AboutWriteOffs(invoice),
            .. Standing(invoice),
            new Heading("How to pay"),
            BankDetails(invoice, letterhead),
            payApart,
        ];
    }

    private static Block BankDetails(Invoice invoice, Letterhead letterhead)
    {
        var accountName = BookTerms.Of(invoice.Book).AccountName;
        if (!letterhead.Remittances.TryGetValue(invoice.Book, out var bank))
        {
            return new Paragraph(
                $"This copy is provisional: the operator has not set the bank details of the {accountName}. "
                    + $"Ask for them, and quote {invoice.Number}."
            );
        }

        return new FactList([
            new("Account name", $"{letterhead.Name}, {accountName}"),
            new("Bank", bank.Bank),
            new("Routing number", bank.RoutingNumber),
            new("Account number", bank.AccountNumber),
            new("Reference", invoice.Number),
        ]);
    }

    private static Grid LinesTable(Invoice invoice)
    {
        var table = Grid.Of(
            invoice.Lines,
            (Text("Line"), line => $"{line.Line}"),
            (Wide("Description"), line => line.Description),
            (Text("For month"), line => line.ForMonth.Iso()),
            (Number("MWh"), line => Mwh(line.Mwh)),
            (Number("Rate, $/MWh"), line => $"{line.Rate}"),
            (Number("Amount, $"), line => $"{line.Amount}")
        );
        return table.WithTotal("Total", $"{invoice.Total}");
    }

    private static IEnumerable<Block> Standing(Invoice invoice)
    {
        if (invoice.NetTotal < Money.Zero)
        {
            yield return new Paragraph(
                $"There is nothing to pay on this invoice. Its {Dollars(-invoice.NetTotal)} "
                    + "goes to your oldest open invoice, and any rest is held as your credit."
            );
        }

        if (invoice.PreviousBalance > Money.Zero)
        {
            yield return new Paragraph(
                $"Apart from this invoice, {Dollars(invoice.PreviousBalance)} of earlier invoices "
                    + $"was unpaid on {invoice.Date.InWords()}."
            );
        }
    }

    private static IEnumerable<Block> Detail(Invoice invoice, InvoiceLine line)
    {
        if (line.Kind == LineKind.RateDifference)
        {
            var title = $"Line {line.Line}: difference to the right rate for {line.ForMonth.InWords()}";
            return [new Heading(title, OpensPage: line.Line == 1), .. Steps(line.Workings)];
        }

        var heading = new Heading(
            $"Line {line.Line}: {line.Kind.Code()} for {line.ForMonth.InWords()}, with daily detail",
            OpensPage: line.Line == 1
        );
        var days = invoice.Days.Where(day => day.Line == line.Line);
        var table = line.Kind == LineKind.Charge ? DailyCharges(line, days) : DailyChanges(line, days);
        return [heading, .. Steps(line.Workings), table];
    }

    private static Grid DailyCharges(InvoiceLine line, IEnumerable<InvoiceDay> days)
    {
        var table = Grid.Of(
            days,
            (Text("Trade date"), day => day.Date.Iso()),
            (Number("MWh"), day => Mwh(day.Mwh)),
            (Number("Share of the charge, $"), day => $"{day.Amount}")
        );
        return table.WithTotal($"Line {line.Line}", Mwh(line.Mwh), $"{line.Amount}");
    }

    private static Grid DailyChanges(InvoiceLine line, IEnumerable<InvoiceDay> days)
    {
        var table = Grid.Of(
            days,
            (Text("Trade date"), day => day.Date.Iso()),
            (Number("Change, MWh"), day => Mwh(day.Mwh))
        );
        return table.WithTotal($"Line {line.Line}", Mwh(line.Mwh));
    }
}
