namespace CostRecovery.Tests.BackOffice;

public class ConventionTests
{
    [Theory]
    [InlineData(
        ",",
        "\"$1,234.56\"|(125.50)|-$3|4-|$ -|1234.5599999999999|0.0599999999999454|1.5E-01|USD 7|−8",
        "1234.56 -125.50 -3.00 -4.00 0.00 1234.56 0.06 0.15 7.00 -8.00"
    )]
    [InlineData(";", "1.234|1.234,5|12|1 000,25", "1234.00 1234.50 12.00 1000.25")]
    [InlineData(";", "1,234|0.50|1'000.5", "1234.00 0.50 1000.50")]
    [InlineData(",", "\"1,234\"|950", "1234.00 950.00")]
    [InlineData(
        ";",
        "1.500|2.250",
        "row 2, column amount: '1.500' could be a decimal or thousands, and nothing else in its column says which. "
            + "Give --decimal point or --decimal comma"
    )]
    [InlineData(";", "1,500", "'1,500' could be a decimal or thousands")]
    [InlineData(
        ";",
        "1.50|2,50",
        "row 3, column amount: '2,50' has a decimal comma, "
            + "but '1.50' in row 2 shows that this column has a decimal point"
    )]
    [InlineData(",", "\"1,23,456\"", "is not a number")]
    [InlineData(",", "--5", "is not a number")]
    [InlineData(",", "(5", "is not a number")]
    [InlineData(",", "1.0000001", "has a fraction of a cent. --round rounds")]
    [InlineData(",", "123456789012345678901234567890123", "is too large")]
    [InlineData(",", "#REF!", "is a spreadsheet's error")]
    public void A_columns_decimal_mark_is_decided_once(string separator, string amounts, string outcome) =>
        Assert.Contains(outcome, Read(separator, dates: "2001-07-02", amounts, row => row["amount"]));

    [Theory]
    [InlineData(
        "7/8/2001|7/31/01|31-Jul-2001|Jul 4, 2001|20010705|2001-07-06 00:00:00|Tuesday, July 31st 2001",
        "2001-07-08 2001-07-31 2001-07-31 2001-07-04 2001-07-05 2001-07-06 2001-07-31"
    )]
    [InlineData("7/8/2001|31/7/2001", "2001-08-07 2001-07-31")]
    [InlineData("7/8/2001", "2001-07-08")]
    [InlineData(
        "7/31/2001|31/7/2001",
        "row 3, column date: '31/7/2001' is day-first, "
            + "but '7/31/2001' in row 2 shows that this column is month-first"
    )]
    [InlineData("7.8.2001", "Give --dates month-first or --dates day-first")]
    [InlineData("37103", "is a spreadsheet's day number")]
    [InlineData("2/30/2001", "is not a date")]
    [InlineData("2001-07-02T03:00Z", "is not a date")]
    public void A_columns_date_order_is_decided_once(string dates, string outcome) =>
        Assert.Contains(outcome, Read(separator: ";", dates, amounts: "1", row => row["date"]));

    [Theory]
    [InlineData("7.8.2001", "1.500", "--dates day-first --decimal comma", "date: 2001-08-07, amount: 1500.00")]
    [InlineData("7.8.2001", "1.500", "--dates month-first --decimal point", "date: 2001-07-08, amount: 1.50")]
    [InlineData("7/8/2001", "1.0051", "--round", "date: 2001-07-08, amount: 1.01")]
    [InlineData("7/8/2001", "1,5", "", "Give --dates month-first")]
    public void An_option_settles_what_is_ambiguous(string date, string amount, string options, string outcome) =>
        Assert.Contains(outcome, Read(";", date, amount, row => row.Describe(["date", "amount"]), Words(options)));

    [Theory]
    [InlineData("", "is blank: leave out a day that has no price. --skip-blank price leaves such rows out")]
    [InlineData("1.0000001", "has more than six decimals. --round rounds such values")]
    public void A_fault_that_an_option_settles_names_it_and_is_listed_five_times(string price, string cause)
    {
        using var office = TestOffice.Plain();
        var rows = Enumerable.Range(1, 7).Select(day => $"2001-07-0{day},{price}\n");

        var refusal = office.Refused("import", office.Write("gas-prices:date,price\n" + string.Concat(rows)));

        Assert.Equal(5, refusal.AsSpan().Count(cause));
        Assert.Contains("2 more values have that fault", refusal);
    }

    [Fact]
    public void A_dry_run_shows_what_was_understood_with_its_totals_and_holds_them_against_a_totals_row()
    {
        using var office = TestOffice.Plain();
        office.Import(Input.Receipt("R-1", "2001-07-02", "A", amount: 5));

        var file = office.Write(
            """
            july:Receipts
            ID;Date;Book;SC;Amount ($)
            r-1;2/7/2001;emissions;a;5,00
            R-2;31/7/2001;Emissions;B;1.000,5
            Total;;;;1.105,50
            Printed by the cashier
            """
        );

        var result = office.Try("import", "--dry-run", file);

        // One row is new, none changed and one unchanged.
        Assert.Matches("receipts +1 +0 +1 ", result.Output);
        Assert.Contains(
            "Read as  receipts; utf-8, separated by semicolons, with the header in row 2\n"
                + "  Totals   date 2001-07-02 to 2001-07-31; amount 1,005.50\n",
            result.Output
        );
        Expect.AllIn(
            result.Error,
            "column date has the day first",
            "column amount has decimal commas",
            "gives the total of amount as '1.105,50', but the rows come to 1,005.50",
            "as a note below the table: row 6"
        );
        Assert.Single(office.Report("receipts"));
    }

    [Fact]
    public void An_SC_called_Total_is_no_totals_row_and_data_above_a_header_is_no_title()
    {
        using var office = TestOffice.Plain();
        office.Import(
            Input.Sc("TOTAL", "Total Gas"),
            "receipts:sc,id,date,book,amount\nTotal,R,2001-07-02,emissions,5\nTotal,,,,5"
        );

        office.Report("receipts").ShouldBe("sc: TOTAL, amount: 5.00");
        Assert.Contains(
            "row 1: this looks like data",
            office.RefusedImport("demand:A,2001-07-01,5\nsc,date,mwh\nA,2001-07-02,5")
        );
    }

    /// <summary>Imports interest with each date and amount. Gives what is stored, or the refusal.</summary>
    private static string Read(
        string separator,
        string dates,
        string amounts,
        Func<ReportRow, string> show,
        params string[] options
    )
    {
        using var office = new TestOffice();
        var lines = new List<string> { string.Join(separator, "id", "date", "book", "amount") };
        foreach (var date in dates.Split('|'))
        {
            foreach (var amount in amounts.Split('|'))
            {
                lines.Add(string.Join(separator, $"I{lines.Count - 1}", date, "startup", amount));
            }
        }

        var result = office.Try(["import", office.Write($"interest:{string.Join('\n', lines)}"), .. options]);
        return result.Exit == 0 ? string.Join(' ', office.Stored("interest").Select(show)) : result.Error;
    }
}
