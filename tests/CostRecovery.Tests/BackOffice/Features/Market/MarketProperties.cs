using System.Globalization;
using static CostRecovery.Tests.Support.TestMarket;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Seeded random markets over all four editions, with emergencies, negative prices and quantities that never divide evenly.</summary>
public class MarketProperties
{
    private static readonly string[] Days = ["2001-05-28", "2001-05-31", "2001-06-21", "2001-10-28", "2002-10-30"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_month_nets_to_zero_and_correcting_bills_in_total_what_settling_the_corrected_inputs_would(int seed)
    {
        var random = new Random(seed);
        string[][] rounds =
        [
            Inputs(random, 100),
            Inputs(random, 10),
            [
                .. Inputs(random, 3),
                Orders + $"2001-06-01,om_adder,{random.Next(20)}\n2002-01-01,surcharge_percent,3.333333",
            ],
        ];
        using var corrected = Open(Days);
        using var once = Open(Days);
        foreach (var (tables, through) in rounds.Zip(["2001-12-31", "2003-01-31", "2003-03-31"]))
        {
            corrected.Import(tables);
            corrected.Replay(through);
            once.Import(tables);
        }

        once.Replay("2003-03-31");
        var charges = once.Rows("market-charges", "month,amount,sc,charge");
        Assert.Equal(charges, corrected.Rows("market-charges", "month,amount,sc,charge"));
        Assert.Equal(
            once.Rows("prices", "date,hour,interval,price,rule"),
            corrected.Rows("prices", "date,hour,interval,price,rule")
        );
        Assert.Equal(
            4,
            charges
                .Select(row => row.Split(','))
                .GroupBy(row => row[0])
                .Count(month => month.Sum(row => Number(row[1])) == 0)
        );
        Assert.InRange(corrected.Rows("settlements", "settlement").Length, 6, 12);

        var invoices = corrected.Rows("invoices", "invoice_month,total,invoice").Select(row => row.Split(',')).ToList();
        Assert.All(invoices.GroupBy(row => row[0]), month => Assert.Equal(0, month.Sum(row => Number(row[1]))));
        Assert.All(invoices.Where((_, index) => index % 3 == 0), row =>
            Assert.Equal(Number(row[1]), corrected.DetailTotal(row[2]))
        );
        corrected.Do("verify");
    }

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>So many percent of the possible rows. Each day opens with an eligible bid, so that there is always a price to carry.</summary>
    private static string[] Inputs(Random random, int percent)
    {
        string Between(int least, int most, int scale) =>
            (random.Next(least * scale, most * scale) / (decimal)scale).ToString(CultureInfo.InvariantCulture);
        string Rows(string[] parties, int intervals, Func<string> values) =>
            string.Join(
                '\n',
                from day in Days
                from hour in Enumerable.Range(5, 4)
                from interval in Enumerable.Range(1, intervals)
                from party in parties
                where random.Next(150) < percent
                select $"{day},{hour},{(intervals == 1 ? "spinning" : interval)},{party},{values()}"
            );

        string[] units = ["GAS", "DAM", "TIE"],
            scs = ["A", "B", "C", "D"];
        return
        [
            Dispatched
                + $"{Days[0]},1,1,GAS,1,{Between(1, 200, 100)},80,\n"
                + Rows(units, 3, () =>
                    $"{Between(-9, 20, 1000)},{Between(-30, 400, 100)},{Between(0, 120, 10)},{(random.Next(9) == 0 ? "yes" : "")}"
                ),
            Deviations
                + Rows(scs, 4, () => $"NP15,{Between(-9, 6, 1000)},{(random.Next(3) == 0 ? Between(0, 9, 10) : "")}"),
            Awards
                + $"{Days[0]},1,spinning,GAS,1,5\n"
                + Rows(units, 1, () => $"{Between(1, 50, 10)},{Between(0, 300, 100)}"),
            Obligations + Rows(scs, 1, () => Between(0, 40, 100)),
            Emergencies
                + $"1,2001-05-31T04:00,2001-05-31T0{random.Next(5, 9)}:30\n{random.Next(1, 3)},2001-06-21T05:00,2001-06-21T0{random.Next(6, 9)}:00",
            TestOffice.DemandRows + $"A,{Days[random.Next(Days.Length)]},{random.Next(5, 9)},{Between(1, 99, 1000)}",
        ];
    }
}
