using static CostRecovery.Core.Tests.WriteOffRecords;

namespace CostRecovery.Core.Tests;

public class RecoveryTests
{
    private static Mends BothWrittenOff => new([WriteOff(July, 600), WriteOff(August, 300, "MND-2")]);

    [Theory]
    [InlineData(-0.01, 0.01)]
    [InlineData(-600, 600)]
    [InlineData(-600.01, 600)]
    [InlineData(0, 0)]
    [InlineData(50, 0)]
    public void A_downward_correction_reduces_its_own_months_write_off(decimal correction, decimal recovered)
    {
        var calculation = Corrected(
            Line(LineKind.Charge, "2001-09", 700),
            Line(LineKind.Correction, "2001-07", correction)
        );

        Assert.Equal(Usd(recovered), calculation.Recoveries.Sum(each => each.Amount));
        Assert.All(calculation.Recoveries, each => Assert.True(each is { Invoice: "INV-7", Amount.Cents: > 0 }));
        Assert.Empty(calculation.SetOffs);
    }

    [Fact]
    public void A_months_corrections_and_refunds_count_net_and_an_adjustment_or_a_charge_not_at_all()
    {
        var calculation = Corrected(
            Line(LineKind.Correction, "2001-08", -100),
            Line(LineKind.Correction, "2001-07", 30),
            Line(LineKind.Refund, "2001-07", -80),
            Line(LineKind.Charge, "2001-07", -7),
            Line(LineKind.Adjustment, "2001-07", -9) with
            {
                AdjustmentId = "ADJ-1",
            }
        );

        Assert.Equal([("INV-7", 50m), ("INV-8", 100m)], Amounts(calculation));
    }

    [Theory]
    [InlineData(0.01, 100)]
    [InlineData(0, 0)]
    public void What_is_left_of_a_correction_goes_to_a_later_invoice_that_raised_the_month(decimal raised, decimal rest)
    {
        var august = August with
        {
            Lines =
            [
                Line(LineKind.Charge, "2001-08", 900),
                Line(LineKind.Correction, "2001-06", 5),
                Line(LineKind.Correction, "2001-07", raised),
            ],
        };
        var calculation = Of(BothWrittenOff);

        calculation.ApplyCorrections(September(Line(LineKind.Correction, "2001-07", -700)), [July, august]);

        Assert.Equal(Usd(600 + rest), calculation.Recoveries.Sum(each => each.Amount));
    }

    [Fact]
    public void Another_SCs_correction_recovers_nothing()
    {
        var calculation = Of(BothWrittenOff);

        calculation.ApplyCorrections(September(Line(LineKind.Correction, "2001-07", -700)) with { Sc = "B" }, [July]);

        Assert.Empty(calculation.Recoveries);
    }

    [Fact]
    public void A_correction_on_an_advice_is_taken_out_of_it_as_far_as_it_goes()
    {
        // 500.00 + 200.00 of corrections, less a charge of 150.00, make an advice of 550.00.
        var advice = September(
            Line(LineKind.Charge, "2001-09", 150),
            Line(LineKind.Correction, "2001-07", -500),
            Line(LineKind.Correction, "2001-08", -200)
        ) with
        {
            Book = Book.Market,
        };
        var calculation = Of(BothWrittenOff, Book.Market);

        calculation.ApplyCorrections(advice, [July, August]);

        Assert.Equal([("INV-7", 500m), ("INV-8", 200m)], Amounts(calculation));
        Assert.Equal([Usd(500), Usd(50)], calculation.SetOffs.Select(each => each.Amount));
        var applied = new Mends(BothWrittenOff.All) { Recoveries = calculation.Recoveries }.WriteOffs.ApplyTo(advice);
        Assert.True(applied.IsOwedBySc);
        Assert.Equal(Usd(150), applied.AmountDue);
        Assert.False((advice with { AppliedToWriteOffs = Usd(550) }).IsOwedBySc);
    }

    [Fact]
    public void Advices_are_set_off_oldest_first_against_their_own_SCs_write_offs()
    {
        var calculation = Of(BothWrittenOff, Book.Market);

        calculation.SetOffAdvices(
            "RUN-1",
            Day("2001-11-15"),
            [
                new("ADV-2", "A", Month("2001-09"), Usd(500)),
                new("ADV-0", "B", Month("2001-07"), Usd(40)),
                new("ADV-1", "A", Month("2001-08"), Usd(650)),
            ]
        );

        Assert.Equal([("INV-7", 600m), ("INV-8", 50m), ("INV-8", 250m)], Amounts(calculation));
        Assert.Equal(["ADV-1", "ADV-1", "ADV-2"], calculation.SetOffs.Select(each => each.Advice));
        Assert.Equal(new Debits(Receivable: -600, AdvicesPayable: 600), Debits.Of(calculation.SetOffs[0]));
    }

    [Fact]
    public void A_run_does_not_see_a_write_off_of_a_later_day()
    {
        var calculation = Of(BothWrittenOff, Book.Market);

        calculation.SetOffAdvices("RUN-1", Day("2001-11-14"), [new("ADV-1", "A", Month("2001-08"), Usd(650))]);

        Assert.Empty(calculation.Recoveries);
    }

    [Fact]
    public void Money_pays_what_is_open_and_then_recovers_in_the_order_of_its_dates()
    {
        var calculation = Of(BothWrittenOff);

        calculation.ApplyReceipts(
            "INV-7",
            open: Usd(400),
            [Paid("R-3", "2001-11-23", 900), Paid("R-1", "2001-11-21", 300), Paid("R-2", "2001-11-22", 250)]
        );

        // R-1 and 100.00 of R-2 pay the 400.00.
        Assert.Equal(
            [("R-2", Usd(150)), ("R-3", Usd(450))],
            calculation.Recoveries.Select(each => (each.Basis, each.Amount))
        );
        Assert.Equal(new Debits(Receivable: 150, WriteOffs: -150), Debits.Of(calculation.Recoveries[0]));
    }

    [Theory]
    [InlineData("2001-11-14", "2001-11-15")]
    [InlineData("2001-11-16", "2001-11-16")]
    public void A_recovery_is_dated_with_its_money_but_not_before_its_write_off(string received, string dated)
    {
        var calculation = Of(BothWrittenOff);

        calculation.ApplyReceipts("INV-7", open: Money.Zero, [Paid("R-1", received, 10)]);

        Assert.Equal(Day(dated), Assert.Single(calculation.Recoveries).Date);
    }

    [Fact]
    public void A_receipts_money_recovers_only_once()
    {
        var posted = new Mends(BothWrittenOff.All)
        {
            Recoveries =
            [
                Recovered(100, RecoveryCause.Receipt),
                Recovered(9, RecoveryCause.Receipt, "R-2"),
                Recovered(7, RecoveryCause.Receipt) with
                {
                    Invoice = "INV-8",
                },
                Recovered(5, RecoveryCause.Correction),
            ],
        };
        var calculation = Of(posted);

        calculation.ApplyReceipts(
            "INV-7",
            Money.Zero,
            [posted.WriteOffs.LessRecovered(Paid("R-1", "2001-11-20", 130))]
        );

        Assert.Equal([("INV-7", 30m)], Amounts(calculation));
        Assert.Equal("EM-RCV-000005", calculation.Recoveries[0].Number);
    }

    [Fact]
    public void An_account_shows_what_stands_written_off_on_each_invoice()
    {
        OpenInvoice[] invoices = [new(July, Money.Zero), new(September(), Money.Zero)];

        var account = BothWrittenOff.WriteOffs.ApplyTo(
            new ScAccount(Book.Emissions, "A", July.Date, invoices, Money.Zero)
        );

        Assert.Equal([Usd(600), Money.Zero], account.Invoices.Select(open => open.WrittenOff));
    }

    [Theory]
    [InlineData("2001-11-19", "2001-11-20")]
    [InlineData("2001-11-21", "2001-11-21")]
    public void A_receipts_recoveries_are_taken_back_once_and_never_before_they_were_made(string asked, string dated)
    {
        var calculation = Of(
            new Mends(BothWrittenOff.All)
            {
                Recoveries =
                [
                    Recovered(60, RecoveryCause.Receipt) with
                    {
                        Date = Day("2001-11-16"),
                    },
                    Recovered(40, RecoveryCause.Receipt),
                    Recovered(9, RecoveryCause.Receipt, "R-2"),
                ],
            }
        );

        calculation.TakeBack("R-1", Day(asked), "reversed");
        calculation.TakeBack("R-1", Day(asked), "reversed");

        var takenBack = Assert.Single(calculation.Recoveries);
        Assert.Equal(new Debits(Receivable: -100, WriteOffs: 100), Debits.Of(takenBack));
        Assert.Equal(Day(dated), takenBack.Date);
    }

    [Fact]
    public void Each_recovery_has_its_entry_and_workings()
    {
        var calculation = Of(BothWrittenOff, Book.Market);
        calculation.ApplyCorrections(September(Line(LineKind.Correction, "2001-07", -100)), [July]);
        calculation.SetOffAdvices("RUN-1", Day("2001-12-03"), [new("ADV-1", "A", Month("2001-08"), Usd(50))]);
        calculation.ApplyReceipts("INV-7", open: Usd(10), [Paid("R-1", "2001-12-04", 900)]);
        calculation.TakeBack("R-1", Day("2001-12-05"), "reversed");

        Approved.Match([
            .. calculation.Recoveries.SelectMany(each => new object[] { each, each.Workings }),
            .. calculation.SetOffs.SelectMany(each => new object[] { each, each.Workings }),
        ]);
    }

    private static RecoveryCalculation Of(Mends posted, Book book = Book.Emissions) => new(book, posted.WriteOffs);

    private static RecoveryCalculation Corrected(params InvoiceLine[] lines)
    {
        var calculation = Of(BothWrittenOff);
        calculation.ApplyCorrections(September(lines), [July, August]);
        return calculation;
    }

    private static Assignment Paid(string receipt, string day, decimal amount) =>
        new(Book.Emissions, receipt, Round: 0, "INV-7", Day(day), Usd(amount));

    private static IEnumerable<(string Invoice, decimal Amount)> Amounts(RecoveryCalculation calculation) =>
        calculation.Recoveries.Select(each => (each.Invoice, each.Amount.ToDecimal()));
}
