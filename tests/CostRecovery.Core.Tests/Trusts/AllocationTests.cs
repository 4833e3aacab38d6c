using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

public class AllocationTests
{
    private static readonly Invoice July = Billed("JUL", "2001-09-21", 100);
    private static readonly Invoice August = Billed("AUG", "2001-10-24", 70);
    private static readonly Invoice September = Billed("SEP", "2001-11-21", 80);

    [Fact]
    public void A_receipt_with_no_reference_pays_the_oldest_until_it_is_assigned_to_the_invoice_whose_amount_it_is()
    {
        var history = History(Paid("R-1", "2001-10-30", 70), Paid("R-2", "2001-11-28", 80));

        var allocation = OnceAssigned(history);

        Assert.Equal(["AUG: 20.00", "SEP: 80.00"], Open(new Allocation(history)));
        Assert.Empty(allocation.ToAssign());
        Assert.Equal(["JUL: 100.00"], Open(allocation));
        Assert.Equal(["R-1 AUG 70.00 assigned", "R-2 SEP 80.00 assigned"], Applied(allocation));
    }

    [Fact]
    public void A_cent_more_or_less_pays_the_oldest_first()
    {
        var allocation = OnceAssigned(History(Paid("R-1", "2001-10-30", 69.99m), Paid("R-2", "2001-11-28", 80.01m)));

        // 150.00 came: 100.00 for July, and 50.00 of August's 70.00.
        Assert.Equal(["AUG: 20.00", "SEP: 80.00"], Open(allocation));
        Assert.Equal(
            ["R-1 JUL 69.99 oldest-first", "R-2 JUL 30.01 oldest-first", "R-2 AUG 50.00 oldest-first"],
            Applied(allocation)
        );
    }

    [Theory]
    [InlineData("2001-11-20", "JUL: 20.00", "AUG: 70.00", "SEP: 80.00")]
    [InlineData("2001-11-21", "JUL: 100.00", "AUG: 70.00")]
    public void It_is_not_for_an_invoice_that_was_issued_later(string date, params string[] open) =>
        Assert.Equal(open, Open(OnceAssigned(History(Paid("R-1", date, 80)))));

    [Fact]
    public void Of_two_invoices_alike_it_pays_the_older_that_is_still_open()
    {
        Invoice[] invoices = [July, August, Billed("SEP", "2001-11-21", 70)];
        var once = History(invoices, Paid("R-1", "2001-11-28", 70));
        var twice = History(invoices, Paid("R-1", "2001-11-28", 70), Paid("R-2", "2001-11-28", 70));

        Assert.Equal(["JUL: 100.00", "SEP: 70.00"], Open(OnceAssigned(once)));
        Assert.Equal(["JUL: 100.00"], Open(OnceAssigned(twice)));
    }

    [Fact]
    public void It_passes_over_an_invoice_of_that_amount_that_was_paid_in_parts()
    {
        Invoice[] invoices = [July, August, Billed("SEP", "2001-11-21", 100)];
        Receipt[] receipts =
        [
            Paid("R-1", "2001-09-28", 60),
            Paid("R-2", "2001-10-05", 40),
            Paid("R-3", "2001-11-28", 100),
        ];

        Assert.Equal(["AUG: 70.00"], Open(OnceAssigned(History(invoices, receipts))));
    }

    [Fact]
    public void A_reference_counts_before_the_amount_and_what_it_overpays_goes_to_the_oldest()
    {
        var history = History(Paid("R-1", "2001-11-28", 80)) with { Assignments = [For("R-1", "AUG", 80, round: 0)] };

        var allocation = OnceAssigned(history);

        Assert.Equal(["JUL: 90.00", "SEP: 80.00"], Open(allocation));
        Assert.Equal(["R-1 AUG 70.00 quoted", "R-1 JUL 10.00 oldest-first"], Applied(allocation));
    }

    [Fact]
    public void The_rest_of_an_invoice_that_was_part_paid_by_name_is_an_exact_amount_too()
    {
        var history = History(Paid("R-1", "2001-11-22", 55), Paid("R-2", "2001-11-28", 25)) with
        {
            Assignments = [For("R-1", "SEP", 55)],
        };

        Assert.Equal(["R-1 SEP 55.00 assigned", "R-2 SEP 25.00 assigned"], Applied(OnceAssigned(history)));
    }

    [Fact]
    public void A_clerk_who_assigns_it_to_nothing_sends_it_to_the_oldest()
    {
        var history = History(Paid("R-1", "2001-11-28", 80)) with { Assignments = [For("R-1", "", 0)] };

        Assert.Equal(["R-1 JUL 80.00 oldest-first"], Applied(OnceAssigned(history)));
    }

    [Fact]
    public void Nothing_is_to_be_assigned_while_the_SC_pays_in_order() =>
        Assert.Empty(new Allocation(History(Paid("R-1", "2001-09-28", 100), Paid("R-2", "2001-10-30", 70))).ToAssign());

    [Fact]
    public void Receipts_from_before_the_missed_invoice_are_left_alone()
    {
        var allocation = new Allocation(History(Paid("R-1", "2001-09-28", 100), Paid("R-2", "2001-11-28", 80)));

        Assert.Equal(["R-2"], allocation.ToAssign().Select(payment => payment.Receipt.Id));
    }

    [Fact]
    public void Money_for_a_written_off_invoice_is_left_to_a_person()
    {
        var history = History([July, August], Paid("R-1", "2001-11-16", 50)) with
        {
            Balance = Usd(100 + 70 - 20 - 50),
            Corrections = new([WriteOffRecords.WriteOff(August, 20)]),
        };

        Assert.Empty(new Allocation(history).ToAssign());
    }

    [Fact]
    public void A_bounced_receipt_reopens_the_invoice_that_it_paid_and_no_later_one()
    {
        var bounced = Paid("R-1", "2001-09-28", 100);
        var history = History(bounced, Paid("R-2", "2001-10-30", 70), Paid("R-3", "2001-11-28", 80)) with
        {
            Balance = Usd(100),
            Corrections = new([Approve(AccountMends.Reverse(bounced), MendKind.ReverseReceipt, "MND-1")]),
        };

        Assert.Equal(["JUL: 100.00"], Open(OnceAssigned(history)));
    }

    [Theory]
    [InlineData(50, "JUL: 100.00")]
    [InlineData(70, "JUL: 80.00")]
    public void After_a_credit_note_either_the_rest_or_the_printed_amount_is_exact(decimal paid, string open)
    {
        // 20.00 of August's 70.00 is credited on 15 November.
        var line = new MendLine(Mended.Invoice, "AUG", "A") { Receivable = Usd(-20), Credited = Usd(20) };
        var step = new Working("Credited", "as asked", "", "20.00", "2.5.23.3.6.5");
        var note = new MendPlan(Book.Emissions, "AUG", Usd(20), "Credit note", [step], [line]);
        var history = History([July, August], Paid("R-1", "2001-11-16", paid));
        history = history with
        {
            Balance = history.Balance - Usd(20),
            Corrections = new([Approve(note, MendKind.CreditNote)]),
        };

        Assert.Equal([open], Open(OnceAssigned(history)));
    }

    [Fact]
    public void Credits_of_every_kind_pay_the_oldest_first_whatever_their_amount()
    {
        var history = History([July, August, Billed("SEP", "2001-11-21", -70)]) with
        {
            Balance = Usd(100 + 70 - 70 - 5 - 45),
            Opening = new(Book.Emissions, "A", Credit: Usd(5), Charged: Money.Zero, Day("2001-09-01")),
            SetOffs = [new("RUN-1", "ADV-1", "A", Day("2001-11-29"), Usd(45), new([]))],
        };

        var allocation = OnceAssigned(history);

        Assert.Equal(["AUG: 50.00"], Open(allocation));
        Assert.Equal(
            [
                "A JUL 5.00 oldest-first",
                "SEP JUL 70.00 oldest-first",
                "RUN-1/ADV-1 JUL 25.00 oldest-first",
                "RUN-1/ADV-1 AUG 20.00 oldest-first",
            ],
            Applied(allocation)
        );
        Assert.Equal(["70.00", "20.00", "50.00"], allocation.Explain(August).Steps.Select(step => step.Result));
    }

    [Theory]
    [InlineData(100, 100, 0, 0, "2001-09-28", InvoiceStatus.Open)]
    [InlineData(100, 60, 40, 0, "2001-09-28", InvoiceStatus.Open)]
    [InlineData(100, 60, 0, 0, "2001-09-28", InvoiceStatus.PartPaid)]
    [InlineData(100, 60, 0, 0, "2001-09-29", InvoiceStatus.Overdue)]
    [InlineData(100, 0, 40, 0, "2001-09-29", InvoiceStatus.Paid)]
    [InlineData(100, 0, 100, 0, "2001-09-29", InvoiceStatus.Credited)]
    [InlineData(100, 0, 0, 0.01, "2001-09-29", InvoiceStatus.WrittenOff)]
    [InlineData(0, 0, 0, 0, "2001-09-29", InvoiceStatus.NothingDue)]
    [InlineData(-5, 0, 0, 0, "2001-09-29", InvoiceStatus.NothingDue)]
    public void An_invoice_that_is_due_on_28_September_has_a_status(
        decimal total,
        decimal open,
        decimal credited,
        decimal writtenOff,
        string day,
        InvoiceStatus status
    )
    {
        var balance = new OpenInvoice(Billed("JUL", "2001-09-21", total), Usd(open))
        {
            Credited = Usd(credited),
            WrittenOff = Usd(writtenOff),
        };

        Assert.Equal(status, new InvoiceStanding(balance, Day(day), IsDisputed: false).Status);
        Assert.Equal(InvoiceStatus.Disputed, new InvoiceStanding(balance, Day(day), IsDisputed: true).Status);
    }

    [Theory]
    [InlineData(-0.01, InvoiceStatus.OwedToSc)]
    [InlineData(0, InvoiceStatus.Paid)]
    public void An_advice_is_never_overdue(decimal open, InvoiceStatus status)
    {
        var advice = Billed("ADV", "2001-09-21", -100) with { Book = Book.Market };

        Assert.Equal(status, new InvoiceStanding(new(advice, Usd(open)), Day("2002-01-01"), IsDisputed: false).Status);
    }

    [Theory]
    [InlineData(100, 0, 100, null)]
    [InlineData(100, 0, 99.99, "99.99 is 0.01 less than the 100.00 that is unpaid on JUL.")]
    [InlineData(100, 0, 1000, "1,000.00 is 900.00 more than the 100.00 that is unpaid on JUL.")]
    [InlineData(60, 40, 100, null)]
    [InlineData(0, 40, 40, null)]
    [InlineData(0, 0, 100, "Nothing is open on JUL. This money may have been entered already.")]
    public void An_amount_that_differs_is_questioned(decimal open, decimal writtenOff, decimal paid, string? question)
    {
        var invoice = new OpenInvoice(July, Usd(open)) { WrittenOff = Usd(writtenOff) };

        Assert.Equal(question, ReceiptValidation.QuestionAmount(Usd(paid), invoice));
    }

    private static Allocation OnceAssigned(AccountHistory history)
    {
        var exact = new Allocation(history).ToAssign();
        var assignments = exact.Select(each => For(each.Receipt.Id, each.Invoice, each.Amount.ToDecimal()));
        return new Allocation(history with { Assignments = [.. history.Assignments, .. assignments] });
    }

    private static Invoice Billed(string number, string date, decimal total) =>
        new(number, Book.Emissions, "A", Month("2001-07"), Day(date), Day(date).PlusDays(7), Money.Zero, Usd(total));

    private static Receipt Paid(string id, string date, decimal amount) =>
        new(id, Day(date), Book.Emissions, "A", Usd(amount));

    private static Assignment For(string receipt, string invoice, decimal amount, int round = 1) =>
        new(Book.Emissions, receipt, round, invoice, Day("2001-11-28"), Usd(amount));

    private static AccountHistory History(params Receipt[] receipts) => History([July, August, September], receipts);

    private static AccountHistory History(Invoice[] invoices, params Receipt[] receipts)
    {
        var balance = invoices.Sum(invoice => invoice.Total) - receipts.Sum(receipt => receipt.Amount);
        return new(Book.Emissions, "A", Day("2001-12-31"), balance, invoices, receipts);
    }

    private static IEnumerable<string> Open(Allocation allocation) =>
        allocation
            .Account.Invoices.Where(each => each.Open > Money.Zero)
            .Select(each => $"{each.Invoice.Number}: {each.Open}");

    private static IEnumerable<string> Applied(Allocation allocation) =>
        allocation.Applied.Select(each => $"{each.Credit.Source.Id} {each.Invoice} {each.Amount} {each.Basis.Code()}");
}
