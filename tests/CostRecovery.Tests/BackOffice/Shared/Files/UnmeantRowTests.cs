using static CostRecovery.Tests.BackOffice.UntidyFiles;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Rows that a person does not see, or does not mean as data.</summary>
public class UnmeantRowTests
{
    // 100.00 and 300.00 are shown, and 9,999.00 is hidden.
    [Fact]
    public void A_hidden_row_is_refused_until_it_is_skipped_or_read()
    {
        using var office = SmallRegisters();
        var file = Untidy("receipts-hidden-row.xlsx");

        Expect.AllIn(office.Refused("import", file), "row 3: this row is hidden", "--hidden skip", "--hidden read");
        Assert.Contains("1 left out as hidden: row 3", office.NotesOf(file, "--hidden", "skip"));
        office.Report("balances").ShouldBe("cash: 400.00");

        office.Do("import", file, "--hidden", "read");
        office.Report("balances").ShouldBe("cash: 10399.00");
    }

    [Fact]
    public void A_row_is_also_hidden_by_its_height_or_in_a_closed_group()
    {
        using var office = TestOffice.Plain();
        string[] attributes =
        [
            "ht=\"0\" customHeight=\"1\"",
            "ht=\"9.75\"",
            "hidden=\"true\" outlineLevel=\"1\"",
            "ht=\"0.75\"",
        ];
        string[][] rows =
        [
            ["date", "price"],
            .. attributes.Select((_, day) => new[] { $"2001-07-0{day + 1}", "5" }),
        ];
        var sheet = new TestSheet("gas-prices", rows)
        {
            RowAttributes = row => attributes.ElementAtOrDefault(row - 2) ?? "",
        };

        Assert.Contains(
            "rows 2, 4, 5 are hidden",
            office.Refused("import", office.Save("a.xlsx", Workbooks.Of([sheet])))
        );
    }

    [Theory]
    [InlineData("demand-header-twice.csv", "1 left out as the header again: row 3", 110)]
    [InlineData("demand-subtotals.csv", "3 left out as a total: rows 4, 7, 8", 330)]
    [InlineData("demand-cut-short.csv", "may be cut short: row 4 has no line end, and its last value, '30'", 610_030)]
    public void What_is_left_out_or_doubted_is_named(string file, string note, int mwh)
    {
        using var office = SmallRegisters();

        var notes = office.NotesOf(Untidy(file));

        Assert.Contains(note, notes);
        Assert.DoesNotContain("the rows come to", notes);
        Assert.Equal(mwh, office.Stored("demand").Sum(row => Number(row["mwh"])));
    }

    [Fact]
    public void A_printed_report_gives_its_rows_and_nothing_else()
    {
        using var office = TestOffice.Plain();
        const string Printed = """
            Metered demand,,,July 2001
            sc,date,hour,mwh
            ---,----,----,---
            Grand Total,,,15
            A,2001-07-01,1,1
            A,2001-07-01,2,2
            A,2001-07-01,Total,3
            A,2001-07-02,1,4
            A,2001-07-02 Total,,4
            Total for A,2001-07-02,,7
            Printed by the meter desk
            ,,,Page 1 of 2
            Metered demand,,,July 2001
            SC,Date,Hour,MWh
            B,2001-07-01,1,8
            B Subtotal:,,,8
            Total,2001-07-01,,11
            (4 rows affected)

            """;

        var notes = office.NotesOf(office.Save("demand.csv", Printed));

        office.Stored("demand").ShouldBe("mwh: 1.000", "mwh: 2.000", "mwh: 4.000", "mwh: 8.000");
        Assert.DoesNotContain("the rows come to", notes);
    }

    [Fact]
    public void A_real_record_that_is_named_Total_is_stored_or_refused_but_never_left_out()
    {
        using var office = TestOffice.Plain();

        office.Import(
            Input.Sc("TOTAL", "Total"),
            Input.GasUnit("Total 1", sc: "TOTAL"),
            Input.Demand("Total", "2001-07-01", mwh: 5),
            Input.Receipt("Total", "2001-07-02", "TOTAL", amount: 9)
        );

        office.Stored("resources").ShouldContain("id: Total 1, sc: TOTAL");
        office.Stored("demand").ShouldBe("sc: TOTAL, mwh: 5.000");
        office.Report("balances").ShouldBe("cash: 9.00");
        Assert.Contains("column date: is blank", office.RefusedImport("demand:sc,date,mwh\nTotal,,6"));
        Assert.Contains("unknown SC", office.RefusedImport("demand:sc,date,mwh\nTotal Energy,2001-07-02,6"));
        Assert.Contains(
            "column date: is blank",
            office.RefusedImport("adjustments:id,date,book,sc,amount,reason\nJ,,emissions,,5,Total")
        );
    }

    [Theory]
    [InlineData("sc,date,mwh\nA,2001-07-01,1\nsc,mwh,date\nA,2,2001-07-02", "row 3: here begins a table with other")]
    [InlineData("sc,date,kind,mwh\nA,2001-07-01,Total,1", "every row reads as a total")]
    [InlineData("sc,date,mwh\nA,2001-07-01,1\nA,2001-07", "give --last-line skip")]
    [InlineData("sc,date,mwh\nA,2001-07-01,n/a", "'n/a' counts as blank")]
    public void What_cannot_be_told_from_data_is_refused(string csv, string cause)
    {
        using var office = TestOffice.Plain();

        Assert.Contains(cause, office.Refused("import", office.Save("demand.csv", csv)));
    }

    [Fact]
    public void Only_a_last_value_that_looks_cut_is_warned_of_and_an_option_settles_it()
    {
        using var office = TestOffice.Plain();
        string FileEnding(string above, string last) =>
            office.Save("demand.csv", $"sc,date,mwh\nA,2001-07-01,{above}\nA,2001-07-02,{above}\nA,2001-07-03,{last}");
        bool Warns(string above, string last, params string[] options) =>
            office
                .NotesOf(FileEnding(above, last), ["--dry-run", .. options])
                .Contains("cut short", StringComparison.Ordinal);

        Assert.True(Warns("31000", "3100"));
        Assert.True(Warns("12.25", "12.2"));
        Assert.False(Warns("1200", "950"));
        Assert.False(Warns("310.000", "3.000"));
        Assert.False(Warns("31000", "31\n"));
        Assert.False(Warns("31000", "\"31\""));
        Assert.False(Warns("31000", "31", "--last-line", "read"));

        office.Do("import", FileEnding("31000", "31"), "--last-line", "skip");
        office.Stored("demand").ShouldBe("date: 2001-07-01", "date: 2001-07-02");
    }
}
