namespace CostRecovery.Tests.BackOffice;

/// <summary>The inputs of a random year of both trusts, for three SCs with four units.</summary>
internal sealed class RandomTrustYear(Dice dice)
{
    private static readonly LocalDate First = Day("2001-07-01");

    public static string[] Books { get; } = ["emissions", "startup"];

    public LocalDate AnyDay() => First.PlusDays(dice.Between(0, 370));

    public string[] Rows()
    {
        var forecastMonths = dice.Between(6, 14);
        var monthWithoutDemand = dice.Between(1, 12);
        return
        [
            .. Times(3, index => Input.Sc($"S{index}", $"SC {index}")),
            .. Times(4, index => Input.GasUnit($"U{index}", AnySc(), startupMinutes: dice.Between(30, 200))),
            .. Times(12, month => Input.GasPrice(First.PlusMonths(month).Iso(), price: Amount(2, 9))),
            .. Times(2 * forecastMonths, Forecast),
            .. Enumerable.Range(0, 12).Where(month => month != monthWithoutDemand).SelectMany(Demand),
            .. Times(50, index => Input.Receipt($"R{index}", AnyDay().Iso(), AnySc(), Amount(1, 900), BookOf(index))),
            .. Times(8, index => Input.Interest($"I{index}", AnyDay().Iso(), Amount(-30, 30), BookOf(index))),
            .. Times(6, Adjustment),
            .. Times(25, EmissionsClaim),
            .. Times(25, StartupClaim),
        ];
    }

    private static IEnumerable<string> Times(int count, Func<int, string> row) =>
        Enumerable.Range(0, count).Select(row);

    private static string BookOf(int index) => Books[index % 2];

    private string Forecast(int index)
    {
        var month = First.ToYearMonth().PlusMonths(index / 2);
        var cost = Amount(500, 3000);
        var interest = Amount(0, 9);
        var mwh = dice.Between(5000, 9000);
        return Input.Forecast(month.Iso(), cost, mwh, interest, BookOf(index));
    }

    private IEnumerable<string> Demand(int month) => Times(3, sc =>
        {
            var day = First.PlusMonths(month).PlusDays(dice.Between(0, 27));
            return Input.Demand($"S{sc}", day.Iso(), mwh: Amount(0, 5000));
        });

    private string Adjustment(int index) =>
        Input.Adjustment($"J{index}", AnyDay().Iso(), AnySc(), Amount(-900, 400), book: BookOf(index));

    private string EmissionsClaim(int index)
    {
        var day = First.PlusDays(dice.Between(0, 250));
        var unit = AnyUnit();
        var (submitted, verified) = Filing(day);
        return Input.Claim(
            $"E{index}",
            unit,
            day.ToYearMonth().Iso(),
            cost: Amount(0, 2500),
            submitted,
            verified,
            dispatchedMwh: dice.Between(0, 7),
            totalMwh: 7,
            evidence: $"D{dice.Between(0, 3)}"
        );
    }

    private string StartupClaim(int index)
    {
        var day = First.PlusDays(dice.Between(0, 250));
        var unit = AnyUnit();
        var (submitted, verified) = Filing(day);
        var start = new StartTimes(
            Instructed: $"{day.Iso()}T0{dice.Between(4, 8)}:10",
            FirstFire: $"{day.Iso()}T05:00",
            Synchronized: $"{day.Iso()}T08:00"
        );
        return Input.StartupClaim($"T{index}", unit, start, mmbtu: Amount(1, 600), submitted, verified);
    }

    /// <summary>One claim in ten is never verified.</summary>
    private (string Submitted, string? Verified) Filing(LocalDate costDay)
    {
        var submitted = costDay.PlusDays(dice.Between(1, 70));
        var verified = dice.OneIn(10) ? null : submitted.PlusDays(dice.Between(0, 50)).Iso();
        return (submitted.Iso(), verified);
    }

    private decimal Amount(int least, int most) => dice.Between(least * 100, most * 100) / 100m;

    private string AnySc() => $"S{dice.Between(0, 2)}";

    private string AnyUnit() => $"U{dice.Between(0, 3)}";
}
