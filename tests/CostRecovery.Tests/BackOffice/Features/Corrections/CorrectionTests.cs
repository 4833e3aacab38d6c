using CostRecovery.BackOffice.Disputes;
using CostRecovery.Data;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Emissions only, at a base rate of 0.10000 over 1,000 MWh a month. Claim C of 1,000.00 has been paid 600.00, which A paid in.</summary>
public class CorrectionTests
{
    [Fact]
    public void An_amendment_below_what_was_paid_leaves_nothing_outstanding_and_a_debt_to_the_trust()
    {
        using var office = PartPaid();

        var number = office.Correct("amend-claim", "C", "--amount", "500");

        Assert.Equal(["paid,500.00,600.00"], office.Rows("claims", "status,payable,paid"));
        Assert.Equal("0.00,100.00,0.00,0.00,0.00,0.00", office.Balances());
        Assert.Equal([$"{number},100.00"], office.Rows("invoices", "invoice,open", "--sc", "B"));
        Assert.Contains("Owed to the trust: 100.00", office.Do("explain", "invoice", number));
        Assert.Matches("Outstanding +0.00", office.Do("explain", "claim", "C"));

        office.Correct("amend-claim", "C", "--amount", "700");
        Assert.Equal("0.00,0.00,0.00,100.00,0.00,0.00", office.Balances());
        office.Do("verify");
    }

    [Fact]
    public void A_return_after_an_amendment_undoes_the_debt_first()
    {
        using var office = PartPaid();
        office.Correct("amend-claim", "C", "--amount", "500");

        office.Correct("return-payment", "EM-ADV-000001");

        Assert.Equal(
            ("verified,500.00,0.00", "600.00,0.00,0.00,500.00,0.00,0.00"),
            (office.Rows("claims", "status,payable,paid").Single(), office.Balances())
        );
        Assert.Contains(
            "already taken back, by EM-MND-000002",
            office.Refused("propose", "return-payment", "EM-ADV-000001", "--reason", "Again")
        );
        office.Do("verify");
    }

    [Fact]
    public void A_debt_that_was_written_off_does_not_become_a_credit()
    {
        using var office = PartPaid();
        office.Correct("write-off", office.Correct("amend-claim", "C", "--amount", "500"));

        Assert.Contains(
            "Reverse that write-off first",
            office.Refused("propose", "amend-claim", "C", "--amount", "600", "--reason", "x")
        );
        Assert.Contains(
            "Reverse that write-off first",
            office.Refused("propose", "return-payment", "EM-ADV-000001", "--reason", "x")
        );
    }

    [Fact]
    public void A_mend_needs_a_reason_and_a_second_person_and_is_posted_once()
    {
        using var office = PartPaid();
        Assert.Contains("reason: is blank", office.Refused("propose", "reverse-receipt", "R", "--reason", " "));
        office.Do("propose", "reverse-receipt", "R", "--reason", "Bounced", "--user", "clerk");

        Assert.Contains(
            "already proposes this",
            office.Refused("propose", "reverse-receipt", "R", "--reason", "Bounced")
        );
        Assert.Contains("someone else must approve it", office.Refused("approve", "EM-MND-000001", "--user", "Clerk"));
        Assert.Equal("0.00,0.00,0.00,400.00,0.00,0.00", office.Balances());

        Parallel.For(0, 2, _ => office.Do("approve", "em-mnd-000001", "--user", "finance"));
        Assert.Equal("-600.00,600.00,0.00,400.00,0.00,0.00", office.Balances());
        Assert.Contains("and that stands", office.Refused("decline", "EM-MND-000001", "--reason", "Late"));
    }

    [Fact]
    public void After_a_bounce_runs_pay_nothing_until_cash_recovers()
    {
        using var office = PartPaid();
        office.Correct("reverse-receipt", "R");
        office.Import(TestOffice.Receipts + "S,2001-10-10,emissions,A,599");

        office.Do("run", "--today", "2001-11-02");

        Assert.Equal("0.00,nothing-to-pay", office.Rows("payment-runs", "funds,status")[^1]);
        office.Do("verify");
    }

    [Fact]
    public void An_amendment_makes_a_pending_run_stale()
    {
        using var office = PartPaid();
        office.Import(TestOffice.Interest + "I,2001-10-10,emissions,500");
        office.SetDay("2001-11-02");
        office.Do("run", "--user", "clerk");

        office.Correct("amend-claim", "C", "--amount", "650");

        Assert.Contains(
            "50.00 is now outstanding on C, not 400.00",
            office.Refused("approve", "EM-RUN-000002", "--user", "finance")
        );
        office.Do("run", "--user", "clerk");
        Assert.Contains("50.00 paid", office.Do("approve", "EM-RUN-000003", "--user", "finance"));
    }

    [Theory]
    [InlineData("amend-claim C --amount 880", "780.00,-60.00,0.00")]
    [InlineData("write-off OPEN --amount 120", "900.00,-60.00,-120.00")]
    [InlineData("reverse-interest I", "900.00,0.00,0.00")]
    [InlineData("reverse-receipt R", "900.00,-60.00,0.00")]
    public void The_rate_follows_amendments_write_offs_and_reversed_interest_but_not_an_unpaid_invoice(
        string mend,
        string effects
    )
    {
        static TestOffice Published(string? mend)
        {
            var office = PartPaid();
            office.Import(
                TestOffice.Interest + "I,2001-07-31,emissions,60",
                TestOffice.DemandRows + "A,2001-08-01,,5000"
            );
            office.SetDay("2001-10-25");
            office.Do("run");
            if (mend is not null)
            {
                office.Correct(mend.Replace("OPEN", "EM-INV-000002", StringComparison.Ordinal).Split(' '));
            }

            office.Do("run", "--today", "2001-11-21");
            return office;
        }

        using var unmended = Published(null);
        using var office = Published(mend);

        var (before, after) = (
            unmended.Rows("rates", "already_recovered")[^1],
            office.Rows("rates", "cost_effect,interest_effect,already_recovered")[^1].Split(',')
        );
        Assert.Equal(effects, $"{after[0]},{after[1]},{Usd(after[2]) - Usd(before)}");
    }

    [Fact]
    public void A_write_off_closes_its_own_invoice_and_can_be_reversed()
    {
        using var office = TestBank.Live();
        office.Correct("reverse-receipt", "R-9");

        Assert.Contains(
            "from 0.01 to the 5,500.00",
            office.Refused("propose", "write-off", "EM-INV-000006", "--amount", "5500.01", "--reason", "x")
        );
        var number = office.Correct("write-off", "EM-INV-000006");
        Assert.Equal(["5000.00", "0.00"], office.Rows("invoices", "open", "--sc", "CANY", "--book", "emissions"));

        office.Correct("reverse-write-off", number);
        Assert.Equal(["5000.00", "5500.00"], office.Rows("invoices", "open", "--sc", "CANY", "--book", "emissions"));
    }

    [Fact]
    public void A_refund_is_held_to_the_credit_at_approval_and_goes_through_the_bank()
    {
        using var office = TestBank.Live();
        office.Payee("BAYP");
        office.Do("propose", "refund-credit", "BAYP", "--reason", "Asked", "--user", "clerk");
        office.Correct("reverse-interest", "I-1");

        Assert.Contains(
            "above the 987.66 of the book's own cash",
            office.Refused("approve", "EM-MND-000001", "--user", "finance")
        );
        office.Do("decline", "EM-MND-000001", "--reason", "Too much");
        var number = office.Correct("refund-credit", "BAYP", "--amount", "900");

        Assert.Equal("87.66,5000.00,100.00,16987.66,0.00,0.00", office.Balances());
        Assert.Contains("0000090000EM-REF-000001", office.Do("bank", "pay", number, "--format", "nacha"));

        office.Correct("reverse-receipt", "R-8");
        Assert.Equal(
            ["EM-INV-000002,0.00", "EM-INV-000005,11000.00", "EM-REF-000001,900.00"],
            office.Rows("invoices", "invoice,open", "--sc", "BAYP", "--book", "emissions")
        );
        office.Correct("return-payment", "EM-REF-000001");
        Assert.Equal(
            ["11000.00"],
            office.Rows("aged-receivables", "receivable", "--sc", "BAYP", "--book", "emissions")
        );
        office.Do("verify");
    }

    [Fact]
    public void A_dispute_that_was_closed_with_a_note_takes_no_award()
    {
        using var office = PartPaid();
        var disputes = new DisputeDesk(office.Open());
        disputes.Open(
            Matter.Invoice,
            Book.Emissions,
            "EM-INV-000001",
            Site.Form("clerk", "amount=30", "grounds=Meter")
        );
        disputes.AddNote(
            "DSP-000001",
            Site.Form("clerk", $"{DisputeDesk.Note.Name}=Dropped", $"{DisputeDesk.Stage.Name}=closed")
        );

        Assert.Contains(
            "was closed without an award",
            office.Refused("propose", "dispute-outcome", "DSP-000001", "--amount", "30", "--reason", "x")
        );
    }

    [Fact]
    public void A_disputes_outcome_revives_a_rejected_claim_or_adjusts_the_next_invoice_and_closes_the_dispute()
    {
        using var office = PartPaid();
        office.Import(TestOffice.Claims + "N,V,2001-08,2001-09-01,2001-09-02,90,0,1,Q");
        var disputes = new DisputeDesk(office.Open());
        disputes.Open(Matter.Claim, Book.Emissions, "N", Site.Form("clerk", "amount=90", "grounds=It was dispatched"));
        disputes.Open(
            Matter.Invoice,
            Book.Emissions,
            "EM-INV-000001",
            Site.Form("clerk", "amount=30", "grounds=Meter")
        );

        Assert.Contains(
            "above the 90.00 in dispute",
            office.Refused("propose", "dispute-outcome", "DSP-000001", "--amount", "91", "--reason", "x")
        );
        office.Correct("dispute-outcome", "DSP-000001", "--amount", "45");
        office.Correct("dispute-outcome", "DSP-000002", "--amount", "30");
        office.Import(
            TestOffice.Claims + "N2,V,2001-08,2001-10-01,2001-10-02,90,1,1,Q",
            TestOffice.DemandRows + "B,2001-08-01,,1"
        );
        office.Do("run", "--today", "2001-10-25");

        Assert.Equal(
            ["C,part-paid,,1000.00", "N,verified,,45.00", "N2,rejected,duplicate,0.00"],
            office.Rows("claims", "id,status,reason,payable")
        );
        Assert.Contains("A,adjustment,-30.00", office.Rows("charges", "sc,kind,amount"));
        Assert.Equal(["closed", "closed"], office.Rows("disputes", "stage"));
        Assert.Contains(
            "is for the same cost as N",
            office.Refused("propose", "amend-claim", "N2", "--amount", "1", "--reason", "x")
        );
        office.Do("verify");
    }

    [Fact]
    public void Winding_up_bills_the_corrections_pays_the_claims_and_ends_at_exactly_nothing()
    {
        using var office = PartPaid();
        Assert.Contains(
            "2001-08 is not billed yet",
            office.Refused("propose", "wind-up", "2001-08", "--book", "emissions", "--reason", "x")
        );
        office.Import(
            TestOffice.DemandRows + "B,2001-07-02,,3000\nA,2001-08-01,,999",
            TestOffice.Interest + "I,2001-10-03,emissions,200.01"
        );
        office.Correct("wind-up", "2001-07", "--book", "emissions");
        Assert.Contains(
            "must first bill its last corrections",
            office.Refused("propose", "return-surplus", "emissions", "--reason", "x")
        );

        office.Do("run", "--user", "clerk");
        office.Do("approve", "EM-RUN-000002", "--user", "finance");
        Assert.Equal(["A,charge,600.00", "B,correction,300.00"], office.Rows("charges", "sc,kind,amount"));
        Assert.Contains(
            "collect or write off the 300.00 that SCs owe; pay the 199.99",
            office.Refused("propose", "return-surplus", "emissions", "--reason", "x")
        );

        office.Import(TestOffice.Receipts + "S,2001-10-03,emissions,B,307");
        office.Do("run", "--user", "clerk");
        office.Do("approve", "EM-RUN-000003", "--user", "finance");
        var mend = office.Do("explain", "mend", office.Correct("return-surplus", "emissions"));

        // 100.01 at 600:300 is 66.67 and 33.34, and B also has its credit of 7.00.
        Assert.Matches(@"A +600.00 +66.67 +0.00 +66.67\n +B +300.00 +33.34 +7.00 +40.34", mend);
        Assert.Equal("0.00,0.00,0.00,0.00,0.00,0.00", office.Balances());
        Assert.Equal("No step was due.\n", office.Do("run", "--today", "2002-06-01"));
        Assert.Contains(
            "is wound up",
            office.Refused("import", office.Write(TestOffice.Claims + "L,V,2001-08,2001-10-01,,90,1,1,Q"))
        );
        office.Do("verify");
    }

    [Fact]
    public void A_returned_market_payment_reopens_its_advice()
    {
        using var office = Site.Market();
        var before = office.Balances("market").Split(',');
        var paid = office
            .Open()
            .Books.Read(db => db.Payments.Where(payment => payment.Advice == "MK-REM-000001").ToList())
            .Sum(payment => payment.Amount);

        office.Correct("return-payment", "MK-REM-000001");

        Assert.Equal(
            Usd(before[3]) + paid,
            -office.Rows("invoices", "open", "--book", "market").Select(Usd).Where(open => open < Money.Zero).Sum()
        );
        Assert.Contains($"return,{(-paid).ToDecimal()}", office.Rows("market-payments", "kind,amount"));
        office.Do("verify");
    }

    private static TestOffice PartPaid()
    {
        var office = TestOffice.Plain();
        office.Import(
            TestOffice.DemandRows + "A,2001-07-01,,6000",
            TestOffice.Receipts + "R,2001-10-01,emissions,A,600",
            TestOffice.Claims + "C,V,2001-07,2001-08-01,2001-08-02,1000,1,1,X"
        );
        office.Do("replay", "--through", "2001-10-02");
        office.Do("go-live");
        office.SetDay("2001-10-03");
        return office;
    }
}
