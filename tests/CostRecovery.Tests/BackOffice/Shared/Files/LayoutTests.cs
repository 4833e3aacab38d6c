using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

public class LayoutTests
{
    [Fact]
    public void A_profile_keeps_its_options_and_the_same_file_can_be_read_again_for_another_SC()
    {
        using var office = TestOffice.Plain();
        var file = office.Write("meter:Day,Load,Note\n7/31/2001,5,x");

        Assert.Contains(
            "give --map date=HEADER",
            office.Refused("import", file, "--as", "demand", "--with", "sc=A", "--map", "mwh=Load")
        );
        office.Do(
            "import",
            file,
            "--as",
            "demand",
            "--map",
            "date=day",
            "--map",
            "mwh=#2",
            "--with",
            "sc=A",
            "--save-profile",
            "Meter"
        );
        office.Do("import", file, "--profile", "meter", "--with", "sc=B");

        Assert.Equal(["A 5.000", "B 5.000"], Demand(office, "2001-07-31", row => $"{row[0].Plain} {row[4].Plain}"));
        Assert.Equal(["Meter"], office.Rows("profiles", "profile"));
        Assert.Contains("no profile 'other'", office.Refused("import", file, "--profile", "other"));
        Assert.Equal(2, office.Try("import", file, "--hours", "weekly").Exit);
    }

    [Theory]
    [InlineData(
        "date,HE01,HE02,HE03,HE04,HE25,Total\n2002-04-07,1,2,,4,,7",
        "--unpivot hour --with sc=A",
        "2002-04-07",
        "1=1 2=2 4=4"
    )]
    [InlineData(
        "date,1,2,3,4\n2001-10-28,1,2,3,4",
        "--unpivot hour --with sc=A --hours sequence",
        "2001-10-28",
        "1=1 2=2 3=4 25=3"
    )]
    [InlineData("date,hour,a,B\n2002-04-07,3,1,2", "--unpivot sc --hours sequence", "2002-04-07", "4=1 4=2")]
    [InlineData(
        "sc,date,hour,mwh\nA,2001-07-01,0,1\nA,2001-07-01,11 PM,2",
        "--hours beginning",
        "2001-07-01",
        "1=1 24=2"
    )]
    [InlineData("sc,date,hour,mwh\nA,2001-07-01,0,1", "", "", "give --hours beginning")]
    [InlineData(
        "sc,date,hour,mwh\nA,2002-04-07,24,1",
        "--hours sequence",
        "",
        "2002-04-07 has no hour 24 by --hours sequence"
    )]
    [InlineData("date,A,Z\n2001-07-01,1,2", "--unpivot sc", "", "the header 'Z' is an unknown SC")]
    [InlineData("date,A,B\n2001-07-01,1,", "--unpivot sc", "", "--skip-blank mwh leaves such rows out")]
    [InlineData("date,A,B,Z\n2001-07-01,1,,3", "--unpivot sc --skip-blank mwh --ignore Z", "2001-07-01", "=1")]
    [InlineData("sc,date,mwh\nA,2001-07-01,1", "--with sc=B", "", "--with: 'sc' is a column of the file already")]
    public void Wide_sheets_and_other_numberings_of_hours_are_read_by_options(
        string csv,
        string options,
        string day,
        string outcome
    )
    {
        using var office = TestOffice.Plain();

        var result = office.Try([
            "import",
            office.Write($"demand:{csv}"),
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);

        Assert.Contains(
            outcome,
            day.Length == 0
                ? result.Error
                : result.Exit + string.Join(' ', Demand(office, day, row => $"{row[2].Plain}={row[4].Number:0}"))
        );
    }

    [Theory]
    [InlineData(
        " t=\"e\"><f>1/0</f><v>#DIV/0!</v>",
        "[Gas prices], row 2, column nox_price: '#ERROR!' is a spreadsheet's error"
    )]
    [InlineData(" ><f>1+1</f><v></v>", "a formula that was saved without its value")]
    [InlineData(" s=\"2\"><v>0.1</v>", "'10%' is not a number")]
    [InlineData(" ><v>1E+300</v>", "is too large")]
    [InlineData(" t=\"str\"><f>\"\"</f><v></v>", "[Notes] is not read")]
    [InlineData(" ><v>1.234</v>", "[_demand] is hidden")]
    public void A_cell_that_only_looks_blank_or_small_is_refused_and_a_sheet_that_is_not_read_is_named(
        string cell,
        string message
    )
    {
        using var office = new TestOffice();
        var path = Path.Combine(office.Folder, "book.xlsx");
        File.WriteAllBytes(
            path,
            Workbooks.Of(
                false,
                (
                    "Notes",
                    [
                        ["Made by hand"],
                    ]
                ),
                (
                    "Gas prices",
                    [
                        ["date", "price", "nox_price"],
                        ["2001-07-01", " ><v>5</v>", cell],
                    ]
                ),
                (
                    "_demand",
                    [
                        ["sc"],
                    ]
                )
            )
        );

        Assert.Contains(message, office.Try("import", path).Error);
    }

    [Fact]
    public void A_zip_brings_its_claims_evidence_and_one_that_is_damaged_is_refused()
    {
        using var office = TestOffice.Plain();
        var (path, zip) = (
            Path.Combine(office.Folder, "claims.zip"),
            Workbooks.Zip(
                (
                    "claims.csv",
                    System.Text.Encoding.UTF8.GetBytes(
                        TestOffice.Claims.Split(':')[1] + "C,U,2001-07,2001-08-01,,777,1,1,D-1"
                    )
                ),
                ("D-1.pdf", [1, 2])
            )
        );

        File.WriteAllBytes(
            path,
            [.. zip.Select((letter, index) => index == zip.AsSpan().IndexOf(",777,"u8) + 1 ? (byte)'8' : letter)]
        );
        Assert.Contains("'claims.csv' in it is damaged", office.Refused("import", path));
        File.WriteAllBytes(path, zip[..^9]);
        Assert.Contains("damaged or cut short", office.Refused("import", path));

        File.WriteAllBytes(path, zip);
        office.Do("import", path);
        Assert.Contains("D-1.pdf", office.Do("explain", "claim", "C"));
    }

    [Theory]
    [InlineData("columns", "row 2: the row has more than 2,000 values")]
    [InlineData("field", "row 2: value 2 is longer than 10,000 characters")]
    [InlineData("quote", "look for a quotation mark that is not closed")]
    [InlineData("size", "the file is larger than 1000 MB")]
    [InlineData("unpacked", "it unpacks to more than 1,000 MB")]
    [InlineData("mixed", "row 3: the text is neither UTF-8 nor Windows-1252")]
    public void What_is_past_a_limit_or_cannot_be_decoded_is_refused(string limit, string cause)
    {
        using var office = new TestOffice();
        var path = Path.Combine(office.Folder, "coordinators.csv");
        using (var file = File.Create(path))
        {
            byte[] content =
                limit == "unpacked"
                    ? Workbooks.Zip(("a.csv", [1]))
                    :
                    [
                        .. "id,name\nA,"u8,
                        .. limit switch
                        {
                            "columns" => Enumerable.Repeat((byte)',', 2000),
                            "quote" => Enumerable.Repeat((byte)'x', 20_000_000).Prepend((byte)'"'),
                            "mixed" => [.. "ñ\nB,"u8, 0xF1, 0x61],
                            _ => Enumerable.Repeat((byte)'x', 10_001),
                        },
                    ];

            // The size that a zip's directory declares for its entry.
            BitConverter.TryWriteBytes(
                limit == "unpacked" ? content.AsSpan(content.AsSpan().IndexOf("PK\x01\x02"u8) + 24) : [],
                1_000_000_001
            );
            file.Write(content);
            file.SetLength(limit == "size" ? 1_000_000_001 : content.Length);
        }

        Assert.Contains(cause, office.Refused("import", path));
    }

    /// <summary>The values were read off the files themselves.</summary>
    [Theory]
    [InlineData("gas/henry-hub-daily.csv", "--skip-blank|price")]
    [InlineData(
        "gas/Henry_Hub_Natural_Gas_Spot_Price_Daily.csv",
        "--as|gas-prices|--map|date=Day|--map|price=#2|--skip-blank|price"
    )]
    public void Both_gas_price_exports_load(string file, string options)
    {
        using var office = new TestOffice();

        office.Do(["import", TestBank.Shared(file), .. options.Split('|')]);

        var prices = Tables
            .Named("gas-prices")!
            .List(office.Open(), Site.Person("clerk"))
            .Rows.ToDictionary(row => row[0].Plain, row => row[1].Number);
        Assert.Equal(
            (3.82m, 4.61m, 4.93m, false),
            (prices["1997-01-07"], prices["2022-03-08"], prices["2022-03-07"], prices.ContainsKey("2018-01-05"))
        );
    }

    [Fact]
    public void The_EIA_930_demand_loads_with_its_hours_in_sequence()
    {
        using var office = new TestOffice();
        office.Import("coordinators:id,name\nCISO,California ISO");

        office.Do(
            "import",
            TestBank.Shared("demand/eia930-ciso-hourly.csv"),
            "--as",
            "demand",
            "--map",
            "sc=Balancing Authority",
            "--map",
            "date=Data Date",
            "--map",
            "hour=Hour Number",
            "--map",
            "mwh=Demand (MW) (Adjusted)",
            "--hours",
            "sequence",
            "--skip-blank",
            "mwh"
        );

        Assert.Equal(
            ["2=21642", "3=20271", "24=22350", "25=21144"],
            Demand(office, "2024-11-03", row => $"{row[2].Plain}={row[4].Number:0}")
                .Where(hour => hour.Split('=')[0] is "2" or "3" or "24" or "25")
        );
        Assert.Equal(
            ["2=20246", "4=19650"],
            Demand(office, "2024-03-10", row => $"{row[2].Plain}={row[4].Number:0}")[1..3]
        );
        Assert.Empty(Demand(office, "2024-11-02", row => row[0].Plain));
    }

    [Fact]
    public void Each_flaw_of_the_ISOs_workbook_is_named_and_then_settled_by_its_option()
    {
        using var office = new TestOffice();
        office.Import("coordinators:id,name\nPGE,a\nSCE,b\nSDGE,c\nVEA,d");
        string[] import =
        [
            "import",
            TestBank.Shared("demand/HistoricalEMSHourlyLoad-2019.xlsx"),
            "--as",
            "demand",
            "--unpivot",
            "sc",
        ];

        var refusal = office.Refused(import);
        Assert.All(
            [
                "--round",
                "row 25, column date: hour 24 follows hour 23 of the day before",
                "2019-03-10 has no hour 3",
                "2019-11-03 has 25 hours, and the file gives 24",
            ],
            flaw => Assert.Contains(flaw, refusal)
        );
        office.Do([.. import, "--round", "--midnight", "next-day", "--hours", "averaged"]);

        string[] Pge(string day) =>
            [
                .. Demand(office, day, row => $"{row[0].Plain} {row[2].Plain}={row[4].Plain}")
                    .Where(row => row.StartsWith("PGE", StringComparison.Ordinal)),
            ];
        Assert.Equal(
            ("PGE 24=9881.512622", "PGE 24=9892.655739", "PGE 24=9731.132"),
            (Pge("2019-01-01")[^1], Pge("2019-01-31")[^1], Pge("2019-02-01")[^1])
        );
        Assert.Equal(
            (23, "PGE 2=8811.707912", "PGE 25=8811.707912"),
            (Pge("2019-03-10").Length, Pge("2019-11-03")[1], Pge("2019-11-03")[24])
        );
    }

    private static string[] Demand(
        TestOffice office,
        string day,
        Func<IReadOnlyList<CostRecovery.BackOffice.Reporting.Cell>, string> show
    ) =>
        [
            .. Tables
                .Named("demand")!
                .List(office.Open(), Site.Person("clerk"), new Filter { Date = Day(day) })
                .Rows.Where(row => row[1].Plain == day)
                .Select(show),
        ];
}
