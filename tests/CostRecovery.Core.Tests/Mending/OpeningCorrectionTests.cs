using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

public class OpeningCorrectionTests
{
    private static readonly LocalDate Cutover = Day("2001-10-31");
    private static readonly Opening Loaded = new(Book.Emissions, Cutover, Usd(100), Month("2001-08"), Usd(-50));
    private static readonly OpeningAccount OfA = new(Book.Emissions, "A", Usd(30), Charged: Usd(700), Cutover);
    private static readonly PayableAndPaid AsLoaded = new(Usd(1000), Usd(600));

    private static readonly OpeningClaim Claim = new(
        "E-1",
        Book.Emissions,
        Unit: "U",
        Month("2001-07"),
        Submitted: Day("2001-08-10"),
        Payable: Usd(1000),
        Paid: Usd(600),
        Evidence: null,
        SynchronizedAt: null,
        Sc: "A",
        Owner: "Own",
        Cutover
    );

    [Fact]
    public void Cash_recovery_and_the_last_billed_month_are_each_corrected_alone()
    {
        var cash = Approve(OpeningMends.CorrectCash(Loaded, Usd(1000)), MendKind.CorrectOpeningCash);
        var recovery = Approve(OpeningMends.CorrectRecovery(Loaded, Usd(20)), MendKind.CorrectOpeningRecovery, "MND-2");
        var earlier = Approve(MoveTo("2001-07"), MendKind.CorrectBilledThrough);
        var later = Approve(MoveTo("2001-09"), MendKind.CorrectBilledThrough);

        Assert.Equal(new Debits(Cash: 900.00m, Opening: -900.00m), Debits.Of(cash));
        Assert.Empty(recovery.ToEntry().Postings);
        Assert.Equal(Loaded with { Cash = Usd(1000) }, Loaded.AsCorrected(new([cash])));
        Assert.Equal(Loaded with { Recovery = Usd(20) }, Loaded.AsCorrected(new([recovery])));
        Assert.Equal(Loaded with { BilledThrough = Month("2001-09") }, Loaded.AsCorrected(new([earlier, later])));
        Assert.Equal([recovery], new Mends([cash, recovery]).OfOpeningRecovery());
    }

    [Fact]
    public void The_last_billed_month_moves_only_over_months_that_are_not_charged_here()
    {
        const string Cannot = "The earlier office's last billed month cannot be ";
        var market = Loaded with { Book = Book.Market };

        Assert.Equal($"{Cannot}2001-08: it is that already.", Refusal.Of(() => MoveTo("2001-08")));
        Assert.Equal(
            $"{Cannot}2001-10: that month was not over before 2001-10-31.",
            Refusal.Of(() => MoveTo("2001-10"))
        );
        Assert.Equal("2001-09", MoveTo("2001-09", stillCharged: "2001-10").Subject);
        Assert.Equal(
            $"{Cannot}2001-09: this office has billed 2001-07, 2001-09 too. "
                + "First take the charges back, by correct-rate with a rate of 0.",
            Refusal.Of(() => MoveTo("2001-09", "2001-09", "2001-07"))
        );
        Assert.EndsWith(
            "2001-09 too. Credit those invoices instead.",
            Refusal.Of(() => OpeningMends.CorrectBilledThrough(market, Month("2001-09"), [Month("2001-09")]))
        );
    }

    [Theory]
    [InlineData(0, -500)]
    [InlineData(800, 300)]
    public void An_invoice_moves_its_SCs_account(int right, int change)
    {
        var invoice = Invoice(Book.Emissions, 500);

        var entry = Approve(Correct(invoice, right), MendKind.CorrectOpeningInvoice);

        var standIn = invoice.StandIn(new Mends([entry]));
        Assert.Equal(new Debits(Receivable: change, Opening: -change), Debits.Of(entry));
        Assert.Equal(Usd(right), standIn.Total);
        Assert.Equal(Usd(right), standIn.Lines[0].Amount);
        Assert.Equal(["500.00", $"{Usd(right)}"], standIn.Lines[0].Workings.Steps.Select(step => step.Result));
        Assert.Empty(new Mends([entry]).Debts());
    }

    [Fact]
    public void A_market_invoice_can_become_an_advice_and_an_overpaid_advice_becomes_a_debt()
    {
        var turned = Correct(Invoice(Book.Market, 500), -500);
        var overpaid = Correct(Invoice(Book.Market, -500), -50, paidOut: 300);

        Assert.Equal(new Debits(Receivable: -500.00m, AdvicesPayable: -500.00m, Opening: 1000.00m), Posted(turned));
        Assert.Equal(new Debits(Receivable: 250.00m, AdvicesPayable: 200.00m, Opening: -450.00m), Posted(overpaid));
        Assert.False(OpeningMends.MovesDebt(turned));
        Assert.True(OpeningMends.MovesDebt(overpaid));
    }

    [Fact]
    public void A_written_off_invoice_may_rise_but_not_fall()
    {
        var invoice = Invoice(Book.Emissions, 500);

        Assert.Equal(Usd(501), Correct(invoice, 501, writtenOff: 1).Amount);
        Assert.Equal(
            "1.00 of OLD-1 is written off. Reverse that write-off first.",
            Refusal.Of(() => Correct(invoice, 499, writtenOff: 1))
        );
        Assert.Equal(
            "Open on OLD-1 at cutover: that is 500.00 already.",
            Refusal.Of(() => Correct(invoice, 500, writtenOff: 1))
        );
    }

    [Fact]
    public void A_credit_moves_the_account_and_a_charged_total_posts_nothing()
    {
        var credit = Approve(OpeningMends.CorrectCredit(OfA, Money.Zero), MendKind.CorrectOpeningCredit);
        var charged = Approve(OpeningMends.CorrectCharged(OfA, Usd(70)), MendKind.CorrectOpeningCharged);
        var both = new Mends([credit, charged]);

        Assert.Equal(new Debits(Receivable: 30.00m, Opening: -30.00m), Debits.Of(credit));
        Assert.Empty(charged.ToEntry().Postings);
        Assert.Equal(OfA with { Credit = Money.Zero, Charged = Usd(70) }, OfA.AsCorrected(both));
        Assert.Equal([("A", Usd(-630))], both.OpeningChargedChanges());
    }

    [Fact]
    public void A_claims_payable_amount_is_no_new_cost_and_what_it_leaves_overpaid_is_a_debt()
    {
        var raised = Approve(CorrectPayable(1200), MendKind.CorrectOpeningClaim);
        var entries = new Mends([raised]);

        Assert.Equal(new Debits(ClaimsPayable: -200.00m, Opening: 200.00m), Debits.Of(raised));
        Assert.False(OpeningMends.MovesDebt(CorrectPayable(1200)));
        Assert.Equal(Claim with { Payable = Usd(1200) }, Claim.AsCorrected(entries));
        Assert.Equal(Usd(1200), entries.Amended(Claim.Judgement()).Payable);
        Assert.Equal(
            new Debits(Receivable: 600.00m, ClaimsPayable: 400.00m, Opening: -1000.00m),
            Posted(CorrectPayable(0))
        );
    }

    [Fact]
    public void What_was_paid_earlier_moves_what_is_owed_and_no_cash()
    {
        var lowered = Approve(CorrectPaid(60), MendKind.CorrectOpeningPaid);
        var entries = new Mends([lowered]);

        Assert.Equal(new Debits(ClaimsPayable: -540.00m, Opening: 540.00m), Debits.Of(lowered));
        Assert.Equal(Claim with { Paid = Usd(60) }, Claim.AsCorrected(entries));
        Assert.Equal([("E-1", Usd(-540))], entries.OpeningPaidChanges());
        Assert.Equal("60.00", entries.Amended(Claim.Judgement()).Workings.Steps[^1].Result);
        Assert.Equal(
            new Debits(Receivable: 100.00m, ClaimsPayable: 400.00m, Opening: -500.00m),
            Posted(CorrectPaid(1100))
        );
    }

    [Fact]
    public void What_cannot_be_true_is_refused()
    {
        Action[] negatives =
        [
            () => Correct(Invoice(Book.Emissions, 500), -0.01m),
            () => OpeningMends.CorrectCredit(OfA, Usd(-0.01m)),
            () => OpeningMends.CorrectCharged(OfA, Usd(-0.01m)),
            () => CorrectPayable(-0.01m),
            () => CorrectPaid(-0.01m),
        ];
        var amendedToNothing = AsLoaded with { Payable = Money.Zero };

        Assert.All(negatives, plan => Assert.Equal("The amount cannot be below zero.", Refusal.Of(plan)));
        Assert.Equal(
            "Claim E-1 has been amended to 0.00, and would come to less than nothing.",
            Refusal.Of(() => OpeningMends.CorrectPayable(Claim, Usd(999.99m), amendedToNothing, twin: null))
        );
        Assert.Equal(
            "Claim E-1 is for the same cost as E-2, which stands.",
            Refusal.Of(() => OpeningMends.CorrectPayable(Claim, Usd(1001), amendedToNothing, twin: "E-2"))
        );
        Assert.Equal(Usd(1001), OpeningMends.CorrectPayable(Claim, Usd(1001), AsLoaded, twin: "E-2").Amount);
        Assert.Equal(
            "50.00 of what the earlier office paid on E-1 has come back.",
            Refusal.Of(() => CorrectPaid(49.99m, returned: 50))
        );
        Assert.Equal(Usd(50), CorrectPaid(50, returned: 50).Amount);
    }

    [Fact]
    public void Only_returns_of_the_earlier_offices_payments_count_as_such()
    {
        var claim = Claim.Judgement();
        var plan = ClaimMends.ReturnEarlier(claim, paid: Usd(600), most: Usd(600), Usd(40));
        var entries = new Mends([
            Approve(plan, MendKind.ReturnEarlierPayment),
            Approve(plan, MendKind.ReturnPayment, "MND-2"),
        ]);

        Assert.Equal(Usd(40), entries.EarlierPaymentsReturned("E-1"));
    }

    [Fact]
    public void Only_a_row_without_amounts_may_come_late()
    {
        var invoice = Invoice(Book.Emissions, 0) with { Date = Cutover };
        var claim = Claim with { Payable = Money.Zero, Paid = Money.Zero };

        Assert.True(CutoverValidation.MayComeLate(invoice));
        Assert.False(CutoverValidation.MayComeLate(invoice with { Amount = Usd(0.01m) }));
        Assert.False(CutoverValidation.MayComeLate(invoice with { Date = Cutover.PlusDays(1) }));
        Assert.True(CutoverValidation.MayComeLate(claim));
        Assert.False(CutoverValidation.MayComeLate(claim with { Payable = Usd(0.01m) }));
        Assert.False(CutoverValidation.MayComeLate(claim with { Paid = Usd(0.01m) }));
    }

    [Fact]
    public void Each_correction_of_a_cutover_has_its_entry_and_workings()
    {
        var overpaid = AsLoaded with { Paid = Usd(1100) };
        var actuals = new Actuals(ByMonth(Many), Money.Zero, ByMonth(Usd), ByMonth(Usd), ByMonth(PerMwh), Loaded)
        {
            OpeningCorrectedBy = ["MND-1", "MND-2"],
        };
        var forecast = new Forecast([Expect("2001-09", cost: 100, interest: 0, mwh: 1000)]);
        var notice = RateCalculation.Publish(Trust.Emissions, forecast.First, Today, forecast, actuals, new Tariff([]));

        Approved.Match([
            .. Wording(OpeningMends.CorrectCash(Loaded, Usd(1000)), MendKind.CorrectOpeningCash),
            .. Wording(OpeningMends.CorrectRecovery(Loaded, Usd(20)), MendKind.CorrectOpeningRecovery),
            .. Wording(MoveTo("2001-07"), MendKind.CorrectBilledThrough),
            .. Wording(Correct(Invoice(Book.Emissions, 500), 50), MendKind.CorrectOpeningInvoice),
            .. Wording(OpeningMends.CorrectCredit(OfA, Usd(3)), MendKind.CorrectOpeningCredit),
            .. Wording(OpeningMends.CorrectCharged(OfA, Usd(70)), MendKind.CorrectOpeningCharged),
            .. Wording(CorrectPayable(500), MendKind.CorrectOpeningClaim),
            .. Wording(OpeningMends.CorrectPaid(Claim, Usd(60), overpaid, Money.Zero), MendKind.CorrectOpeningPaid),
            new Workings([notice.Workings.Steps[^3]]),
        ]);
    }

    private static Debits Posted(MendPlan plan) => Debits.Of(Approve(plan, MendKind.CorrectOpeningInvoice));

    private static MendPlan MoveTo(string month, params string[] stillCharged) =>
        OpeningMends.CorrectBilledThrough(Loaded, Month(month), stillCharged.Select(Month));

    private static OpeningInvoice Invoice(Book book, decimal open) =>
        new("OLD-1", book, "A", Month("2001-08"), Day("2001-10-24"), Day("2001-10-31"), Usd(open), Cutover);

    private static MendPlan Correct(
        OpeningInvoice invoice,
        decimal right,
        decimal paidOut = 0,
        decimal writtenOff = 0
    ) => OpeningMends.CorrectInvoice(invoice, Usd(right), Usd(paidOut), Usd(writtenOff));

    private static MendPlan CorrectPayable(decimal right) =>
        OpeningMends.CorrectPayable(Claim, Usd(right), AsLoaded, twin: null);

    private static MendPlan CorrectPaid(decimal right, decimal returned = 0) =>
        OpeningMends.CorrectPaid(Claim, Usd(right), AsLoaded, Usd(returned));
}
