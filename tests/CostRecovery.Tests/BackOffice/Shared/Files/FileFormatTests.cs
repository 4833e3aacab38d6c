using System.Globalization;
using System.Text;
using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.Data;
using nietras.SeparatedValues;

namespace CostRecovery.Tests.BackOffice;

/// <summary>A sample of every table, saved in each way. Reports follow from the stored rows, so those are compared whole, and one sample's reports too.</summary>
public class FileFormatTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static readonly string[] Others =
    [
        "heat-rates:unit,mw,heat_rate,nox_rate,effective\nBAY1,100,9111.5,0.25,2001-06-15",
        "tariff:effective,parameter,value\n2003-01-15,max_bid_level,1250.5",
        "holidays:name,rule\nFounders' Day,2001-09-14",
        "adjustments:id,date,book,sc,amount,reason\nJ-1,2001-10-15,startup,CANY,-1125.5,Compteur défectueux",
        TestMarket.Emergencies + "1,2001-08-15T09:00,2001-08-15T13:30",
        "congestion:date,hour,zone\n2001-08-15,7,NP15",
        TestMarket.Dispatched + "2001-08-15,7,1,BAY1,-5.25,1300.5,90,no",
        TestMarket.Deviations + "2001-08-15,7,1,ALDR,NP15,-1009.5,",
        TestMarket.Awards + "2001-08-15,7,non_spinning,CAN1,7,12.5",
        "ancillary-obligations:date,hour,service,sc,mw\n2001-08-15,7,non_spinning,ALDR,7",
        TestMarket.Bids + "2001-08-15,7,CAN1,10,50,-777.77",
        "justifications:id,resource,date,filed\nJ-1,CAN1,2001-08-15,2001-09-05",
        TestMarket.Schedules + "2001-08-15,4,CAN1,20,",
        TestMarket.Requirements + "2001-08-15,4,NP15,-50",
        TestMarket.Agreed + "DAM1,off_peak,1,30",
        "adjacent-sales:id,date,hour,area,mw\nX-1,2001-08-15,4,North,1",
        "instructions:id,date,hour,resource,mw\nI-1,2001-08-15,4,CAN1,1",
        "opening:book,date,cash,billed_through,recovery\nmarket,2001-06-15,1070.5,2001-03,0",
        "opening-invoices:id,book,sc,month,date,due_date,amount\nOLD-1,market,ALDR,2001-03,2001-05-23,2001-05-31,-1100.25",
        "opening-accounts:book,sc,credit\nmarket,BAYP,12.5",
    ];

    private static readonly Lazy<List<(Table Table, List<string[]> Rows)>> Samples = new(() =>
        [
            .. Directory
                .GetFiles(Sample("small/1"))
                .Select(path => (Name: Path.GetFileNameWithoutExtension(path), Text: File.ReadAllText(path)))
                .Concat(Others.Select(table => table.Split(':', 2)).Select(table => (Name: table[0], Text: table[1])))
                .Select(table => (Tables.Named(table.Name)!, Parse(table.Text))),
        ]
    );

    private static readonly Lazy<string> Clean = new(() => Stored(Files("clean"), byUpload: false));

    public static TheoryData<string> Forms =>
        ["us-spreadsheet", "european", "unicode-text", "hand-typed", "workbook", "workbook-1904", "zip"];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_stores_the_same_rows_as_the_clean_files(string form) =>
        Assert.Equal(Clean.Value, Stored(Files(form), byUpload: false, isDayFirst: form is "european" or "zip"));

    [Fact]
    public void An_upload_stores_the_same_rows_as_the_command_line() =>
        Assert.Equal(
            Clean.Value,
            Stored([.. Files("workbook-1904"), .. Files("zip")], byUpload: true, isDayFirst: true)
        );

    [Theory]
    [InlineData("emissions-claims.csv")]
    [InlineData("receipts.xlsx")]
    public void A_template_explains_its_columns_and_is_imported_as_it_is(string name)
    {
        using var office = TestOffice.Plain();
        var (table, path) = (
            Path.GetFileNameWithoutExtension(name),
            Path.Combine(office.Folder, $"blank{Path.GetExtension(name)}")
        );

        office.Do("template", table, "--out", path);
        if (name.EndsWith(".csv", StringComparison.Ordinal))
        {
            Assert.Contains("\"# total_mwh (needed): All the MWh", File.ReadAllText(path));
            File.AppendAllText(path, "C,U,2001-08-01,,2001-07,9,,,1,1,X\n");
        }

        var result = office.Try("import", path);
        Assert.Equal("", result.Error);
        Assert.Matches($"{table} +{(table == "receipts" ? 0 : 1)} ", result.Output);
    }

    private static List<string[]> Parse(string csv)
    {
        using var reader = Sep.New(',')
            .Reader(options => options with { HasHeader = false, Unescape = true })
            .FromText(csv);
        return [.. reader.Enumerate(row => row[..].ToStringsArray())];
    }

    private static List<(string Name, byte[] Content)> Files(string form) =>
        form switch
        {
            "clean" => Texts(".csv", new UTF8Encoding(false), ",", "\n", (_, text) => text),
            "us-spreadsheet" => Texts(
                ".csv",
                Windows1252,
                ",",
                "\r\n",
                (column, text) =>
                    Spelt(
                        column,
                        text,
                        "M/d/yyyy",
                        "MMM-yy",
                        "M/d/yyyy h:mm tt",
                        column.Kind == ValueKind.Money ? "$#,0.00 ;($#,0.00)" : "#,0.######",
                        Invariant
                    ),
                isDressed: true
            ),
            "european" => Texts(
                ".csv",
                Encoding.UTF8,
                ";",
                "\r",
                (column, text) =>
                    Spelt(
                        column,
                        text,
                        "dd.MM.yyyy",
                        "MM.yyyy",
                        "dd.MM.yyyy HH:mm",
                        "#,0.00####",
                        new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }
                    ),
                isDressed: true
            ),
            "unicode-text" => Texts(".txt", Encoding.Unicode, "\t", "\r\n", (column, text) =>
                Spelt(column, text, "d-MMM-yyyy", "MMM yyyy", "d-MMM-yyyy hh:mm:ss tt", "0.00####", Invariant)
            ),
            "hand-typed" => Texts(".tsv", new UTF8Encoding(false), " | ", "\n\n", (column, text) =>
                column.RefersTo is not null || column.Choices.Count > 0
                    ? $" {text.ToLowerInvariant().Replace('_', ' ').Insert(Math.Min(3, text.Length), " ")}"
                        .Replace("yes ", "Y", StringComparison.Ordinal)
                        .Replace("no ", "FALSE", StringComparison.Ordinal)
                    : Spelt(column, text, "MMMM d, yyyy", "MMMM yyyy", "yyyy/MM/dd H:mm", "0.######", Invariant)
            ),
            "zip" =>
            [
                (
                    "all.zip",
                    Workbooks.Zip(
                        Files("european")
                            .Select(file => ($"July/{file.Name}", file.Content))
                            .Append(("__MACOSX/July/._demand.csv", [0, 5]))
                    )
                ),
            ],
            _ =>
            [
                (
                    "all.xlsx",
                    Workbooks.Of(
                        form.EndsWith("1904", StringComparison.Ordinal),
                        [
                            .. Samples.Value.Select(sample =>
                                (
                                    sample.Table.Name,
                                    Rewritten(sample, (column, text) =>
                                        Typed(column, text, form.EndsWith("1904", StringComparison.Ordinal))
                                    )
                                )
                            ),
                        ]
                    )
                ),
            ],
        };

    private static IEnumerable<IEnumerable<string>> Rewritten(
        (Table Table, List<string[]> Rows) sample,
        Func<Column, string, string> spell
    ) =>
        sample
            .Rows.Skip(1)
            .Select(row =>
                row.Select(
                    (text, index) =>
                        text.Length == 0
                            ? ""
                            : spell(sample.Table.Columns.Single(column => column.Name == sample.Rows[0][index]), text)
                )
            )
            .Prepend(sample.Rows[0]);

    /// <param name="isDressed">With titles, a header in words, an extra column, an empty row and a totals row.</param>
    private static List<(string, byte[])> Texts(
        string extension,
        Encoding encoding,
        string separator,
        string lineEnd,
        Func<Column, string, string> spell,
        bool isDressed = false
    ) =>
        Samples.Value.ConvertAll(sample =>
        {
            var rows = Rewritten(sample, spell).Select(row => row.ToList()).ToList();
            rows = !isDressed
                ? rows
                :
                [
                    ["Monthly report, as of today"],
                    [],
                    [.. rows[0].Select(name => Invariant.TextInfo.ToTitleCase(name.Replace('_', ' '))), "Remarks"],
                    .. rows.Skip(1).Select(row => row.Append("checked").ToList()),
                    [.. rows[0].Select(_ => ""), ""],
                    ["Total", .. rows[0].Select(_ => "")],
                ];
            var lines = rows.Select(row =>
                string.Join(
                    separator,
                    row.Select(text => text.Contains(separator, StringComparison.Ordinal) ? $"\"{text}\"" : text)
                )
            );
            return (
                sample.Table.Name + extension,
                (byte[])[.. encoding.GetPreamble(), .. encoding.GetBytes(string.Join(lineEnd, lines))]
            );
        });

    private static string Spelt(
        Column column,
        string text,
        string date,
        string month,
        string time,
        string number,
        IFormatProvider marks
    ) =>
        column.Kind switch
        {
            _ when column.Name == "hour" => $"HE{text.PadLeft(2, '0')}",
            ValueKind.Money or ValueKind.Number => decimal.Parse(text, Invariant).ToString(number, marks),
            ValueKind.Date or ValueKind.Month => DateTime
                .Parse(text, Invariant)
                .ToString(column.Kind == ValueKind.Date ? date : month, Invariant),
            ValueKind.Time => DateTime.Parse(text[..16], Invariant).ToString(time, Invariant)
                + (
                    text.Length > 16
                        ? text[16..] == "-08:00"
                            ? " PST"
                            : " PDT"
                        : ""
                ),
            _ => text,
        };

    /// <summary>Dates as day numbers, and amounts as formulas whose values have binary noise.</summary>
    private static string Typed(Column column, string text, bool is1904) =>
        column.Kind switch
        {
            ValueKind.Money or ValueKind.Number => string.Create(
                Invariant,
                $" ><f>1*{text}</f><v>{(text.Contains('.', StringComparison.Ordinal) ? Math.BitDecrement(double.Parse(text, Invariant)) : double.Parse(text, Invariant)):R}</v>"
            ),
            ValueKind.Date or ValueKind.Month or ValueKind.Time when text.Length <= 16 => string.Create(
                Invariant,
                $" s=\"{(column.Name == "verified" ? 0 : 1)}\"><v>{DateTime.Parse(text, Invariant).ToOADate() - (is1904 ? 1462 : 0):R}</v>"
            ),
            _ => text is "yes" or "no" ? $" t=\"b\"><v>{(text == "yes" ? 1 : 0)}</v>" : text,
        };

    private static string Stored(List<(string Name, byte[] Content)> files, bool byUpload, bool isDayFirst = false)
    {
        using var office = new TestOffice();
        var (folder, opened) = (office.Write(), office.Open());
        files.ForEach(file => File.WriteAllBytes(Path.Combine(folder, file.Name), file.Content));
        if (byUpload)
        {
            new Importer(opened).Upload(
                files.ConvertAll(file => new InputFile(file.Name, file.Content)),
                [],
                "clerk",
                new ImportOptions
                {
                    Layout = new Layout(new Dictionary<string, string> { ["dates"] = isDayFirst ? "day-first" : "" }),
                }
            );
        }
        else
        {
            // The sample's gas prices are all on the first of a month, and 01.07.2001 shows no order.
            office.Do([
                "import",
                files.Count == 1 ? Path.Combine(folder, files[0].Name) : folder,
                .. isDayFirst ? ["--dates", "day-first"] : Array.Empty<string>(),
            ]);
        }

        office.Do("replay", "--through", "2001-10-02");
        var tables = Samples
            .Value.Select(sample => sample.Table.List(opened, new Actor("clerk", Roles.Clerk)))
            .ToList();
        Assert.All(tables, table => Assert.NotEmpty(table.Rows));
        return string.Concat(
            tables
                .Concat(
                    ((string[])["rates", "charges", "claims", "payments", "balances"]).Select(name =>
                        Report.Named(name).Run(opened, new())
                    )
                )
                .Select(table => table.AsText())
        );
    }
}
