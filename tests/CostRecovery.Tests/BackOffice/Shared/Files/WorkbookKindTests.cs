using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Shared.Tabular.Reading;
using static CostRecovery.Tests.BackOffice.UntidyFiles;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Strict xlsx, .xls, and what is only named so. LibreOffice saved those that come in both kinds.</summary>
public class WorkbookKindTests
{
    [Fact]
    public void A_strict_workbook_is_read()
    {
        using var office = SmallRegisters();

        office.Do("import", Untidy("strict.xlsx"));

        office.Stored("receipts").ShouldBe("id: X-1, date: 2001-10-06, amount: 100.25");
    }

    [Fact]
    public void A_time_that_is_saved_as_an_ISO_text_is_read_to_the_second()
    {
        using var office = new TestOffice();
        string[][] rows =
        [
            ["stage", "start", "end"],
            ["1", " t=\"d\"><v>2001-08-15T08:59:59.99999999999680225</v>", " t=\"d\"><v>2001-08-15T13:30:00.000</v>"],
        ];

        office.Do("import", office.Save("a.xlsx", Workbooks.Of([new TestSheet("emergencies", rows)])));

        office.Stored("emergencies").ShouldBe("start: 2001-08-15T09:00-07:00, end: 2001-08-15T13:30-07:00");
    }

    // 40,000.50 × 5,000 / 10,000 MWh.
    [Fact]
    public void Thousands_in_one_text_show_what_the_comma_in_another_is()
    {
        using var office = SmallRegisters();

        office.Do("import", Untidy("text-thousands.xlsx"));

        office.Report("claims").ShouldBe("id: T-1, payable: 20000.25");
    }

    // The second receipt has a bare day number, counted from 1904, and the formula 2 × 150.
    [Theory]
    [InlineData("clean-1904.xls")]
    [InlineData("clean-1904.xlsx")]
    public void Dates_formulas_and_hidden_sheets_are_read_alike_in_both_kinds(string name)
    {
        using var office = SmallRegisters();
        var zip = office.Save("all.zip", Workbooks.Zip((name, File.ReadAllBytes(Untidy(name)))));

        Assert.Contains("[demand] is hidden", office.NotesOf(zip));

        office
            .Stored("receipts")
            .ShouldBe("id: Peña-2, date: 2001-10-06, amount: 300.00", "id: X-1, date: 2001-10-06, amount: 100.25");
        office.Stored("emergencies").ShouldBe("start: 2001-08-15T09:00-07:00, end: 2001-08-15T13:30-07:00");
    }

    [Theory]
    [InlineData("hidden-and-errors.xls")]
    [InlineData("hidden-and-errors.xlsx")]
    public void Errors_and_what_is_hidden_are_refused_alike_in_both_kinds(string name)
    {
        using var office = SmallRegisters();

        Expect.AllIn(
            office.Refused("import", Untidy(name)),
            "[receipts], row 3: this row is hidden",
            "[gas-prices], row 2, column nox_price: '#ERROR!' is a spreadsheet's error",
            "[heat-rates], row 2: column 'nox_rate' is hidden"
        );

        office.Do("import", Untidy(name), "--sheet", "heat-rates", "--hidden-columns");
        office.Stored("heat-rates").ShouldBe("nox_rate: 0.250");
    }

    [Fact]
    public void A_banks_download_may_be_an_xls_with_a_filter_left_on()
    {
        using var office = new TestOffice();
        string[] read = ["bank", "read", Untidy("bank-download.xls"), "--format", "csv"];

        Assert.Contains("row 3: this row is hidden", office.Refused(read));
        ReportRow.Parse(office.Do([.. read, "--hidden", "read"])).ShouldBe("amount: 100.50", "amount: -5.00");
    }

    [Fact]
    public void Text_that_is_named_xls_is_read_and_a_web_page_is_named_as_one()
    {
        using var office = new TestOffice();
        var text = office.Save("export.xls", "date\tprice\n2001-07-01\t5.12\n");
        var page = Path.Combine(Path.GetDirectoryName(text)!, "report.xls");
        File.WriteAllText(page, "\n<TABLE><tr><td>date</td><td>price</td></tr></TABLE>");

        Assert.Contains("this is a web page", office.Refused("import", page));
        Assert.Contains("report.xls: this is a web page", office.NotesOf(Path.GetDirectoryName(text)!));
        office.Stored("gas-prices").ShouldBe("price: 5.120");
    }

    [Fact]
    public void A_damaged_xls_is_read_or_refused_and_one_cut_short_is_refused()
    {
        var whole = File.ReadAllBytes(Untidy("clean-1904.xls"));
        static void Read(byte[] content) =>
            WorkbookGrids.Open(TableFile.Of(new InputFile("a.xls", content))).ForEach(grid => _ = grid.Rows.Count());

        Expect.Refusal<BadInputException>("damaged", () => Read(whole[..3000]));
        for (var at = 8; at < whole.Length; at += 29)
        {
            byte[] damaged = [.. whole];
            damaged[at] ^= 0x55;
            Assert.True(Record.Exception(() => Read(damaged)) is null or BadInputException, $"Byte {at}");
        }
    }
}
