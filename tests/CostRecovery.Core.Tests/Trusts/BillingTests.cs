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
                (Number: "EM-INV-000003", Sc: "A", Total: Usd(0.33m)),
                (Number: "EM-INV-000004", Sc: "B", Total: Usd(9.25m)),
                (Number: "EM-INV-000005", Sc: "C", Total: Usd(-2.00m)),
            ],
            invoices.Select(invoice => (invoice.Number, invoice.Sc, invoice.Total))
        );
        Assert.Equal([(LineKind.Charge, Usd(0.33m))], Amounts(invoices[0]));
        Assert.Equal([(LineKind.Correction, Usd(-2.00m))], Amounts(invoices[2]));

        var toB = invoices[1];
        Assert.Equal(
            [
                (LineKind.Charge, Usd(10.00m)),
                (LineKind.Correction, Usd(2.00m)),
                (LineKind.Correction, Usd(-1.00m)),
                (LineKind.Adjustment, Usd(0.25m)),
                (LineKind.Adjustment, Usd(-3.00m)),
                (LineKind.Adjustment, Usd(1.00m)),
            ],
            Amounts(toB)
        );
        Assert.Equal(
            [
                new(toB.Number, Line: 1, Day("2001-08-01"), Mwh: Many(200), Amount: Usd(6.67m)),
                new(toB.Number, Line: 1, Day("2001-08-02"), Mwh: Many(100), Amount: Usd(3.33m)),
                new(toB.Number, Line: 2, Day("2001-06-21"), Mwh: Many(10), Amount: null),
                new(toB.Number, Line: 3, Day("2001-07-01"), Mwh: Many(-40), Amount: null),
                new InvoiceDay(toB.Number, Line: 3, Day("2001-07-03"), Mwh: Many(30), Amount: null),
            ],
            toB.Days
        );
        Assert.Equal(Day("2001-10-31"), toB.DueDate);
        Assert.Equal(Usd(4), toB.CreditUsed);
        Assert.Equal(Usd(9.25m - 4), toB.AmountDue);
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

        Assert.Equal(title, invoice.Title);
        Assert.Equal(Usd(used), invoice.CreditUsed);
        Assert.Equal(Usd(due), invoice.AmountDue);
        Assert.Equal(account, invoice.ToEntry().Postings[0].Account.Name);
    }

    [Fact]
    public void What_is_owed_lies_on_the_newest_invoices()
    {
        var account = Settle(balance: 55);

        Assert.Equal(
            [
                (Number: "EM-REF-000002", Open: Usd(0)),
                (Number: "1", Open: Usd(55 - 5 - 40)),
                (Number: "2", Open: Usd(40)),
                (Number: "3", Open: Usd(30 - 25)),
                (Number: "4", Open: Usd(0)),
            ],
            account.Invoices.Select(open => (open.Invoice.Number, open.Open))
        );
        Assert.Equal(Usd(55), account.Owed);
        Assert.Equal(Money.Zero, account.Credit);
    }

    // 40 is 30 days overdue, and 10 is 60 days overdue.
    [Theory]
    [InlineData(1, 30, 40)]
    [InlineData(31, 60, 10)]
    [InlineData(30, 60, 40 + 10)]
    [InlineData(31, 59, 0)]
    public void What_is_owed_ages_from_its_due_date(int leastDays, int mostDays, decimal overdue) =>
        Assert.Equal(Usd(overdue), Settle(balance: 55).Overdue(leastDays, mostDays));

    [Fact]
    public void A_balance_below_zero_is_a_credit()
    {
        var account = Settle(balance: -7);

        Assert.Equal(Money.Zero, account.Owed);
        Assert.Equal(Usd(7), account.Credit);
    }

    [Fact]
    public void A_refund_is_a_debt_once_the_invoices_do_not_bear_all_that_is_owed()
    {
        var oldest = Settle(balance: 5 + 40 + 50 + 1).Invoices[0];

        Assert.Equal("EM-REF-000001", oldest.Invoice.Number);
        Assert.Equal(Usd(1), oldest.Open);
    }

    [Fact]
    public void An_adjustment_beside_a_correction_is_warned_of()
    {
        Adjustment[] adjustments = [Adjust("J-1", Today, 1), Adjust("J-2", Today.PlusDays(30), 1)];
        HashSet<(string, YearMonth)> corrected = [("B", Month("2001-10"))];

        Assert.Equal(
            "Adjustment J-1 of 1.00 is for 2001-10, for which B also has a correction. "
                + "Check that nothing is mended twice.",
            Assert.Single(Warnings.OfAdjustments(adjustments, corrected))
        );
    }

    private static ScAccount Settle(decimal balance)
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
        var assigned = new Dictionary<string, Money>
        {
            ["3"] = Usd(25),
            ["4"] = Usd(99),
            ["EM-REF-000002"] = Usd(9),
        };
        Money AssignedTo(Invoice invoice) => assigned.GetValueOrDefault(invoice.Number);

        return ScAccount.Settle(Book.Emissions, "A", Today, invoices, Usd(balance), AssignedTo);
    }

    private static IEnumerable<(LineKind, Money)> Amounts(Invoice invoice) =>
        invoice.Lines.Select(line => (line.Kind, line.Amount));

    private static Demand Used(string sc, string day, decimal mwh, DemandKind kind = DemandKind.Metered) =>
        new(sc, Day(day), Hour: null, kind, Many(mwh));

    private static BilledSoFar Billed(decimal dollars, params (string Day, decimal Mwh)[] days) =>
        new(Usd(dollars), days.ToDictionary(day => Day(day.Day), day => Many(day.Mwh)));

    private static Adjustment Adjust(string id, LocalDate day, decimal dollars) =>
        new(id, day, Book.Emissions, "B", Usd(dollars), "a meter fault");

    private static Invoice Bill(string number, LocalDate due, decimal total) =>
        new(number, Book.Emissions, "A", Month("2001-07"), due, due, Money.Zero, Usd(total));
}
