using System.Globalization;

namespace CostRecovery.Core.Tests;

public class DemandExceptionTests
{
    private static readonly FiledDay[] September = Days("A", "2001-09", 1, 30, mwh: 300);
    private static readonly FiledDay[] October = Days("A", "2001-10", 1, 31, mwh: 300);

    [Theory]
    [InlineData("450", false)]
    [InlineData("450.000001", true)]
    [InlineData("200", false)]
    [InlineData("199.999999", true)]
    public void A_daily_average_may_move_from_two_thirds_to_three_halves(string mwh, bool isOutlier)
    {
        var daily = decimal.Parse(mwh, CultureInfo.InvariantCulture);

        var found = Check("2001-10", Days("A", "2001-10", 1, 31, daily), September);

        Assert.Equal(isOutlier ? [ExceptionCode.DemandOutlier] : [], found.Select(item => item.Code));
    }

    [Fact]
    public void Demand_in_kWh_is_named_with_the_month_before()
    {
        var found = Check("2001-10", Days("A", "2001-10", 1, 31, mwh: 300_000), September);

        const string Detail =
            "A filed 9,300,000 MWh on 31 days, against 9,000 MWh on 30 days in 2001-09: 1,000 times as much a day.";
        Assert.Equal(
            new ExceptionItem(
                Book.Emissions,
                ExceptionStep.Billing,
                Month("2001-10"),
                ExceptionCode.DemandOutlier,
                "A",
                "",
                Detail
            ),
            Assert.Single(found)
        );
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("2001-10-01", true)]
    [InlineData("2001-09-30", false)]
    public void An_SC_is_missing_unless_it_left_before_the_month(string? left, bool isMissing)
    {
        var found = Check("2001-10", Days("B", "2001-10", 1, 31, mwh: 300), September, left: left);

        string[] missing = ["demand-missing A: A has no demand in 2001-10, against 9,000 MWh on 30 days in 2001-09."];
        Assert.Equal(isMissing ? missing : [], Describe(found));
    }

    [Fact]
    public void Rows_of_zero_are_no_demand_in_either_month()
    {
        var zeros = Check("2001-10", Days("A", "2001-10", 1, 31, mwh: 0), September);
        var afterZeros = Check("2001-10", October, Days("A", "2001-09", 1, 30, mwh: 0));

        Assert.Equal(ExceptionCode.DemandMissing, Assert.Single(zeros).Code);
        Assert.Empty(afterZeros);
    }

    [Fact]
    public void Missing_days_are_named_in_runs_and_leave_the_average_alone()
    {
        FiledDay[] filed = [.. Days("A", "2001-10", 1, 1, mwh: 300), .. Days("A", "2001-10", 3, 21, mwh: 300)];

        Assert.Equal(
            [
                "demand-incomplete A: A's metered demand lacks 2001-10-02, 2001-10-22 to 2001-10-31. "
                    + "It filed 6,000 MWh on 20 days, against 9,000 MWh on 30 days in 2001-09.",
            ],
            Describe(Check("2001-10", filed, September))
        );
    }

    [Theory]
    [InlineData(12, "2001-10-10, 2001-10-12. It")]
    [InlineData(14, "2001-10-10, 2001-10-12 and 1 more. It")]
    public void Only_six_gaps_are_named(int lastGap, string ending)
    {
        var filed = October.Where(day => day.Date.Day % 2 == 1 || day.Date.Day > lastGap);

        Assert.Contains(ending, Assert.Single(Check("2001-10", filed, September)).Detail);
    }

    [Theory]
    [InlineData("2001-10-20", false)]
    [InlineData("2001-10-21", true)]
    public void An_SC_that_leaves_owes_the_days_through_its_last(string left, bool lacksADay)
    {
        var found = Check("2001-10", October.Take(20), September, left: left);

        Assert.Equal(lacksADay, found.Exists(item => item.Detail.Contains("lacks 2001-10-21.")));
        Assert.Equal(lacksADay ? 1 : 0, found.Count);
    }

    [Theory]
    [InlineData("2001-10-28", 25, null)]
    [InlineData("2001-10-28", 24, "lacks 1 of the 25 hours of 2001-10-28.")]
    [InlineData("2002-04-07", 23, null)]
    [InlineData("2002-04-07", 22, "lacks 1 of the 23 hours of 2002-04-07.")]
    [InlineData("2002-04-08", 24, null)]
    [InlineData("2002-04-08", 1, "lacks 23 of the 24 hours of 2002-04-08.")]
    public void A_day_is_whole_as_a_total_or_with_all_its_own_hours(string date, int hours, string? gap)
    {
        var month = Day(date).ToYearMonth();
        var before = month.PlusMonths(-1);
        var filed = Days("A", month.Iso(), 1, month.LastDay().Day, mwh: 300)
            .Select(day => day.Date == Day(date) ? day with { Hours = hours } : day);

        var found = Check(month.Iso(), filed, Days("A", before.Iso(), 1, before.LastDay().Day, mwh: 300));

        Assert.Equal(gap is null ? 0 : 1, found.Count);
        Assert.All(found, item => Assert.Contains(gap!, item.Detail));
    }

    [Fact]
    public void A_gap_is_questioned_only_if_the_month_before_had_none_of_its_sort()
    {
        FiledDay[] shortOfHours = [September[0] with { Hours = 23 }, .. September[1..]];
        FiledDay[] alsoShort = [October[0] with { Hours = 23 }, .. October[1..]];

        Assert.Empty(Check("2001-10", October.Take(20), September.Take(29)));
        Assert.Empty(Check("2001-10", alsoShort, shortOfHours));
        Assert.Contains(
            "lacks 2001-10-31. It",
            Assert.Single(Check("2001-10", alsoShort.Take(30), shortOfHours)).Detail
        );
    }

    [Fact]
    public void Each_kind_is_complete_on_its_own_and_a_trust_ignores_exports_out_of_state()
    {
        static FiledDay[] As(DemandKind kind, IEnumerable<FiledDay> days) =>
            [.. days.Select(day => day with { Kind = kind, Mwh = Many(1) })];

        FiledDay[] before =
        [
            .. As(DemandKind.ExportOutOfState, September),
            .. As(DemandKind.ExportInState, September),
            .. September,
        ];
        FiledDay[] now =
        [
            .. As(DemandKind.ExportOutOfState, October.Skip(1)),
            .. As(DemandKind.ExportInState, October),
            .. October.Take(30),
        ];
        FiledDay[] alike = [.. As(DemandKind.ExportInState, October.Take(30)), .. October.Take(30)];

        Assert.StartsWith(
            "A's metered demand lacks 2001-10-31. It",
            Assert.Single(Check("2001-10", now, before)).Detail
        );
        Assert.StartsWith(
            "A's metered demand lacks 2001-10-31, and its export_out_of_state demand lacks 2001-10-01. It",
            Assert.Single(Check("2001-10", now, before, book: Book.Market)).Detail
        );
        Assert.StartsWith(
            "A's metered and export_in_state demand lacks",
            Assert.Single(Check("2001-10", alike, before)).Detail
        );
    }

    [Fact]
    public void A_kind_that_was_all_zero_is_not_missed()
    {
        var zeros = September.Select(day => day with { Kind = DemandKind.ExportInState, Mwh = Quantity.Zero });

        Assert.Empty(Check("2001-10", October, September.Concat(zeros)));
    }

    [Fact]
    public void A_trust_wants_June_2001_only_from_the_21st_and_the_market_all_of_it()
    {
        var may = Days("A", "2001-05", 1, 31, mwh: 300);
        var june = Days("A", "2001-06", 21, 30, mwh: 300);
        FiledDay[] withEarlyGap = [new("A", Day("2001-06-20"), DemandKind.Metered, Hours: 3, Many(300)), .. june];

        Assert.Empty(Check("2001-06", withEarlyGap, may));
        Assert.Single(Check("2001-06", june, may, book: Book.Market));
        Assert.Single(Check("2001-06", june.Skip(1), may));
        Assert.Empty(Check("2001-06", june.Skip(1), may.Skip(1)));
        Assert.Single(Check("2001-07", Days("A", "2001-07", 1, 30, mwh: 300), june));
    }

    [Fact]
    public void A_month_that_is_still_running_lacks_nothing_but_can_be_too_large()
    {
        FiledDay[] before = [.. September, .. Days("B", "2001-09", 1, 30, mwh: 5)];

        Assert.Empty(Check("2001-10", October.Take(3), before, isOver: false));
        Assert.Single(Check("2001-10", Days("A", "2001-10", 1, 3, mwh: 451), before, isOver: false));
        Assert.Empty(Check("2001-10", October.Take(1), [], forecast: 9300, isOver: false));
        Assert.Empty(Check("2001-10", October.Take(1), [], forecast: 200, isOver: false));
        Assert.Single(Check("2001-10", October.Take(1), [], forecast: 199, isOver: false));
    }

    // September's total is 9,000, which is 3/2 of 6,000 and 2/3 of 13,500.
    [Theory]
    [InlineData(5999, true)]
    [InlineData(6000, false)]
    [InlineData(13_500, false)]
    [InlineData(13_501, true)]
    [InlineData(0, true)]
    public void With_no_month_before_all_demand_is_compared_with_the_forecast(int forecast, bool isOutlier)
    {
        var exported = September[0] with { Kind = DemandKind.ExportOutOfState };

        var found = Check("2001-09", [.. September, exported], [], forecast, book: Book.Market);

        string[] outlier =
        [
            $"demand-outlier : All chargeable demand in 2001-09 is 9,000 MWh, against a forecast of {Many(forecast)}. "
                + "There is no month before to compare it with.",
        ];
        Assert.Equal(isOutlier ? outlier : [], Describe(found));
    }

    // The ten charged days come to 3,000 MWh, and the whole month to 9,000.
    [Theory]
    [InlineData(1999, true)]
    [InlineData(3000, false)]
    [InlineData(5000, true)]
    [InlineData(9000, false)]
    [InlineData(13_501, true)]
    public void The_forecast_of_June_2001_may_be_for_its_charged_days_or_for_all(int forecast, bool isOutlier) =>
        Assert.Equal(isOutlier ? 1 : 0, Check("2001-06", Days("A", "2001-06", 1, 30, mwh: 300), [], forecast).Count);

    [Fact]
    public void A_new_SC_is_questioned_only_if_it_takes_the_total_over_the_forecast()
    {
        List<ExceptionItem> WithNew(decimal mwh, decimal forecast) =>
            Check(
                "2001-10",
                [
                    .. October,
                    .. Days("B", "2001-10", 9, 9, mwh),
                    .. Days("C", "2001-10", 9, 9, 1),
                    .. Days("D", "2001-10", 9, 9, 0),
                ],
                September,
                forecast
            );

        // 9,300 + 5,699 + 1 is 3/2 of 10,000. A's 9,300 alone is 3/2 of 6,200.
        Assert.Empty(WithNew(5699, forecast: 10_000));
        Assert.Empty(WithNew(5700, forecast: 6199));
        Assert.Single(WithNew(5700, forecast: 6200));
        Assert.Equal(
            [
                "demand-outlier : All chargeable demand in 2001-10 is 15,001 MWh, against a forecast of 10,000. "
                    + "With no month before, B filed 5,700 MWh on 1 day, C filed 1 MWh on 1 day.",
            ],
            Describe(WithNew(5700, forecast: 10_000))
        );
    }

    [Theory]
    [InlineData(900, 1350, null)]
    [InlineData(900, 600, null)]
    [InlineData(0, 0, null)]
    [InlineData(90, 136, "A correction gives A 136 MWh for 2001-07, against the 90 billed: 1.511… times as much.")]
    [InlineData(900, 0, "A correction gives A 0 MWh for 2001-07, against the 900 billed: 0 times as much.")]
    [InlineData(0, 1, "A correction gives A 1 MWh for 2001-07, against the 0 billed.")]
    public void A_correction_that_moves_a_billed_month_as_far_is_questioned(int billed, int now, string? detail)
    {
        var rules = Rules();
        List<FiledMonth> July(int mwh) => rules.BySc(Month("2001-07"), Days("A", "2001-07", 15, 15, mwh));

        var found = rules.OfCorrection(Month("2001-10"), billed == 0 ? [] : July(billed), July(now));

        ExceptionItem[] expected = detail is null
            ? []
            :
            [
                new(
                    Book.Emissions,
                    ExceptionStep.Billing,
                    Month("2001-10"),
                    ExceptionCode.DemandOutlier,
                    "A",
                    "2001-07",
                    detail
                ),
            ];
        Assert.Equal(expected, found);
    }

    [Fact]
    public void A_correction_of_days_that_are_not_charged_moves_nothing()
    {
        var june = Month("2001-06");
        var billed = Rules().BySc(june, Days("A", "2001-06", 21, 30, mwh: 300));
        var corrected = Rules().BySc(june, Days("A", "2001-06", 1, 30, mwh: 300));

        Assert.Empty(Rules().OfCorrection(Month("2001-10"), billed, corrected));
        Assert.Single(Rules(Book.Market).OfCorrection(Month("2001-10"), billed, corrected));
    }

    [Theory]
    [InlineData("A", "A 2001-09, B 2001-10, N 2001-10")]
    [InlineData("M", "A 2001-10, B 2001-10, M 2001-09, N 2001-10")]
    [InlineData("", "A 2001-10, B 2001-10")]
    public void A_held_figure_is_no_yardstick_for_the_next_month(string heldSc, string expected)
    {
        List<FiledMonth> Filed(string month, params string[] scs) =>
            Rules().BySc(Month(month), scs.SelectMany(sc => Days(sc, month, 1, 1, mwh: 1)));
        var held = new ExceptionItem(Book.Emissions, ExceptionStep.Billing, Month("2001-10"), default, heldSc, "", "");

        var yardsticks = DemandExceptions.YardsticksAfter(
            Filed("2001-10", "N", "B", "A"),
            Filed("2001-09", "A", "B", "M"),
            [held]
        );

        Assert.Equal(expected, string.Join(", ", yardsticks.Select(sc => $"{sc.Sc} {sc.Month.Iso()}")));
    }

    [Fact]
    public void A_preview_sets_each_SC_beside_its_month_before()
    {
        var rules = Rules();
        var now = rules.BySc(Month("2001-10"), [.. October.Take(20), .. Days("C", "2001-10", 1, 1, mwh: 10)]);
        var before = rules.BySc(Month("2001-09"), [.. Days("B", "2001-09", 1, 1, mwh: 7), .. September]);

        var rows = DemandComparison.Of(rules, (now, PerMwh(0.05m)), (before, PerMwh(0.1m)));

        Assert.Equal(["A", "B", "C"], rows.Select(row => row.Sc));
        Assert.Equal(new MonthFigures(Many(6000), Days: 20, Amount: Usd(300)), rows[0].Now);
        Assert.Equal(new MonthFigures(Many(9000), Days: 30, Amount: Usd(900)), rows[0].Before);
        Assert.Equal(new MonthFigures(Quantity.Zero, Days: 0, Amount: Money.Zero), rows[1].Now);
        Assert.Equal([-33.3m, -100m, null], rows.Select(row => row.ChangePercent));
        Assert.Equal([Usd(-600), Usd(-0.7m), Usd(0.5m)], rows.Select(row => row.Change));
        Assert.Null(DemandComparison.Of(rules, (now, null), (before, PerMwh(0.1m)))[0].Change);
    }

    private static FiledDay[] Days(string sc, string month, int first, int last, decimal mwh) =>
        [
            .. Enumerable
                .Range(first, last - first + 1)
                .Select(day => new FiledDay(
                    sc,
                    Month(month).OnDayOfMonth(day),
                    DemandKind.Metered,
                    Hours: 0,
                    Many(mwh)
                )),
        ];

    private static DemandExceptions Rules(Book book = Book.Emissions, string? left = null)
    {
        var sc = new Coordinator("A", "Alder", Address: null, Email: null) { Left = left is null ? null : Day(left) };
        return new DemandExceptions(book, new Tariff([]), [sc], new ExceptionThresholds());
    }

    private static List<ExceptionItem> Check(
        string month,
        IEnumerable<FiledDay> filed,
        IEnumerable<FiledDay> before,
        decimal? forecast = null,
        string? left = null,
        Book book = Book.Emissions,
        bool isOver = true
    )
    {
        var rules = Rules(book, left);
        var yardsticks = rules.BySc(Month(month).PlusMonths(-1), before);
        var projected = forecast is { } mwh ? Many(mwh) : (Quantity?)null;
        return rules.OfMonth(Month(month), rules.BySc(Month(month), filed), yardsticks, projected, isOver);
    }

    private static IEnumerable<string> Describe(IEnumerable<ExceptionItem> found) =>
        found.Select(item => $"{item.Code.Code()} {item.Sc}: {item.Detail}");
}
