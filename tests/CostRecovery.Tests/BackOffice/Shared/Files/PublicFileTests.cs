using CostRecovery.BackOffice;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Real exports, as their publishers wrote them. The values were read off the files themselves.</summary>
public class PublicFileTests
{
    [Theory]
    [InlineData("gas/henry-hub-daily.csv", "--skip-blank price")]
    [InlineData(
        "gas/Henry_Hub_Natural_Gas_Spot_Price_Daily.csv",
        "--as gas-prices --map date=Day --map price=#2 --skip-blank price"
    )]
    public void Both_gas_price_exports_load(string file, string options)
    {
        using var office = new TestOffice();

        office.Do(["import", PublicFile(file), .. Words(options)]);

        var prices = office.Stored("gas-prices").ToDictionary(row => row["date"], row => row.Amount("price"));
        Assert.Equal(3.82m, prices["1997-01-07"]);
        Assert.Equal(4.93m, prices["2022-03-07"]);
        Assert.Equal(4.61m, prices["2022-03-08"]);
        Assert.DoesNotContain("2018-01-05", prices.Keys);
    }

    [Fact]
    public void The_EIA_930_demand_loads_with_its_hours_in_sequence()
    {
        using var office = new TestOffice();
        office.Import(Input.Sc("CISO", "California ISO"));
        string[] columns =
        [
            "sc=Balancing Authority",
            "date=Data Date",
            "hour=Hour Number",
            "mwh=Demand (MW) (Adjusted)",
        ];

        office.Do([
            "import",
            PublicFile("demand/eia930-ciso-hourly.csv"),
            .. columns.SelectMany(column => new[] { "--map", column }),
            .. Words("--as demand --hours sequence --skip-blank mwh"),
        ]);

        Demand(office, "2024-11-03")
            .Where(row => row["hour"] is "2" or "3" or "24" or "25")
            .ShouldBe(
                "hour: 2, mwh: 21642.000",
                "hour: 3, mwh: 20271.000",
                "hour: 24, mwh: 22350.000",
                "hour: 25, mwh: 21144.000"
            );
        Demand(office, "2024-03-10")[1..3].ShouldBe("hour: 2, mwh: 20246.000", "hour: 4, mwh: 19650.000");
        Assert.Empty(Demand(office, "2024-11-02"));
    }

    [Fact]
    public void Each_flaw_of_the_ISOs_workbook_is_named_and_then_settled_by_its_option()
    {
        using var office = new TestOffice();
        office.Import(Input.Sc("PGE", "a"), Input.Sc("SCE", "b"), Input.Sc("SDGE", "c"), Input.Sc("VEA", "d"));
        var workbook = PublicFile("demand/HistoricalEMSHourlyLoad-2019.xlsx");
        string[] import = ["import", workbook, "--as", "demand", "--unpivot", "sc"];

        Expect.AllIn(
            office.Refused(import),
            "--round",
            "row 25, column date: hour 24 follows hour 23 of the day before",
            "2019-03-10 has no hour 3",
            "2019-11-03 has 25 hours, and the file gives 24"
        );
        office.Do([.. import, "--round", "--midnight", "next-day", "--hours", "averaged"]);

        List<ReportRow> Pge(string day) => [.. Demand(office, day).With("sc: PGE")];
        Pge("2019-01-01")[^1].ShouldBe("hour: 24, mwh: 9881.512622");
        Pge("2019-01-31")[^1].ShouldBe("hour: 24, mwh: 9892.655739");
        Pge("2019-02-01")[^1].ShouldBe("hour: 24, mwh: 9731.132");
        Assert.Equal(23, Pge("2019-03-10").Count);
        var autumnDay = Pge("2019-11-03");
        autumnDay[1].ShouldBe("hour: 2, mwh: 8811.707912");
        autumnDay[24].ShouldBe("hour: 25, mwh: 8811.707912");
    }

    private static List<ReportRow> Demand(TestOffice office, string day) =>
        office.Stored("demand", new Filter { Date = Day(day) }).FindAll(row => row["date"] == day);
}
