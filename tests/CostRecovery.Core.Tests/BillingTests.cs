namespace CostRecovery.Core.Tests;

public class BillingTests
{
    private static readonly LocalDate Today = Day("2001-10-24");

    [Fact]
    public void An_invoice_has_its_charge_then_corrections_then_adjustments()
    {
        BillingMonth august = new(
            Month("2001-08"),
            PerMwh(0.03333m),
            [
                Used("B", "2001-08-02", 100),
                Used("B", "2001-08-01", 150),
                Used("B", "2001-08-01", 50, DemandKind.ExportInState),
                Used("B", "2001-08-01", 7, DemandKind.ExportOutOfState),
                Used("A", "2001-08-01", 10),
                Used("Z", "2001-08-01", 0),
            ],
            new Dictionary<string, BilledSoFar>()
        );
        BillingMonth july = new(
            Month("2001-07"),
            PerMwh(0.1m),
            [Used("B", "2001-07-03", 30), Used("B", "2001-07-02", 20), Used("A", "2001-07-01", 5)],
            new Dictionary<string, BilledSoFar>
            {
                ["B"] = Billed(6, ("2001-07-01", 40), ("2001-07-02", 20)),
                ["A"] = Billed(0.5m, ("2001-07-01", 5)),
                ["C"] = Billed(2, ("2001-07-01", 20)),
            }
        );
        var june = new BillingMonth(
            Month("2001-06"),
            PerMwh(0.2m),
            [Used("B", "2001-06-20", 999), Used("B", "2001-06-21", 10)],
            august.Billed
        );
        Adjustment[] adjustments =
        [
            Adjust("J-3", Today, 1),
            Adjust("J-2", Today, -3),
            Adjust("J-9", Today.PlusDays(-30), 0.25m),
            Adjust("J-0", Today.PlusDays(1), 500),
        ];

        var invoices = new InvoiceCalculation(Trust.Emissions, new Tariff([]), Weekdays).Bill(
            august,
            Today,
            [july, june],
            adjustments,
            Holding((Account.Receivable("B"), -4)),
            invoicesIssued: 2
        );

        // B: 300 × 0.03333 = 9.999, June's 10 × 0.2, July's 50 × 0.1 less the 6.00 billed, and three adjustments.
        Assert.Equal(
            [
                "EM-INV-000003 A 0.33 = 0.33",
                "EM-INV-000004 B 10.00 2.00 -1.00 0.25 -3.00 1.00 = 9.25",
                "EM-INV-000005 C -2.00 = -2.00",
            ],
            invoices.Select(invoice =>
                $"{invoice.Number} {invoice.Sc} {string.Join(' ', invoice.Lines.Select(line => line.Amount))} = {invoice.Total}"
            )
        );
        Assert.Equal(
            [
                "1 2001-08-01 200 6.67",
                "1 2001-08-02 100 3.33",
                "2 2001-06-21 10 ",
                "3 2001-07-01 -40 ",
                "3 2001-07-03 30 ",
            ],
            invoices[1].Days.Select(day => $"{day.Line} {day.Date.Iso()} {day.Mwh} {day.Amount}")
        );
        Assert.Equal(
            (Day("2001-10-31"), Usd(4), Usd(5.25m)),
            (invoices[1].DueDate, invoices[1].CreditUsed, invoices[1].AmountDue)
        );
        Approved.Match([.. invoices, .. invoices.SelectMany(invoice => invoice.Lines), adjustments[1]]);
    }

    [Theory]
    [InlineData(Book.Emissions, 10, -25, "Invoice", 10, 0, "assets:receivable:A")]
    [InlineData(Book.Emissions, 10, 25, "Invoice", 0, 10, "assets:receivable:A")]
    [InlineData(Book.Emissions, -10, -25, "Invoice", 0, 0, "assets:receivable:A")]
    [InlineData(Book.Market, 0, 0, "Invoice", 0, 0, "assets:receivable:A")]
    [InlineData(Book.Market, -10, 0, "Payment advice", 0, 0, "liabilities:advices:A")]
    public void Credit_pays_an_invoice_and_only_the_market_owes_on_one(
        Book book,
        decimal total,
        decimal before,
        string title,
        decimal used,
        decimal due,
        string account
    )
    {
        var invoice = Bill("N", Today, total) with { Book = book, PreviousBalance = Usd(before) };
        Assert.Equal(
            (title, Usd(used), Usd(due), account),
            (invoice.Title, invoice.CreditUsed, invoice.AmountDue, invoice.ToEntry().Postings[0].Account.Name)
        );
    }

    [Fact]
    public void What_is_owed_lies_on_the_newest_invoices_and_ages_from_their_due_dates()
    {
        Invoice[] invoices =
        [
            Bill("3", Today, 30),
            Bill("1", Today.PlusDays(-60), 50),
            Bill("2", Today.PlusDays(-30), 40),
            Bill("4", Today, 20),
            Bill("EM-REF-000001", Today.PlusDays(-90), 9),
            Bill("EM-REF-000002", Today.PlusDays(-90), 9),
        ];
        ScAccount Settle(decimal balance) =>
            ScAccount.Settle(Book.Emissions, "A", Today, invoices, Usd(balance), invoice => Usd(
                    invoice.Number switch
                    {
                        "3" => 25,
                        "4" => 99,
                        "EM-REF-000002" => 9,
                        _ => 0,
                    }
                ));
        var account = Settle(55);

        Assert.Equal(
            ["EM-REF-000002 0.00", "1 10.00", "2 40.00", "3 5.00", "4 0.00"],
            account.Invoices.Select(open => $"{open.Invoice.Number} {open.Open}")
        );
        Assert.Equal(
            [Usd(55), Usd(0), Usd(40), Usd(10), Usd(50), Usd(0)],
            [
                account.Owed,
                account.Credit,
                account.Overdue(1, 30),
                account.Overdue(31, 60),
                account.Overdue(30, 60),
                account.Overdue(31, 59),
            ]
        );
        Assert.Equal((Money.Zero, Usd(7)), (Settle(-7).Owed, Settle(-7).Credit));
        Assert.Equal(("EM-REF-000001", Usd(1)), (Settle(96).Invoices[0].Invoice.Number, Settle(96).Invoices[0].Open));
    }

    [Fact]
    public void An_adjustment_beside_a_correction_is_warned_of() =>
        Assert.Equal(
            [
                "Adjustment J-1 of 1.00 is for 2001-10, for which B also has a correction. Check that nothing is mended twice.",
            ],
            Warnings.OfAdjustments(
                [Adjust("J-1", Today, 1), Adjust("J-2", Today.PlusDays(30), 1)],
                new HashSet<(string, YearMonth)> { ("B", Month("2001-10")) }
            )
        );

    private static Demand Used(string sc, string day, decimal mwh, DemandKind kind = DemandKind.Metered) =>
        new(sc, Day(day), null, kind, Many(mwh));

    private static BilledSoFar Billed(decimal dollars, params (string Day, decimal Mwh)[] days) =>
        new(Usd(dollars), days.ToDictionary(day => Day(day.Day), day => Many(day.Mwh)));

    private static Adjustment Adjust(string id, LocalDate day, decimal dollars) =>
        new(id, day, Book.Emissions, "B", Usd(dollars), "a meter fault");

    private static Invoice Bill(string number, LocalDate due, decimal total) =>
        new(number, Book.Emissions, "A", Month("2001-07"), due, due, Money.Zero, Usd(total));
}
