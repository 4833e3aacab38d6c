using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

/// <summary>The rate for October was published at 0.50000 on 21 September, and the records now give 0.10000.</summary>
public class RateCorrectionTests
{
    private const string InTime = "2001-09-26";
    private const string TooLate = "2001-09-27";

    private static readonly DoneStep September = Did(StepKind.RateNotice, "2001-09", "2001-08-22", 0.1m);
    private static readonly DoneStep October = Did(StepKind.RateNotice, "2001-10", "2001-09-21", 0.5m);
    private static readonly DoneStep NovemberKept = Did(StepKind.RateNotice, "2001-11", "2001-10-30", 0.5m);
    private static readonly DoneStep OctoberBilled = Did(StepKind.Billing, "2001-10", "2001-12-24", 0.5m);

    private static readonly Records Published = new();

    [Fact]
    public void With_five_days_to_go_a_new_notice_replaces_the_rate()
    {
        var plan = Published.On(InTime).Replace();

        var revision = plan.RevisedRate!;
        Assert.True(revision.ReplacesNotice);
        Assert.Equal(PerMwh(0.1m), revision.Rate);
        Assert.Equal(Day(InTime), revision.Date);
        Assert.Empty(plan.Lines);
        Approved.Match([.. Wording(plan, MendKind.ReplaceRate), revision]);
    }

    [Fact]
    public void A_day_later_it_stays_and_the_right_rate_is_worked_out_as_of_its_notice()
    {
        var plan = Published.On(TooLate).Correct(given: null);

        var revision = plan.RevisedRate!;
        Assert.False(revision.ReplacesNotice);
        Assert.Equal(PerMwh(0.1m), revision.Rate);
        Assert.Equal(Day("2001-09-21"), revision.Date);
        Approved.Match([.. Wording(plan, MendKind.CorrectRate), revision]);
    }

    [Fact]
    public void Each_way_points_to_the_other()
    {
        Assert.Equal(
            "The emissions rate for 2001-10 cannot be replaced: a notice needs 5 days, so the last day for one was "
                + "2001-09-26. The rate stays. Propose correct-rate, which credits or debits the difference.",
            Refusal.Of(() => Published.On(TooLate).Replace())
        );
        Assert.Equal(
            "The emissions rate for 2001-10 cannot be corrected: a new notice can replace it until 2001-09-26. "
                + "Propose replace-rate.",
            Refusal.Of(() => Published.On(InTime).Correct(given: null))
        );
    }

    [Fact]
    public void A_given_rate_has_the_records_workings_only_if_they_bear_it_out()
    {
        var borneOut = Published.On(TooLate).Correct(PerMwh(0.1m)).RevisedRate!;
        var given = Published.On(TooLate).Correct(PerMwh(0.2m)).RevisedRate!;

        Assert.Equal("Forecast", borneOut.Workings.Steps[0].Label);
        Assert.Equal(PerMwh(0.2m), given.Rate);
        Approved.Match([given, given.Workings]);
    }

    [Fact]
    public void The_plan_shows_each_difference_the_months_that_kept_the_rate_and_later_notices()
    {
        var december = Did(StepKind.RateNotice, "2001-12", "2001-11-21", 0.3m);
        var books = Published with
        {
            Done = [September, October, NovemberKept, december, OctoberBilled],
            Notices = [Notice("2001-10", 0.5m), Notice("2001-12", 0.3m)],
        };

        var plan = books.On("2001-12-27").Correct(PerMwh(0.2m));

        // 1,000 MWh were billed at 0.50000: 200.00 - 500.00.
        Assert.Equal(["0.20000", "-300.00", "2001-11", "2001-12", "0.20000"], plan.Steps.Select(step => step.Result));
        Approved.Match([new Workings(plan.Steps)]);
    }

    [Theory]
    [InlineData(2, "2001-11, 2001-12")]
    [InlineData(3, "2001-11 to 2002-01")]
    public void Many_later_notices_are_named_by_their_first_and_last(int later, string shown)
    {
        var months = Month("2001-10").Onwards().Take(later + 1);
        var books = Published with { Notices = [.. months.Select(month => Notice(month.Iso(), 0.5m))] };

        Assert.Equal(shown, books.On(InTime).Replace().Steps[^2].Result);
    }

    [Fact]
    public void A_rate_that_would_not_change_is_refused()
    {
        const string Same =
            "The emissions rate for 2001-10 still works out at 0.50000. "
            + "Put the forecast, or whichever input was wrong, right first.";
        var unchanged = Published with { MonthlyCost = 500 };

        Assert.Equal(Same, Refusal.Of(() => unchanged.On(InTime).Replace()));
        Assert.Equal(Same, Refusal.Of(() => unchanged.On(TooLate).Correct(given: null)));
        Assert.Equal(
            "The emissions rate for 2001-10 comes to 0.50000 already.",
            Refusal.Of(() => Published.On(TooLate).Correct(PerMwh(0.5m)))
        );
    }

    [Fact]
    public void A_correction_can_be_corrected_even_back_to_the_published_rate()
    {
        var corrected = Published with { Revisions = [Revised("MND-1", "2001-10", TooLate, 0.1m)] };

        Assert.Equal(
            "Rate for 2001-10 corrected: 0.50000 in place of 0.10000",
            corrected.On(TooLate).Correct(PerMwh(0.5m)).Description
        );
        Assert.EndsWith("comes to 0.10000 already.", Refusal.Of(() => corrected.On(TooLate).Correct(PerMwh(0.1m))));
    }

    [Fact]
    public void An_opening_rate_is_corrected_at_any_time_but_only_to_a_given_rate()
    {
        var loaded = new OpeningRate(Book.Emissions, Month("2001-10"), PerMwh(0.5m), Day("2001-09-21"));
        var books = Published with { Notices = [loaded.Notice()] };

        var step = Assert.Single(books.On(InTime).Correct(PerMwh(0.05m)).RevisedRate!.Workings.Steps);

        Assert.Equal("", step.Numbers);
        Assert.Equal(
            "The emissions rate for 2001-10 cannot be worked out again: the earlier office published it. "
                + "Give the right rate.",
            Refusal.Of(() => books.On(InTime).Correct(given: null))
        );
    }

    [Fact]
    public void A_month_that_kept_a_rate_has_no_notice_to_replace_or_to_work_out_again()
    {
        var books = Published with { Done = [September, October, NovemberKept], WrongMonth = "2001-11" };

        Assert.EndsWith(": it has no notice of its own.", Refusal.Of(() => books.On(InTime).Replace()));
        Assert.Contains(
            ": it has no notice of its own, and is corrected with the rate that it kept.",
            Refusal.Of(() => books.On("2001-11-05").Correct(given: null))
        );
        Assert.Equal(Month("2001-11"), books.On("2001-11-05").Correct(PerMwh(0.2m)).RevisedRate!.Month);
    }

    [Fact]
    public void What_has_no_rate_to_put_right_is_refused()
    {
        var billedEarlier = new Opening(Book.Emissions, Day("2001-12-28"), Money.Zero, Month("2001-10"), Money.Zero);
        var windingUp = new WindingUp(Month("2001-09"), Day(InTime), _ => false, _ => false);
        string Why(Records books) => Refusal.Of(() => books.On(TooLate).Correct(PerMwh(0.2m))).Split(": ")[1];

        Assert.Equal("none has been published.", Why(Published with { WrongMonth = "2001-11" }));
        Assert.Equal(
            "the earlier office billed that month, so correct it by adjustments.",
            Why(Published with { Opening = billedEarlier })
        );
        Assert.Equal(
            "the trust is winding up, and charges no month after 2001-09.",
            Why(Published with { WindingUp = windingUp })
        );
    }

    [Fact]
    public void The_last_month_of_a_trust_is_corrected_without_those_that_it_never_charges()
    {
        var books = Published with
        {
            Done = [September, October, NovemberKept, OctoberBilled],
            WindingUp = new WindingUp(Month("2001-10"), Day("2001-12-26"), _ => false, _ => false),
        };

        var plan = books.On("2001-12-27").Correct(PerMwh(0.2m));

        Assert.Equal(["0.20000", "-300.00", "0.20000"], plan.Steps.Select(step => step.Result));
    }

    [Fact]
    public void What_the_calculation_lacks_is_named()
    {
        string Why(Records books) => Refusal.Of(() => books.On(InTime).Replace()).Split(": ")[1];

        Assert.Equal("it needs the rate for 2001-09.", Why(Published with { Done = [October] }));
        Assert.Equal("the forecast lacks that month.", Why(Published with { ForecastMonths = 1 }));
        Assert.Equal(
            "it needs a forecast of demand above zero for 2001-10.",
            Why(Published with { Done = [October], MonthlyMwh = 0 })
        );
    }

    [Fact]
    public void The_latest_replacement_is_in_force_and_every_notice_stays_posted()
    {
        var first = Notice("2001-10", 0.5m);
        var revisions = RevisionsOf(
            [first],
            Revised("MND-3", "2001-10", "2001-09-24", 0.3m, replaces: true),
            Revised("MND-1", "2001-10", "2001-09-25", 0.1m, replaces: true),
            Revised("MND-2", "2001-10", "2001-09-24", 0.2m, replaces: true)
        );

        var posted = revisions.Posted(first);
        var marker = revisions.InForce(October with { Outcome = "published" });

        Assert.Equal([null, "MND-2", "MND-3"], posted.Replaced.Select(each => each.Number));
        Assert.Equal(PerMwh(0.1m), posted.InForce.Rate);
        Assert.Equal(Day("2001-09-25"), posted.InForce.Published);
        Assert.Null(posted.Correction);
        Assert.Equal(PerMwh(0.1m), marker.Rate);
        Assert.Equal("published, and replaced by 0.10000 on 2001-09-25", marker.Outcome);
        Assert.Equal(OctoberBilled, revisions.InForce(OctoberBilled));
        Assert.Equal(September, revisions.InForce(September));
    }

    [Fact]
    public void A_correction_reaches_the_months_that_kept_the_rate_and_no_other()
    {
        var revisions = RevisionsOf(
            [Notice("2001-09", 0.4m), Notice("2001-10", 0.5m), Notice("2002-01", 0.4m)],
            Revised("MND-1", "2001-10", "2001-09-24", 0.4m, replaces: true),
            Revised("MND-2", "2001-10", "2001-12-24", 0.1m),
            Revised("MND-3", "2001-12", "2001-12-24", 0.2m)
        );
        string? CorrectedBy(string month, decimal rate) => revisions.CorrectionOf(Month(month), PerMwh(rate))?.Number;

        Assert.Null(CorrectedBy("2001-09", 0.4m));
        Assert.Equal("MND-2", CorrectedBy("2001-10", 0.4m));
        Assert.Equal("MND-2", CorrectedBy("2001-11", 0.4m));
        Assert.Null(CorrectedBy("2001-11", 0.5m));
        Assert.Equal("MND-3", CorrectedBy("2001-12", 0.4m));
        Assert.Null(CorrectedBy("2002-01", 0.4m));
        Assert.Null(CorrectedBy("2002-02", 0.4m));
    }

    [Fact]
    public void An_invoice_not_yet_issued_bears_the_charge_and_the_difference()
    {
        var invoice = Assert.Single(Bill(Corrected("2001-10", mwh: 1000.04m)));

        // 0.5 × 1,000.04 = 500.02, and 0.1 × 1,000.04 = 100.004.
        Assert.Equal(
            [(LineKind.Charge, Usd(500.02m)), (LineKind.RateDifference, Usd(-400.02m))],
            invoice.Lines.Select(line => (line.Kind, line.Amount))
        );
        Approved.Match([invoice, .. invoice.Lines]);
    }

    [Fact]
    public void A_demand_correction_in_the_same_billing_is_priced_at_the_right_rate()
    {
        var october = Corrected("2001-10", mwh: 600) with { Billed = BilledToA(500) };

        var invoice = Assert.Single(Bill(Corrected("2001-11", mwh: 0), october));

        // 100.00 - 500.00 on the 1,000 MWh that were billed, and then 60.00 - 100.00.
        Assert.Equal(
            [(LineKind.RateDifference, Usd(-400)), (LineKind.Correction, Usd(-40))],
            invoice.Lines.Select(line => (line.Kind, line.Amount))
        );
        Assert.All(invoice.Lines, line => Assert.Equal(PerMwh(0.1m), line.Rate));
    }

    [Fact]
    public void A_difference_is_billed_once() =>
        Assert.Empty(
            Bill(Corrected("2001-11", mwh: 0), Corrected("2001-10", mwh: 1000) with { Billed = BilledToA(100) })
        );

    [Fact]
    public void A_later_rate_counts_the_differences_that_are_still_to_be_billed()
    {
        var actuals = new Actuals(
            ByMonth(Many, ("2001-09", 1000)),
            BilledTotal: Usd(500),
            ByMonth(Usd),
            ByMonth(Usd),
            ByMonth(PerMwh, ("2001-10", 0.1m))
        )
        {
            DifferencesToBill = Usd(-400),
            RatesCorrectedBy = new Dictionary<YearMonth, string> { [Month("2001-10")] = "MND-1" },
        };

        var notice = Published.Publish("2001-11", Day("2001-10-22"), actuals);

        // 500.00 - 0.1 × 1,000 - 400.00.
        Assert.Equal(Money.Zero, notice.AlreadyRecovered);
        Approved.Match([new Workings([notice.Workings.Steps[^3]])]);
    }

    [Fact]
    public void A_credit_that_will_meet_a_credit_note_or_a_write_off_is_not_counted_again()
    {
        var july = InvoiceToA();
        var writeOff = Approve(AccountMends.WriteOff(new OpenInvoice(july, Usd(1000)), Usd(300)), MendKind.WriteOff);
        var right = Revised("MND-2", "2001-07", "2001-11-20", 0.1m);
        RateDifference[] differences =
        [
            new(right, july.Month, "A", Many(2000), Billed: Usd(1000)),
            new(right, july.Month, "B", Many(100), Billed: Usd(50)),
        ];

        var note = new UnusedCreditNote("CRN-1", july, Usd(100));

        var net = RateDifference.StillToCount(differences, [note], new Mends([writeOff]).WriteOffs, [july]);

        // A is credited 800.00, of which a note has 100.00 and 300.00 is written off. B is credited 40.00.
        Assert.Equal(Usd(-440), net);
    }

    private static RateNotice Notice(string month, decimal rate)
    {
        var step = new Working("Step", "", "", "", "");
        var published = Month(month).FirstDay().PlusDays(-10);
        var none = Money.Zero;
        return new(
            Book.Emissions,
            Month(month),
            published,
            PerMwh(rate),
            none,
            none,
            none,
            none,
            PerMwh(rate),
            new([step, step])
        );
    }

    private static RevisedRate Revised(string number, string month, string day, decimal rate, bool replaces = false)
    {
        var none = Money.Zero;
        return new(
            number,
            Book.Emissions,
            Month(month),
            Day(day),
            replaces,
            PerMwh(rate),
            none,
            none,
            none,
            none,
            PerMwh(rate),
            new([])
        );
    }

    private static RateRevisions RevisionsOf(RateNotice[] notices, params RevisedRate[] revisions) =>
        new(revisions, notices.ToDictionary(notice => notice.Month, notice => notice.Rate));

    /// <summary>A's demand in a month whose rate of 0.50000 is corrected to 0.10000.</summary>
    private static BillingMonth Corrected(string month, decimal mwh)
    {
        var demand = new Demand("A", Month(month).FirstDay(), Hour: null, DemandKind.Metered, Many(mwh));
        return new(Month(month), PerMwh(0.5m), [demand], new Dictionary<string, BilledSoFar>())
        {
            RateCorrection = Revised("MND-1", "2001-10", TooLate, 0.1m),
        };
    }

    private static Dictionary<string, BilledSoFar> BilledToA(decimal dollars) =>
        new() { ["A"] = new(Usd(dollars), new Dictionary<LocalDate, Quantity> { [Day("2001-10-01")] = Many(1000) }) };

    private static IReadOnlyList<Invoice> Bill(BillingMonth month, params BillingMonth[] earlier)
    {
        var calculation = new InvoiceCalculation(Trust.Emissions, new Tariff([]), Weekdays);
        return calculation.Bill(month, Day("2002-01-24"), earlier, unbilled: [], Holding(), invoicesIssued: 0);
    }

    private sealed record Records
    {
        public string WrongMonth { get; init; } = "2001-10";

        public DoneStep[] Done { get; init; } = [September, October];

        public RateNotice[] Notices { get; init; } = [Notice("2001-10", 0.5m)];

        public RevisedRate[] Revisions { get; init; } = [];

        public decimal MonthlyCost { get; init; } = 100;

        public decimal MonthlyMwh { get; init; } = 1000;

        public int ForecastMonths { get; init; } = 4;

        public Opening? Opening { get; init; }

        public WindingUp? WindingUp { get; init; }

        private Forecast Forecast =>
            new(
                Month("2001-09")
                    .Onwards()
                    .Take(ForecastMonths)
                    .Select(month => Expect(month.Iso(), MonthlyCost, interest: 0, MonthlyMwh))
            );

        public RateNotice Publish(string month, LocalDate day, Actuals actuals) =>
            RateCalculation.Publish(Trust.Emissions, Month(month), day, Forecast, actuals, new Tariff([]));

        public RateMends On(string day)
        {
            var progress = new Progress(Done, IsLive: true, WorkedThrough: null, PendingRun: null, Opening);
            var agenda = new TrustAgenda(Book.Emissions, Weekdays, Forecast, progress, _ => true, WindingUp);
            var revisions = RevisionsOf(Notices, Revisions);
            var first = Notices.SingleOrDefault(notice => notice.Month == Month(WrongMonth));
            var posted = first is null ? null : revisions.Posted(first);
            var wrong = new WrongRate(
                Trust.Emissions,
                Month(WrongMonth),
                agenda,
                revisions,
                posted,
                WorkOut,
                DifferencesAt
            );
            return new RateMends(wrong, Day(day));
        }

        private RateNotice WorkOut(LocalDate day)
        {
            var atBaseRate = ByMonth(PerMwh, ("2001-09", MonthlyCost / MonthlyMwh));
            return Publish(
                WrongMonth,
                day,
                new Actuals(ByMonth(Many), Money.Zero, ByMonth(Usd), ByMonth(Usd), atBaseRate)
            );
        }

        private List<RateDifference> DifferencesAt(IReadOnlyDictionary<YearMonth, RevisedRate> rates) =>
            Done.Contains(OctoberBilled)
                ? [new(rates[OctoberBilled.Month], OctoberBilled.Month, "A", Many(1000), Usd(500))]
                : [];
    }
}
