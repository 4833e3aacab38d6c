using CostRecovery.BackOffice;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Nothing that adds up is dropped in silence, and a preview accounts for every row.</summary>
public class RepeatedKeyTests(TrialImports books) : IClassFixture<TrialImports>
{
    private const string TwoMeters = "demand:sc,date,hour,meter,mwh\nA,2001-07-06,1,M1,50\na,7/6/2001,1,M2,50";
    private const string TwoQuarters = "demand:sc,date,hour,quarter,MW\nA,2001-07-06,1,1,40\nA,2001-07-06,1,2,80";

    private static readonly string FlatDay = Lines(
        "demand:sc,date,mwh",
        Enumerable.Range(0, 24).Select(hour => $"B,2001-07-06 {hour:00}:00,50")
    );

    private static readonly string AutumnDay = Lines(
        "demand:sc,date,hour,mwh",
        Enumerable.Range(1, 24).Append(2).Order().Select(hour => $"A,2001-10-28,{hour},25")
    );

    [Fact]
    public void Equal_hours_in_a_date_column_are_refused_until_they_are_read_or_added_up()
    {
        Expect.AllIn(books.Refusal(FlatDay), "row 3", "another time of day", "--timestamp \"date\"", "--add-up");

        // 24 hours of 50 MWh.
        books.Rows(FlatDay, "add-up").ShouldBe("hour: (blank), mwh: 1200.000");
        var byHour = books.Preview(FlatDay, "timestamp date").Files.Single();
        Assert.Equal("24 in the file: 24 new", byHour.DescribeRows());
        Assert.Contains("mwh 1,200.00", byHour.Totals);
    }

    [Fact]
    public void The_autumn_hour_twice_is_refused_until_it_is_called_a_second_hour_or_a_repeat()
    {
        Expect.AllIn(books.Refusal(AutumnDay), "row 4", "--hours clock", "--skip-repeats");

        // 25 hours of 25 MWh, or 24.
        Assert.Contains("mwh 625.00", books.Preview(AutumnDay, "hours clock").Files.Single().Totals);
        Assert.Contains("mwh 600.00", books.Preview(AutumnDay, "skip-repeats").Files.Single().Totals);
    }

    [Theory]
    [InlineData("hours clock", "1,10", "2,20", "2,21", "3,30")]
    [InlineData("hours clock", "3,30", "2,21", "2,20", "1,10")]
    [InlineData("hours beginning", "0,10", "1,20", "1,21", "2,30")]
    public void The_later_of_the_two_autumn_hours_is_hour_25(string options, params string[] hours)
    {
        var rows = books.Rows(Lines("demand:sc,date,hour,mwh", hours.Select(hour => $"A,2001-10-28,{hour}")), options);

        rows.With("hour: 2").ShouldBe("mwh: 20.000");
        rows.With("hour: 25").ShouldBe("mwh: 21.000");
    }

    [Fact]
    public void Two_meters_are_refused_until_they_are_added_up_or_one_is_chosen()
    {
        Expect.AllIn(books.Refusal(TwoMeters), "differ in 'meter'", "--add-up", "--where");
        Assert.Contains("differ in 'meter'", books.Refusal(TwoMeters, "ignore meter"));
        Assert.Contains("differ in 'meter'", books.Refusal($"{TwoMeters}.5"));

        books.Rows(TwoMeters, "add-up").ShouldBe("sc: A, mwh: 100.000");
        books.Rows(TwoMeters, "where meter=m2").ShouldBe("sc: A, mwh: 50.000");
        Assert.Contains(
            "no row has 'M3' under meter, which holds 'M1', 'M2'",
            books.Refusal(TwoMeters, "where meter=M3")
        );
    }

    [Theory]
    [InlineData("demand:area,date,mwh\nNorth,2001-07-06,50\nSouth,2001-07-06,50", "map sc=area")]
    [InlineData("demand:date,North,South\n2001-07-06,50,50", "unpivot sc")]
    public void Two_of_their_names_for_one_of_ours_are_two_rows(string file, string layout)
    {
        var options = $"{layout}; translate sc:North=A; translate sc:South=A";

        Assert.Contains("--add-up", books.Refusal(file, options));
        books.Rows(file, $"{options}; add-up").ShouldBe("sc: A, mwh: 100.000");
    }

    [Fact]
    public void Two_meters_in_two_files_are_refused_and_two_exports_that_overlap_are_not()
    {
        using var office = TestOffice.Plain();
        var folder = office.Write();
        string FileOf(string name, string meter, int mwh)
        {
            var path = Path.Combine(folder, name);
            File.WriteAllText(path, $"sc,date,meter,mwh\nA,2001-07-06,{meter},{mwh}\n");
            return path;
        }

        string[] import = ["import", "--as", "demand", FileOf("a.csv", "M1", 50)];
        string[] overlapping = [.. import, FileOf("b.csv", "M1", 50)];

        Expect.AllIn(office.Refused([.. import, FileOf("c.csv", "M2", 50)]), "differ in 'meter'", "--skip-repeats");
        Assert.Contains("in one sheet and give --add-up", office.Refused([.. import, FileOf("d.csv", "M2", 60)]));
        Assert.Contains("only the rows of one sheet are added up", office.Refused([.. overlapping, "--add-up"]));
        Assert.Contains("a.csv has 1 of its rows too", office.Try(overlapping).Error);
        office.Stored("demand", new Filter { Date = Day("2001-07-06") }).ShouldBe("mwh: 50.000");
    }

    [Theory]
    [InlineData("Site total")]
    [InlineData("Subtotal North")]
    [InlineData("Total A")]
    public void The_meters_total_is_not_added_to_them(string label) =>
        books.Rows($"{TwoMeters}\nA,2001-07-06,1,{label},100", "add-up").ShouldBe("mwh: 100.000");

    [Theory]
    [InlineData("All meters")]
    [InlineData("Total load")]
    [InlineData("")]
    public void A_row_that_may_be_the_meters_total_is_refused_if_it_comes_to_that(string label)
    {
        var start = $"{TwoMeters}\nA,2001-07-06,1,{label},";

        Assert.Contains("row 4, column meter: looks like the sum", books.Refusal($"{start}100", "add-up"));
        books.Rows($"{start}100", "add-up; ignore meter").ShouldBe("mwh: 200.000");
        books.Rows($"{start}7", "add-up").ShouldBe("mwh: 107.000");
    }

    [Fact]
    public void Rows_that_are_chosen_beside_a_profile_are_not_added_to_the_profiles()
    {
        using var office = TestOffice.Plain();
        string[] import =
        [
            "import",
            office.Write("demand:sc,date,run,mwh\nA,2001-07-06,first,50\nA,2001-07-06,final,60"),
        ];
        office.Do([.. import, .. Words("--add-up --where run=first --save-profile meters")]);

        office.Do([.. import, .. Words("--profile meters --where run=final")]);

        office.Stored("demand", new Filter { Date = Day("2001-07-06") }).ShouldBe("mwh: 60.000");
    }

    [Fact]
    public void Power_is_added_up_only_once_its_interval_is_known()
    {
        Assert.Contains("--interval MINUTES", books.Refusal(TwoQuarters, "map mwh=MW; add-up"));
        Assert.Contains(
            "A 2001-07-06 hour 1 has 2 readings of 15",
            books.Refusal(TwoQuarters, "map mwh=MW; interval 15")
        );

        // 40 MW for half an hour, and 80 for the other half.
        books.Rows(TwoQuarters, "map mwh=MW; interval 30").ShouldBe("mwh: 60.000");
    }

    [Fact]
    public void A_sum_is_rounded_once_and_hides_no_bad_reading()
    {
        const string Start = "demand:sc,date,meter,mwh\nA,2001-07-06,M1,0.0004\nA,2001-07-06,M2,";

        books.Rows($"{Start}0.0004", "unit mwh=kWh; add-up; round").ShouldBe("mwh: 0.000001");
        books.Rows($"{Start}0.0006", "unit mwh=kWh; add-up").ShouldBe("mwh: 0.000001");
        Assert.Contains("--round", books.Refusal($"{Start}0.0004", "unit mwh=kWh; add-up"));
        Assert.Contains("row 3, column mwh: '-0.0001' is negative", books.Refusal($"{Start}-0.0001", "add-up"));
        Assert.Contains("row 3, column mwh: is blank", books.Refusal(Start, "add-up"));
    }

    [Fact]
    public void A_preview_accounts_for_every_row_and_totals_what_is_stored()
    {
        var file = books
            .Preview(
                """
                demand:sc,date,run,meter,mwh
                ,,,,MWh
                A,2001-07-06,actual,M1,10
                A,2001-07-06,actual,M2,20
                A,2001-07-06,actual,M2,20
                A,2001-07-06,forecast,M1,400
                B,2001-07-06,actual,M3,n/a
                B,2001-07-07,actual,M3,5
                Total,,,,455
                """,
                "where run=actual; skip-blank mwh; add-up; skip-repeats"
            )
            .Files.Single();

        Assert.Equal(8, file.RowsInFile);
        Expect.AllIn(
            file.DescribeRows(),
            "2 new; 1 added into other rows",
            "1 left out as the row of units",
            "1 left out as run is not 'actual'",
            "1 left out for a blank mwh",
            "1 left out as a total",
            "1 left out as a repeat of an earlier row"
        );
        Assert.Contains("mwh 35.00", file.Totals);
    }

    [Fact]
    public void A_row_that_is_the_same_in_every_cell_is_stored_and_totalled_once()
    {
        var file = books.Preview("demand:sc,date,mwh\nA,2001-07-06,50\nA,2001-07-06,50").Files.Single();

        Assert.Equal("2 in the file: 1 new; 1 left out as a repeat of an earlier row", file.DescribeRows());
        Assert.Contains("mwh 50.00", file.Totals);
    }

    [Fact]
    public void A_key_that_comes_again_after_its_day_was_stored_is_still_refused()
    {
        // A day of 5,000 rows is stored as soon as the next begins.
        var largeDay =
            from hour in Enumerable.Range(1, 24)
            from interval in Enumerable.Range(1, 6)
            from step in Enumerable.Range(1, 35)
            select $"2001-07-06,{hour},{interval},U,{step},0.01,30,5,M1";
        var file = Lines(
            "dispatch:date,hour,interval,resource,step,mwh,bid_price,mw,meter",
            [.. largeDay, "2001-07-07,1,1,U,1,0.01,30,5,M1", "2001-07-06,1,1,U,1,0.01,30,5,M2"]
        );

        Assert.Contains("row 5043: has the same key and figures as row 2", books.Refusal(file));
    }

    [Fact]
    public void Rows_that_wait_for_approval_are_counted_and_totalled_apart()
    {
        using var office = TestOffice.Plain().UnderControls();
        var file = office.Write("adjustments:id,date,book,sc,amount,reason\nA-1,2002-06-03,emissions,A,-900000,Refund");

        var preview = office.TryWith(office.TokenOf("clerk"), ["import", file, "--dry-run"]);

        Expect.AllIn(
            preview.Output + preview.Error,
            "amount 0.00; amount -900,000.00 more, once approved",
            "1 in the file: 1 waiting for approval"
        );
    }

    private static string Lines(string header, IEnumerable<string> rows) => string.Join('\n', rows.Prepend(header));
}
