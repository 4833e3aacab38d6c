using System.Globalization;
using CostRecovery.BackOffice;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Timestamped readings become the books' hours.</summary>
public class TimestampTests(TrialImports books) : IClassFixture<TrialImports>
{
    private const string ThreeQuarters =
        "demand:sc,time,mwh\nA,2001-07-06 00:00,1\nA,2001-07-06 00:15,2\nA,2001-07-06 00:45,4\n"
        + "A,2001-07-06 01:00,1\nA,2001-07-06 01:15,1\nA,2001-07-06 01:30,1\nA,2001-07-06 01:45,1";

    private const string TwoRegions =
        "gas-prices:INTERVALSTARTTIME_GMT,OPR_DT,FUEL_REGION_ID,PRC\n"
        + "2023-08-12T07:00:00-00:00,2023-08-12,FRPGE2,6.22\n2023-08-13T06:00:00-00:00,2023-08-12,FRPGE2,6.22\n"
        + "2023-08-13T07:00:00-00:00,2023-08-13,FRPGE2,6.23\n2023-08-12T07:00:00-00:00,2023-08-12,FRSCE1,5.32";

    private enum Clock
    {
        Utc,
        UtcByOption,
        Offset,
        Pacific,

        /// <summary>An interval's end is stamped with the offset that the interval had.</summary>
        PacificOfInterval,
        Standard,
    }

    [Theory]
    [InlineData("time", "2001-07-06 13:00", "", "2001-07-06", 14)]
    [InlineData("time", "7/6/2001 1:00 PM", "timestamp-marks end", "2001-07-06", 13)]
    [InlineData("time", "2001-07-06 24:00", "timestamp-marks end", "2001-07-06", 24)]
    [InlineData("Interval End", "2001-07-07 00:00", "", "2001-07-06", 24)]
    [InlineData("Interval End", "2001-07-07 00:00", "timestamp-marks start", "2001-07-07", 1)]
    [InlineData("time", "2001-07-07T03:00:00.000Z", "", "2001-07-06", 21)]
    [InlineData("time_utc", "2001-07-07 03:00", "", "2001-07-06", 21)]
    [InlineData("time", "2001-07-06T23:00-04:00", "time-zone utc", "2001-07-06", 21)]
    [InlineData("time", "2001-07-06 13:00", "time-zone pacific-standard", "2001-07-06", 15)]
    [InlineData("time,zone", "2001-10-28 01:00,PST", "", "2001-10-28", 25)]
    [InlineData("time,date", "13:00,2001-07-06", "", "2001-07-06", 14)]
    [InlineData("time", "03:00", "with date=2001-07-07; time-zone utc", "2001-07-06", 21)]
    public void A_timestamp_gives_the_date_and_hour(
        string header,
        string stamp,
        string options,
        string day,
        int hour
    ) =>
        books
            .Rows($"demand:sc,mwh,{header}\nA,5,{stamp}", $"timestamp #3; {options}")
            .ShouldBe($"date: {day}, hour: {hour}, mwh: 5.000");

    [Fact]
    public void An_hour_that_lacks_a_reading_is_named_and_then_settled()
    {
        const string Lack = "A 2001-07-06 hour 1 lacks a reading for the 15 minutes from 00:30 Pacific time";

        Expect.AllIn(books.Refusal(ThreeQuarters, "timestamp time"), Lack, "--missing-intervals skip");

        var skipped = books.Preview(ThreeQuarters, "timestamp time; missing-intervals skip");
        TrialImports.RowsOf(skipped).ShouldBe("hour: 2, mwh: 4.000");
        Assert.Contains(skipped.Notes, note => note.Contains(Lack));
        Assert.Equal(
            "7 in the file: 1 new; 3 added into other rows; 3 left out as its hour lacks a reading",
            skipped.Files.Single().DescribeRows()
        );
        books
            .Rows(ThreeQuarters, "timestamp time; missing-intervals zero")
            .ShouldBe("hour: 1, mwh: 7.000", "hour: 2, mwh: 4.000");
    }

    [Fact]
    public void An_hour_without_any_reading_is_named()
    {
        var outcome = books.Preview("demand:sc,t,mwh\nA,2001-10-28 01:00,1\nA,2001-10-28 02:00,1", "timestamp t");

        Assert.Contains(outcome.Notes, note => note.Contains("no reading for A 2001-10-28 hour 25"));
    }

    [Theory]
    [InlineData("2002-04-07 02:00,1", "never happened in Pacific time")]
    [InlineData("soon,1", "'soon' is not a time")]
    [InlineData("2001-07-06,1\n2001-07-07,1", "a day or more apart")]
    [InlineData("2001-07-06 00:00,1\n2001-07-06 00:00,2", "has the same key and time as row 2")]
    [InlineData("2001-07-06 00:00,1\n2001-07-06 00:30,1\n2001-07-06 00:37,1", "'2001-07-06 00:37' is not on the hour")]
    [InlineData(
        "2001-10-28 03:00,1\n2001-10-28 01:00,2\n2001-10-28 00:00,1\n2001-10-28 01:00,3\n2001-10-28 02:00,1",
        "does not show which came first"
    )]
    public void Timestamps_that_give_no_sure_hours_are_refused(string rows, string cause) =>
        Assert.Contains(cause, books.Refusal($"demand:t,mwh\n{rows}", "timestamp t; with sc=A"));

    [Fact]
    public void A_midnight_that_ends_the_day_of_its_date_is_refused()
    {
        var rows = Enumerable.Range(1, 24).Select(hour => $"\n2001-07-06,{hour % 24}:00,5");
        var file = $"demand:date,time,mwh{string.Concat(rows)}";

        var refusal = books.Refusal(file, "timestamp time; timestamp-marks end; with sc=A");

        Assert.Contains("row 25, column time: '2001-07-06 0:00' is a midnight that follows 23:00", refusal);
    }

    [Theory]
    [InlineData("date,hour,meter,mwh\n2001-07-06,1,M1,1\n2001-07-06,1,M2,1\n2001-07-06,2,M1,1", "add-up")]
    [InlineData("t,meter,mwh\n2001-07-06 0:00,M1,1\n2001-07-06 0:00,M2,1\n2001-07-06 1:00,M1,1", "add-up; timestamp t")]
    public void An_hour_that_lacks_a_whole_meter_is_named(string csv, string options) =>
        Assert.Contains(books.Preview($"demand:{csv}", $"with sc=A; {options}").Notes, note =>
            note.Contains("2001-07-06 hour 2 is added up from only 1, where 2 rows are usual")
        );

    [Fact]
    public void Each_meter_has_its_own_two_autumn_hours()
    {
        const string File = """
            demand:t,meter,mwh
            2001-10-28 01:00,M1,1
            2001-10-28 01:00,M1,2
            2001-10-28 01:00,M2,10
            2001-10-28 01:00,M2,20
            """;

        Assert.Contains("differs in 'meter'", books.Refusal(File, "timestamp t; with sc=A"));
        books.Rows(File, "timestamp t; with sc=A; add-up").ShouldBe("hour: 2, mwh: 11.000", "hour: 25, mwh: 22.000");
    }

    [Fact]
    public void Other_tables_get_their_intervals_and_their_mean_power()
    {
        const string Dispatch = "dispatch:t,resource,mwh,bid_price,mw\n2001-07-06 13:20,U,0.25,30,3\n2001-07-06 13:";
        const string Schedule = "schedules:t,resource,mw\n2001-07-06 13:00,U,3\n2001-07-06 13:30,U,6";

        books.Rows($"{Dispatch}25,U,0.5,30,6", "timestamp t").ShouldBe("hour: 14, interval: 3, mwh: 0.750, mw: 4.500");
        books.Rows($"{Dispatch}40,U,0.5,30,6", "timestamp t; interval 10").ShouldBe("interval: 3", "interval: 5");
        Assert.Contains(
            "column bid_price: differs from row 2",
            books.Refusal($"{Dispatch}25,U,0.5,31,6", "timestamp t")
        );
        books.Rows(Schedule, "timestamp t").ShouldBe("hour: 14, mw: 4.500");
    }

    [Theory]
    [InlineData("map date=OPR_DT")]
    [InlineData("timestamp INTERVALSTARTTIME_GMT")]
    public void One_regions_equal_hourly_prices_make_a_days_price(string dates)
    {
        Expect.AllIn(books.Refusal(TwoRegions, $"{dates}; map price=PRC"), "differs from row 2", "--where");
        books
            .Rows(TwoRegions, $"{dates}; map price=PRC; where FUEL_REGION_ID=FRPGE2")
            .ShouldBe("date: 2023-08-12, price: 6.220", "date: 2023-08-13, price: 6.230");
    }

    [Theory]
    [InlineData("t", "22:00 23:00 24:00", "timestamp t", "--timestamp-marks end")]
    [InlineData("t", "00:15 00:30 00:45 01:00", "timestamp t", "--timestamp-marks end")]
    [InlineData("UTC time", "01:00 02:00 03:00", "map date=#2; add-up", "--timestamp \"UTC time\"")]
    [InlineData("Interval End", "00:00 01:00 02:00", "map date=#2; add-up", "--timestamp \"Interval End\"")]
    public void Times_that_would_fall_in_another_hour_or_day_are_refused(
        string title,
        string times,
        string options,
        string remedy
    )
    {
        var rows = times.Split(' ').Select(time => $"\nA,2001-07-06 {time},5");

        Assert.Contains(remedy, books.Refusal($"demand:sc,{title},mwh{string.Concat(rows)}", options));
    }

    [Fact]
    public void A_zone_that_is_named_by_its_place_is_refused_unless_it_is_the_Pacific()
    {
        const string Start = "demand:sc,t,mwh,tz\nA,2001-07-06 08:00,5,America/";

        Assert.Contains("America/New_York", books.Refusal($"{Start}New_York", "timestamp t"));
        books.Rows($"{Start}Los_Angeles", "timestamp t").ShouldBe("hour: 9");
    }

    [Fact]
    public void A_claims_time_is_in_UTC_if_its_header_says_so()
    {
        const string Claim =
            "startup-claims:id,unit,submitted,Fire (UTC),synchronized_at,fuel_mmbtu\n"
            + "S,U,2001-08-06,2001-07-10 12:00,2001-07-10 08:00,900";

        books.Rows(Claim, "map first_fire_at=#4").ShouldBe("first_fire_at: 2001-07-10T05:00-07:00");
    }

    [Fact]
    public void Readings_give_the_same_hours_in_any_zone_marking_unit_and_order()
    {
        var dice = new Dice(seed: 19);
        LocalDate[] days = [Day("2001-07-06"), Day("2001-10-28"), Day("2002-04-07")];
        var cases = days.SelectMany(day => Enum.GetValues<Clock>().Select(clock => (day, clock)));
        foreach (var (day, clock) in cases.SelectMany(each => Enumerable.Repeat(each, 6)))
        {
            var meter = new MeterFile(clock, dice.Any([5, 15, 60]), MarksEnd: dice.OneIn(2), IsPower: dice.OneIn(2));

            // The day before's last hour, and the day's first five, span both clock changes and midnight.
            List<TradeHour> hours = [new(day.PlusDays(-1), 24), .. TradeHour.Of(day).Take(5)];
            var kwh = hours.ToDictionary(hour => hour, _ => meter.Draw(dice));
            var lines = kwh.SelectMany(hour => meter.Lines(hour.Key, hour.Value)).ToList();
            var file = string.Join('\n', meter.InSomeOrder(lines, dice).Prepend("demand:t,mwh"));

            var stored = books.Rows(file, meter.Options);

            Assert.Equal(
                kwh.Select(hour => $"{meter}: {hour.Key} {hour.Value.Sum() * 0.001m}"),
                stored.Select(row => $"{meter}: {row["date"]} hour {row["hour"]} {row["mwh"]}")
            );
        }
    }

    [Fact]
    public void The_ISOs_download_loads_by_one_command_and_again_by_its_profile()
    {
        using var office = TestOffice.Plain();
        string[] import = ["import", PublicFile("demand/oasis-SLD_FCST-2023-08-12.zip")];
        const string Options =
            "--as demand --timestamp INTERVALSTARTTIME_GMT --map sc=TAC_AREA_NAME --map mwh=MW "
            + "--where MARKET_RUN_ID=ACTUAL --where TAC_AREA_NAME=PGE-TAC --where TAC_AREA_NAME=SCE-TAC "
            + "--translate sc:PGE-TAC=A --translate sc:SCE-TAC=B --save-profile oasis";

        office.Do([.. import, .. Words(Options)]);

        var stored = office.Stored("demand", new Filter { Date = Day("2023-08-12") });
        Assert.Equal(307_909, stored.With("sc: A").Sum(row => row.Amount("mwh")));
        Assert.Equal(312_874, stored.With("sc: B").Sum(row => row.Amount("mwh")));
        Assert.Contains("16,728 in the file: 48 unchanged", office.Do([.. import, "--profile", "oasis", "--dry-run"]));
    }

    private sealed record MeterFile(Clock Clock, int Minutes, bool MarksEnd, bool IsPower)
    {
        public string Options =>
            $"with sc=A; timestamp t; timestamp-marks {(MarksEnd ? "end" : "start")}; "
            + $"unit mwh={(IsPower ? "kW" : "kWh")}; time-zone {Zone}";

        private string Zone =>
            Clock switch
            {
                Clock.UtcByOption => "utc",
                Clock.Standard => "pacific-standard",
                _ => "pacific",
            };

        /// <summary>The kWh of each interval of an hour.</summary>
        public List<int> Draw(Dice dice) => [.. Enumerable.Range(0, 60 / Minutes).Select(_ => dice.Between(0, 90_000))];

        public IEnumerable<string> Lines(TradeHour hour, List<int> kwh) =>
            from each in kwh.Index()
            let start = hour.Start + Duration.FromMinutes(each.Index * Minutes)
            select $"{Stamp(start)},{(IsPower ? each.Item * 60 / Minutes : each.Item)}";

        /// <summary>Without offsets, only an order of time tells the two autumn hours apart.</summary>
        public IEnumerable<string> InSomeOrder(List<string> lines, Dice dice)
        {
            if (Clock is not (Clock.Pacific or Clock.PacificOfInterval))
            {
                return lines.OrderBy(_ => dice.Below(1000)).ToList();
            }

            return dice.OneIn(2) ? lines : Enumerable.Reverse(lines);
        }

        private string Stamp(Instant start)
        {
            var moment = MarksEnd ? start + Duration.FromMinutes(Minutes) : start;
            var (offset, format) = Clock switch
            {
                Clock.Utc => (Offset.Zero, "uuuu-MM-dd'T'HH:mm'Z'"),
                Clock.UtcByOption => (Offset.Zero, "uuuu-MM-dd HH:mm"),
                Clock.Offset => (PacificTime.Zone.GetUtcOffset(moment), "uuuu-MM-dd'T'HH:mm:sso<m>"),
                Clock.Pacific => (PacificTime.Zone.GetUtcOffset(moment), "M/d/uuuu h:mm tt"),
                Clock.PacificOfInterval => (PacificTime.Zone.GetUtcOffset(start), "uuuu-MM-dd HH:mm"),
                _ => (Offset.FromHours(-8), "uuuu-MM-dd HH:mm"),
            };
            return moment.WithOffset(offset).ToString(format, CultureInfo.InvariantCulture);
        }
    }
}
