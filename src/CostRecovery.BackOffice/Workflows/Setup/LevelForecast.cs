using System.Text;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Workflows.Setup;

/// <summary>The part of a trust's forecast that lies in one calendar year, added up.</summary>
public sealed record ForecastYear(
    Book Book,
    YearMonth First,
    YearMonth Last,
    Money Cost,
    Money Interest,
    Quantity DemandMwh
);

/// <summary>A forecast with the same figures in each month. It is imported, and checked, as a file is.</summary>
public sealed class LevelForecast(Office office, Importer importer)
{
    private const int MostMonths = 60;

    private static readonly Column<Book> InTrust = new("trust", Values.TrustBook, "")
    {
        Choices = TrustColumn().Choices,
    };
    private static readonly Column<YearMonth> First = Required("first_month", Values.Month, "The first to be charged");
    private static readonly Column<YearMonth> Last = Required("last_month", Values.Month, "Usually a December");
    private static readonly Column<Money> Cost = Required("cost", Values.Cost, "Projected claims in each month, $");
    private static readonly Column<Money> Interest = Defaulted(
        "interest",
        Values.Amount,
        Money.Zero,
        "Projected interest in each month, $"
    );
    private static readonly Column<Quantity> DemandMwh = Required(
        "demand_mwh",
        Values.Measure,
        "Projected demand of all SCs in each month"
    );

    public static IReadOnlyList<Column> Fields { get; } = [InTrust, First, Last, Cost, Interest, DemandMwh];

    public IReadOnlyList<ForecastYear> Years() =>
        [
            .. from month in office.Books.Read(db => db.Forecasts.ToList())
            orderby month.Book, month.Month
            group month by (month.Book, month.Month.Year) into year
            select new ForecastYear(
                year.Key.Book,
                year.First().Month,
                year.Last().Month,
                year.Sum(each => each.Cost),
                year.Sum(each => each.Interest),
                year.Sum(each => each.DemandMwh)
            ),
        ];

    /// <summary>Gives the number of months.</summary>
    public int Enter(Submission form)
    {
        var months = Read(new TypedValues(form.Texts));
        var lines = months.Select(LineOf).Prepend("trust,month,cost,interest,demand_mwh\n");
        var file = new InputFile("forecast.csv", Encoding.UTF8.GetBytes(string.Concat(lines)));
        try
        {
            importer.Upload([file], [], form.Sender.Name, new ImportOptions(Again: true) { Sender = form.Sender });
            return months.Count;
        }
        catch (BadInputException refusal) when (refusal.Problems is [{ Column: "month" } problem, ..])
        {
            throw TypedValues.Mistake(First.Name, problem.Cause);
        }
    }

    private static List<ForecastMonth> Read(TypedValues typed)
    {
        var first = typed.Get(First);
        var last = typed.Get(Last);
        var each = new ForecastMonth(
            typed.Get(InTrust),
            first,
            typed.Get(Cost),
            typed.Get(Interest),
            typed.Get(DemandMwh)
        );
        typed.ThrowIfWrong();

        typed.Require(first <= last, Last, "is before the first month");
        typed.Require(last < first.PlusMonths(MostMonths), Last, $"is {MostMonths} months or more after the first");
        typed.Require(each.DemandMwh > Quantity.Zero, DemandMwh, "must be above zero, since the rate divides by it");
        typed.ThrowIfWrong();
        return [.. first.Onwards().TakeWhile(month => month <= last).Select(month => each with { Month = month })];
    }

    private static string LineOf(ForecastMonth month)
    {
        Cell[] cells = [month.Book, month.Month, month.Cost, month.Interest, month.DemandMwh];
        return string.Join(',', cells.Select(cell => cell.Plain)) + "\n";
    }
}
