using System.Globalization;
using CsCheck;
using static CostRecovery.Tests.Support.TestOffice;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Random years of both trusts, through the real commands and database. The invariants are checked from the reports alone.</summary>
public class HistoryProperties
{
    private const string End = "2002-07-15";
    private static readonly LocalDate First = Day("2001-07-01");
    private static readonly string[] Books = ["emissions", "startup"];
    private static readonly string[] Reports = ["rates", "charges", "claims", "payments", "trial-balance"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_invariants_hold_and_replaying_in_pieces_equals_replaying_at_once(int seed)
    {
        var random = new PCG(1, (ulong)seed);
        using var office = new TestOffice();
        var inputs = office.Write(History(random));
        office.Do("import", inputs);
        office.Do("replay", "--through", End);
        office.Do("verify");
        Array.ForEach(Books, book => CheckInvariants(office, book));
        var atOnce = Snapshot(office);

        office.Reset();
        office.Do("import", inputs);
        foreach (
            var day in Enumerable
                .Range(0, 5)
                .Select(_ => First.PlusDays((int)random.Next(370)))
                .Order()
                .Append(Day(End))
        )
        {
            office.Do("replay", "--through", day.Iso());
        }

        Assert.Equal(atOnce, Snapshot(office));
    }

    // The journal holds every entry's hash, so the two chains must agree byte for byte.
    private static string Snapshot(TestOffice office) =>
        string.Concat(
            Reports
                .Select(report => office.Do("report", report, "--format", "csv"))
                .Append(office.Do("export", "journal"))
        );

    private static void CheckInvariants(TestOffice office, string book)
    {
        static decimal Number(string text) => text.Length == 0 ? 0 : decimal.Parse(text, CultureInfo.InvariantCulture);
        List<string[]> Read(string report, string columns, params string[] options) =>
            [.. office.Rows(report, columns, ["--book", book, .. options]).Select(row => row.Split(','))];

        Assert.Equal(0, Read("trial-balance", "debit,credit").Sum(row => Number(row[0]) - Number(row[1])));
        var claims = Read("claims", "id,submitted,verified,payable").FindAll(claim => claim[2].Length > 0);
        var payments = Read("payments", "date,claim,amount");
        Assert.NotEmpty(payments);
        foreach (var run in payments.GroupBy(payment => payment[0]))
        {
            var after = Read("balances", "cash,credits", "--as-of", run.Key).Single();
            Assert.True(
                Number(after[0]) >= Number(after[1]),
                $"The run of {run.Key} took cash below zero, or below the SCs' credits."
            );

            var owed = claims.FindAll(claim =>
                Day(claim[2]) <= Day(run.Key)
                && Number(claim[3])
                    != payments
                        .Where(payment => payment[1] == claim[0] && Day(payment[0]) <= Day(run.Key))
                        .Sum(payment => Number(payment[2]))
            );
            var latestPaid = run.Max(payment => Day(claims.Single(claim => claim[0] == payment[1])[1]).ToYearMonth());
            Assert.DoesNotContain(owed, claim => Day(claim[1]).ToYearMonth() < latestPaid);
            Assert.True(
                owed.Count == 0 || after[0] == after[1],
                $"The run of {run.Key} left funds unused while claims were owed."
            );
        }
    }

    private static string[] History(PCG random)
    {
        int Pick(int least, int most) => least + (int)random.Next((uint)(most - least + 1));
        string Cents(int least, int most) =>
            (Pick(least * 100, most * 100) / 100m).ToString(CultureInfo.InvariantCulture);
        string AnyDay() => First.PlusDays(Pick(0, 370)).Iso();
        string Sc() => $"S{Pick(0, 2)}";
        string Rows(int count, Func<int, string> row) => string.Join('\n', Enumerable.Range(0, count).Select(row));
        string Filed(LocalDate cost) =>
            cost.PlusDays(Pick(1, 70)) is var submitted && Pick(0, 9) == 0
                ? $"{submitted.Iso()},"
                : $"{submitted.Iso()},{submitted.PlusDays(Pick(0, 50)).Iso()}";

        var (forecastMonths, monthWithoutDemand) = (Pick(6, 14), Pick(1, 12));
        return
        [
            "coordinators:id,name\n" + Rows(3, i => $"S{i},SC {i}"),
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax,startup_minutes\n"
                + Rows(4, i => $"U{i},U,{Sc()},O,NP15,generator,gas,yes,yes,0,9,{Pick(30, 200)}"),
            "gas-prices:date,price\n" + Rows(12, i => $"{First.PlusMonths(i).Iso()},{Cents(2, 9)}"),
            ForecastRows
                + Rows(2 * forecastMonths, i =>
                    $"{Books[i % 2]},{First.ToYearMonth().PlusMonths(i / 2).Iso()},{Cents(500, 3000)},{Cents(0, 9)},{Pick(5000, 9000)}"
                ),
            DemandRows
                + Rows(36, i =>
                    i / 3 == monthWithoutDemand
                        ? ""
                        : $"S{i % 3},{First.PlusMonths(i / 3).PlusDays(Pick(0, 27)).Iso()},,{Cents(0, 5000)}"
                ),
            Receipts + Rows(50, i => $"R{i},{AnyDay()},{Books[i % 2]},{Sc()},{Cents(1, 900)}"),
            Interest + Rows(8, i => $"I{i},{AnyDay()},{Books[i % 2]},{Cents(-30, 30)}"),
            Adjustments + Rows(6, i => $"J{i},{AnyDay()},{Books[i % 2]},{Sc()},{Cents(-900, 400)},Meter error"),
            Claims
                + Rows(25, i =>
                    First.PlusDays(Pick(0, 250)) is var day
                        ? $"E{i},U{Pick(0, 3)},{day.ToYearMonth().Iso()},{Filed(day)},{Cents(0, 2500)},{Pick(0, 7)},7,D{Pick(0, 3)}"
                        : ""
                ),
            Starts
                + Rows(25, i =>
                    First.PlusDays(Pick(0, 250)) is var day
                        ? $"T{i},U{Pick(0, 3)},{Filed(day)},{day.Iso()}T0{Pick(4, 8)}:10,{day.Iso()}T05:00,{day.Iso()}T08:00,{Cents(1, 600)},"
                        : ""
                ),
        ];
    }
}
