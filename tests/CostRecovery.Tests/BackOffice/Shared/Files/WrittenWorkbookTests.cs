using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using CostRecovery.BackOffice.Reporting;
using ExcelDataReader;

namespace CostRecovery.Tests.BackOffice;

public sealed class WrittenWorkbookTests
{
    private static readonly string[] Pieces =
    [
        .. "\0\u0001\u000B\u001F\u007F\u0085\uFFFE\uFFFF\uD800 \uDFFF\t\r\n<>&\"'[]:*?/\\=ñ".Select(char.ToString),
        "😀",
        "_x0041_",
        "_xFFFF_",
        "]]>",
        "&#1;",
        "History",
        "0001-01-01T00:00+18:00",
        new string('x', 30),
        new string('x', 32_765),
    ];

    [Fact]
    public async Task No_text_makes_a_workbook_malformed()
    {
        var dice = new Dice(seed: 19);
        string AnyText() => string.Concat(Enumerable.Range(0, dice.Below(6)).Select(_ => dice.Any(Pieces)));

        for (var round = 0; round < 200; round++)
        {
            var table = new ReportTable(
                AnyText(),
                [AnyText(), AnyText()],
                [
                    [AnyText(), AnyText()],
                    [AnyText(), 1L],
                ]
            );

            var elements = ElementsOf(await WorkbookAsync(table));

            var sheetName = elements.Single(each => each.Name.LocalName == "sheet").Attribute("name")!.Value;
            Assert.Matches(@"^[^\[\]:*?/\\']{1,31}$", sheetName);
            Assert.DoesNotContain(elements, each => each.Name.LocalName == "t" && each.Value.Length > 32_767);
        }
    }

    [Theory]
    [InlineData("E-\uFFFF1", "E-\uFFFD1")]
    [InlineData("_x0041_x0042_", "_x0041_x0042_")]
    [InlineData("Cañada 😀 <&>", "Cañada 😀 <&>")]
    public async Task A_text_is_read_back_but_for_what_xml_lacks(string text, string readBack) =>
        Assert.Equal([readBack], await CellsReadBackAsync(text));

    [Fact]
    public async Task Times_are_cells_on_the_pacific_clock_but_for_the_repeated_hour()
    {
        var cells = await CellsReadBackAsync(
            "2001-07-31T14:05-07:00",
            "2001-12-01T08:00:30-08:00",
            "2001-10-28T01:30-08:00"
        );

        Assert.Equal(
            [new DateTime(2001, 7, 31, 14, 5, 0), new DateTime(2001, 12, 1, 8, 0, 30), "2001-10-28T01:30-08:00"],
            cells
        );
    }

    [Fact]
    public async Task A_time_among_typed_texts_stays_a_text() =>
        Assert.Equal(["2001-07-31T14:05-07:00", "Late"], await CellsReadBackAsync("2001-07-31T14:05-07:00", "Late"));

    [Fact]
    public async Task The_filter_covers_every_row_and_column()
    {
        var table = new ReportTable(
            "claims",
            ["id", "paid"],
            [
                ["E-1", 1L],
                ["E-2", 2L],
            ]
        );

        var filter = ElementsOf(await WorkbookAsync(table)).Single(each => each.Name.LocalName == "autoFilter");

        Assert.Equal("A1:B3", filter.Attribute("ref")!.Value);
    }

    private static async Task<MemoryStream> WorkbookAsync(ReportTable table)
    {
        using var written = new MemoryStream();
        await table.WriteAsync(ReportFormat.Xlsx, written);
        return new MemoryStream(written.ToArray());
    }

    /// <summary>Parsing throws if any part is not well formed.</summary>
    private static List<XElement> ElementsOf(Stream workbook)
    {
        using var zip = new ZipArchive(workbook);
        return [.. zip.Entries.SelectMany(part => XDocument.Load(part.Open()).Descendants())];
    }

    private static async Task<List<object>> CellsReadBackAsync(params string[] texts)
    {
        var table = ReportTable.Of("texts", texts, ("text", text => text));
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(await WorkbookAsync(table));
        var cells = new List<object>();
        while (reader.Read())
        {
            cells.Add(reader.GetValue(0));
        }

        return cells[1..];
    }
}
