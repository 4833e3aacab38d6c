using System.Globalization;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Reporting;
using SavedFile = (string Name, byte[] Content);

namespace CostRecovery.Tests.BackOffice;

/// <summary>
/// A sample of every table, saved in each way. Reports follow from the stored rows, so those are compared whole, and
/// one sample's reports too.
/// </summary>
public class FileFormatTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly string[] Reports = ["rates", "charges", "claims", "payments", "balances"];
    private static readonly Lazy<string> Clean = new(() => Imported(Save(TextFormat.Clean)));

    [Theory]
    [InlineData("us-spreadsheet", "")]
    [InlineData("unicode-text", "")]
    [InlineData("hand-typed", "")]
    [InlineData("workbook", "")]
    [InlineData("workbook-1904", "")]
    // The sample's gas prices are all on the first of a month, and 01.07.2001 shows no order.
    [InlineData("european", "--dates day-first")]
    [InlineData("zip", "--dates day-first")]
    public void Every_format_stores_the_same_rows_as_the_clean_files(string format, string options)
    {
        var files = format switch
        {
            "us-spreadsheet" => Save(TextFormat.UsSpreadsheet),
            "unicode-text" => Save(TextFormat.UnicodeText),
            "hand-typed" => Save(TextFormat.HandTyped),
            "european" => Save(TextFormat.European),
            "workbook" => [Workbook(is1904: false)],
            "workbook-1904" => [Workbook(is1904: true)],
            _ => [EuropeanZip()],
        };

        Assert.Equal(Clean.Value, Imported(files, Words(options)));
    }

    [Fact]
    public void An_upload_stores_the_same_rows_as_the_command_line()
    {
        using var office = new TestOffice();
        SavedFile[] files = [Workbook(is1904: true), EuropeanZip()];
        var uploads = Array.ConvertAll(files, file => new InputFile(file.Name, file.Content));
        var dayFirst = new ImportOptions { Layout = new Layout(Site.Pairs(["dates=day-first"])) };

        new Importer(office.Open()).Upload(uploads, [], "clerk", dayFirst);

        Assert.Equal(Clean.Value, ReplayAndList(office));
    }

    [Fact]
    public void A_csv_template_explains_its_columns_and_is_imported_once_filled_in()
    {
        using var office = TestOffice.Plain();
        var path = Path.Combine(office.Folder, "blank.csv");
        office.Do("template", "emissions-claims", "--out", path);
        Assert.Contains("\"# total_mwh (needed): All the MWh", File.ReadAllText(path));
        File.AppendAllText(path, "C,U,2001-08-01,,2001-07,9,,,1,1,X\n");

        var result = office.Try("import", path);

        Assert.Equal("", result.Error);
        Assert.Matches("emissions-claims +1 ", result.Output);
    }

    [Fact]
    public void A_workbook_template_is_imported_as_it_is()
    {
        using var office = TestOffice.Plain();
        var path = Path.Combine(office.Folder, "blank.xlsx");
        office.Do("template", "receipts", "--out", path);

        var result = office.Try("import", path);

        Assert.Equal("", result.Error);
        Assert.Matches("receipts +0 ", result.Output);
    }

    private static List<SavedFile> Save(TextFormat format) => [.. SampleTable.All.Select(format.Save)];

    private static SavedFile EuropeanZip()
    {
        var tables = Save(TextFormat.European).Select(file => ($"July/{file.Name}", file.Content));
        SavedFile litter = ("__MACOSX/July/._demand.csv", [0, 5]);
        return ("all.zip", Workbooks.Zip([.. tables, litter]));
    }

    private static SavedFile Workbook(bool is1904)
    {
        string Cell(Column column, string text) => TypedCell(column, text, is1904);
        var sheets = SampleTable.All.Select(sample => new TestSheet(sample.Table.Name, sample.Respelt(Cell)));
        return ("all.xlsx", Workbooks.Of([.. sheets], is1904));
    }

    private static string TypedCell(Column column, string text, bool is1904)
    {
        var hasOffset = text.Length > "2001-01-01T00:00".Length;
        return column.Kind switch
        {
            ValueKind.Money or ValueKind.Number => FormulaWithBinaryNoise(text),
            ValueKind.Date or ValueKind.Month or ValueKind.Time when !hasOffset => DayNumber(column, text, is1904),
            _ when text == "yes" => " t=\"b\"><v>1</v>",
            _ when text == "no" => " t=\"b\"><v>0</v>",
            _ => text,
        };
    }

    private static string FormulaWithBinaryNoise(string number)
    {
        var nearest = double.Parse(number, Invariant);
        var value = number.Contains('.', StringComparison.Ordinal) ? Math.BitDecrement(nearest) : nearest;
        return string.Create(Invariant, $" ><f>1*{number}</f><v>{value:R}</v>");
    }

    /// <summary>One column lacks the date style, as if someone had cleared its format.</summary>
    private static string DayNumber(Column column, string date, bool is1904)
    {
        var style = column.Name == "verified" ? 0 : 1;
        var days = DateTime.Parse(date, Invariant).ToOADate() - (is1904 ? 1462 : 0);
        return string.Create(Invariant, $" s=\"{style}\"><v>{days:R}</v>");
    }

    private static string Imported(List<SavedFile> files, params string[] options)
    {
        using var office = new TestOffice();
        var folder = office.Write();
        files.ForEach(file => File.WriteAllBytes(Path.Combine(folder, file.Name), file.Content));
        var path = files.Count == 1 ? Path.Combine(folder, files[0].Name) : folder;
        office.Do(["import", path, .. options]);
        return ReplayAndList(office);
    }

    private static string ReplayAndList(TestOffice office)
    {
        office.Replay("2001-10-02");
        var opened = office.Open();
        var tables = SampleTable.All.Select(sample => sample.Table.List(opened, Site.Person("clerk"))).ToList();
        Assert.All(tables, table => Assert.NotEmpty(table.Rows));
        var reports = Reports.Select(name => Report.Named(name).Run(opened, new()));
        return string.Concat(tables.Concat(reports).Select(table => table.AsText()));
    }
}
