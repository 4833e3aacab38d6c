using CostRecovery.BackOffice;
using static CostRecovery.Tests.BackOffice.UntidyFiles;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Files with units, signs and times of day that were once stored as other figures than they meant.</summary>
public class MeterFileTests
{
    [Fact]
    public void Each_file_stores_what_it_means()
    {
        using var office = SmallRegisters();
        void Import(string name, params string[] options) => office.Do(["import", Untidy(name), .. options]);
        decimal DemandOn(string day) =>
            office.Stored("demand", new Filter { Date = Day(day) }).With($"date: {day}").Sum(row => row.Amount("mwh"));

        Assert.Contains("--timestamp", office.Refused("import", Untidy("demand-flat-timestamps.csv")));
        Assert.Contains("--hours clock", office.Refused("import", Untidy("demand-autumn-hour-twice.csv")));

        Import("demand-flat-timestamps.csv", "--timestamp", "date");
        Import("demand-autumn-hour-twice.csv", "--hours", "clock");
        Import("demand-kwh-header.csv", "--map", "mwh=Demand (kWh)");
        Import("demand-unit-column.csv");
        Import("adjustments-dr-cr.csv");
        Import("gas-prices-therms.csv");
        Import(
            "gas-prices-two-regions.csv",
            Words("--as gas-prices --map date=OPR_DT --map price=PRC --where FUEL_REGION_ID=FRPGE2")
        );

        // 24 hours of 50 MWh, 25 hours of 25, and twice 1,250,000 kWh.
        Assert.Equal(1200, DemandOn("2001-07-06"));
        Assert.Equal(625, DemandOn("2001-10-28"));
        Assert.Equal(1250, DemandOn("2001-07-10"));
        Assert.Equal(1250, DemandOn("2001-07-11"));
        office.Stored("adjustments").With("id: A-3").ShouldBe("amount: -125.50");
        office.Stored("adjustments").With("id: A-4").ShouldBe("amount: 80.00");
        office.Stored("gas-prices").With("date: 2001-07-02").ShouldBe("price: 5.120");
        office.Stored("gas-prices").With("date: 2023-08-12").ShouldBe("price: 6.220");
    }
}
