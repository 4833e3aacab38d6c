using CostRecovery.BackOffice.Disputes;
using CostRecovery.Data;

namespace CostRecovery.Tests.BackOffice;

public class CorrectionTests
{
    [Fact]
    public void An_amendment_below_what_was_paid_leaves_nothing_outstanding_and_a_debt_to_the_trust()
    {
        using var office = PartPaid();

        var number = office.Correct("amend-claim", "C", "--amount", "500");

        office.Report("claims").ShouldBe("status: paid, payable: 500.00, paid: 600.00");
        Assert.Equal(new Balances(Receivable: 100.00m), office.Balances());
        office.Report("invoices", "--sc", "B").ShouldBe($"invoice: {number}, open: 100.00");
        Assert.Contains("Owed to the trust: 100.00", office.Do("explain", "invoice", number));
        Assert.Matches("Outstanding +0.00", office.Do("explain", "claim", "C"));

        office.Correct("amend-claim", "C", "--amount", "700");
        Assert.Equal(new Balances(Payable: 100.00m), office.Balances());
        office.Do("verify");
    }

    [Fact]
    public void A_return_after_an_amendment_undoes_the_debt_first()
    {
        using var office = PartPaid();
        office.Correct("amend-claim", "C", "--amount", "500");

        office.Correct("return-payment", "EM-ADV-000001");

        office.Report("claims").ShouldBe("status: verified, payable: 500.00, paid: 0.00");
        Assert.Equal(new Balances(Cash: 600.00m, Payable: 500.00m), office.Balances());
        Assert.Contains(
            "already taken back, by EM-MND-000002",
            office.RefusedCorrection("return-payment", "EM-ADV-000001")
        );
        office.Do("verify");
    }

    [Fact]
    public void A_debt_that_was_written_off_does_not_become_a_credit()
    {
        using var office = PartPaid();
        var debt = office.Correct("amend-claim", "C", "--amount", "500");
        office.Correct("write-off", debt);

        Assert.Contains(
            "Reverse that write-off first",
            office.RefusedCorrection("amend-claim", "C", "--amount", "600")
        );
        Assert.Contains("Reverse that write-off first", office.RefusedCorrection("return-payment", "EM-ADV-000001"));
    }

    [Fact]
    public void A_correcting_entry_needs_a_reason_and_a_second_person_and_is_posted_once()
    {
        using var office = PartPaid();
        Assert.Contains("reason: is blank", office.Refused("propose", "reverse-receipt", "R", "--reason", " "));
        office.Do("propose", "reverse-receipt", "R", "--reason", "Bounced", "--user", "clerk");

        Assert.Contains(
            "already proposes this",
            office.Refused("propose", "reverse-receipt", "R", "--reason", "Bounced")
        );
        Assert.Contains("someone else must approve it", office.Refused("approve", "EM-MND-000001", "--user", "Clerk"));
        Assert.Equal(new Balances(Payable: 400.00m), office.Balances());

        Parallel.For(0, 2, _ => office.Do("approve", "em-mnd-000001", "--user", "finance"));
        Assert.Equal(new Balances(Cash: -600.00m, Receivable: 600.00m, Payable: 400.00m), office.Balances());
        Assert.Contains("and that stands", office.Refused("decline", "EM-MND-000001", "--reason", "Late"));
    }

    [Fact]
    public void After_a_bounce_runs_pay_nothing_until_cash_recovers()
    {
        using var office = PartPaid();
        office.Correct("reverse-receipt", "R");
        office.Import(Input.Receipt("S", "2001-10-10", "A", amount: 599));

        office.Do("run", "--today", "2001-11-02");

        office.Report("payment-runs")[^1].ShouldBe("funds: 0.00, status: nothing-to-pay");
        office.Do("verify");
    }

    [Fact]
    public void An_amendment_makes_a_pending_run_stale()
    {
        using var office = PartPaid();
        office.Import(Input.Interest("I", "2001-10-10", amount: 500));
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

    [Fact]
    public void An_advice_shows_a_waiting_claim_as_it_was_amended_while_its_run_was_pending()
    {
        using var office = PartPaid();
        office.Import(
            Input.Interest("I", "2001-10-10", amount: 100),
            Input.Claim("LATER", "V", "2001-08", cost: 200, submitted: "2001-09-01", verified: "2001-09-02")
        );
        office.SetDay("2001-11-02");
        office.Do("run", "--user", "clerk");

        office.Correct("amend-claim", "LATER", "--amount", "250");

        Assert.Contains(
            "250.00 is now outstanding on LATER, not 200.00",
            office.Refused("approve", "EM-RUN-000002", "--user", "finance")
        );
        office.Do("run", "--user", "clerk");
        office.Do("approve", "EM-RUN-000003", "--user", "finance");
        var folder = Path.Combine(office.Folder, "pdf");
        office.Do("documents", "--out", folder, "--kind", "advice", "--month", "2001-11");

        // Owed before: 400 on C and 250 on LATER. The run pays the 100 of interest.
        var advice = string.Join(' ', Pdf.PagesAsRead(Directory.GetFiles(folder).Single()));
        Assert.Contains("Total 650.00 100.00 550.00", advice);
    }

    /// <summary>Uncorrected, the cost effect is the claim's 1,000 less the 100 forecast for its month.</summary>
    [Theory]
    [InlineData("amend-claim C --amount 880", "cost_effect: 780.00, interest_effect: -60.00", 0)]
    [InlineData("write-off EM-INV-000002 --amount 120", "cost_effect: 900.00, interest_effect: -60.00", 120)]
    [InlineData("reverse-interest I", "cost_effect: 900.00, interest_effect: 0.00", 0)]
    [InlineData("reverse-receipt R", "cost_effect: 900.00, interest_effect: -60.00", 0)]
    public void The_rate_follows_amendments_write_offs_and_reversed_interest_but_not_an_unpaid_invoice(
        string correction,
        string effects,
        int lessRecovered
    )
    {
        static ReportRow NextRateAfter(Action<TestOffice> change)
        {
            using var office = PartPaid();
            office.Import(Input.Interest("I", "2001-07-31", amount: 60), Input.Demand("A", "2001-08-01", mwh: 5000));
            office.SetDay("2001-10-25");
            office.Do("run");
            change(office);
            office.Do("run", "--today", "2001-11-21");
            return office.Report("rates")[^1];
        }

        var uncorrected = NextRateAfter(_ => { });
        var corrected = NextRateAfter(office => office.Correct(Words(correction)));

        corrected.ShouldBe(effects);
        Assert.Equal(uncorrected.Amount("already_recovered") - lessRecovered, corrected.Amount("already_recovered"));
    }

    [Fact]
    public void A_write_off_closes_its_own_invoice_and_can_be_reversed()
    {
        using var office = TestBank.Live();
        office.Correct("reverse-receipt", "R-9");

        Assert.Contains(
            "from 0.01 to the 5,500.00",
            office.RefusedCorrection("write-off", "EM-INV-000006", "--amount", "5500.01")
        );
        var number = office.Correct("write-off", "EM-INV-000006");
        office.Report("invoices", "--sc", "CANY", "--book", "emissions").ShouldBe("open: 5000.00", "open: 0.00");

        office.Correct("reverse-write-off", number);
        office.Report("invoices", "--sc", "CANY", "--book", "emissions").ShouldBe("open: 5000.00", "open: 5500.00");
    }

    [Fact]
    public void A_refund_is_held_to_the_credit_at_approval_and_goes_through_the_bank()
    {
        using var office = TestBank.Live();
        office.AddPayee("BAYP");
        office.Do("propose", "refund-credit", "BAYP", "--reason", "Asked", "--user", "clerk");

        // Without the 12.34 of interest, the cash no longer covers BAYP's credit of 1,000.00.
        office.Correct("reverse-interest", "I-1");
        Assert.Contains(
            "above the 987.66 of the book's own cash",
            office.Refused("approve", "EM-MND-000001", "--user", "finance")
        );
        office.Do("decline", "EM-MND-000001", "--reason", "Too much");
        var number = office.Correct("refund-credit", "BAYP", "--amount", "900");

        Assert.Equal(TestBank.LiveBalances with { Cash = 87.66m, Credits = 100.00m }, office.Balances());
        Assert.Contains("0000090000EM-REF-000001", office.Do("bank", "pay", number, "--format", "nacha"));

        office.Correct("reverse-receipt", "R-8");
        office
            .Report("invoices", "--sc", "BAYP", "--book", "emissions")
            .ShouldBe(
                "invoice: EM-INV-000002, open: 0.00",
                "invoice: EM-INV-000005, open: 11000.00",
                "invoice: EM-REF-000001, open: 900.00"
            );
        office.Correct("return-payment", "EM-REF-000001");
        office.Report("aged-receivables", "--sc", "BAYP", "--book", "emissions").ShouldBe("receivable: 11000.00");
        office.Do("verify");
    }

    [Fact]
    public void A_dispute_that_was_closed_with_a_note_takes_no_award()
    {
        using var office = PartPaid();
        OpenDispute(office, Matter.Invoice, "EM-INV-000001", amount: 30);
        new DisputeDesk(office.Open()).AddNote("DSP-000001", Site.Form("clerk", "note=Dropped", "stage=closed"));

        Assert.Contains(
            "was closed without an award",
            office.RefusedCorrection("dispute-outcome", "DSP-000001", "--amount", "30")
        );
    }

    [Fact]
    public void A_disputes_outcome_revives_a_rejected_claim_or_adjusts_the_next_invoice_and_closes_the_dispute()
    {
        using var office = PartPaid();
        static string AugustClaim(string id, string submitted, string verified, int dispatchedMwh) =>
            Input.Claim(id, "V", "2001-08", cost: 90, submitted, verified, evidence: "Q", dispatchedMwh);
        office.Import(AugustClaim("N", submitted: "2001-09-01", verified: "2001-09-02", dispatchedMwh: 0));
        OpenDispute(office, Matter.Claim, "N", amount: 90);
        OpenDispute(office, Matter.Invoice, "EM-INV-000001", amount: 30);

        Assert.Contains(
            "above the 90.00 in dispute",
            office.RefusedCorrection("dispute-outcome", "DSP-000001", "--amount", "91")
        );
        office.Correct("dispute-outcome", "DSP-000001", "--amount", "45");
        office.Correct("dispute-outcome", "DSP-000002", "--amount", "30");
        office.Import(
            AugustClaim("N2", submitted: "2001-10-01", verified: "2001-10-02", dispatchedMwh: 1),
            Input.Demand("B", "2001-08-01", mwh: 1)
        );
        office.Do("run", "--today", "2001-10-25");

        office
            .Report("claims")
            .ShouldBe(
                "id: C, status: part-paid, reason: (blank), payable: 1000.00",
                "id: N, status: verified, reason: (blank), payable: 45.00",
                "id: N2, status: rejected, reason: duplicate, payable: 0.00"
            );
        office.Report("charges").ShouldContain("sc: A, kind: adjustment, amount: -30.00");
        office.Report("disputes").ShouldBe("stage: closed", "stage: closed");
        Assert.Contains("is for the same cost as N", office.RefusedCorrection("amend-claim", "N2", "--amount", "1"));
        office.Do("verify");
    }

    [Fact]
    public void Winding_up_bills_the_corrections_pays_the_claims_and_ends_at_exactly_nothing()
    {
        using var office = PartPaid();
        Assert.Contains(
            "2001-08 is not billed yet",
            office.RefusedCorrection("wind-up", "2001-08", "--book", "emissions")
        );
        office.Import(
            Input.Demand("B", "2001-07-02", mwh: 3000),
            Input.Demand("A", "2001-08-01", mwh: 999),
            Input.Interest("I", "2001-10-03", amount: 200.01m)
        );
        office.Correct("wind-up", "2001-07", "--book", "emissions");
        Assert.Contains(
            "must first bill its last corrections",
            office.RefusedCorrection("return-surplus", "emissions")
        );

        // The interest pays 200.01 of the 400.00 outstanding.
        office.Do("run", "--user", "clerk");
        office.Do("approve", "EM-RUN-000002", "--user", "finance");
        office
            .Report("charges")
            .ShouldBe("sc: A, kind: charge, amount: 600.00", "sc: B, kind: correction, amount: 300.00");
        Assert.Contains(
            "collect or write off the 300.00 that SCs owe; pay the 199.99",
            office.RefusedCorrection("return-surplus", "emissions")
        );

        office.Import(Input.Receipt("S", "2001-10-03", "B", amount: 307));
        office.Do("run", "--user", "clerk");
        office.Do("approve", "EM-RUN-000003", "--user", "finance");
        var workings = office.Do("explain", "mend", office.Correct("return-surplus", "emissions"));

        // 100.01 at 600:300 is 66.67 and 33.34, and B also has its credit of 7.00.
        Assert.Matches(@"A +600.00 +66.67 +0.00 +66.67\n +B +300.00 +33.34 +7.00 +40.34", workings);
        Assert.Equal(new Balances(), office.Balances());
        Assert.Equal("No step was due.\n", office.Do("run", "--today", "2002-06-01"));
        var lateClaim = Input.Claim("L", "V", "2001-08", cost: 90, submitted: "2001-10-01");
        Assert.Contains("is wound up", office.RefusedImport(lateClaim));
        office.Do("verify");
    }

    [Fact]
    public void A_returned_market_payment_reopens_its_advice()
    {
        const string Remittance = "MK-REM-000001";
        using var office = FullSample.Open();
        var payableBefore = office.Balances("market").Payable;
        var payments = office.Open().Books.Read(db => db.Payments.Where(each => each.Advice == Remittance).ToList());
        var paid = payments.Sum(payment => payment.Amount).ToDecimal();

        office.Correct("return-payment", Remittance);

        var open = office.Report("invoices", "--book", "market").Select(row => row.Amount("open"));
        var openOnAdvices = -open.Where(amount => amount < 0).Sum();
        Assert.Equal(payableBefore + paid, openOnAdvices);
        office.Report("market-payments").ShouldContain($"kind: return, amount: {-paid}");
        office.Do("verify");
    }

    private static void OpenDispute(TestOffice office, Matter matter, string subject, int amount)
    {
        var form = Site.Form("clerk", $"amount={amount}", "grounds=Wrong");
        new DisputeDesk(office.Open()).Open(matter, Book.Emissions, subject, form);
    }

    /// <summary>A was billed 6,000 MWh × 0.10000 and paid. Those 600.00 went to B's claim C of 1,000.00.</summary>
    private static TestOffice PartPaid()
    {
        var office = TestOffice.Plain();
        office.Import(
            Input.Demand("A", "2001-07-01", mwh: 6000),
            Input.Receipt("R", "2001-10-01", "A", amount: 600),
            Input.Claim("C", "V", "2001-07", cost: 1000, submitted: "2001-08-01", verified: "2001-08-02")
        );
        office.Replay("2001-10-02");
        office.Do("go-live");
        office.SetDay("2001-10-03");
        return office;
    }
}
